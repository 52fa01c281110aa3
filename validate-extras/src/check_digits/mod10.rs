//! Check digits modulo 10.

use super::positions::{Positions, position_options};
use crate::text_constraint::text_constraint;
use crate::texts;

/// The check digit brings the weighted sum of the other digits to a multiple of 10.
///
/// From the right, the digits are weighed with the multiplier and the weight in turn. The defaults
/// are those of Hibernate Validator's `@Mod10Check`, and suit every GS1 barcode: 3 and 1, the check
/// digit last, and other characters ignored.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Mod10;
///
/// assert!(Mod10.accepts("0 36000 29145 2"));
///
/// // The Identcode of Deutsche Post.
/// let identcode = Mod10::new().multiplier(4).weight(9);
/// assert!(identcode.accepts("56.310 243.031 3"));
///
/// // A number inside a longer text.
/// assert!(Mod10::new().start_index(3).end_index(6).accepts("77-1236/B"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mod10 {
    positions: Positions,
    multiplier: u32,
    weight: u32,
}

/// [`Mod10::new`], so that `#[constraint(Mod10)]` reads like the constraints without options.
#[allow(non_upper_case_globals)]
pub const Mod10: Mod10 = Mod10::new();

impl Mod10 {
    /// With the defaults.
    pub const fn new() -> Self {
        Self {
            positions: Positions::whole_text(true),
            multiplier: 3,
            weight: 1,
        }
    }

    /// The factor of the rightmost summed digit, and of every second one from there.
    #[must_use]
    pub const fn multiplier(self, multiplier: u32) -> Self {
        Self { multiplier, ..self }
    }

    /// The factor of the other digits.
    #[must_use]
    pub const fn weight(self, weight: u32) -> Self {
        Self { weight, ..self }
    }

    position_options!();

    fn check_digit_of(self, digits: impl DoubleEndedIterator<Item = u64>) -> Option<char> {
        let factors = [self.multiplier, self.weight].into_iter().cycle();
        let remainder = digits.rev().zip(factors).fold(0, |sum, (digit, factor)| {
            (sum + digit * u64::from(factor)) % 10
        });
        char::from_digit((10 - remainder as u32) % 10, 10)
    }
}

impl Default for Mod10 {
    fn default() -> Self {
        Self::new()
    }
}

text_constraint! {
    self: Mod10,
    code: "mod10",
    text: texts::CHECK_DIGIT,
    params: |params| self.positions.describe(params)
        .add("multiplier", self.multiplier)
        .add("weight", self.weight),
    holds: |text| self.positions.split(text)
        .is_some_and(|(digits, check)| self.check_digit_of(digits) == Some(check)),
}
