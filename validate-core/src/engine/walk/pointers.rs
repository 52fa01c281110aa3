//! Goes through wrappers that are shared or locked.
//!
//! A rule only looks through them. A cascade is what ends a cycle, and what is remembered.

use std::ptr;

use super::cursor::{Body, Visit, Walk};
use super::fields::temporary;
use crate::engine::context::Frame;
use crate::engine::findings::{Fault, Verdict};
use crate::engine::graph::{
    Ancestor, Ancestors, HeldLock, Identity, MemoLookup, MemoPolicy, PassedPart, PassedValue,
    SharedVisit, VisitConditions,
};
use crate::layer::{Opened, Wrapper};
use crate::rule::{Owner, Site, SiteKind};

/// What lies behind some wrappers.
#[derive(Clone, Copy, PartialEq)]
#[doc(hidden)]
pub enum Reached {
    Value,
    Null,
    /// A fault has been reported, or a cycle has ended here.
    Nothing,
}

/// What a cascade must know of a value that is shared.
pub struct Target {
    identity: Identity,
    /// Whether it has only built-in rules, so that nobody could tell if it were checked again.
    is_repeatable: bool,
}

impl Target {
    #[inline]
    pub(crate) fn of<T: ?Sized>(value: &T, owner: Option<&Owner>) -> Self {
        Self {
            identity: Identity::of(value),
            is_repeatable: owner.is_some_and(|owner| owner.built_in_only),
        }
    }
}

/// Whether there is a value in `wrapper`, of which `inside` knows the further layers.
pub(crate) fn presence_in<W: Wrapper + ?Sized>(
    wrapper: &W,
    walk: &mut Walk<'_, '_>,
    inside: fn(&W::Inner, &mut Walk<'_, '_>) -> Reached,
) -> Reached {
    match wrapper.open() {
        Opened::Value(value) | Opened::Shared(value) => inside(value, walk),
        Opened::Null => Reached::Null,
        // The walk has come here through that very value.
        Opened::Guarded if HeldLock::is_among(ptr::from_ref(wrapper).addr(), walk.frame.locks) => {
            Reached::Value
        }
        Opened::Guarded => {
            let mut reached = Reached::Nothing;
            under_guard(wrapper, walk, &mut |value, walk| {
                reached = inside(value, walk)
            });
            reached
        }
    }
}

/// Goes into `wrapper` for the rule at `site`.
pub(crate) fn look_through<'v, W: Wrapper + ?Sized>(
    wrapper: &'v W,
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    inside: &mut dyn for<'x> FnMut(&'x W::Inner, &mut Walk<'_, 'x>) -> Reached,
) -> Reached {
    let mut reached = Reached::Nothing;
    match wrapper.open() {
        Opened::Value(value) => reached = inside(value, walk),
        Opened::Null => reached = Reached::Null,
        Opened::Shared(value) => pass(walk, Identity::of(value), site, &mut |walk| {
            reached = inside(value, walk)
        }),
        Opened::Guarded => under_guard(wrapper, walk, &mut |value, walk| {
            reached = inside(value, walk)
        }),
    }
    reached
}

/// Goes into `wrapper` for a cascade.
#[inline]
pub(crate) fn cascade_through<'v, W: Wrapper + ?Sized>(
    wrapper: &'v W,
    walk: &mut Walk<'_, 'v>,
    target: fn(&W::Inner) -> Target,
    visit: for<'x> fn(&'x W::Inner, &mut Walk<'_, 'x>),
) {
    match wrapper.open() {
        Opened::Value(value) => visit(value, walk),
        Opened::Null => {}
        Opened::Shared(value) => match target(value) {
            Target {
                is_repeatable: true,
                ..
            } => visit(value, walk),
            Target { identity, .. } => {
                let remember = if wrapper.__has_other_owners() {
                    MemoPolicy::Always
                } else {
                    MemoPolicy::Never
                };
                shared(walk, identity, remember, false, &mut |walk| {
                    visit(value, walk)
                });
            }
        },
        Opened::Guarded => under_guard(wrapper, walk, &mut { visit }),
    }
}

/// Starts the cascade of a `site` inside another rule, which may have looked through shared values.
#[inline]
pub(crate) fn cascade_below<'v>(
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    target: Target,
    cascade: Body<'_, 'v>,
) {
    let is_part = site.is_part();
    if is_part {
        walk.log().parts_have_cascaded = true;
    }
    match walk.frame.ancestors.passed {
        Some(_) => shared(
            walk,
            target.identity,
            MemoPolicy::IfItLeadsToOthers,
            is_part,
            cascade,
        ),
        None => cascade(walk),
    }
}

/// Goes on to the elements of a collection, or to its keys.
pub(crate) fn inside_collection<'v>(walk: &mut Walk<'_, 'v>, site: &Site, body: Body<'_, 'v>) {
    let mut frame = *walk.frame;
    if frame.ancestors.passed.is_some() {
        frame.ancestors.part = frame.ancestors.part.max(part_seen_by(site));
    }
    walk.within(&frame, body);
}

