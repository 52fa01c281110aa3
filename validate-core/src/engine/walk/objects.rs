//! Enters an object: the limit on depth, and the sequences that start there.

use std::ptr;

use smallvec::SmallVec;

use super::cursor::{Body, Walk};
use super::due::asks_for;
#[cfg(feature = "__input")]
use crate::engine::context::Extent;
use crate::engine::context::{Frame, OwnPass};
use crate::engine::findings::{Fault, Mark, Verdict};
use crate::engine::sequence::{GroupSequence, OpenPass, Passes, restore_order, trim};
use crate::engine::settings::{Settings, WATCHED_DEPTH};
use crate::group::{DefaultGroup, Group};
use crate::report::{OrderStep, Violation};
use crate::rule::{Owner, Role, Site, SiteKind};

/// The stack that one level may use on average. With the default depth this fits a thread of 2 MB;
/// only an unoptimized build of an unusually large type comes near it.
const STACK_PER_LEVEL: usize = 3500;

/// A type's `group_sequence_with`, on the value at hand.
type SequenceChooser<'a> = &'a dyn Fn(&mut GroupSequence);

/// A value with rules of its own. Through this `dyn`, little is compiled for each type but its
/// rules, and an optimized build sees through it.
pub trait Object<'v> {
    fn rules(&self, walk: &mut Walk<'_, 'v>);
}

/// Validates an object whose type leaves `Default` as it is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn enter<'v>(walk: &mut Walk<'_, 'v>, value: &dyn Object<'v>) {
    let depth = walk.depth;
    if walk.enters_quickly() {
        walk.depth = depth + 1;
        value.rules(walk);
        walk.depth = depth;
    } else {
        walk.on_copy(|walk| enter_slowly(walk, value));
    }
}

#[cold]
#[inline(never)]
fn enter_slowly<'v>(walk: &mut Walk<'_, 'v>, value: &dyn Object<'v>) {
    object(walk, None, None, &mut |walk| value.rules(walk));
}

/// Runs the `rules` of an object, once for each pass that starts here.
#[inline(never)]
pub fn object<'v>(
    walk: &mut Walk<'_, 'v>,
    owner: Option<&'static Owner>,
    choose: Option<SequenceChooser<'_>>,
    rules: Body<'_, 'v>,
) {
    let mut frame = Frame {
        pass: OwnPass::Whole,
        fields_in_doubt: false,
        ..*walk.frame
    };
    #[cfg(feature = "__input")]
    if let Extent::Inside(_) = frame.extent {
        frame.extent = Extent::Whole;
    }
    let depth = walk.depth;
    if depth <= WATCHED_DEPTH {
        frame.stack_base = 0;
    }
    if let Some(memo) = walk.log.memo() {
        memo.note_depth(depth.saturating_add(1));
    }
    if depth as usize >= walk.env.settings.max_depth
        || !stack_suffices(&mut frame, walk.env.settings)
    {
        return walk.report_fault(Fault::TooDeep { max: depth });
    }
    if walk.log.is_full() {
        return;
    }
    walk.depth += 1;
    let redefining = owner.filter(|owner| redefines_default(walk, owner, choose.is_some()));
    if redefining.is_none() && frame.scope.sequences.is_empty() {
        walk.within(&frame, rules);
    } else {
        in_sequences(walk, &frame, redefining, choose, rules);
    }
    walk.depth = depth;
}

/// Begins to watch the stack if nobody does yet, and says whether the walk is within its share.
pub(super) fn stack_suffices(frame: &mut Frame<'_>, settings: &Settings) -> bool {
    let here = ptr::from_ref(frame).addr();
    if frame.stack_base == 0 {
        frame.stack_base = here;
    }
    let levels = settings.max_depth.max(Settings::DEFAULT_MAX_DEPTH) - WATCHED_DEPTH as usize;
    frame.stack_base.abs_diff(here) <= levels.saturating_mul(STACK_PER_LEVEL)
}

fn redefines_default(walk: &Walk<'_, '_>, owner: &Owner, chooses: bool) -> bool {
    match walk.env.settings.sequence_of(owner) {
        Some(steps) => !steps.is_empty(),
        None => chooses || !owner.sequence.is_empty(),
    }
}

#[inline(never)]
fn in_sequences<'v>(
    walk: &mut Walk<'_, 'v>,
    frame: &Frame<'_>,
    redefining: Option<&'static Owner>,
    choose: Option<SequenceChooser<'_>>,
    rules: Body<'_, 'v>,
) {
    let mut one_pass = |walk: &mut Walk<'_, 'v>| match redefining {
        Some(owner) if walk.frame.scope.active.default => {
            let first = walk.mark();
            let verdict = pass(
                walk,
                first,
                &Frame {
                    pass: OwnPass::BesideDefault,
                    ..*walk.frame
                },
                rules,
            );
            take_steps(walk, first, verdict, owner, choose, rules);
        }
        _ => rules(walk),
    };
    if frame.scope.sequences.is_empty() {
        walk.within(frame, &mut one_pass);
    } else {
        walk.within(frame, &mut |walk| in_passes(walk, &mut one_pass));
    }
}

