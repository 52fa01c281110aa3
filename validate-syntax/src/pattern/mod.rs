//! The pattern dialect: the syntax of the `regex` crate, with Java's classes and leading
//! look-aheads.

mod ascii_classes;
mod error;
mod flags;
mod parse;

pub use error::{PatternError, TOO_LARGE};
pub use flags::{FLAG_NAMES, PatternFlags};
pub use parse::{LookAhead, MAX_PATTERN_BYTES, ParsedPattern, SIZE_LIMIT};
