//! Enters an object: the limit on depth, and the sequences that start there.

use std::ptr;

use smallvec::SmallVec;

use super::env::{Frame, OwnPass};
use super::faults;
use super::log::Mark;
use super::settings::Settings;
use super::walk::Walk;
use crate::group::{DefaultGroup, Group, GroupId, Passes, Scope, Verdict};
use crate::rule::{Site, SiteKind};

/// From this depth on, the walk watches how much stack it uses.
const WATCHED_DEPTH: usize = 24;

/// The stack that one level may use on average. With the default depth this fits a thread of 2 MB;
/// only an unoptimized build of an unusually large type comes near it.
const STACK_PER_LEVEL: usize = 3500;

type Rules<'a, 'v> = &'a mut dyn FnMut(&mut Walk<'_, 'v>);

/// The steps that `Default` stands for, chosen by a `group_sequence_with` function. The type's own
/// `Default` rules are the first.
///
/// ```
/// use validate_core::{GroupSequence, prelude::*};
///
/// #[derive(Group)]
/// struct Rental;
///
/// #[derive(Validate)]
/// #[validate(group_sequence_with = steps)]
/// struct Car {
///     rented: bool,
///     #[assert_true(groups(Rental))]
///     insured: bool,
/// }
///
/// fn steps(car: &Car, sequence: &mut GroupSequence) {
///     if car.rented {
///         sequence.then::<Rental>();
///     }
/// }
///
/// assert!(Car { rented: false, insured: false }.validate().is_ok());
/// assert!(Car { rented: true, insured: false }.validate().is_err());
/// ```
#[derive(Debug)]
pub struct GroupSequence(SmallVec<[GroupId; 12]>);

impl GroupSequence {
    /// Adds a step, which runs only if all before it held.
    pub fn then<G: Group>(&mut self) -> &mut Self {
        self.0.push(G::ID);
        self
    }
}

impl<'run, 'v> Walk<'run, 'v> {
    /// Whether an object whose `Default` rules all hold needs no visit.
    #[inline]
    pub(crate) fn takes_shortcuts(&self) -> bool {
        self.plain && self.frame.depth < self.env.settings.max_depth
    }

