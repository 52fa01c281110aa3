//! The order of numbers.

use std::cmp::Ordering;

use super::expansion::{Buffer, Expansion};
use super::{Kind, Number};

impl<'b> PartialEq<Number<'b>> for Number<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn eq(&self, other: &Number<'b>) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<'b> PartialOrd<Number<'b>> for Number<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn partial_cmp(&self, other: &Number<'b>) -> Option<Ordering> {
        // Floats of one type are in the order of their shortest decimals.
        match (self.kind, other.kind) {
            (Kind::Fixed(left), Kind::Fixed(right)) => Some(left.compare(right)),
            (Kind::F64(left), Kind::F64(right)) => left.partial_cmp(&right),
            (Kind::F32(left), Kind::F32(right)) => left.partial_cmp(&right),
            (Kind::F64(left), Kind::Fixed(right)) if let Some(right) = right.to_f64() => {
                left.partial_cmp(&right)
            }
            (Kind::F32(left), Kind::Fixed(right)) if let Some(right) = right.to_f32() => {
                left.partial_cmp(&right)
            }
            (Kind::Fixed(left), Kind::F64(right)) if let Some(left) = left.to_f64() => {
                left.partial_cmp(&right)
            }
            (Kind::F32(left), Kind::F64(right))
                if let Some(order) = far_apart(left.into(), right) =>
            {
                Some(order)
            }
            (left, right) => compare_slowly(left, right),
        }
    }
}

/// The order of two estimates, if they differ by more than an `f32` and its shortest decimal can.
#[inline]
fn far_apart(left: f64, right: f64) -> Option<Ordering> {
    let margin = right.abs() * 1e-6 + f64::from(f32::MIN_POSITIVE);
    if left > right + margin {
        Some(Ordering::Greater)
    } else if left < right - margin {
        Some(Ordering::Less)
    } else {
        None
    }
}

fn estimate(number: Kind<'_>) -> Option<f64> {
    match number {
        Kind::Fixed(fixed) => {
            Some(fixed.mantissa as f64 / super::fixed::power_of_ten(fixed.scale)? as f64)
        }
        Kind::Huge(integer) => Some(integer as f64),
        Kind::F32(float) => Some(float.into()),
        Kind::F64(float) => Some(float),
        _ => None,
    }
}

/// NaN or an infinity, if the number is one.
fn non_finite(number: Kind<'_>) -> Option<f64> {
    estimate(number).filter(|float| !float.is_finite())
}

#[inline(never)]
fn compare_slowly(left: Kind<'_>, right: Kind<'_>) -> Option<Ordering> {
    if let (Some(left), Some(right)) = (estimate(left), estimate(right))
        && let Some(order) = far_apart(left, right)
    {
        return Some(order);
    }
    if let (Some(left), Some(right)) = (left.to_fixed(), right.to_fixed()) {
        return Some(left.compare(right));
    }
    match (non_finite(left), non_finite(right)) {
        (None, None) => {}
        (left, right) => return left.unwrap_or(0.0).partial_cmp(&right.unwrap_or(0.0)),
    }
    #[cfg(feature = "bigdecimal")]
    if let Some(order) = super::big::compare_roughly(left, right) {
        return Some(order);
    }
    let (mut left_buffer, mut right_buffer) = (Buffer::default(), Buffer::default());
    Some(Expansion::of(left, &mut left_buffer)?.compare(&Expansion::of(right, &mut right_buffer)?))
}
