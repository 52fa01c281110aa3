//! Whether one number is a whole multiple of another.

use super::expansion::{Buffer, Expansion};
use super::fixed::Fixed;
use super::{Kind, Number};

impl Number<'_> {
    /// Zero is the only multiple of zero, and of a step whose significant digits overflow a `u128`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_multiple_of(&self, step: &Number<'_>) -> bool {
        match (self.kind, step.kind) {
            (Kind::Fixed(value), Kind::Fixed(step))
                if let Some(answer) = divides_quickly(step, value) =>
            {
                answer
            }
            (value, step) => divides_slowly(step, value),
        }
    }
}

#[inline]
fn divides_quickly(step: Fixed, value: Fixed) -> Option<bool> {
    let scale = step.scale.max(value.scale);
    let magnitude = |fixed: Fixed| u64::try_from(fixed.mantissa_at(scale)?.unsigned_abs()).ok();
    Some(magnitude(value)?.is_multiple_of(magnitude(step)?))
}

#[inline(never)]
fn divides_slowly(step: Kind<'_>, value: Kind<'_>) -> bool {
    if let (Some(step), Some(value)) = (step.to_fixed(), value.to_fixed())
        && let Some(answer) = divides_quickly(step, value)
    {
        return answer;
    }
    let (mut step_buffer, mut value_buffer) = (Buffer::default(), Buffer::default());
    match (
        Expansion::of(step, &mut step_buffer),
        Expansion::of(value, &mut value_buffer),
    ) {
        (Some(step), Some(value)) => value.is_zero() || divides_digits(&step, &value),
        _ => false,
    }
}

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
