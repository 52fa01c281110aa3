//! The clock, and times of every supported crate.

mod calendar;
#[cfg(feature = "chrono")]
mod chrono;
mod clock;
#[cfg(feature = "jiff")]
mod jiff;
mod temporal;
#[cfg(feature = "time")]
mod time_crate;

pub use clock::{Clock, FixedClock, SystemClock};
pub use temporal::{Temporal, When};
