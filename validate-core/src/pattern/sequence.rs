//! Patterns such as `[A-Z]{3}-\d{4}` and `[a-z][a-z0-9_]*`.

use super::matcher::Matcher;

/// ASCII classes in a row, of which at most one repeats a varying number of times.
///
/// The length of the text says which class each byte must be in, so no lookup waits for another.
/// Inlined with its constant data, this becomes the code that one would write by hand.
#[derive(Clone, Copy, Debug)]
pub struct ClassSequence {
    /// For each class, 1 at the bytes that are in it and 0 at the others.
    pub classes: &'static [&'static [u8; 256]],
    /// The class of each byte before the run.
    pub head: &'static [u8],
    /// The class that repeats.
    pub run: u8,
    /// The fewest bytes of the run.
    pub min: usize,
    /// The most bytes of the run; 0 if the pattern has one length only.
    pub max: usize,
    /// The class of each byte after the run.
    pub tail: &'static [u8],
}

impl ClassSequence {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fits(&self, classes: &[u8], bytes: &[u8]) -> bool {
        let mut all = 1;
        for at in 0..classes.len() {
            all &= self.classes[usize::from(classes[at])][usize::from(bytes[at])];
        }
        all != 0
    }
}

impl Matcher for ClassSequence {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_match(&self, text: &str) -> bool {
        let fixed = self.head.len() + self.tail.len();
        if text.len() < fixed + self.min || text.len() - fixed > self.max {
            return false;
        }
        let (head, rest) = text.as_bytes().split_at(self.head.len());
        let (run, tail) = rest.split_at(rest.len() - self.tail.len());
        let repeats = |&byte| self.classes[usize::from(self.run)][usize::from(byte)] != 0;
        self.fits(self.head, head) && self.fits(self.tail, tail) && run.iter().all(repeats)
    }
}
