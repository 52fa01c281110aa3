//! Deserializes from a [`Document`] as its format would, and goes on after a failure.

mod access;
mod answer;
mod cursor;
mod deserializer;
mod misread;

pub use cursor::Reader;
pub(super) use cursor::View;
pub use misread::Misread;
pub(super) use misread::{Cause, Signature, Wanted};
