//! Starts a run, and collects its result.

use std::sync::Arc;

use smallvec::SmallVec;

use super::agenda::{Agenda, AsyncError, Later};
use super::env::{Env, Frame, State};
use super::log::Log;
use super::settings::Settings;
use super::walk::Walk;
use crate::group::{DefaultGroup, Group, Passes, Scope};
use crate::message::{Locale, Renderer};
use crate::report::Violations;

/// A run for `Default`, with nothing but the validator's settings.
#[inline(always)]
pub(crate) fn run_plain<'v>(
    settings: &Settings,
    root: impl FnOnce(&mut Walk<'_, 'v>),
) -> Result<(), Violations> {
    let env = Env::new(settings, &[], None);
    let mut log = Log::new(limit(settings, false));
    root(&mut Walk::new(
        &env,
        Frame::root(Scope::plain()),
        &mut log,
        Later::Never,
    ));
    log.finish(settings.max_violations, settings.renderer.as_ref())
}

#[inline]
fn limit(settings: &Settings, fail_fast: bool) -> usize {
    if fail_fast || settings.fail_fast {
        1
    } else {
        settings.max_violations
    }
}

/// Any run, before it starts.
pub(crate) struct Run<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) scope: Scope,
    pub(crate) states: SmallVec<[State<'a>; 4]>,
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
            states: SmallVec::new(),
            property: None,
            locale: None,
            fail_fast: false,
        }
    }

    pub(crate) fn now<'v>(
        &mut self,
        root: &mut dyn FnMut(&mut Walk<'_, 'v>),
    ) -> Result<(), Violations> {
        let mut log = self.start();
        let env = Env::new(self.settings, &self.states, self.property);
        let frame = Frame::root(&self.scope);
        let mut walk = Walk::new(&env, frame, &mut log, Later::Never);
        if self.scope.sequences.is_empty() {
            root(&mut walk);
        } else {
            walk.in_passes(frame, root);
        }
        self.finish(&mut log)
    }

    /// Like [`Walk::in_passes`], with the async rules awaited at the end of each pass.
    pub(crate) async fn awaiting<'v>(
        &mut self,
        root: impl Fn(&mut Walk<'_, 'v>),
    ) -> Result<(), AsyncError> {
        let mut log = self.start();
        let env = Env::new(self.settings, &self.states, self.property);
        let (mut passes, mut agenda) = (Passes::new(&self.scope), Agenda::default());
        while !log.is_full()
            && let Some(scope) = passes.next()
        {
            let pass = log.begin_pass(Log::START);
            loop {
                root(&mut Walk::new(
                    &env,
                    Frame::root(scope),
                    &mut log,
                    Later::Ask(&mut agenda),
                ));
                if agenda.is_empty()
                    || !agenda
                        .settle(&env, &mut log, pass.start)
                        .await
                        .map_err(AsyncError::Failed)?
                {
                    break;
                }
                log.take_since(pass.start);
            }
            passes.record(log.end_pass(&pass));
            log.trim(Log::START);
        }
        Ok(self.finish(&mut log)?)
    }

    #[inline]
    fn start(&mut self) -> Log {
        if self.scope.active.is_empty() && self.scope.sequences.is_empty() {
            self.scope.request(DefaultGroup::ID);
        }
        Log::new(limit(self.settings, self.fail_fast))
    }

    fn finish(&self, log: &mut Log) -> Result<(), Violations> {
        let renderer = self.settings.renderer.as_ref();
        let in_own_locale = self
            .locale
            .as_ref()
            .filter(|_| log.found() > 0)
            .map(|locale| {
                let shared = renderer.map(|renderer| Renderer::clone(renderer));
                Arc::new(Renderer {
                    locale: Some(locale.clone()),
                    ..shared.unwrap_or_default()
                })
            });
        log.finish(
            self.settings.max_violations,
            in_own_locale.as_ref().or(renderer),
        )
    }
}
