//! Decides whether a text matches a pattern.
//!
//! The macro gives each literal pattern the fastest matcher that can express it: a
//! [`ClassSequence`](sequence::ClassSequence), else a [`TransitionTable`](table::TransitionTable),
//! else an [`Automaton`](automaton::Automaton), which also serves patterns that are known only at run time.

mod automaton;
mod compiled;
mod matcher;
mod sequence;
mod table;

pub use compiled::CompiledPattern;
pub use matcher::Matcher;

/// What the macro builds.
pub mod matchers {
    pub use super::compiled::LazyPattern;
    pub use super::matcher::Matcher;
    pub use super::sequence::ClassSequence;
    pub use super::table::{LookAheads, TransitionTable};
}