/// Validates the plain groups in force, then each of the sequences.
#[inline(never)]
pub(in crate::engine) fn in_passes<'v>(walk: &mut Walk<'_, 'v>, body: Body<'_, 'v>) {
    let (first, mut passes) = (walk.mark(), Passes::new());
    passes.plan(walk.frame.scope);
    while !walk.log.is_full() {
        let Some(scope) = passes.next() else { break };
        let verdict = pass(
            walk,
            first,
            &Frame {
                scope,
                ..*walk.frame
            },
            body,
        );
        record(walk, &mut passes, verdict);
        trim(walk.log(), first);
    }
    walk.refresh();
}

/// The steps of a redefined `Default`, after the pass for all else, which ended `so_far`. Apart from
/// its caller, so that its locals are not on the stack during the cascades.
#[inline(never)]
fn take_steps<'v>(
    walk: &mut Walk<'_, 'v>,
    first: Mark,
    so_far: Verdict,
    owner: &Owner,
    choose: Option<SequenceChooser<'_>>,
    rules: Body<'_, 'v>,
) {
    let mut steps = GroupSequence(SmallVec::new());
    match (walk.env.settings.sequence_of(owner), choose) {
        (None, Some(choose)) => choose(steps.then::<DefaultGroup>()),
        (overridden, _) => steps
            .0
            .extend_from_slice(overridden.unwrap_or(owner.sequence)),
    }
    let any_waits = owner.sites.iter().any(|site| site.options.after_fields);
    let (scope, mut passes) = (walk.frame.scope, Passes::new());
    let mut proven = scope.proven.clone();
    if so_far == Verdict::Valid && !any_waits && !walk.log().parts_have_cascaded {
        proven.insert_all(&scope.active);
        proven.default = scope.proven.contains(DefaultGroup::ID);
    }
    passes.plan_steps(&steps.0, &proven);

    let mut frame = Frame {
        pass: OwnPass::Step,
        ..*walk.frame
    };
    frame.fields_in_doubt = any_waits && fields_in_doubt(walk, first, so_far, owner);
    while let Some(scope) = passes.next() {
        let step = Frame { scope, ..frame };
        let mut verdict = pass(walk, first, &step, rules);
        frame.fields_in_doubt |= any_waits && fields_in_doubt(walk, first, verdict, owner);
        if verdict == Verdict::Valid && holds_back_a_rule(&step, owner) {
            verdict = Verdict::Undecided;
        }
        record(walk, &mut passes, verdict);
    }
    if any_waits {
        pass(
            walk,
            first,
            &Frame {
                pass: OwnPass::AfterSteps,
                ..frame
            },
            rules,
        );
    }
    // The passes are a detail: users see one list, in the order of the fields.
    restore_order(walk.log(), first);
    trim(walk.log(), first);
    walk.refresh();
}

/// Whether a rule of this `step` waits for the fields in vain, so that no later step can rely on it.
fn holds_back_a_rule(step: &Frame<'_>, owner: &Owner) -> bool {
    let waits = |site: &Site| {
        let is_rule = !matches!(
            site.kind,
            SiteKind::Valid(_) | SiteKind::Each | SiteKind::Keys
        );
        is_rule && site.options.after_fields && asks_for(site.options.groups, step)
    };
    step.fields_in_doubt && owner.sites.iter().any(waits)
}

/// Whether the fields of `owner` had a part in a `verdict` that is not valid.
fn fields_in_doubt(walk: &mut Walk<'_, '_>, first: Mark, verdict: Verdict, owner: &Owner) -> bool {
    let is_on_type = |entry: &Violation| match entry.provenance.order().next() {
        Some(&OrderStep::Rule(site, usize::MAX)) => {
            matches!(owner.sites[site].place.role, Role::Whole | Role::Getter)
        }
        _ => entry.provenance.about_type && entry.path.is_empty(),
    };
    let entries = walk.log().since(first);
    verdict != Verdict::Valid && (entries.is_empty() || !entries.iter().all(is_on_type))
}

fn pass<'v>(
    walk: &mut Walk<'_, 'v>,
    first: Mark,
    frame: &Frame<'_>,
    body: Body<'_, 'v>,
) -> Verdict {
    let pass = OpenPass::begin(walk.log(), first);
    walk.within(frame, body);
    let verdict = pass.end(walk.log());
    if frame.is_whole() {
        verdict
    } else {
        Verdict::Invalid
    }
}

fn record(walk: &mut Walk<'_, '_>, passes: &mut Passes, verdict: Verdict) {
    let cut_short = passes.record(verdict, !walk.log().parts_have_cascaded);
    if let Some(agenda) = walk.async_mode.agenda() {
        agenda.suspended |= cut_short && verdict == Verdict::Undecided;
    }
}
