//! Starts a run, and collects its result.

use super::agenda::{AsyncError, Later};
use super::env::{Env, Frame};
use super::log::Log;
use super::rounds::Rounds;
use super::settings::Settings;
use super::states::States;
use super::walk::Walk;
use crate::group::{DefaultGroup, Group, Groups, Scope};
use crate::message::Locale;
use crate::report::Violations;

/// A run for `Default`, with nothing but the validator's settings.
#[cfg_attr(not(debug_assertions), inline(always))]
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
    log.finish(settings, None)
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

    /// Whether a simple struct needs no walk, given a way to ask if the rules of some groups hold.
    #[inline]
    pub(crate) fn finds_valid(&self, holds: impl Fn(&Groups) -> bool) -> bool {
        self.settings.takes_shortcuts()
            && self.property.is_none()
            && if self.scope.is_empty() {
                holds(Groups::DEFAULT)
            } else {
                self.scope.all_passes(&holds)
            }
    }

    pub(crate) fn now<'v>(
        &mut self,
        root: &mut dyn FnMut(&mut Walk<'_, 'v>),
    ) -> Result<(), Violations> {
        let mut log = self.start();
        let env = Env::new(self.settings, self.states.as_slice(), self.property);
        let frame = Frame::root(&self.scope);
        let mut walk = Walk::new(&env, frame, &mut log, Later::Never);
        if self.scope.sequences.is_empty() {
            root(&mut walk);
        } else {
            walk.in_passes(frame, root);
        }
        log.finish(self.settings, self.locale.as_ref())
    }

    /// Like [`Self::now`], with the async rules awaited.
    pub(crate) async fn awaiting<'v>(
        &mut self,
        mut root: impl FnMut(&mut Walk<'_, 'v>),
    ) -> Result<(), AsyncError> {
        let log = self.start();
        let env = Env::new(self.settings, self.states.as_slice(), self.property);
        let mut rounds = Rounds::new(env, self.locale.as_ref(), log, &self.scope, true);
        while rounds.walk(&mut root) {
            rounds.settle().await;
        }
        rounds.finish()
    }

    /// An async run of a function's rules, which has no state or locale beside its validator's.
    pub(crate) fn into_rounds<'v>(mut self, awaits: bool) -> Rounds<'a, 'v> {
        let (log, env) = (self.start(), Env::new(self.settings, &[], None));
        Rounds::new(env, None, log, &self.scope, awaits)
    }

    #[inline]
    fn start(&mut self) -> Log {
        if self.scope.is_empty() {
            self.scope.request(DefaultGroup::ID);
        }
        Log::new(limit(self.settings, self.fail_fast))
    }
}
