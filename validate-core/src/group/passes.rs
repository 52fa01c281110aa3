//! The order of the passes that groups and sequences make over a value.

use smallvec::SmallVec;

use super::definition::GroupId;
use super::scope::Scope;

/// How a pass ended.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Verdict {
    Valid,
    Invalid,
    /// Only async rules that have not been awaited can still fail.
    Undecided,
}

/// First all plain groups together, then each sequence step by step.
pub(crate) struct Passes {
    /// The scope of the pass at hand.
    scope: Scope,
    plain_is_next: bool,
    /// Each step with the number of its sequence. Nested sequences are laid out flat.
    steps: SmallVec<[(GroupId, usize); 12]>,
    taken: usize,
}

impl Passes {
    /// No pass yet. It is filled in place, since moving it costs more than a short run.
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            scope: Scope::default(),
            plain_is_next: false,
            steps: SmallVec::new(),
            taken: 0,
        }
    }

    /// Plans the passes that `scope` asks for.
    pub(crate) fn plan(&mut self, scope: &Scope) {
        self.scope.active.insert_all(&scope.active);
        self.scope.proven.insert_all(&scope.proven);
        self.plain_is_next = !scope.active.is_empty();
        for (number, sequence) in scope.sequences.iter().enumerate() {
            self.push(sequence, number);
        }
    }

    /// Plans the steps of a redefined `Default`, after the pass that `scope` was for.
    pub(crate) fn plan_redefined(&mut self, steps: &[GroupId], scope: &Scope, verdict: Verdict) {
        if verdict == Verdict::Valid {
            self.scope.proven.insert_all(&scope.active);
            self.scope.proven.default = false;
        }
        self.scope.proven.insert_all(&scope.proven);
        steps.iter().for_each(|&step| self.push(step, 0));
    }

    fn push(&mut self, group: GroupId, sequence: usize) {
        match group.sequence() {
            Some(steps) => steps.iter().for_each(|&step| self.push(step, sequence)),
            None => self.steps.push((group, sequence)),
        }
    }

    /// Moves on to the next pass that has anything left to check.
    pub(crate) fn next(&mut self) -> Option<&Scope> {
        if std::mem::take(&mut self.plain_is_next) {
            return Some(&self.scope);
        }
        loop {
            let (group, _) = *self.steps.get(self.taken)?;
            self.taken += 1;
            self.scope.active.clear();
            self.scope.active.insert_with_inherited(group);
            if !self.scope.proven.contains_all(&self.scope.active) {
                return Some(&self.scope);
            }
        }
    }

    /// The scope of the pass at hand.
    pub(crate) fn current(&self) -> &Scope {
        &self.scope
    }

    /// Takes the verdict on the pass at hand, and says whether it cut a sequence short.
    pub(crate) fn record(&mut self, verdict: Verdict) -> bool {
        if verdict == Verdict::Valid {
            let Scope { active, proven, .. } = &mut self.scope;
            proven.insert_all(active);
            return false;
        }
        let Some(&(_, sequence)) = self.steps[..self.taken].last() else {
            return false;
        };
        let left = self.steps[self.taken..]
            .iter()
            .take_while(|(_, of)| *of == sequence)
            .count();
        self.taken += left;
        left > 0
    }
}
