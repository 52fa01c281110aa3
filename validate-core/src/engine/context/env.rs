//! What holds for a whole run.

use std::any::Any;
use std::mem::ManuallyDrop;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, SystemTime};

use super::states::State;
use crate::engine::settings::Settings;
use crate::time::{Clock, MAY_LACK_CLOCK, SystemClock};

/// The validator's settings, and its clock as this run has read it.
pub(crate) struct Env<'a> {
    pub(in crate::engine) settings: &'a Settings,
    /// There is nothing to drop, but a `OnceLock` would look at its state all the same.
    reading: ManuallyDrop<OnceLock<ClockReading>>,
}

struct ClockReading {
    now: Option<SystemTime>,
    utc_offset: OnceLock<i32>,
    /// Whether the rule at hand has been told a made-up time.
    misled: AtomicBool,
}

/// What a rule is told where there is no clock, though its answer then counts for nothing. It is far
/// from both ends of time, so that no rule's arithmetic overflows.
const MADE_UP_TIME: Duration = Duration::from_secs(1000 * 365 * 86_400);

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
        let ClockReading { now, misled, .. } = self.reading();
        now.unwrap_or_else(|| {
            misled.store(true, Ordering::Relaxed);
            SystemTime::UNIX_EPOCH + MADE_UP_TIME
        })
    }

    #[inline]
    pub(super) fn utc_offset(&self) -> i32 {
        let (now, reading) = (self.now(), self.reading());
        let look_up = || reading.now.map_or(0, |_| self.clock().utc_offset(now));
        *reading.utc_offset.get_or_init(look_up)
    }

    /// Whether anything in this run has asked for a time that there was no clock to tell.
    #[inline]
    pub(in crate::engine) fn lacked_clock(&self) -> bool {
        MAY_LACK_CLOCK && self.reading.get().is_some_and(|read| read.now.is_none())
    }

    /// The same, since this was last asked.
    #[inline]
    pub(in crate::engine) fn take_lack_of_clock(&self) -> bool {
        MAY_LACK_CLOCK
            && self.lacked_clock()
            && self.reading().misled.swap(false, Ordering::Relaxed)
    }

    #[inline]
    fn reading(&self) -> &ClockReading {
        self.reading.get_or_init(|| ClockReading {
            now: self.clock().__try_now(),
            misled: AtomicBool::new(false),
            utc_offset: OnceLock::new(),
        })
    }

    #[inline]
    fn clock(&self) -> &dyn Clock {
        self.settings.clock.as_deref().unwrap_or(&SystemClock)
    }
}
