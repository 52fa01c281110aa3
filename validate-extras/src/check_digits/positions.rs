//! Where in a text the digits and their check digit are.

use validate_core::Params;

/// Indexes count the characters of the text as it is written, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Positions {
    pub(super) start: usize,
    pub(super) end: Option<usize>,
    pub(super) check_digit: Option<usize>,
    pub(super) ignores_non_digits: bool,
}

impl Positions {
    pub(super) const fn whole_text(ignores_non_digits: bool) -> Self {
        Self {
            start: 0,
            end: None,
            check_digit: None,
            ignores_non_digits,
        }
    }

    /// The digits to sum and the check character. `None` if the text is too short, has no digit to
    /// sum, or has a character among them that is not to be ignored.
    pub(super) fn split(
        self,
        text: &str,
    ) -> Option<(impl DoubleEndedIterator<Item = u64> + '_, char)> {
        let (start, _) = text.char_indices().nth(self.start)?;
        let last = match self.end {
            Some(index) => text.char_indices().nth(index)?,
            None => text.char_indices().next_back()?,
        };
        let (check_at, check) = match self.check_digit {
            Some(index) => text.char_indices().nth(index)?,
            None => last,
        };
        let summed = text
            .char_indices()
            .filter(move |(at, _)| (start..=last.0).contains(at) && *at != check_at)
            .map(|(_, character)| character.to_digit(10));
        let is_readable = self.ignores_non_digits || summed.clone().all(|digit| digit.is_some());
        let digits = summed.flatten().map(u64::from);
        (is_readable && digits.clone().next().is_some()).then_some((digits, check))
    }

    pub(super) fn describe(self, params: &mut Params) -> &mut Params {
        params.add("start_index", self.start);
        if let Some(index) = self.end {
            params.add("end_index", index);
        }
        if let Some(index) = self.check_digit {
            params.add("check_digit_index", index);
        }
        params.add("ignore_non_digit_characters", self.ignores_non_digits)
    }
}

/// The methods that set a constraint's field `positions`.
macro_rules! position_options {
    () => {
        /// Leaves out the characters before this one. Indexes count every character, from 0.
        #[must_use]
        pub const fn start_index(mut self, index: usize) -> Self {
            self.positions.start = index;
            self
        }

        /// Leaves out the characters after this one, which is the check digit unless
        /// [`check_digit_index`](Self::check_digit_index) names another.
        #[must_use]
        pub const fn end_index(mut self, index: usize) -> Self {
            self.positions.end = Some(index);
            self
        }

        /// Takes the check digit from here, and not from the end. It is never part of the sum.
        #[must_use]
        pub const fn check_digit_index(mut self, index: usize) -> Self {
            self.positions.check_digit = Some(index);
            self
        }

        /// Whether other characters among the summed digits are passed over, or fail the check.
        #[must_use]
        pub const fn ignore_non_digit_characters(mut self, ignore: bool) -> Self {
            self.positions.ignores_non_digits = ignore;
            self
        }
    };
}
pub(super) use position_options;