    /// Runs the rules of an object from which the walk cannot go on to another.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn leaf(&mut self, mut rules: impl FnMut(&mut Walk<'_, 'v>)) {
        if self.frame.depth < self.env.settings.max_depth && (self.plain || self.enters_as_it_is())
        {
            rules(self);
        } else {
            self.enter(&|_| (), false, &mut rules);
        }
    }

    /// Whether nothing depends on the frame of an object that has no cascade.
    #[inline]
    fn enters_as_it_is(&self) -> bool {
        self.frame.pass == OwnPass::Whole
            && self.frame.scope.sequences.is_empty()
            && self.env.settings.resolver.is_none()
    }

    /// Runs the rules of an object.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn object(&mut self, mut rules: impl FnMut(&mut Walk<'_, 'v>)) {
        if self.plain && self.frame.depth < self.env.settings.max_depth.min(WATCHED_DEPTH) {
            self.frame.depth += 1;
            rules(self);
            self.frame.depth -= 1;
        } else {
            self.enter(&|_| (), false, &mut rules);
        }
    }

    /// Runs the rules of an object with a `group_sequence`.
    pub fn object_in_steps(&mut self, steps: &[GroupId], rules: Rules<'_, 'v>) {
        self.enter(&|sequence| sequence.0 = steps.into(), true, rules);
    }

    /// Runs the rules of an object with a `group_sequence_with`.
    pub fn object_choosing_steps(
        &mut self,
        choose: &dyn Fn(&mut GroupSequence),
        rules: Rules<'_, 'v>,
    ) {
        self.enter(choose, true, rules);
    }

    #[inline(never)]
    fn enter(
        &mut self,
        choose: &dyn Fn(&mut GroupSequence),
        redefines_default: bool,
        rules: Rules<'_, 'v>,
    ) {
        let Some(frame) = self.frame_inside() else {
            return;
        };
        if frame.scope.sequences.is_empty() && !redefines_default {
            return self.within(frame, rules);
        }
        let mut one_pass = |walk: &mut Walk<'_, 'v>| {
            if redefines_default && walk.frame.scope.active.default {
                walk.with_default_redefined(choose, rules);
            } else {
                rules(walk);
            }
        };
        if frame.scope.sequences.is_empty() {
            self.within(frame, &mut one_pass);
        } else {
            self.in_passes(frame, &mut one_pass);
        }
    }

    /// The frame for the next object down, unless the walk has stopped or would go too deep.
    fn frame_inside(&mut self) -> Option<Frame<'run>> {
        let (depth, max_depth) = (self.frame.depth, self.env.settings.max_depth);
        let mut inside = Frame {
            depth: depth + 1,
            pass: OwnPass::Whole,
            ..self.frame
        };
        let here = ptr::from_ref(&inside).addr();
        if depth <= WATCHED_DEPTH {
            inside.stack_base = here;
        }
        let levels = max_depth.max(Settings::DEFAULT_MAX_DEPTH) - WATCHED_DEPTH;
        if depth >= max_depth
            || inside.stack_base.abs_diff(here) > levels.saturating_mul(STACK_PER_LEVEL)
        {
            self.report(|| faults::too_deep(depth));
            return None;
        }
        (!self.log.is_full()).then_some(inside)
    }

    /// Validates the plain groups of `frame`, then each of its sequences.
    #[inline(never)]
    pub(super) fn in_passes(&mut self, frame: Frame<'_>, body: Rules<'_, 'v>) {
        let first = self.mark();
        let mut passes = Passes::new();
        passes.plan(frame.scope);
        while !self.log.is_full()
            && let Some(scope) = passes.next()
        {
            let verdict = self.pass(first, Frame { scope, ..frame }, body);
            self.record(&mut passes, verdict);
            self.log.trim(first);
        }
        self.refresh();
    }

    #[inline(never)]
    fn with_default_redefined(
        &mut self,
        choose: &dyn Fn(&mut GroupSequence),
        rules: Rules<'_, 'v>,
    ) {
        let first = self.mark();
        let verdict = self.pass(
            first,
            Frame {
                pass: OwnPass::BesideDefault,
                ..self.frame
            },
            rules,
        );
        self.take_steps(first, verdict, choose, rules);
    }

    /// Apart from its caller, so that its locals are not on the stack during the cascades.
    #[inline(never)]
    fn take_steps(
        &mut self,
        first: Mark,
        so_far: Verdict,
        choose: &dyn Fn(&mut GroupSequence),
        rules: Rules<'_, 'v>,
    ) {
        let mut sequence = GroupSequence(SmallVec::new());
        choose(sequence.then::<DefaultGroup>());
        let mut passes = Passes::new();
        passes.plan_redefined(&sequence.0, self.frame.scope, so_far);
        while let Some(scope) = passes.next() {
            let verdict = self.pass(
                first,
                Frame {
                    scope,
                    pass: OwnPass::Step,
                    ..self.frame
                },
                rules,
            );
            self.record(&mut passes, verdict);
        }
        // The passes are a detail: users see one list, in the order of the fields.
        self.log.since(first).sort_by_key(|entry| entry.tag.rank);
        self.log.trim(first);
        self.refresh();
    }

    fn pass(&mut self, first: Mark, frame: Frame<'_>, body: Rules<'_, 'v>) -> Verdict {
        let pass = self.log.begin_pass(first);
        self.within(frame, body);
        self.log.end_pass(&pass)
    }

    fn record(&mut self, passes: &mut Passes, verdict: Verdict) {
        if passes.record(verdict) && verdict == Verdict::Undecided {
            self.later.walk_again();
        }
    }

    /// Runs a cascade with the group conversions of its `site`.
    pub fn converting(&mut self, site: &'static Site, mut cascade: impl FnMut(&mut Walk<'_, 'v>)) {
        let SiteKind::Valid(conversions) = site.kind else {
            return cascade(self);
        };
        self.converting_by(conversions, &mut cascade);
    }

    pub(crate) fn converting_by(
        &mut self,
        conversions: &[(GroupId, GroupId)],
        cascade: Rules<'_, 'v>,
    ) {
        let scope: Scope = self.frame.scope.converted(conversions);
        self.within(
            Frame {
                scope: &scope,
                ..self.frame
            },
            cascade,
        );
    }
}
