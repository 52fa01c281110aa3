//! Remembers which shared values are valid, so that each is walked once.
//!
//! Only "valid" is ever reused, and only where walking again would say the same. So a verdict
//! keeps all that it hung on beside the value and the groups, and is revoked when that falls.

use std::collections::HashMap;

use smallvec::SmallVec;

use super::ancestors::CycleEncounters;
use super::identity::Identity;
use crate::group::Scope;

/// How many shared values a run remembers before it allocates.
const INLINE: usize = 16;

/// How many pointers a run follows inside values that it walks again. In a dense cycle, each further
/// path to a violation can cost a walk of the whole graph.
const MAX_REPEATED_STEPS: usize = 500_000;

/// How often a graph in which nothing has failed may be walked again, beyond those steps.
const FREE_REPEATS: usize = 16;

#[derive(Default)]
pub(crate) struct Memo {
    scopes: SmallVec<[Scope; 2]>,
    verdicts: SmallVec<[(VerdictKey, CachedVerdict); INLINE]>,
    /// The positions of the verdicts past the first [`INLINE`].
    positions: HashMap<VerdictKey, usize>,
    /// The positions of the verdicts that rest on a skipped ancestor, oldest first.
    assumed: SmallVec<[usize; INLINE]>,
    inputs: VerdictInputs,
    /// The greatest depth that the walk has reached in the innermost shared value.
    deepest: u32,
    /// How many values the walk is inside that it has walked before.
    repeats: usize,
    repeated_steps: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct VerdictKey {
    identity: Identity,
    /// A position in [`Memo::scopes`].
    scope: usize,
    /// Set if the verdict holds at one depth only.
    depth: Option<u32>,
}

#[derive(Clone, Copy)]
struct CachedVerdict {
    validity: Validity,
    /// How many levels of objects it has, which must fit below `max_depth`.
    height: u32,
    /// Whether it has async rules, which not every place can await.
    awaits: bool,
    /// Whether some of them have no answer yet.
    pending: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Validity {
    Valid,
    /// Valid, provided that the ancestors which were skipped are valid too.
    Assumed,
    /// Invalid, or assumed on the strength of a value that was.
    Suspect,
    /// Assumed on the strength of a value whose own verdict did not settle the matter.
    Outdated,
}

/// Counts what has happened in the walk. Those that move during a visit have shaped its verdict.
#[derive(Clone, Copy, Default)]
struct VerdictInputs {
    steps: usize,
    assumptions: usize,
    vetoes_by_depth: usize,
    async_rules: usize,
    negations: usize,
}

/// Where the walk meets a shared value.
pub(crate) struct VisitConditions<'a> {
    pub(in crate::engine) scope: &'a Scope,
    pub(in crate::engine) depth: u32,
    pub(in crate::engine) max_depth: usize,
    pub(in crate::engine) can_await: bool,
    /// Whether a verdict that waits for async rules will do.
    pub(in crate::engine) takes_pending: bool,
    /// Whether the run is sure to end in violations, and so can afford to miss some.
    pub(in crate::engine) has_failed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum MemoPolicy {
    Always,
    /// Work multiplies only through further shared values, so one that has none takes no room.
    IfItLeadsToOthers,
    Never,
}

/// What to do about a shared value.
pub(crate) enum MemoLookup {
    Walk(SharedVisit),
    Valid {
        pending: bool,
    },
    /// It has been walked before, and the budget for walking it again is spent.
    GiveUp,
}

/// Where things stood when the walk entered a shared value.
pub(crate) struct SharedVisit {
    key: VerdictKey,
    depth: u32,
    again: bool,
    inputs: VerdictInputs,
    outer_deepest: u32,
    assumed: usize,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Checkpoint {
    verdicts: usize,
    assumed: usize,
}

impl Memo {
    /// Notes that the walk has come to a shared value.
    pub(in crate::engine) fn step(&mut self) {
        self.inputs.steps += 1;
        self.repeated_steps += usize::from(self.repeats > 0);
    }

    pub(in crate::engine) fn steps(&self) -> usize {
        self.inputs.steps
    }

    pub(in crate::engine) fn note_skipped_ancestor(&mut self) {
        self.inputs.assumptions += 1;
    }

    pub(in crate::engine) fn note_veto_by_depth(&mut self) {
        self.inputs.vetoes_by_depth += 1;
    }

    pub(in crate::engine) fn note_async_rule(&mut self) {
        self.inputs.async_rules += 1;
    }

    /// Notes that something held because a cascade failed, which elsewhere might be skipped.
    pub(in crate::engine) fn note_negation(&mut self) {
        self.inputs.negations += 1;
    }

    pub(in crate::engine) fn note_depth(&mut self, depth: u32) {
        self.deepest = self.deepest.max(depth);
    }

