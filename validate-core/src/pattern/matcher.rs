//! What all matchers do.

/// A pattern, ready to run.
pub trait Matcher {
    /// Whether the text matches.
    fn is_match(&self, text: &str) -> bool;
}
