//! Starts a run, and collects its result.

use super::context::{Env, Frame, RunOptions, States};
use super::deferred::{Agenda, AsyncError, AsyncMode, BoxError};
use super::findings::{Fault, LazyLog, Log};
use super::sequence::{OpenPass, Passes, trim};
use super::settings::Settings;
use super::walk::{Body, Walk, in_passes};
use crate::group::{DefaultGroup, Group, Scope};
use crate::message::Locale;
use crate::report::{Violation, Violations};

/// A run for `Default`, with nothing but the validator's settings. Starting one takes a few stores.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn run_plain<'v>(
    settings: &Settings,
    root: impl FnOnce(&mut Walk<'_, 'v>),
) -> Result<(), Violations> {
    let (env, mut log) = (Env::new(settings), LazyLog::new());
    root(&mut Walk::plain(&env, &mut log));
    let result = finish(&env, &mut log, None);
    // It is empty now. The call that would find that out takes as long as a small struct's rules.
    std::mem::forget(log);
    result
}

/// Any run, before it starts.
pub(crate) struct Run<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) scope: Scope,
    pub(crate) states: States<'a>,
    pub(crate) property: Option<&'static str>,
    pub(crate) locale: Option<Locale>,
    pub(crate) fail_fast: bool,
}

impl<'a> Run<'a> {
    #[inline]
    pub(crate) fn new(settings: &'a Settings) -> Self {
        Self {
            settings,
            scope: Scope::default(),
            states: States::new(),
            property: None,
            locale: None,
            fail_fast: false,
        }
    }

    #[inline]
    pub(crate) fn now(&mut self, root: Body<'_, '_>) -> Result<(), Violations> {
        self.now_from(Frame::ROOT, root)
    }

    /// Like [`Self::now`], for a value of which only parts could be read.
    #[cfg(feature = "__input")]
    pub(crate) fn now_on_parts(&mut self, root: Body<'_, '_>) -> Result<(), Violations> {
        let extent = super::Extent::Parts;
        self.now_from(
            &Frame {
                extent,
                ..*Frame::ROOT
            },
            root,
        )
    }

    #[inline]
    fn now_from(&mut self, start: &Frame<'static>, root: Body<'_, '_>) -> Result<(), Violations> {
        let (env, mut log) = (Env::new(self.settings), LazyLog::new());
        self.start(&mut log);
        let frame = Frame {
            options: self.options(),
            scope: &self.scope,
            ..*start
        };
        let mut walk = Walk::new(&env, &frame, 0, &mut log, AsyncMode::Never);
        if self.scope.sequences.is_empty() {
            root(&mut walk);
        } else {
            in_passes(&mut walk, root);
        }
        finish(&env, &mut log, self.locale.as_ref())
    }

    /// Like [`Self::now`], with the async rules awaited.
    pub(crate) async fn awaiting<'v>(
        &mut self,
        mut root: impl FnMut(&mut Walk<'_, 'v>),
    ) -> Result<(), AsyncError> {
        let mut run = self.start_async(true);
        (run.options, run.locale) = (self.options(), self.locale.as_ref());
        while run.walk(&mut root) {
            run.settle().await;
        }
        run.finish()
    }

    /// Begins a run that has no state or locale beside its validator's. Unless it `awaits` async
    /// rules, it reports them.
    #[inline]
    pub(crate) fn start_async<'v>(&mut self, awaits: bool) -> AsyncRun<'a, 'v> {
        let mut run = AsyncRun {
            env: Env::new(self.settings),
            options: Frame::ROOT.options,
            locale: None,
            log: LazyLog::new(),
            passes: Passes::new(),
            open: None,
            agenda: awaits.then(Agenda::default),
            failure: None,
        };
        self.start(&mut run.log);
        run.passes.plan(&self.scope);
        run
    }

    #[inline]
    fn start(&mut self, log: &mut LazyLog) {
        if self.scope.is_empty() {
            self.scope.active.insert(DefaultGroup::ID);
        }
        if self.fail_fast {
            log.open(self.settings).limit = 1;
        }
    }

    #[inline]
    fn options(&self) -> RunOptions<'_> {
        RunOptions {
            states: self.states.as_slice(),
            property: self.property,
        }
    }
}

