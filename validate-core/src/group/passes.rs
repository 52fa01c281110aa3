//! The order of the passes that groups and sequences make over a value.

use smallvec::SmallVec;

use super::definition::GroupId;
use super::scope::{Groups, Scope};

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
    pub(crate) fn new(scope: &Scope) -> Self {
        let mut passes = Self {
            scope: Scope {
                active: scope.active.clone(),
                proven: scope.proven.clone(),
                sequences: Groups::default(),
            },
            plain_is_next: !scope.active.is_empty(),
            steps: SmallVec::new(),
            taken: 0,
        };
        for (number, sequence) in scope.sequences.iter().enumerate() {
            passes.push(sequence, number);
        }
        passes
    }

    /// The steps of a redefined `Default`, after the pass that `scope` was for.
    pub(crate) fn redefining_default(steps: &[GroupId], scope: &Scope, verdict: Verdict) -> Self {
        let mut passes = Self::new(&Scope {
            proven: scope.proven.clone(),
            ..Scope::default()
        });
        if verdict == Verdict::Valid {
            let others = scope.active.iter().skip(usize::from(scope.active.default));
            others.for_each(|group| passes.scope.proven.insert(group));
        }
        steps.iter().for_each(|&step| passes.push(step, 0));
        passes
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
            self.scope.active = Groups::default();
            self.scope.active.insert_with_inherited(group);
            if !self
                .scope
                .active
                .iter()
                .all(|group| self.scope.proven.contains(group))
            {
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
            active.iter().for_each(|group| proven.insert(group));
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
