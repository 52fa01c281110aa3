//! The ways to start a run.

mod holders;
mod normalize;
mod property;
#[cfg(feature = "serde")]
pub(crate) mod refusal;
mod valid;
mod validate;
mod validation;
mod validator;

pub use normalize::Normalize;
pub use property::{Candidate, PropertyError, UnknownProperty};
pub use valid::Valid;
pub(crate) use validate::visit;
pub use validate::{Ask, Validate};
pub use validation::Validation;
pub use validator::{DefaultAlreadySet, Validator, ValidatorBuilder};
