//! The clock, and times of every supported crate.

mod clock;

pub use clock::{Clock, SystemClock};
