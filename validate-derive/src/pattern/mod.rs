//! Checks a literal pattern, and compiles it into the fastest matcher that can express it.

mod precompile;
mod sequence;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use precompile::{MatcherTokens, precompile};
