//! What holds for a whole run.

use std::any::Any;
use std::mem::ManuallyDrop;
use std::sync::OnceLock;
use std::time::SystemTime;

use super::states::State;
use crate::engine::settings::Settings;
use crate::time::{Clock, SystemClock};

/// The validator's settings, and its clock as this run has read it.
pub(crate) struct Env<'a> {
    pub(in crate::engine) settings: &'a Settings,
    /// There is nothing to drop, but a `OnceLock` would look at its state all the same.
    reading: ManuallyDrop<OnceLock<ClockReading>>,
}

struct ClockReading {
    now: SystemTime,
    utc_offset: OnceLock<i32>,
}

impl<'a> Env<'a> {
    #[inline]
    pub(in crate::engine) fn new(settings: &'a Settings) -> Self {
        Self {
            settings,
            reading: ManuallyDrop::new(OnceLock::new()),
        }
    }

    /// The latest one given wins, and those `of_run` win over the validator's.
    pub(super) fn state<T: Any>(&self, of_run: &[State<'a>]) -> Option<&'a T> {
        let of_run = of_run.iter().rev().map(|state| *state as &dyn Any);
        let of_validator = self
            .settings
            .states
            .iter()
            .rev()
            .map(|state| &**state as &dyn Any);
        of_run.chain(of_validator).find_map(<dyn Any>::downcast_ref)
    }

    #[inline]
    pub(super) fn now(&self) -> SystemTime {
        self.reading().now
    }

    #[inline]
    pub(super) fn utc_offset(&self) -> i32 {
        let ClockReading { now, utc_offset } = self.reading();
        *utc_offset.get_or_init(|| self.clock().utc_offset(*now))
    }

    #[inline]
    fn reading(&self) -> &ClockReading {
        self.reading.get_or_init(|| ClockReading {
            now: self.clock().now(),
            utc_offset: OnceLock::new(),
        })
    }

    #[inline]
    fn clock(&self) -> &dyn Clock {
        self.settings.clock.as_deref().unwrap_or(&SystemClock)
    }
}
