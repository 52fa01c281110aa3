//! What a rule can know of the run that it is part of.

mod env;
mod frame;
mod handle;
mod states;
mod validator_traits;

pub(super) use env::Env;
#[cfg(feature = "__input")]
pub(crate) use frame::Extent;
pub(super) use frame::{Frame, OwnPass, RunOptions};
pub use handle::{Context, ViolationBuilder};
pub(super) use states::States;
pub use validator_traits::{AsyncConstraintValidator, ConstraintValidator};
