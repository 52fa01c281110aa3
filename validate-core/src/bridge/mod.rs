//! The errors of other validation crates as violations, so that a program can move one type at a
//! time.

#[cfg(feature = "garde")]
mod from_garde;
#[cfg(feature = "validator")]
mod from_validator;
#[cfg(feature = "validator")]
mod to_validator;

use crate::message::texts;
use crate::report::{Violation, Violations};

/// An error that names no cause is still an error.
fn never_empty(list: impl IntoIterator<Item = Violation>) -> Violations {
    let violations = Violations::result_of(list).err();
    violations.unwrap_or_else(|| Violation::new("invalid", texts::INVALID).into())
}

/// Where validator keeps the errors of a struct as a whole.
#[cfg(feature = "validator")]
const WHOLE: &str = "__all__";

/// Where validator keeps the errors of a list that is no field.
#[cfg(feature = "validator")]
const LIST: &str = "_tmp_validator";
