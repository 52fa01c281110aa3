//! Runs the parts of a composed constraint, as a small walk of their own.

use super::check::require;
use super::cursor::{Body, Walk};
use super::fields::temporary;
use super::objects::stack_suffices;
use crate::engine::context::{Context, Frame, OwnPass};
use crate::engine::deferred::AsyncMode;
use crate::engine::findings::{Draft, Fault, LazyLog, Mark};
use crate::engine::graph::Ancestors;
use crate::group::Scope;
use crate::report::Violation;
use crate::rule::{Constraint, Site};

/// A constraint made of parts, which see null too.
#[doc(hidden)]
pub trait Composed<T: ?Sized> {
    fn parts_hold(&self, value: Option<&T>, ctx: &mut Context<'_>) -> bool;
}

/// Whether the parts hold. Each that does not gives a violation.
#[inline]
pub fn report_all(ctx: &mut Context<'_>, parts: Body<'_, '_>) -> bool {
    compose(ctx, ctx.frame.silent, parts)
}

/// Whether the parts hold. If not, the composed constraint reports its own violation.
#[inline]
pub fn report_one(ctx: &mut Context<'_>, parts: Body<'_, '_>) -> bool {
    compose(ctx, true, parts)
}

#[inline]
fn compose(ctx: &mut Context<'_>, silent: bool, parts: Body<'_, '_>) -> bool {
    let (mut unread, mut frame) = (LazyLog::new(), *ctx.frame);
    let log = ctx.log.as_deref_mut().unwrap_or(&mut unread);
    let noted_so_far = if ctx.noted {
        log.open(ctx.env.settings).notes.take()
    } else {
        None
    };
    let (held, found) = if ctx.is_composed {
        apart(
            &mut Walk::new(ctx.env, &frame, ctx.depth, log, AsyncMode::Never),
            silent,
            parts,
        )
    } else {
        frame.ancestors = Ancestors::below(frame.ancestors.innermost);
        let walk = &mut Walk::new(ctx.env, &frame, ctx.depth, log, AsyncMode::Never);
        apart(walk, silent, &mut |walk| temporary(walk, parts))
    };
    if ctx.noted {
        log.open(ctx.env.settings).notes = noted_so_far;
    }
    for violation in found {
        ctx.draft(Draft::Part(violation));
    }
    held
}

/// Runs `parts`, and takes what they found back out of the log. If they are `silent`, they stop at
/// the first thing that they find, and build it only if it is a fault.
#[inline]
fn apart(walk: &mut Walk<'_, '_>, silent: bool, parts: Body<'_, '_>) -> (bool, Vec<Violation>) {
    let (settings, outer) = (walk.env.settings, walk.frame);
    let unproven;
    let mut frame = Frame {
        pass: OwnPass::Whole,
        silent,
        ..*outer
    };
    if !outer.scope.proven.is_empty() {
        // No earlier pass need have come to the objects that these parts lead to.
        unproven = Scope {
            active: outer.scope.active.clone(),
            ..Scope::default()
        };
        frame.scope = &unproven;
    }
    // A constraint may be among its own parts, and a value among its own elements.
    if !stack_suffices(&mut frame, settings) {
        return (
            false,
            vec![
                Fault::TooDeep {
                    max: settings.max_depth as u32,
                }
                .into(),
            ],
        );
    }
    let log = walk.log();
    let (start, found, limit) = (log.tally(), log.found, log.limit);
    let variant = log.variant;
    if silent {
        log.limit = found + 1;
    }
    parts(&mut Walk::new(
        walk.env,
        &frame,
        walk.depth,
        walk.log,
        AsyncMode::Never,
    ));
    let log = walk.log();
    (log.limit, log.variant) = (limit, variant);
    if log.found == found {
        (true, Vec::new())
    } else {
        (false, log.rewind(start))
    }
}

/// Looks at a value for no rule, so that a lock which cannot be read is nobody's finding.
#[inline]
pub(crate) fn aside(walk: &mut Walk<'_, '_>, look: Body<'_, '_>) {
    apart(walk, true, look);
}

/// The parts of an `any` or a `none` that have been tried.
#[doc(hidden)]
pub struct Alternatives {
    /// Of the first that could not be checked. It decides if no other part does.
    fault: Option<Violation>,
    steps: usize,
}

impl Alternatives {
    #[inline]
    pub fn new(walk: &mut Walk<'_, '_>) -> Self {
        Self {
            fault: None,
            steps: steps(walk),
        }
    }

    #[inline]
    pub fn holds(&mut self, walk: &mut Walk<'_, '_>, part: Body<'_, '_>) -> bool {
        let (held, mut faults) = apart(walk, true, part);
        self.fault = self.fault.take().or(faults.pop());
        held
    }

    /// A run for one property skips cascades, and a part that held only for that would fail a `none`.
    #[inline]
    pub fn holds_in_full(&mut self, walk: &mut Walk<'_, '_>, part: Body<'_, '_>) -> bool {
        let (mut frame, mut held) = (*walk.frame, false);
        if frame.options.property.take().is_none() {
            return self.holds(walk, part);
        }
        walk.within(&frame, &mut |walk| held = self.holds(walk, part));
        held
    }

    #[inline]
    pub fn any(
        self,
        one_held: bool,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
        constraint: &dyn Constraint,
    ) -> Option<Mark> {
        match self.fault {
            Some(fault) if !one_held => pass_on(fault, walk),
            _ => require(one_held, walk, site, constraint),
        }
    }

    #[inline]
    pub fn none(
        self,
        one_held: bool,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
        constraint: &dyn Constraint,
    ) -> Option<Mark> {
        let may_differ_elsewhere = steps(walk) != self.steps
            || (walk.env.settings.resolver.is_some() && walk.log().parts_have_cascaded);
        if may_differ_elsewhere {
            walk.memo().note_negation();
        }
        match self.fault {
            Some(fault) if !one_held => pass_on(fault, walk),
            _ => require(!one_held, walk, site, constraint),
        }
    }
}

#[inline]
fn steps(walk: &mut Walk<'_, '_>) -> usize {
    walk.log.memo().map_or(0, |memo| memo.steps())
}

#[inline]
fn pass_on(fault: Violation, walk: &mut Walk<'_, '_>) -> Option<Mark> {
    walk.report(fault);
    None
}
