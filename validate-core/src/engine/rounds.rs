//! An async run, as walks and waits in turn.

use super::agenda::{Agenda, AsyncError, BoxError, Later};
use super::env::{Env, Frame};
use super::log::{Log, Pass};
use super::walk::Walk;
use crate::group::{Passes, Scope};
use crate::message::Locale;

/// Like [`Walk::in_passes`], with the async rules awaited at the end of each pass:
/// `while rounds.walk(root) { rounds.settle().await }`.
///
/// During a wait it borrows only what async rules look at, so it is `Send` whatever else the walk
/// has passed through.
pub struct Rounds<'a, 'v> {
    env: Env<'a>,
    locale: Option<&'a Locale>,
    log: Log,
    passes: Passes,
    /// The pass that waits for answers, or is walked again with them.
    open: Option<Pass>,
    /// `None` if async rules are reported, and not awaited.
    agenda: Option<Agenda<'v>>,
    failure: Option<BoxError>,
}

impl<'a, 'v> Rounds<'a, 'v> {
    pub(super) fn new(
        env: Env<'a>,
        locale: Option<&'a Locale>,
        log: Log,
        scope: &Scope,
        awaits: bool,
    ) -> Self {
        let mut passes = Passes::new();
        passes.plan(scope);
        Self {
            env,
            locale,
            log,
            passes,
            open: None,
            agenda: awaits.then(Agenda::default),
            failure: None,
        }
    }

    /// Walks until there are async rules to await, and returns whether there are.
    pub fn walk(&mut self, root: &mut dyn FnMut(&mut Walk<'_, 'v>)) -> bool {
        while let Some(pass) = self.open.take().or_else(|| self.next_pass()) {
            let frame = Frame::root(self.passes.current());
            let later = self.agenda.as_mut().map_or(Later::Never, Later::Ask);
            root(&mut Walk::new(&self.env, frame, &mut self.log, later));
            if !self.agenda.as_ref().is_none_or(Agenda::is_empty) {
                self.open = Some(pass);
                return true;
            }
            self.close(&pass);
        }
        false
    }

    /// Awaits the rules that the last walk met.
    pub async fn settle(&mut self) {
        let (Some(pass), Some(agenda)) = (self.open.take(), &mut self.agenda) else {
            return;
        };
        match agenda.settle(&self.env, &mut self.log, pass.start).await {
            Ok(true) => {
                self.log.take_since(pass.start);
                self.open = Some(pass);
            }
            Ok(false) => self.close(&pass),
            Err(failure) => self.failure = Some(failure),
        }
    }

    pub(crate) fn finish(&mut self) -> Result<(), AsyncError> {
        match self.failure.take() {
            Some(failure) => Err(AsyncError::Failed(failure)),
            None => Ok(self.log.finish(self.env.settings, self.locale)?),
        }
    }

    fn next_pass(&mut self) -> Option<Pass> {
        let due = self.failure.is_none() && !self.log.is_full() && self.passes.next().is_some();
        due.then(|| self.log.begin_pass(Log::START))
    }

    fn close(&mut self, pass: &Pass) {
        self.passes.record(self.log.end_pass(pass));
        self.log.trim(Log::START);
    }
}
