//! Async rules. The walk itself never waits: it leaves a placeholder in the log and a question on
//! the agenda, and the questions are asked once the walk has returned and holds no lock.

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::fmt;
use std::pin::Pin;

use super::context::Context;
use super::env::{Env, Frame};
use super::log::{Log, Mark};
use super::notes::{Failure, violation};
use super::validator_traits::AsyncConstraintValidator;
use crate::group::Scope;
use crate::report::{Violation, Violations};
use crate::rule::{Constraint, Site};
use crate::value::{Kept, Snapshot};

pub(super) type BoxError = Box<dyn Error + Send + Sync>;
type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = T> + Send + 'a>>;

/// Why an async run did not end in `Ok`.
#[derive(Debug)]
pub enum AsyncError {
    /// The value is invalid: the fault of whoever sent it.
    Invalid(Violations),
    /// An async rule could not reach a verdict, as when its database is down.
    Failed(Box<dyn Error + Send + Sync>),
}

impl fmt::Display for AsyncError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(violations) => violations.fmt(f),
            Self::Failed(_) => f.write_str("an async constraint could not be checked"),
        }
    }
}

impl Error for AsyncError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Invalid(_) => None,
            Self::Failed(source) => Some(&**source),
        }
    }
}

impl From<Violations> for AsyncError {
    fn from(violations: Violations) -> Self {
        Self::Invalid(violations)
    }
}

/// What becomes of an async rule that the walk meets.
pub(super) enum Later<'run, 'v> {
    /// The run is not async.
    Never,
    /// It is, but this value does not last until the walk has returned.
    OutOfReach,
    Ask(&'run mut Agenda<'v>),
}

impl<'v> Later<'_, 'v> {
    #[inline]
    pub(super) fn reborrow(&mut self) -> Later<'_, 'v> {
        match self {
            Self::Ask(agenda) => Later::Ask(agenda),
            _ => self.detach(),
        }
    }

    #[inline]
    pub(super) fn detach<'a, 'x>(&self) -> Later<'a, 'x> {
        match self {
            Self::Never => Later::Never,
            _ => Later::OutOfReach,
        }
    }

    /// A sequence could not go on without the answers.
    pub(super) fn walk_again(&mut self) {
        if let Self::Ask(agenda) = self {
            agenda.suspended = true;
        }
    }

    /// Something was skipped in the hope that all answers are yes.
    pub(super) fn walk_again_on_failure(&mut self) {
        if let Self::Ask(agenda) = self {
            agenda.hopeful = true;
        }
    }
}

/// One use of an async rule: its site, the object that has it, and the memory of the value.
pub(crate) type Occasion = [usize; 4];

#[derive(Default)]
pub(super) struct Agenda<'v> {
    questions: Vec<(Occasion, Box<dyn Question + 'v>)>,
    /// The violations of each rule that has been awaited, so that none is awaited twice.
    answers: HashMap<Occasion, Vec<Violation>>,
    suspended: bool,
    hopeful: bool,
}

pub(super) trait Question: Send + Sync {
    fn constraint(&self) -> &dyn Constraint;
    fn ask<'a>(&'a self, ctx: &'a mut Context<'_>) -> BoxFuture<'a, Result<bool, BoxError>>;
}

impl<C, T> Question for (C, &T)
where
    C: AsyncConstraintValidator<T>,
    T: Sync + ?Sized,
{
    fn constraint(&self) -> &dyn Constraint {
        &self.0
    }

    fn ask<'a>(&'a self, ctx: &'a mut Context<'_>) -> BoxFuture<'a, Result<bool, BoxError>> {
        let answer = self.0.is_valid(self.1, ctx);
        Box::pin(async { answer.await.map_err(Into::into) })
    }
}

impl<'v> Agenda<'v> {
    /// The violations of a rule that has been awaited; else a placeholder, with the question noted.
    pub(super) fn entries_for(
        &mut self,
        question: Box<dyn Question + 'v>,
        occasion: Occasion,
        site: &'static Site,
        sensitive: bool,
    ) -> Vec<Violation> {
        if let Some(answer) = self.answers.get(&occasion) {
            return answer.clone();
        }
        let kept = if sensitive {
            Kept::Hidden
        } else {
            Kept::Nothing
        };
        let mut placeholder = violation(site, None, Snapshot(kept));
        placeholder.tag.question = Some(self.questions.len() as u32);
        self.questions.push((occasion, question));
        vec![placeholder]
    }

    pub(super) fn is_empty(&self) -> bool {
        self.questions.is_empty()
    }

    /// Asks the questions in order, and replaces the placeholders since `mark` with the answers.
    /// Returns whether the walk must be repeated now that they are known.
    pub(super) fn settle<'a>(
        &'a mut self,
        env: &'a Env<'a>,
        log: &'a mut Log,
        mark: Mark,
    ) -> BoxFuture<'a, Result<bool, BoxError>> {
        Box::pin(async move {
            let (answered, mut any_failed) = (self.answers.len(), false);
            // The `stop_at_first` fields that have their violation, and the values that have failed.
            let (mut spent, mut rejected) = (HashSet::new(), HashSet::new());
            for entry in log.take_since(mark) {
                let first_only = entry.tag.first_only;
                if log.is_full() || first_only.is_some_and(|field| spent.contains(&field)) {
                    continue;
                }
                let mut violations = match entry.tag.question {
                    None => vec![entry],
                    Some(_) if rejected.contains(&(entry.site.place, entry.path.clone())) => {
                        continue;
                    }
                    Some(question) => {
                        let violations = self.answer(env, question as usize, &entry).await?;
                        if !violations.is_empty() {
                            any_failed = true;
                            rejected.insert((entry.site.place, entry.path));
                        }
                        violations
                    }
                };
                if let Some(field) = first_only.filter(|_| !violations.is_empty()) {
                    violations.truncate(1);
                    spent.insert(field);
                }
                log.extend(violations);
            }
            self.questions.clear();
            let (suspended, hopeful) = (
                std::mem::take(&mut self.suspended),
                std::mem::take(&mut self.hopeful),
            );
            if (suspended || any_failed)
                && let Some(memo) = &mut log.memo
            {
                memo.clear();
            }
            Ok(self.answers.len() > answered && (suspended || (hopeful && any_failed)))
        })
    }

    async fn answer(
        &mut self,
        env: &Env<'_>,
        question: usize,
        placeholder: &Violation,
    ) -> Result<Vec<Violation>, BoxError> {
        let (occasion, question) = &self.questions[question];
        let mut notes = None;
        let holds = question
            .ask(&mut Context::new(
                env,
                Frame::root(Scope::plain()),
                Some(&mut notes),
            ))
            .await?;
        let failure = Failure {
            site: placeholder.site,
            constraint: question.constraint(),
            value: placeholder.value.clone(),
        };
        let mut violations = if holds {
            Vec::new()
        } else {
            failure.into_violations(notes.unwrap_or_default(), None)
        };
        self.answers.insert(*occasion, violations.clone());
        violations
            .iter_mut()
            .for_each(|violation| violation.path.prepend_path(&placeholder.path));
        Ok(violations)
    }
}
