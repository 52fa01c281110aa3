//! Whether one number is a whole multiple of another.

use super::exact::{Number, Storage};
use super::expansion::{DigitBuffer, Expansion};
use super::fixed::Fixed;

impl Number<'_> {
    /// Zero is the only multiple of zero, and of a step whose significant digits overflow a `u128`.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_multiple_of(&self, step: &Number<'_>) -> bool {
        let quick = match (self.storage, step.storage) {
            (Storage::Fixed(value), Storage::Fixed(step)) => divides_quickly(step, value),
            _ => None,
        };
        quick.unwrap_or_else(|| divides_slowly(step.storage, self.storage))
    }
}

#[inline]
fn divides_quickly(step: Fixed, value: Fixed) -> Option<bool> {
    let scale = step.scale.max(value.scale);
    let magnitude = |fixed: Fixed| u64::try_from(fixed.mantissa_at(scale)?.unsigned_abs()).ok();
    let value = magnitude(value)?;
    Some(value.checked_rem(magnitude(step)?).unwrap_or(value) == 0)
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn divides_slowly(step: Storage<'_>, value: Storage<'_>) -> bool {
    let fixed = step.to_fixed().zip(value.to_fixed());
    if let Some(answer) = fixed.and_then(|(step, value)| divides_quickly(step, value)) {
        return answer;
    }
    let (mut step_buffer, mut value_buffer) = (DigitBuffer::default(), DigitBuffer::default());
    match (
        Expansion::of(step, &mut step_buffer),
        Expansion::of(value, &mut value_buffer),
    ) {
        (Some(step), Some(value)) => value.is_zero() || divides_digits(&step, &value),
        _ => false,
    }
}

#[inline]
fn divides_digits(step: &Expansion<'_>, value: &Expansion<'_>) -> bool {
    let divisor = step.digits().try_fold(0_u128, |sum, digit| {
        sum.checked_mul(10)?.checked_add(digit.into())
    });
    let zeros = value.last_place() - step.last_place();
    let (Some(divisor @ 1..), 0..) = (divisor, zeros) else {
        return false;
    };
    // Zeros only bring factors of two and five, and the divisor has fewer of those than bits.
    let zeros = std::iter::repeat_n(0, zeros.min(u128::BITS.into()) as usize);
    value
        .digits()
        .chain(zeros)
        .fold(0, |rest, digit| append_digit(rest, digit, divisor))
        == 0
}

/// `(rest * 10 + digit) % divisor`, without overflow.
#[inline]
fn append_digit(rest: u128, digit: u8, divisor: u128) -> u128 {
    let digit = u128::from(digit);
    if rest < u128::MAX / 10 {
        return (rest * 10 + digit) % divisor;
    }
    let room = divisor - rest;
    (0..10).fold(
        digit,
        |sum, _| if sum >= room { sum - room } else { sum + rest },
    )
}
