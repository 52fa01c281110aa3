//! Integers and short decimals, which machine arithmetic handles exactly.

use std::cmp::Ordering;
use std::fmt;

/// `mantissa / 10^scale`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fixed {
    pub(super) mantissa: i128,
    pub(super) scale: i64,
}

const POWERS_OF_TEN: [i128; 39] = {
    let mut powers = [1; 39];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10;
        exponent += 1;
    }
    powers
};

#[inline]
pub(super) fn power_of_ten(exponent: impl TryInto<usize>) -> Option<i128> {
    POWERS_OF_TEN.get(exponent.try_into().ok()?).copied()
}

impl Fixed {
    /// The mantissa at a scale that is no smaller, unless it overflows.
    #[inline]
    pub(super) fn mantissa_at(self, scale: i64) -> Option<i128> {
        if scale == self.scale || self.mantissa == 0 {
            return Some(self.mantissa);
        }
        self.mantissa
            .checked_mul(power_of_ten(scale.abs_diff(self.scale))?)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn compare(self, other: Self) -> Ordering {
        let scale = self.scale.max(other.scale);
        match (self.mantissa_at(scale), other.mantissa_at(scale)) {
            (Some(left), Some(right)) => left.cmp(&right),
            // The side that overflows is the farther from zero.
            (None, _) => self.mantissa.cmp(&0),
            (_, None) => 0.cmp(&other.mantissa),
        }
    }

    /// The `f64` whose shortest decimal is this number, if it is sure to have one. Every decimal
    /// of 15 digits does, and one division of exact operands finds it.
    #[inline]
    pub(super) fn to_f64(self) -> Option<f64> {
        let (mantissa, divisor) = self.as_fraction(1 << 53, 10_u128.pow(15), 18)?;
        Some(mantissa as f64 / divisor as f64)
    }

    /// As [`to_f64`](Self::to_f64), where six digits are safe.
    #[inline]
    pub(super) fn to_f32(self) -> Option<f32> {
        let (mantissa, divisor) = self.as_fraction(1 << 24, 10_u128.pow(6), 10)?;
        Some(mantissa as f32 / divisor as f32)
    }

    #[inline]
    fn as_fraction(
        self,
        integer_limit: u128,
        decimal_limit: u128,
        max_scale: i64,
    ) -> Option<(i64, i64)> {
        let limit = if self.scale == 0 {
            integer_limit
        } else {
            decimal_limit
        };
        if self.mantissa.unsigned_abs() >= limit || self.scale > max_scale {
            return None;
        }
        Some((self.mantissa as i64, power_of_ten(self.scale)? as i64))
    }

    /// A float rounded to no fraction digits, then to one, and so on, for as many as are common.
    pub(super) fn near(float: f64) -> impl Iterator<Item = Self> {
        (0..)
            .zip([1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6])
            .map(move |(scale, factor)| Self {
                mantissa: ((float * factor + 0.5_f64.copysign(float)) as i64).into(),
                scale,
            })
    }
}

impl fmt::Display for Fixed {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { mantissa, scale } = *self;
        match power_of_ten(scale) {
            Some(1) => write!(f, "{mantissa}"),
            Some(one) => {
                let sign = if mantissa < 0 { "-" } else { "" };
                let (integer, fraction) = ((mantissa / one).abs(), (mantissa % one).abs());
                write!(
                    f,
                    "{sign}{integer}.{fraction:0width$}",
                    width = scale as usize
                )
            }
            None => write!(f, "{mantissa}e{}", -i128::from(scale)),
        }
    }
}
