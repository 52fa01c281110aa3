//! How an async run fails.

use std::error::Error;
use std::fmt;

use crate::report::Violations;

/// Why an async run did not end in `Ok`.
///
/// ```
/// use validate_core::{AsyncError, prelude::*};
///
/// fn status(error: &AsyncError) -> u16 {
///     match error {
///         AsyncError::Invalid(_) => 400,
///         AsyncError::Failed(_) => 500,
///     }
/// }
///
/// #[derive(Validate)]
/// struct Name(#[not_blank] &'static str);
///
/// assert_eq!(status(&Name("").validate().unwrap_err().into()), 400);
/// assert_eq!(status(&AsyncError::Failed("the database is down".into())), 500);
/// ```
#[derive(Debug)]
pub enum AsyncError {
    /// The value is invalid: the fault of whoever sent it.
    Invalid(Violations),
    /// An async rule could not reach a verdict, as when its database is down.
    Failed(Box<dyn Error + Send + Sync>),
}

impl fmt::Display for AsyncError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(violations) => violations.fmt(f),
            Self::Failed(_) => f.write_str("an async constraint could not be checked"),
        }
    }
}

impl Error for AsyncError {
    #[inline]
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Invalid(_) => None,
            Self::Failed(source) => Some(&**source),
        }
    }
}

impl From<Violations> for AsyncError {
    #[inline]
    fn from(violations: Violations) -> Self {
        Self::Invalid(violations)
    }
}
