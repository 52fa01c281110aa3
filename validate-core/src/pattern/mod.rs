//! Decides whether a text matches a pattern.
//!
//! The macro gives each literal pattern the fastest matcher that can express it: a
//! [`Sequence`](sequence::Sequence) of ASCII classes, else a [`Table`](table::Table), else the
//! engine of the `regex` crate, which also serves patterns that are known only at run time.

mod compiled;
mod dialect;
mod sequence;
mod table;

pub use compiled::Compiled;
#[cfg(any(feature = "html", feature = "schemars", feature = "utoipa"))]
pub(crate) use dialect::Parsed;
pub use dialect::{PatternError, PatternFlags};

/// A pattern, ready to run.
pub trait Matcher {
    /// Whether the text matches.
    fn is_match(&self, text: &str) -> bool;
}

/// What the macro builds.
pub mod matchers {
    pub use super::Matcher;
    pub use super::compiled::Lazy;
    pub use super::sequence::{Run, Sequence};
    pub use super::table::{LookAheads, Table};
}
