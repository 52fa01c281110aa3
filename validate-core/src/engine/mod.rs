//! Runs rules over a value.

mod context;
mod validator_traits;

pub use context::Context;
pub use validator_traits::ConstraintValidator;
