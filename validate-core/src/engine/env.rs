//! What a run can read: what holds for all of it, and what holds at one place.

use std::any::Any;
use std::sync::OnceLock;
use std::time::SystemTime;

use super::settings::Settings;
use super::states::State;
use crate::group::Scope;
use crate::time::{Clock, SystemClock};

/// What holds for a whole run.
pub(crate) struct Env<'a> {
    pub(super) settings: &'a Settings,
    pub(super) states: &'a [State<'a>],
    /// The one property to validate, if the run is for one.
    pub(super) property: Option<&'a str>,
    now: OnceLock<SystemTime>,
    utc_offset: OnceLock<i32>,
}

impl<'a> Env<'a> {
    #[inline]
    pub(super) fn new(
        settings: &'a Settings,
        states: &'a [State<'a>],
        property: Option<&'a str>,
    ) -> Self {
        Self {
            settings,
            states,
            property,
            now: OnceLock::new(),
            utc_offset: OnceLock::new(),
        }
    }

    /// For a check that belongs to no run.
    #[inline]
    pub(crate) fn standalone() -> Self {
        Self::new(Settings::standard(), &[], None)
    }

    /// Whether a field must be asked about before its rules run.
    #[inline]
    pub(super) fn filters_fields(&self) -> bool {
        self.property.is_some() || self.settings.resolver.is_some()
    }

    /// The latest one given wins, and the run's win over the validator's.
    pub(super) fn state<T: Any>(&self) -> Option<&'a T> {
        let of_run = self.states.iter().rev().map(|state| *state as &dyn Any);
        let of_validator = self
            .settings
            .states
            .iter()
            .rev()
            .map(|state| &**state as &dyn Any);
        of_run.chain(of_validator).find_map(<dyn Any>::downcast_ref)
    }

    pub(super) fn now(&self) -> SystemTime {
        *self.now.get_or_init(|| self.clock().now())
    }

    pub(super) fn utc_offset(&self) -> i32 {
        *self
            .utc_offset
            .get_or_init(|| self.clock().utc_offset(self.now()))
    }

    fn clock(&self) -> &dyn Clock {
        self.settings.clock.as_deref().unwrap_or(&SystemClock)
    }
}

/// What holds at one place in the value.
#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub(super) scope: &'a Scope,
    pub(super) held: Option<&'a Held<'a>>,
    /// How many objects the walk is inside.
    pub(super) depth: usize,
    /// Where the stack stood when the walk began to watch it; 0 until then.
    pub(super) stack_base: usize,
    pub(super) pass: OwnPass,
    pub(super) sensitive: bool,
    /// Only the verdict counts, so no violation is built.
    pub(super) silent: bool,
}

impl<'a> Frame<'a> {
    #[inline]
    pub(super) fn root(scope: &'a Scope) -> Self {
        Self {
            scope,
            held: None,
            depth: 0,
            stack_base: 0,
            pass: OwnPass::Whole,
            sensitive: false,
            silent: false,
        }
    }
}

/// Which of the current object's rules this pass is for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum OwnPass {
    Whole,
    /// The type redefines `Default`: this pass is for the other groups, and for the cascades.
    BesideDefault,
    /// A step of that redefined `Default`, which does not cascade.
    Step,
}

/// The shared values that the walk is inside, innermost first. The list lives on the stack.
pub(super) struct Held<'a> {
    pub(super) address: usize,
    pub(super) outer: Option<&'a Held<'a>>,
}

impl Frame<'_> {
    pub(super) fn holds(&self, address: usize) -> bool {
        let mut next = self.held;
        while let Some(held) = next
            && held.address != address
        {
            next = held.outer;
        }
        next.is_some()
    }
}
