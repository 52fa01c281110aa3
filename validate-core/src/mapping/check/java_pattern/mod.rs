//! Reads a pattern as `java.util.regex` does in Java 17, and spells it in our dialect.
//!
//! The result needs no flags: each class is written out with all its cases.

mod class;
mod cursor;
mod escape;
mod flags;
mod properties;
mod translate;

pub(super) use flags::JavaFlags;
pub(super) use translate::for_our_dialect;
