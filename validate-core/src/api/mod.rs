//! The ways to start a run.

mod holders;
mod normalize;
mod property;
#[cfg(feature = "__input")]
pub(crate) mod refusal;
mod runs;
mod tuples;
mod valid;
mod validate;
mod validation;
mod validator;

pub use normalize::Normalize;
pub use property::{Candidate, GivenValue, PropertyError, UnknownProperty};
pub use valid::Valid;
pub use validate::{Described, Validate, validate, validate_object};
pub use validation::Validation;
pub use validator::{DefaultAlreadySet, Validator, ValidatorBuilder};
