//! Check digits modulo 11.

use super::positions::{Positions, position_options};
use crate::text_constraint::text_constraint;
use crate::texts;

/// The check digit is 11 less the remainder by 11 of the weighted sum of the other digits.
///
/// From the right, the digits are weighed with 2, 3, 4 and so on. The defaults are those of
/// Hibernate Validator's `@Mod11Check`, and suit an ISBN-10: no threshold, `X` for 10 and `0` for
/// 11, the check digit last, and no other characters.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Mod11;
///
/// assert!(Mod11.accepts("080442957X"));
///
/// // Chile's RUT.
/// let rut = Mod11::new().threshold(7).treat_check_10_as('K').ignore_non_digit_characters(true);
/// assert!(rut.accepts("12.345.678-5"));
/// assert!(!rut.accepts("12.345.678-K"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mod11 {
    positions: Positions,
    threshold: Option<u32>,
    ten: char,
    eleven: char,
    is_left_to_right: bool,
}

/// [`Mod11::new`], so that `#[constraint(Mod11)]` reads like the constraints without options.
#[allow(non_upper_case_globals)]
pub const Mod11: Mod11 = Mod11::new();

impl Mod11 {
    /// With the defaults.
    pub const fn new() -> Self {
        Self {
            positions: Positions::whole_text(false),
            threshold: None,
            ten: 'X',
            eleven: '0',
            is_left_to_right: false,
        }
    }

    /// The greatest weight, after which they start again at 2.
    #[must_use]
    pub const fn threshold(mut self, threshold: u32) -> Self {
        self.threshold = Some(threshold);
        self
    }

    /// The character that stands for a result of 10.
    #[must_use]
    pub const fn treat_check_10_as(self, ten: char) -> Self {
        Self { ten, ..self }
    }

    /// The character that stands for a result of 11.
    #[must_use]
    pub const fn treat_check_11_as(self, eleven: char) -> Self {
        Self { eleven, ..self }
    }

    /// Starts the weights at the leftmost digit.
    ///
    /// ```
    /// use validate_core::ConstraintValidator;
    /// use validate_extras::Mod11;
    ///
    /// // 1·2 + 2·3 + 3·4 is 20, which lacks 2 to a multiple of 11.
    /// assert!(Mod11::new().left_to_right().accepts("1232"));
    /// assert!(!Mod11::new().accepts("1232"));
    /// ```
    #[must_use]
    pub const fn left_to_right(mut self) -> Self {
        self.is_left_to_right = true;
        self
    }

    position_options!();

    fn check_digit_of(self, digits: impl DoubleEndedIterator<Item = u64>) -> Option<char> {
        let weights = (2..=self.threshold.unwrap_or(u32::MAX).max(2)).cycle();
        let add = |sum, (digit, weight)| (sum + digit * u64::from(weight)) % 11;
        let remainder: u64 = if self.is_left_to_right {
            digits.zip(weights).fold(0, add)
        } else {
            digits.rev().zip(weights).fold(0, add)
        };
        match 11 - remainder as u32 {
            10 => Some(self.ten),
            11 => Some(self.eleven),
            digit => char::from_digit(digit, 10),
        }
    }
}

impl Default for Mod11 {
    fn default() -> Self {
        Self::new()
    }
}

text_constraint! {
    self: Mod11,
    code: "mod11",
    text: texts::CHECK_DIGIT,
    params: |params| {
        self.positions.describe(params)
            .add("treat_check_10_as", self.ten)
            .add("treat_check_11_as", self.eleven)
            .add("left_to_right", self.is_left_to_right);
        if let Some(threshold) = self.threshold {
            params.add("threshold", threshold);
        }
    },
    holds: |text| self.positions.split(text)
        .is_some_and(|(digits, check)| self.check_digit_of(digits) == Some(check)),
}