/// A run that needed a clock and had none fails, even if only a `when` asked.
#[inline]
fn finish(env: &Env<'_>, log: &mut LazyLog, locale: Option<&Locale>) -> Result<(), Violations> {
    if env.lacked_clock() {
        let (log, fault) = (log.open(env.settings), Violation::from(Fault::NoClock));
        if !log
            .since(Log::START)
            .iter()
            .any(|entry| entry.code() == fault.code())
        {
            log.push(fault);
        }
    }
    log.finish(env.settings, locale)
}

#[inline]
fn root_frame<'a>(options: RunOptions<'a>, scope: &'a Scope) -> Frame<'a> {
    Frame {
        options,
        scope,
        ..*Frame::ROOT
    }
}

/// A run in passes, with the async rules awaited at the end of each:
/// `while run.walk(root) { run.settle().await }`.
///
/// During a wait it borrows only what async rules look at, so it is `Send` whatever else the walk
/// has passed through.
pub struct AsyncRun<'a, 'v> {
    env: Env<'a>,
    options: RunOptions<'a>,
    locale: Option<&'a Locale>,
    log: LazyLog,
    passes: Passes,
    /// The pass that waits for answers, or is walked again with them.
    open: Option<OpenPass>,
    /// `None` if async rules are reported, and not awaited.
    agenda: Option<Agenda<'v>>,
    failure: Option<BoxError>,
}

impl<'v> AsyncRun<'_, 'v> {
    /// Walks until there are async rules to await, and returns whether there are.
    #[inline]
    pub fn walk(&mut self, root: Body<'_, 'v>) -> bool {
        while let Some(pass) = self.open.take().or_else(|| self.next_pass()) {
            let frame = root_frame(self.options, self.passes.current());
            let mode = self
                .agenda
                .as_mut()
                .map_or(AsyncMode::Never, AsyncMode::Await);
            root(&mut Walk::new(&self.env, &frame, 0, &mut self.log, mode));
            if !self.agenda.as_ref().is_none_or(Agenda::is_empty) {
                self.open = Some(pass);
                return true;
            }
            self.close(&pass);
        }
        false
    }

    /// Awaits the rules that the last walk met.
    #[inline]
    pub async fn settle(&mut self) {
        let (Some(pass), Some(agenda)) = (self.open.take(), &mut self.agenda) else {
            return;
        };
        let (frame, log) = (
            root_frame(self.options, Scope::PLAIN),
            self.log.open(self.env.settings),
        );
        match agenda.settle(&self.env, &frame, log, pass.start.mark).await {
            Ok(true) => {
                log.rewind(pass.start);
                self.open = Some(pass);
            }
            Ok(false) => self.close(&pass),
            Err(failure) => self.failure = Some(failure),
        }
    }

    #[inline]
    pub(crate) fn finish(&mut self) -> Result<(), AsyncError> {
        match self.failure.take() {
            Some(failure) => Err(AsyncError::Failed(failure)),
            None => Ok(finish(&self.env, &mut self.log, self.locale)?),
        }
    }

    #[inline]
    fn next_pass(&mut self) -> Option<OpenPass> {
        let due = self.failure.is_none() && !self.log.is_full() && self.passes.next().is_some();
        due.then(|| OpenPass::begin(self.log.open(self.env.settings), Log::START))
    }

    #[inline]
    fn close(&mut self, pass: &OpenPass) {
        let log = self.log.open(self.env.settings);
        self.passes.record(pass.end(log), !log.parts_have_cascaded);
        trim(log, Log::START);
    }
}
