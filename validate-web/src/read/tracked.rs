//! JSON and paths, which the frameworks deserialize themselves.

use std::cell::Cell;

use serde::{Deserialize, Deserializer};

use super::fault::{self, Fault};
use super::{Media, Reading};

thread_local! {
    /// Carries a fault past the framework, which owns the error type. An extractor returns in the
    /// poll in which it deserializes, so [`json`] or [`path`] takes it before any other task runs.
    static FAULT: Cell<Option<Fault>> = const { Cell::new(None) };
}

/// A `T` that notes where it failed to deserialize.
pub(crate) struct Tracked<T>(pub(crate) T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Tracked<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        fault::deserialize(deserializer)
            .map(Self)
            .map_err(|(fault, error)| {
                FAULT.set(Some(fault));
                error
            })
    }
}

/// Explains why the framework has just refused a `Json<Tracked<T>>`.
pub(crate) fn json<T>(status: u16, error: Option<&serde_json::Error>) -> Reading<T> {
    match (FAULT.take(), error) {
        (Some(fault), Some(error)) if error.is_data() => Reading::Misfit(fault.in_json(error)),
        (Some(fault), None) => Reading::Misfit(fault),
        // Without a fault, the value was whole and something followed it.
        (fault, Some(error)) => {
            Reading::Malformed(fault.unwrap_or(Fault::malformed(None)).in_json(error))
        }
        (None, None) => Reading::refused(status, Media::Json),
    }
}

/// Explains why the framework has just refused a `Path<Tracked<T>>`. `misrouted` is its error, if
/// no request could have fitted.
pub(crate) fn path<T>(misrouted: Option<String>, undecodable: Option<&str>) -> Reading<T> {
    match (FAULT.take(), misrouted) {
        (_, Some(error)) => Reading::Misrouted(error.into()),
        (Some(fault), None) => Reading::Misfit(fault),
        (None, None) => Reading::Malformed(Fault::malformed(undecodable)),
    }
}
