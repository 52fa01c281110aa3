//! The shared values and the locks that the walk is inside, as lists on the stack.

use std::iter::successors;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::identity::Identity;
use crate::group::Scope;

/// The cascades under way, and the shared values that the rule at hand has looked into.
#[derive(Clone, Copy)]
pub(crate) struct Ancestors<'a> {
    pub(in crate::engine) innermost: Option<&'a Ancestor<'a>>,
    pub(in crate::engine) passed: Option<&'a PassedValue<'a>>,
    /// Where in the `passed` values the rule is.
    pub(in crate::engine) part: PassedPart,
}

/// A shared value that a rule looks into. It is being validated only once a cascade starts there.
pub(crate) struct PassedValue<'a> {
    pub(in crate::engine) identity: Identity,
    pub(in crate::engine) outer: Option<&'a PassedValue<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PassedPart {
    Whole,
    Elements,
    Keys,
}

/// A cascade under way into a value that is shared, or lies in one that is.
pub(crate) struct Ancestor<'a> {
    identity: Identity,
    from: Ancestors<'a>,
    scope: &'a Scope,
    /// Whether it may reach only some elements of the passed values, as a part of `any` does.
    selective: bool,
    // Atomic, since a `Context` leads here and must be `Send`.
    met: AtomicBool,
    met_with_other_demands: AtomicBool,
    met_out_of_reach: AtomicBool,
}

/// How an ancestor was met again, and skipped, while it was being validated.
#[derive(Clone, Copy)]
pub(crate) struct CycleEncounters {
    pub(super) any: bool,
    /// By a cascade for which the ancestor's own verdict does not speak.
    pub(super) with_other_demands: bool,
    /// Where its async rules could not have been awaited.
    pub(super) out_of_reach: bool,
}

impl<'a> Ancestors<'a> {
    pub(in crate::engine) const NONE: Self = Self::below(None);

    pub(in crate::engine) const fn below(innermost: Option<&'a Ancestor<'a>>) -> Self {
        Self {
            innermost,
            passed: None,
            part: PassedPart::Whole,
        }
    }

    /// Whether a cascade from here, into `target` if that is known, would close a cycle. If so, the
    /// ancestor notes what it was asked for: `scope`, or else groups that are not known.
    pub(in crate::engine) fn closes_cycle(
        self,
        target: Option<Identity>,
        scope: Option<&Scope>,
        can_await: bool,
    ) -> bool {
        let mut next = self.innermost;
        while let Some(ancestor) = next {
            let directly = self.leads_to(target, ancestor.identity, false);
            let in_keys = ancestor.from.part == PassedPart::Keys;
            if directly
                || ancestor
                    .from
                    .passed()
                    .any(|passed| self.leads_to(target, passed.identity, in_keys))
            {
                let speaks_for_it = (directly || !ancestor.selective)
                    && scope.is_some_and(|scope| ancestor.scope.covers(scope));
                ancestor.met.store(true, Relaxed);
                ancestor
                    .met_with_other_demands
                    .fetch_or(!speaks_for_it, Relaxed);
                ancestor.met_out_of_reach.fetch_or(!can_await, Relaxed);
                return true;
            }
            next = ancestor.from.innermost;
        }
        false
    }

    /// The keys of a map count apart from its values.
    fn leads_to(self, target: Option<Identity>, value: Identity, its_keys: bool) -> bool {
        (!its_keys && target == Some(value))
            || (its_keys == (self.part == PassedPart::Keys)
                && self.passed().any(|passed| passed.identity == value))
    }

    fn passed(self) -> impl Iterator<Item = &'a PassedValue<'a>> {
        successors(self.passed, |passed| passed.outer)
    }
}

impl<'a> Ancestor<'a> {
    #[inline]
    pub(in crate::engine) fn new(
        identity: Identity,
        from: Ancestors<'a>,
        scope: &'a Scope,
        is_part: bool,
    ) -> Self {
        Self {
            identity,
            from,
            scope,
            selective: is_part && from.part != PassedPart::Whole,
            met: AtomicBool::new(false),
            met_with_other_demands: AtomicBool::new(false),
            met_out_of_reach: AtomicBool::new(false),
        }
    }

    #[inline]
    pub(in crate::engine) fn encounters(&self) -> CycleEncounters {
        CycleEncounters {
            any: self.met.load(Relaxed),
            with_other_demands: self.met_with_other_demands.load(Relaxed),
            out_of_reach: self.met_out_of_reach.load(Relaxed),
        }
    }
}

/// A lock whose guard the run holds. It goes by its address alone, whatever it is seen as.
pub(crate) struct HeldLock<'a> {
    pub(in crate::engine) address: usize,
    pub(in crate::engine) outer: Option<&'a HeldLock<'a>>,
}

impl HeldLock<'_> {
    pub(in crate::engine) fn is_among(address: usize, locks: Option<&Self>) -> bool {
        successors(locks, |lock| lock.outer).any(|lock| lock.address == address)
    }
}
