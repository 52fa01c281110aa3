//! The async rules that a walk has met, and their answers.

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::pin::Pin;

use crate::engine::context::{AsyncConstraintValidator, Context, Env, Frame};
use crate::engine::findings::{Failure, Fault, LazyLog, Log, Mark, Notes, violation};
use crate::engine::graph::Identity;
use crate::engine::sequence::SpentFields;
use crate::report::{Pending, Violation};
use crate::rule::{Constraint, Site};
use crate::value::{Kept, Snapshot};

pub(crate) type BoxError = Box<dyn Error + Send + Sync>;
type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = T> + Send + 'a>>;

/// What becomes of an async rule that the walk meets.
pub(crate) enum AsyncMode<'run, 'v> {
    /// The run is not async.
    Never,
    /// It is, but this value does not last until the walk has returned.
    OutOfReach,
    Await(&'run mut Agenda<'v>),
}

impl<'v> AsyncMode<'_, 'v> {
    #[inline]
    pub(in crate::engine) fn agenda(&mut self) -> Option<&mut Agenda<'v>> {
        match self {
            Self::Await(agenda) => Some(agenda),
            _ => None,
        }
    }

    #[inline]
    pub(in crate::engine) fn reborrow(&mut self) -> AsyncMode<'_, 'v> {
        match self {
            Self::Await(agenda) => AsyncMode::Await(agenda),
            _ => self.detach(),
        }
    }

    #[inline]
    pub(in crate::engine) fn detach<'a, 'x>(&self) -> AsyncMode<'a, 'x> {
        match self {
            Self::Never => AsyncMode::Never,
            _ => AsyncMode::OutOfReach,
        }
    }
}

/// One use of an async rule: its site, the object that has it, and the value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct RuleUse {
    pub(in crate::engine) site: usize,
    pub(in crate::engine) owner: Option<Identity>,
    pub(in crate::engine) value: Identity,
}

/// An async constraint with the value that it is to judge.
pub(crate) trait PendingRule: Send + Sync {
    fn constraint(&self) -> &dyn Constraint;
    fn ask<'a>(&'a self, ctx: &'a mut Context<'_>) -> BoxFuture<'a, Result<bool, BoxError>>;
}

impl<C: AsyncConstraintValidator<T>, T: Sync + ?Sized> PendingRule for (C, &T) {
    fn constraint(&self) -> &dyn Constraint {
        &self.0
    }

    fn ask<'a>(&'a self, ctx: &'a mut Context<'_>) -> BoxFuture<'a, Result<bool, BoxError>> {
        let answer = self.0.is_valid(self.1, ctx);
        Box::pin(async { answer.await.map_err(Into::into) })
    }
}

#[derive(Default)]
pub(crate) struct Agenda<'v> {
    rules: Vec<(RuleUse, Box<dyn PendingRule + 'v>)>,
    /// What each rule that has been awaited had to say; `None` if it held.
    answers: HashMap<RuleUse, Option<Notes>>,
    /// Whether a sequence, or a rule that waits for the fields, could not go on without answers.
    pub(in crate::engine) suspended: bool,
    /// Whether a shared value was left out in the hope that its rules will hold.
    reused_pending: bool,
    /// Set once that hope has proved idle, since a rule was called off where it was first met.
    pub(in crate::engine) walks_each_path: bool,
}

impl<'v> Agenda<'v> {
    /// The violations of a rule that has been awaited; else a placeholder, with the rule noted.
    #[inline]
    pub(in crate::engine) fn entries_for(
        &mut self,
        rule: Box<dyn PendingRule + 'v>,
        usage: RuleUse,
        site: &'static Site,
        sensitive: bool,
    ) -> Vec<Violation> {
        let value = Snapshot(if sensitive {
            Kept::Hidden
        } else {
            Kept::Nothing
        });
        if let Some(answer) = self.answers.get(&usage) {
            return violations(answer, &*rule, site, value);
        }
        let mut placeholder = violation(site, None, value);
        placeholder.provenance.pending = Some(Pending::rule(self.rules.len()));
        self.rules.push((usage, rule));
        vec![placeholder]
    }

