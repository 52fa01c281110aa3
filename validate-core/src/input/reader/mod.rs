//! Deserializes from a [`Document`] as its format would, and goes on after a failure.

mod access;
mod answer;
mod cursor;
mod deserializer;
mod form_text;
mod misread;
mod stand_in;

pub use cursor::Reader;
pub(super) use cursor::View;
pub use misread::Misread;
pub(super) use misread::{Cause, Signature, Wanted};
#[cfg(feature = "form")]
pub(super) use {
    form_text::form_scalar,
    misread::{Findings, Met},
};