    #[inline]
    pub(in crate::engine) fn recall(
        &mut self,
        identity: Identity,
        at: &VisitConditions<'_>,
    ) -> MemoLookup {
        let key = VerdictKey {
            identity,
            scope: self.number_of(at.scope),
            depth: None,
        };
        let at_this_depth = match self.inputs.vetoes_by_depth {
            0 => None,
            _ => self.position(VerdictKey {
                depth: Some(at.depth),
                ..key
            }),
        };
        let known = at_this_depth.or_else(|| self.position(key));
        if let Some(position) = known {
            let (key, verdict) = self.verdicts[position];
            if verdict.holds(at) {
                self.inputs.assumptions += usize::from(verdict.validity == Validity::Assumed);
                self.inputs.vetoes_by_depth += usize::from(key.depth.is_some());
                self.inputs.async_rules += usize::from(verdict.awaits);
                self.note_depth(at.depth.saturating_add(verdict.height));
                return MemoLookup::Valid {
                    pending: verdict.pending,
                };
            }
            if self.repeated_steps >= self.budget(verdict.validity, at) {
                return MemoLookup::GiveUp;
            }
            self.repeats += 1;
        }
        MemoLookup::Walk(SharedVisit {
            key,
            depth: at.depth,
            again: known.is_some(),
            inputs: self.inputs,
            outer_deepest: std::mem::replace(&mut self.deepest, at.depth),
            assumed: self.assumed.len(),
        })
    }

    fn budget(&self, validity: Validity, at: &VisitConditions<'_>) -> usize {
        let first_steps = self.inputs.steps - self.repeated_steps;
        match validity {
            _ if at.has_failed => MAX_REPEATED_STEPS,
            Validity::Outdated => first_steps
                .saturating_mul(FREE_REPEATS)
                .saturating_add(MAX_REPEATED_STEPS),
            _ => usize::MAX,
        }
    }

    /// Takes the verdict on a value, and settles what was assumed about it on the way.
    #[inline]
    pub(in crate::engine) fn conclude(
        &mut self,
        visit: &SharedVisit,
        remember: MemoPolicy,
        met: CycleEncounters,
        valid: bool,
        pending: bool,
    ) {
        let (now, before) = (self.inputs, visit.inputs);
        let by_depth = now.vetoes_by_depth != before.vetoes_by_depth;
        let negated = now.negations != before.negations;
        let awaits = now.async_rules != before.async_rules;
        let height = self.deepest - visit.depth;
        self.note_depth(visit.outer_deepest);
        self.repeats -= usize::from(visit.again);

        if met.any {
            if !valid {
                self.revoke(visit.assumed, Validity::Suspect);
            } else if met.with_other_demands || by_depth || negated || (awaits && met.out_of_reach)
            {
                self.revoke(visit.assumed, Validity::Outdated);
            } else if awaits {
                self.pass_on_async_rules(visit.assumed, pending);
            }
        }

        let wanted = remember == MemoPolicy::Always
            || (remember == MemoPolicy::IfItLeadsToOthers && now.steps != before.steps);
        if wanted && !visit.key.identity.is_zero_sized() {
            let validity = match (valid && !negated, now.assumptions != before.assumptions) {
                (true, false) => Validity::Valid,
                (true, true) => Validity::Assumed,
                (false, _) => Validity::Suspect,
            };
            let key = VerdictKey {
                depth: by_depth.then_some(visit.depth),
                ..visit.key
            };
            self.insert(
                key,
                CachedVerdict {
                    validity,
                    height,
                    awaits,
                    pending,
                },
            );
        }
    }

    pub(in crate::engine) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            verdicts: self.verdicts.len(),
            assumed: self.assumed.len(),
        }
    }

    /// Revokes what has been assumed, since a collection that was being validated is invalid.
    pub(in crate::engine) fn doubt_since(&mut self, start: Checkpoint) {
        self.revoke(start.assumed, Validity::Suspect);
    }

    /// Forgets values that may be gone, since others can then have their addresses.
    pub(in crate::engine) fn forget_since(&mut self, start: Checkpoint) {
        self.revoke(start.assumed, Validity::Outdated);
        for (key, _) in &self.verdicts[start.verdicts..] {
            self.positions.remove(key);
        }
        self.verdicts.truncate(start.verdicts);
    }

    fn revoke(&mut self, since: usize, validity: Validity) {
        for &position in &self.assumed[since..] {
            self.verdicts[position].1.validity = validity;
        }
        self.assumed.truncate(since);
    }

    /// Whatever skipped an ancestor leads to its async rules.
    #[inline]
    fn pass_on_async_rules(&mut self, since: usize, pending: bool) {
        for &position in &self.assumed[since..] {
            let verdict = &mut self.verdicts[position].1;
            verdict.awaits = true;
            verdict.pending |= pending;
        }
    }

    #[inline]
    fn number_of(&mut self, scope: &Scope) -> usize {
        let known = self.scopes.iter().position(|known| known == scope);
        known.unwrap_or_else(|| {
            self.scopes.push(scope.clone());
            self.scopes.len() - 1
        })
    }

    #[inline]
    fn position(&self, key: VerdictKey) -> Option<usize> {
        let mut few = self.verdicts.iter().take(INLINE);
        few.position(|(known, _)| *known == key)
            .or_else(|| self.positions.get(&key).copied())
    }

    #[inline]
    fn insert(&mut self, key: VerdictKey, verdict: CachedVerdict) {
        let position = self.position(key).unwrap_or_else(|| {
            let position = self.verdicts.len();
            self.verdicts.push((key, verdict));
            if position >= INLINE {
                self.positions.insert(key, position);
            }
            position
        });
        self.verdicts[position].1 = verdict;
        if verdict.validity == Validity::Assumed {
            self.assumed.push(position);
        }
    }
}

impl CachedVerdict {
    #[inline]
    fn holds(&self, at: &VisitConditions<'_>) -> bool {
        matches!(self.validity, Validity::Valid | Validity::Assumed)
            && at.depth.saturating_add(self.height) as usize <= at.max_depth
            && (at.can_await || !self.awaits)
            && (at.takes_pending || !self.pending)
    }
}