    /// A placeholder for a shared value whose rules are on the agenda from another path.
    #[inline]
    pub(in crate::engine) fn stand_in(&mut self) -> Violation {
        self.reused_pending = true;
        let mut placeholder = Violation::from(Fault::AsyncRequired);
        placeholder.provenance.pending = Some(Pending::ELSEWHERE);
        placeholder
    }

    #[inline]
    pub(in crate::engine) fn is_empty(&self) -> bool {
        self.rules.is_empty()
    }

    /// Awaits the rules in order, and replaces the placeholders since `mark` with the answers.
    /// Returns whether the walk must be repeated now that they are known.
    #[inline]
    pub(in crate::engine) fn settle<'a>(
        &'a mut self,
        env: &'a Env<'a>,
        frame: &'a Frame<'a>,
        log: &'a mut Log,
        mark: Mark,
    ) -> BoxFuture<'a, Result<bool, BoxError>> {
        Box::pin(async move {
            let (answered, mut any_failed) = (self.answers.len(), false);
            let (mut spent, mut rejected) = (SpentFields::default(), HashSet::new());
            for entry in log.take_since(mark) {
                if log.is_full() || spent.has(&entry) {
                    continue;
                }
                let Some(pending) = entry.provenance.pending else {
                    spent.add(&entry);
                    log.push(entry);
                    continue;
                };
                let value = (entry.site.place, entry.path.clone());
                let Some(position) = pending.position().filter(|_| !rejected.contains(&value))
                else {
                    continue;
                };
                let mut violations = self.answer(env, frame, position, &entry).await?;
                if !violations.is_empty() {
                    any_failed = true;
                    rejected.insert(value);
                    spent.add(&entry);
                }
                if entry.first_only_field().is_some() {
                    violations.truncate(1);
                }
                log.extend(violations);
            }
            log.memo = None;
            Ok(self.needs_another_walk(self.answers.len() > answered, any_failed))
        })
    }

    #[inline]
    fn needs_another_walk(&mut self, learned: bool, any_failed: bool) -> bool {
        let (suspended, reused) = (
            std::mem::take(&mut self.suspended),
            std::mem::take(&mut self.reused_pending),
        );
        let any_unasked = self
            .rules
            .iter()
            .any(|(usage, _)| !self.answers.contains_key(usage));
        self.rules.clear();
        if learned && (suspended || (reused && (any_failed || any_unasked))) {
            return true;
        }
        self.walks_each_path |= reused && any_unasked;
        reused && any_unasked
    }

    #[inline]
    async fn answer(
        &mut self,
        env: &Env<'_>,
        frame: &Frame<'_>,
        position: usize,
        placeholder: &Violation,
    ) -> Result<Vec<Violation>, BoxError> {
        let (usage, rule) = &self.rules[position];
        if !self.answers.contains_key(usage) {
            let mut log = LazyLog::new();
            let mut ctx = Context::new(env, frame, 0, Some(&mut log));
            let holds = rule.ask(&mut ctx).await?;
            ctx.note_lack_of_clock();
            let notes = log.open(env.settings).notes.take().unwrap_or_default();
            self.answers.insert(*usage, notes.unless_it_held(holds));
        }
        let mut violations = violations(
            &self.answers[usage],
            &**rule,
            placeholder.site,
            placeholder.value.clone(),
        );
        for violation in &mut violations {
            violation.move_below(placeholder);
        }
        Ok(violations)
    }
}

#[inline]
fn violations(
    answer: &Option<Notes>,
    rule: &dyn PendingRule,
    site: &'static Site,
    value: Snapshot,
) -> Vec<Violation> {
    let failure = Failure {
        site,
        constraint: rule.constraint(),
        value,
    };
    answer
        .clone()
        .map_or_else(Vec::new, |notes| failure.into_violations(notes, None))
}
