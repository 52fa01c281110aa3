//! `BigDecimal`. Printing a long one is slow and allocates, so its bit length decides where it can.

use std::cmp::Ordering;

use bigdecimal::num_bigint::Sign;
use bigdecimal::{BigDecimal, ToPrimitive};

use super::exact::{Number, Storage};
use super::expansion::{DigitBuffer, Expansion};
use super::numeric::Numeric;
use crate::value::{Snapshot, ToValue, Value};

/// Above this many bits (some 10,000 digits), a violation keeps nothing of the value.
const MAX_SNAPSHOT_BITS: u64 = 1 << 15;

#[diagnostic::do_not_recommend]
impl Numeric for BigDecimal {
    fn to_number(&self) -> Number<'_> {
        let (mantissa, scale) = self.as_bigint_and_scale();
        match mantissa.to_i128() {
            Some(mantissa) => Number::scaled(mantissa, scale),
            None => Number::of(Storage::Big(self)),
        }
    }
}

impl ToValue for BigDecimal {
    fn to_value(&self) -> Value {
        let (mantissa, scale) = self.as_bigint_and_scale();
        if let Some(mantissa) = mantissa.to_i128() {
            return Number::scaled(mantissa, scale).to_value();
        }
        let mut text = mantissa.to_string();
        let digits = text.trim_start_matches('-').len();
        match usize::try_from(scale) {
            Ok(0) => {}
            Ok(scale) if scale < digits => text.insert(text.len() - scale, '.'),
            _ => text += &format!("e{}", -i128::from(scale)),
        }
        Value::decimal(text)
    }

    fn to_snapshot(&self) -> Snapshot {
        if self.as_bigint_and_scale().0.bits() > MAX_SNAPSHOT_BITS {
            return Snapshot::default();
        }
        Snapshot::of(self.to_value())
    }
}

/// The sign of a finite number, and limits on its [`Expansion::point`].
struct Magnitude {
    sign: i8,
    least: i128,
    most: i128,
}

impl Magnitude {
    fn of(number: Storage<'_>) -> Option<Self> {
        let Storage::Big(big) = number else {
            let mut buffer = DigitBuffer::default();
            let digits = Expansion::of(number, &mut buffer)?;
            return Some(Self {
                sign: digits.sign(),
                least: digits.point,
                most: digits.point,
            });
        };
        let (mantissa, scale) = big.as_bigint_and_scale();
        let (bits, scale) = (i128::from(mantissa.bits()), i128::from(scale));
        // log10(2) lies between the two factors.
        Some(Self {
            sign: if mantissa.sign() == Sign::Minus {
                -1
            } else {
                1
            },
            least: (bits - 1) * 301_029_995 / 1_000_000_000 + 1 - scale,
            most: bits * 301_029_996 / 1_000_000_000 + 1 - scale,
        })
    }
}

/// The order, if one side is a long decimal and the signs or magnitudes differ.
pub(super) fn compare_roughly(left: Storage<'_>, right: Storage<'_>) -> Option<Ordering> {
    if !matches!((left, right), (Storage::Big(_), _) | (_, Storage::Big(_))) {
        return None;
    }
    let (left, right) = (Magnitude::of(left)?, Magnitude::of(right)?);
    if left.sign != right.sign {
        Some(left.sign.cmp(&right.sign))
    } else if left.least > right.most {
        Some(left.sign.cmp(&0))
    } else if left.most < right.least {
        Some(0.cmp(&left.sign))
    } else {
        None
    }
}

pub(super) fn fits_digits(big: &BigDecimal, integer: i128, fraction: i128) -> bool {
    let number = Storage::Big(big);
    i128::from(big.fractional_digit_count()) <= fraction
        && Magnitude::of(number).is_some_and(|Magnitude { least, most, .. }| {
            most <= integer
                || least <= integer
                    && Expansion::of(number, &mut DigitBuffer::default())
                        .is_some_and(|digits| digits.point <= integer)
        })
}
