//! The bounds on rendering one message.

use std::fmt;

/// The longest message, in bytes.
pub(super) const MAX_OUTPUT: usize = 1_000_000;
/// How many bundle entries may be open inside each other.
pub(super) const MAX_KEY_DEPTH: usize = 64;
/// The longest expression, in bytes.
pub(super) const MAX_EXPRESSION: usize = 8192;
/// How deep the parts of an expression may nest.
pub(super) const MAX_NESTING: usize = 100;
/// The greatest width or precision in a format.
pub(super) const MAX_WIDTH: usize = 1000;

/// The work that one message may still take, in bytes of text handled.
pub(super) struct WorkBudget(usize);

impl WorkBudget {
    pub(super) const FULL: Self = Self(2_000_000);
    /// What one search for a key counts as.
    pub(super) const LOOKUP: usize = 100;

    /// Takes `work` out of the budget, or fails and leaves nothing.
    pub(super) fn spend(&mut self, work: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(work);
        (self.0 > 0).then_some(())
    }
}

/// Passes on the first [`MAX_OUTPUT`] bytes, and then fails so that rendering stops.
pub(super) struct CappedOutput<'a> {
    out: &'a mut dyn fmt::Write,
    room: usize,
    /// Whether a failure was the limit's, not the writer's.
    pub(super) is_cut: bool,
}

impl<'a> CappedOutput<'a> {
    pub(super) fn new(out: &'a mut dyn fmt::Write) -> Self {
        Self {
            out,
            room: MAX_OUTPUT,
            is_cut: false,
        }
    }
}

impl fmt::Write for CappedOutput<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if text.len() <= self.room {
            self.room -= text.len();
            return self.out.write_str(text);
        }
        while !text.is_char_boundary(self.room) {
            self.room -= 1;
        }
        self.out.write_str(&text[..self.room])?;
        self.is_cut = true;
        Err(fmt::Error)
    }
}
