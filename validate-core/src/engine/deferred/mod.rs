//! Async rules. The walk itself never waits: it leaves a placeholder in the log and the rule on an
//! agenda, which is worked off once the walk has returned and holds no lock.
//!
//! All here is `#[inline]`, so that only a program with async rules compiles it.

mod agenda;
mod error;

pub(super) use agenda::{Agenda, AsyncMode, BoxError, PendingRule, RuleUse};
pub use error::AsyncError;
