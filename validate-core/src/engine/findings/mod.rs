//! What a run has found so far.

mod faults;
mod log;
mod notes;

pub(crate) use faults::Fault;
pub(super) use log::{LazyLog, Log};
pub use log::{Mark, Tally, Verdict};
pub(super) use notes::{Draft, Failure, Notes, OwnViolation, violation};
