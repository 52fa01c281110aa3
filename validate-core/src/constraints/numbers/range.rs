//! `range`, which takes times as well.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use crate::engine::{ConstraintValidator, Context};
use crate::message::texts;
use crate::number::Side;
use crate::order::Ranged;
use crate::rule::{Constraint, Params, explain_misuse};
use crate::value::{Snapshot, ToValue};

/// `#[range(min = 1, max = 10)]`: a number, or a time, lies within the bounds.
///
/// ```
/// use std::ops::Bound::{Excluded, Included};
/// use validate_core::{ConstraintValidator, constraints::Range};
///
/// assert!(Range::between(1, 10).accepts(&10_u8));
/// assert!(!Range::new(Excluded(0), Included(0.5)).accepts(&0.0));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Range<L, U = L> {
    lower: Bound<L>,
    upper: Bound<U>,
}

impl<L, U> Range<L, U> {
    /// Any two bounds.
    pub const fn new(lower: Bound<L>, upper: Bound<U>) -> Self {
        Self { lower, upper }
    }

    /// From `min` to `max`, both included.
    pub const fn between(min: L, max: U) -> Self {
        Self::new(Included(min), Included(max))
    }
}

impl<B> Range<B> {
    /// `min` and all above it.
    pub const fn at_least(min: B) -> Self {
        Self::new(Included(min), Unbounded)
    }

    /// `max` and all below it.
    pub const fn at_most(max: B) -> Self {
        Self::new(Unbounded, Included(max))
    }

    /// All above `exclusive_min`.
    pub const fn above(exclusive_min: B) -> Self {
        Self::new(Excluded(exclusive_min), Unbounded)
    }

    /// All below `exclusive_max`.
    pub const fn below(exclusive_max: B) -> Self {
        Self::new(Unbounded, Excluded(exclusive_max))
    }
}

impl<L: ToValue, U: ToValue> Constraint for Range<L, U> {
    fn code(&self) -> &'static str {
        "range"
    }

    fn message(&self) -> &'static str {
        match (&self.lower, &self.upper) {
            (Included(_), Included(_)) => texts::RANGE_BETWEEN,
            (Included(_), Excluded(_)) => texts::RANGE_AT_LEAST_BELOW,
            (Included(_), Unbounded) => texts::RANGE_AT_LEAST,
            (Excluded(_), Included(_)) => texts::RANGE_ABOVE_AT_MOST,
            (Excluded(_), Excluded(_)) => texts::RANGE_ABOVE_BELOW,
            (Excluded(_), Unbounded) => texts::RANGE_ABOVE,
            (Unbounded, Included(_)) => texts::RANGE_AT_MOST,
            (Unbounded, Excluded(_)) => texts::RANGE_BELOW,
            (Unbounded, Unbounded) => texts::INVALID,
        }
    }

    fn params(&self, params: &mut Params) {
        add_param(params, &self.lower, "min", "exclusive_min");
        add_param(params, &self.upper, "max", "exclusive_max");
    }
}

fn add_param(
    params: &mut Params,
    bound: &Bound<impl ToValue>,
    included: &'static str,
    excluded: &'static str,
) {
    match bound {
        Included(value) => params.add(included, value),
        Excluded(value) => params.add(excluded, value),
        Unbounded => params,
    };
}

impl<T, L, U> ConstraintValidator<T> for Range<L, U>
where
    T: Ranged<L> + Ranged<U> + ?Sized,
    L: ToValue,
    U: ToValue,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, value: &T, _ctx: &mut Context<'_>) -> bool {
        meets(value, Side::AtLeast, &self.lower) && meets(value, Side::AtMost, &self.upper)
    }

    fn snapshot(&self, value: &T) -> Snapshot {
        value.to_snapshot()
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn meets<B>(value: &(impl Ranged<B> + ?Sized), side: Side, bound: &Bound<B>) -> bool {
    match bound {
        Included(limit) => value.lies(side, limit),
        Excluded(limit) => value.lies(side.inclusive(false), limit),
        Unbounded => true,
    }
}

explain_misuse!(
    impl[L, U] for Range<L, U>,
    "`range` with these bounds does not apply to `{Self}`",
    "it applies to numbers, and to times with bounds of their own type"
);
