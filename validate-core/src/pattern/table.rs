//! Patterns whose deterministic automaton is small.

use super::matcher::Matcher;

/// An automaton that decides whether a text starts with a match.
///
/// State 0 rejects and state 1 accepts, whatever follows.
#[derive(Clone, Copy, Debug)]
pub struct TransitionTable {
    /// The first state.
    pub start: u8,
    /// The class of each byte. The bytes of a class lead to the same states.
    pub classes: &'static [u8; 256],
    /// For each class, the successor of each state. In this order, only the last step of a lookup
    /// waits for the previous one.
    pub successors: &'static [u8],
    /// The successor of each state at the end of the text.
    pub at_end: &'static [u8],
}

const ACCEPT: u8 = 1;

impl Matcher for TransitionTable {
    #[inline]
    fn is_match(&self, text: &str) -> bool {
        let mut state = self.start;
        for &byte in text.as_bytes() {
            let row = usize::from(self.classes[usize::from(byte)]) * self.at_end.len();
            state = self.successors[row + usize::from(state)];
            if state <= ACCEPT {
                break;
            }
        }
        self.at_end[usize::from(state)] == ACCEPT
    }
}

/// A pattern that starts with look-aheads.
#[derive(Clone, Copy, Debug)]
pub struct LookAheads<M> {
    /// Each `(?=…)`.
    pub required: &'static [TransitionTable],
    /// Each `(?!…)`.
    pub forbidden: &'static [TransitionTable],
    /// What follows them.
    pub main: M,
}

impl<M: Matcher> Matcher for LookAheads<M> {
    #[inline]
    fn is_match(&self, text: &str) -> bool {
        self.main.is_match(text)
            && self.required.iter().all(|table| table.is_match(text))
            && !self.forbidden.iter().any(|table| table.is_match(text))
    }
}
