//! Where "now" comes from.

use std::time::SystemTime;

use super::calendar::UnixTime;

/// Tells the time to `past`, `future` and [`Context::now`](crate::Context::now). A run asks each
/// question at most once.
///
/// ```
/// use std::time::{Duration, SystemTime};
/// use validate_core::{Clock, prelude::*};
///
/// /// Allows for a client whose clock is ahead.
/// struct AMinuteAhead;
///
/// impl Clock for AMinuteAhead {
///     fn now(&self) -> SystemTime {
///         SystemTime::now() + Duration::from_secs(60)
///     }
///
///     fn utc_offset(&self, _: SystemTime) -> i32 {
///         0
///     }
/// }
///
/// #[derive(Validate)]
/// struct Sent(#[past] SystemTime);
///
/// let validator = Validator::builder().clock(AMinuteAhead).build();
/// assert!(validator.validate(&Sent(SystemTime::now() + Duration::from_secs(30))).is_ok());
/// ```
pub trait Clock: Send + Sync + 'static {
    /// The present instant.
    fn now(&self) -> SystemTime;

    /// `None` for the system's clock on a target that has none.
    #[doc(hidden)]
    #[inline]
    fn __try_now(&self) -> Option<SystemTime> {
        Some(self.now())
    }

    /// How many seconds the local time is ahead of UTC at that instant.
    fn utc_offset(&self, at: SystemTime) -> i32;
}

/// The system's clock, in the system's time zone.
///
/// The zone is found by `jiff`, `chrono` or `time`: the first whose feature is on. With none of
/// them, or if the zone cannot be found, it is UTC.
///
/// `wasm32-unknown-unknown` has no clock. There the feature `js` reads the time and the zone of the
/// JavaScript host. Without it, a run that needs the time reports the code `no_clock`, and a call of
/// your own to [`Clock::now`] panics, as `SystemTime::now` does.
///
/// ```
/// use std::time::SystemTime;
/// use validate_core::{Clock, SystemClock};
///
/// let now = SystemClock.now();
/// assert!(now > SystemTime::UNIX_EPOCH);
/// assert!(SystemClock.utc_offset(now).abs() < 24 * 3600);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SystemClock;

/// Whether this is a target where `SystemTime::now` panics.
pub(crate) const MAY_LACK_CLOCK: bool = cfg!(all(target_family = "wasm", target_os = "unknown"));

/// Each gives the system's offset at a number of seconds since the Unix epoch.
const ZONE_LOOKUPS: &[fn(i64) -> Option<i32>] = &[
    #[cfg(all(feature = "js", target_family = "wasm", target_os = "unknown"))]
    super::js::system_offset,
    #[cfg(feature = "jiff")]
    super::jiff::system_offset,
    #[cfg(feature = "chrono")]
    super::chrono::system_offset,
    #[cfg(feature = "time")]
    super::time_crate::system_offset,
];

impl Clock for SystemClock {
    #[inline]
    fn now(&self) -> SystemTime {
        self.__try_now()
            .expect("this target has no clock; in a browser, turn on the feature `js`")
    }

    #[cfg(all(feature = "js", target_family = "wasm", target_os = "unknown"))]
    #[inline]
    fn __try_now(&self) -> Option<SystemTime> {
        super::js::now()
    }

    #[cfg(not(all(feature = "js", target_family = "wasm", target_os = "unknown")))]
    #[inline]
    fn __try_now(&self) -> Option<SystemTime> {
        (!MAY_LACK_CLOCK).then(SystemTime::now)
    }

    #[inline]
    fn utc_offset(&self, at: SystemTime) -> i32 {
        let seconds = UnixTime::from(at).seconds;
        ZONE_LOOKUPS
            .iter()
            .find_map(|lookup| lookup(seconds))
            .unwrap_or(0)
    }
}

/// A clock that stands still, for tests.
///
/// ```
/// use std::time::SystemTime;
/// use validate_core::{Clock, FixedClock};
///
/// let tokyo = FixedClock::with_offset(SystemTime::UNIX_EPOCH, 9 * 3600);
/// assert_eq!(tokyo.now(), SystemTime::UNIX_EPOCH);
/// assert_eq!(tokyo.utc_offset(tokyo.now()), 32_400);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FixedClock {
    now: SystemTime,
    utc_offset: i32,
}

impl FixedClock {
    /// Stands at `now`, in UTC.
    pub const fn utc(now: SystemTime) -> Self {
        Self::with_offset(now, 0)
    }

    /// Stands at `now`, in a zone that is so many seconds ahead of UTC.
    pub const fn with_offset(now: SystemTime, seconds_ahead: i32) -> Self {
        Self {
            now,
            utc_offset: seconds_ahead,
        }
    }
}

impl Clock for FixedClock {
    #[inline]
    fn now(&self) -> SystemTime {
        self.now
    }

    #[inline]
    fn utc_offset(&self, _at: SystemTime) -> i32 {
        self.utc_offset
    }
}
