//! garde's errors as violations.

use garde::error::Kind;
use garde::{Error, Report};

use super::never_empty;
use crate::report::{Violation, Violations};

/// What a `custom` function returns, so its code is `custom`.
impl From<Error> for Violation {
    fn from(error: Error) -> Self {
        Self::from_text("custom", error.message())
    }
}

impl From<Error> for Violations {
    fn from(error: Error) -> Self {
        Violation::from(error).into()
    }
}

/// garde has no codes, so each is `invalid`. It does not tell the key of a map from a field.
impl From<Report> for Violations {
    fn from(report: Report) -> Self {
        never_empty(report.iter().map(|(path, error)| {
            let violation = Violation::from_text("invalid", error.message());
            // The path's `Display` would lose where a key with a dot ends.
            path.__iter()
                .rev()
                .fold(violation, |violation, (kind, step)| {
                    match (kind, step.parse()) {
                        (Kind::None, _) => violation,
                        (Kind::Key, _) => violation.at(step),
                        (Kind::Index, Ok(index)) => violation.index(index),
                        (Kind::Index, Err(_)) => violation.key(step),
                    }
                })
        }))
    }
}
