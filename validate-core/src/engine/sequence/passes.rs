//! The order of the passes that groups and sequences make over a value.

use smallvec::SmallVec;

use crate::engine::findings::Verdict;
use crate::group::{GroupId, Groups, Scope};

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

    /// Plans the steps of a redefined `Default`. The rules of the `proven` groups have held.
    pub(crate) fn plan_steps(&mut self, steps: &[GroupId], proven: &Groups) {
        self.scope.proven.insert_all(proven);
        for &step in steps {
            self.push(step, 0);
        }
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
    /// If a valid pass `proves` its groups, later ones leave out their rules.
    pub(crate) fn record(&mut self, verdict: Verdict, proves: bool) -> bool {
        if verdict == Verdict::Valid {
            let Scope { active, proven, .. } = &mut self.scope;
            if proves {
                proven.insert_all(active);
            }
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
