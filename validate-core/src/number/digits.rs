//! How many digits a number has on each side of the point.

use super::exact::{Number, Storage};
use super::expansion::{DigitBuffer, Expansion};
use super::fixed::{Fixed, power_of_ten};

impl Number<'_> {
    /// Whether it has at most so many digits before and after the point.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fits_digits(&self, integer: i128, fraction: i128) -> bool {
        match self.storage {
            Storage::Fixed(fixed) => fixed_fits(fixed, integer, fraction),
            other => fits_slowly(other, integer, fraction),
        }
    }
}

#[inline]
fn fixed_fits(Fixed { mantissa, scale }: Fixed, integer: i128, fraction: i128) -> bool {
    let digits = (integer + i128::from(scale)).max(0);
    i128::from(scale) <= fraction
        && power_of_ten(digits).is_none_or(|limit| mantissa.unsigned_abs() < limit.unsigned_abs())
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn fits_slowly(number: Storage<'_>, integer: i128, fraction: i128) -> bool {
    if let Some(fixed) = number.to_fixed() {
        return fixed_fits(fixed, integer, fraction);
    }
    #[cfg(feature = "bigdecimal")]
    if let Storage::Big(big) = number {
        return super::big::fits_digits(big, integer, fraction);
    }
    Expansion::of(number, &mut DigitBuffer::default())
        .is_some_and(|digits| digits.point <= integer && digits.scale <= fraction)
}
