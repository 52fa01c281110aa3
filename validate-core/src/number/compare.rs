//! The order of numbers.

use std::cmp::Ordering;

use super::exact::{Number, Storage};
use super::expansion::{DigitBuffer, Expansion};
use super::fixed::power_of_ten;
use super::side::Side;

impl<'b> PartialEq<Number<'b>> for Number<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn eq(&self, other: &Number<'b>) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<'b> PartialOrd<Number<'b>> for Number<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn partial_cmp(&self, other: &Number<'b>) -> Option<Ordering> {
        match line_up(self.storage, other.storage) {
            AlignedPair::Floats(left, right) => left.partial_cmp(&right),
            AlignedPair::Ordered(order) => order,
        }
    }
}

impl Number<'_> {
    /// Whether it lies on that side of the bound.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn lies(self, side: Side, bound: Number<'_>) -> bool {
        match line_up(self.storage, bound.storage) {
            // By way of an `Option<Ordering>`, this would be more than one instruction.
            AlignedPair::Floats(value, bound) => side.holds(&value, &bound),
            AlignedPair::Ordered(order) => order.is_some_and(|order| side.includes(order)),
        }
    }
}

enum AlignedPair {
    /// Two floats that are in the order of the numbers.
    Floats(f64, f64),
    Ordered(Option<Ordering>),
}

/// Floats of one type are in the order of their shortest decimals.
#[cfg_attr(not(debug_assertions), inline(always))]
fn line_up(left: Storage<'_>, right: Storage<'_>) -> AlignedPair {
    use Storage::{F32, F64, Fixed};
    let floats = match (left, right) {
        (Fixed(left), Fixed(right)) => return AlignedPair::Ordered(Some(left.compare(right))),
        (F32(left), F64(right)) => {
            let order = far_apart(left.into(), right).or_else(|| compare_close(left, right));
            return AlignedPair::Ordered(order);
        }
        (F64(left), F64(right)) => Some((left, right)),
        (F32(left), F32(right)) => Some((left.into(), right.into())),
        (F64(left), Fixed(right)) => right.to_f64().map(|right| (left, right)),
        (Fixed(left), F64(right)) => left.to_f64().map(|left| (left, right)),
        (F32(left), Fixed(right)) => right.to_f32().map(|right| (left.into(), right.into())),
        _ => None,
    };
    match floats {
        Some((left, right)) => AlignedPair::Floats(left, right),
        None => AlignedPair::Ordered(compare_slowly(left, right)),
    }
}

/// Takes its operands in registers, so that the usual path stores nothing.
#[cold]
#[inline(never)]
fn compare_close(left: f32, right: f64) -> Option<Ordering> {
    compare_slowly(Storage::F32(left), Storage::F64(right))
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

fn estimate(number: Storage<'_>) -> Option<f64> {
    match number {
        Storage::Fixed(fixed) => Some(fixed.mantissa as f64 / power_of_ten(fixed.scale)? as f64),
        Storage::Huge(integer) => Some(integer as f64),
        Storage::F32(float) => Some(float.into()),
        Storage::F64(float) => Some(float),
        _ => None,
    }
}

/// NaN or an infinity, if the number is one.
fn non_finite(number: Storage<'_>) -> Option<f64> {
    estimate(number).filter(|float| !float.is_finite())
}

#[inline(never)]
fn compare_slowly(left: Storage<'_>, right: Storage<'_>) -> Option<Ordering> {
    let estimates = estimate(left).zip(estimate(right));
    if let Some(order) = estimates.and_then(|(left, right)| far_apart(left, right)) {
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
    let (mut left_buffer, mut right_buffer) = (DigitBuffer::default(), DigitBuffer::default());
    Some(Expansion::of(left, &mut left_buffer)?.compare(&Expansion::of(right, &mut right_buffer)?))
}
