//! The clock, and times of every supported crate.

mod calendar;
#[cfg(feature = "chrono")]
mod chrono;
mod clock;
#[cfg(feature = "jiff")]
mod jiff;
#[cfg(all(feature = "js", target_family = "wasm", target_os = "unknown"))]
mod js;
mod temporal;
#[cfg(feature = "time")]
mod time_crate;

pub(crate) use clock::MAY_LACK_CLOCK;
pub use clock::{Clock, FixedClock, SystemClock};
pub use temporal::{Temporal, When};
