//! Where "now" comes from.

use std::time::SystemTime;

/// Tells the time to `past`, `future` and [`Context::now`](crate::Context::now). A run asks each
/// question at most once.
pub trait Clock: Send + Sync + 'static {
    /// The present instant.
    fn now(&self) -> SystemTime;

    /// How many seconds the local time is ahead of UTC at that instant.
    fn utc_offset(&self, at: SystemTime) -> i32;
}

/// The system's clock, in the system's time zone.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SystemClock;

impl Clock for SystemClock {
    fn now(&self) -> SystemTime {
        SystemTime::now()
    }

    fn utc_offset(&self, _at: SystemTime) -> i32 {
        0
    }
}