fn part_seen_by(site: &Site) -> PassedPart {
    if matches!(site.kind, SiteKind::Keys) {
        PassedPart::Keys
    } else {
        PassedPart::Elements
    }
}

/// Runs the rule at `site` on a shared value.
fn pass<'v>(walk: &mut Walk<'_, 'v>, identity: Identity, site: &'static Site, rule: Body<'_, 'v>) {
    let mut frame = *walk.frame;
    let passed = PassedValue {
        identity,
        outer: frame.ancestors.passed,
    };
    frame.ancestors.passed = Some(&passed);
    walk.memo().step();
    if site.only_cascades {
        // Each element would be skipped, so there is no need to get at them, past a lock or not.
        let elements = Ancestors {
            part: frame.ancestors.part.max(part_seen_by(site)),
            ..frame.ancestors
        };
        let converts = site
            .inner()
            .any(|inner| matches!(inner.kind, SiteKind::Valid([_, ..])));
        if elements.closes_cycle(
            None,
            (!converts).then_some(frame.scope),
            walk.async_mode.agenda().is_some(),
        ) {
            return walk.memo().note_skipped_ancestor();
        }
    }
    let (start, checkpoint) = (walk.log.tally(), walk.memo().checkpoint());
    walk.within(&frame, rule);
    if walk.log.verdict_since(start) != Verdict::Valid {
        walk.memo().doubt_since(checkpoint);
    }
}

/// Runs a cascade into a shared value, unless it closes a cycle or its verdict is known.
#[inline]
fn shared<'v>(
    walk: &mut Walk<'_, 'v>,
    identity: Identity,
    remember: MemoPolicy,
    is_part: bool,
    cascade: Body<'_, 'v>,
) {
    let Some(visit) = begin_visit(walk, identity) else {
        return;
    };
    let (outer, start) = (walk.frame, walk.log.tally());
    let ancestor = Ancestor::new(identity, outer.ancestors, outer.scope, is_part);
    let measured = outer.measured || remember != MemoPolicy::Never;
    walk.within(
        &Frame {
            ancestors: Ancestors::below(Some(&ancestor)),
            measured,
            ..*outer
        },
        cascade,
    );
    let verdict = walk.log.verdict_since(start);
    walk.memo().conclude(
        &visit,
        remember,
        ancestor.encounters(),
        verdict != Verdict::Invalid,
        verdict == Verdict::Undecided,
    );
}

/// Apart from its caller, so that its locals are not on the stack during the cascade.
#[inline(never)]
fn begin_visit(walk: &mut Walk<'_, '_>, identity: Identity) -> Option<SharedVisit> {
    if walk.log.is_full() {
        return None;
    }
    let (frame, agenda) = (walk.frame, walk.async_mode.agenda());
    let conditions = VisitConditions {
        scope: frame.scope,
        depth: walk.depth,
        max_depth: walk.env.settings.max_depth,
        can_await: agenda.is_some(),
        takes_pending: agenda.is_some_and(|agenda| !agenda.walks_each_path),
        has_failed: walk.log().found > 0 && !frame.silent,
    };
    walk.memo().step();
    if frame
        .ancestors
        .closes_cycle(Some(identity), Some(frame.scope), conditions.can_await)
    {
        walk.memo().note_skipped_ancestor();
        return None;
    }
    match walk.memo().recall(identity, &conditions) {
        MemoLookup::Walk(visit) => return Some(visit),
        MemoLookup::Valid { pending } => {
            if let Some(agenda) = walk.async_mode.agenda().filter(|_| pending) {
                let placeholder = agenda.stand_in();
                walk.report(placeholder);
            }
        }
        MemoLookup::GiveUp if conditions.has_failed => walk.log().given_up += 1,
        MemoLookup::GiveUp => walk.report_fault(Fault::TooComplex),
    }
    None
}

/// Visits the value behind a lock, and never waits for one that the run holds itself.
fn under_guard<W: Wrapper + ?Sized>(
    wrapper: &W,
    walk: &mut Walk<'_, '_>,
    visit: Visit<'_, W::Inner>,
) {
    let (identity, mut lent) = (Identity::of(wrapper), false);
    let is_held = HeldLock::is_among(identity.address(), walk.frame.locks);
    let mut read = |value: &W::Inner| {
        lent = true;
        holding(walk, identity, ptr::from_ref(value).addr(), &mut |walk| {
            visit(value, walk)
        });
    };
    if is_held {
        wrapper.__with_second_guard(&mut read);
    } else {
        wrapper.with_guard(&mut read);
    }
    if !lent {
        walk.report_fault(Fault::Inaccessible);
    }
}

fn holding(walk: &mut Walk<'_, '_>, lock: Identity, value: usize, body: Body<'_, '_>) {
    let held = HeldLock {
        address: lock.address(),
        outer: walk.frame.locks,
    };
    let frame = Frame {
        locks: Some(&held),
        ..*walk.frame
    };
    if lock.encloses(value) {
        walk.detached_within(&frame, body);
    } else {
        // A user's wrapper may lend a value that it makes for the occasion.
        walk.detached_within(&frame, &mut |walk| temporary(walk, body));
    }
}
