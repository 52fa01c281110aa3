//! Deserializes from a [`Document`] as its format would, and goes on after a failure.

mod access;
mod cursor;
mod deserializer;
mod filler;
mod form_text;
mod misread;
mod visitor_call;

pub use cursor::Reader;
pub(super) use cursor::View;
pub use misread::Misread;
pub(super) use misread::{Cause, Signature, Wanted};
#[cfg(feature = "form")]
pub(super) use {
    form_text::form_scalar,
    misread::{MisreadParts, RefusedKind},
};
