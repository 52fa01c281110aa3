//! `range`, which takes times and characters as well.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use crate::constraints::declare::{demands, mapped};
use crate::engine::{ConstraintValidator, Context};
use crate::message::texts;
use crate::number::Side;
use crate::order::Ranged;
use crate::rule::{Constraint, Params, explain_misuse};
use crate::value::{Snapshot, ToValue};

/// `#[range(min = 1, max = 10)]`: a number, a time or a character lies within the bounds.
///
/// The attribute also takes any other `PartialOrd` type, with bounds of that type.
///
/// ```
/// use std::ops::Bound::{Excluded, Included};
/// use validate_core::{ConstraintValidator, constraints::Range};
///
/// assert!(Range::between(1, 10).accepts(&10_u8));
/// assert!(!Range::new(Excluded(0), Included(0.5)).accepts(&0.0));
/// assert!(Range::between('a', 'f').accepts(&'c'));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Range<L, U = L> {
    pub(super) lower: Bound<L>,
    pub(super) upper: Bound<U>,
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
            (Included(_), Included(_)) => "must be between {min} and {max}",
            (Included(_), Excluded(_)) => "must be at least {min} and less than {exclusive_max}",
            (Included(_), Unbounded) => "must be greater than or equal to {min}",
            (Excluded(_), Included(_)) => "must be greater than {exclusive_min} and at most {max}",
            (Excluded(_), Excluded(_)) => {
                "must be greater than {exclusive_min} and less than {exclusive_max}"
            }
            (Excluded(_), Unbounded) => "must be greater than {exclusive_min}",
            (Unbounded, Included(_)) => "must be less than or equal to {max}",
            (Unbounded, Excluded(_)) => "must be less than {exclusive_max}",
            (Unbounded, Unbounded) => texts::INVALID,
        }
    }

    fn params(&self, params: &mut Params) {
        add_param(params, &self.lower, "min", "exclusive_min");
        add_param(params, &self.upper, "max", "exclusive_max");
    }

    demands!(|range| {
        let lower = range.lower.as_ref().map(L::to_value);
        let upper = range.upper.as_ref().map(U::to_value);
        let ends = [(Side::AtLeast, lower), (Side::AtMost, upper)];
        ends.into_iter().filter_map(|(side, end)| match end {
            Included(limit) => Some(Demand::Bound(side, limit)),
            Excluded(limit) => Some(Demand::Bound(side.inclusive(false), limit)),
            Unbounded => None,
        })
    });
}

#[inline]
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
    "`range` with these bounds does not apply to `{Field}`",
    "it applies to numbers, and to a `PartialOrd` type with bounds of that type"
);
mapped!(Range<Amount>, |args| mapping::range(args)?);

#[cfg(feature = "mapping")]
mod mapping {
    use std::cmp::Ordering;
    use std::time::Duration;

    use validate_syntax::arguments::check_bounds;

    use super::*;
    use crate::constraints::erased::Test;
    use crate::notation::{Amount, Arguments, Datum, Result};
    use crate::number::Numeric;

    /// The name of one end, and what was given for it.
    type End = Option<(&'static str, Datum)>;

    pub(super) fn range(args: &mut Arguments) -> Result<Test> {
        let ends = [
            end(args, "min", "exclusive_min")?,
            end(args, "max", "exclusive_max")?,
        ];
        let Some((_, first)) = ends.iter().flatten().next() else {
            return Err(
                args.error("give a bound: `min`, `max`, `exclusive_min` or `exclusive_max`")
            );
        };
        if first.duration().is_ok() {
            return between(args, ends, Datum::duration, Duration::partial_cmp)
                .map(Test::on::<Duration>);
        }
        // Two digits are numbers, as they are everywhere else in a file.
        let is_letter = |(_, given): &(_, Datum)| {
            given
                .parse()
                .is_ok_and(|given: char| !given.is_ascii_digit())
        };
        if ends.iter().flatten().any(is_letter)
            && ends
                .iter()
                .flatten()
                .all(|(_, given)| given.parse::<char>().is_ok())
        {
            return between(args, ends, Datum::parse, char::partial_cmp).map(Test::on::<char>);
        }
        let compare = |a: &Amount, b: &Amount| a.to_number().partial_cmp(&b.to_number());
        between(args, ends, Datum::amount, compare).map(Test::on_numbers)
    }

    fn end(args: &mut Arguments, inclusive: &'static str, exclusive: &'static str) -> Result<End> {
        match (args.take(inclusive), args.take(exclusive)) {
            (Some(_), Some(_)) => Err(args.error(format_args!(
                "give `{inclusive}` or `{exclusive}`, not both"
            ))),
            (Some(given), None) => Ok(Some((inclusive, given))),
            (None, given) => Ok(given.map(|given| (exclusive, given))),
        }
    }

    fn between<B>(
        args: &Arguments,
        ends: [End; 2],
        read: fn(&Datum) -> Result<B>,
        compare: fn(&B, &B) -> Option<Ordering>,
    ) -> Result<Range<B>> {
        let [lower, upper] = ends.map(|end| {
            end.map(|(name, given)| Ok((name, read(&given)?)))
                .transpose()
        });
        let (lower, upper) = (lower?, upper?);
        if let (Some((lower, least)), Some((upper, most))) = (&lower, &upper) {
            check_bounds(lower, compare(least, most), upper).map_err(|_| {
                args.error("nothing lies between these bounds, so no value is valid")
            })?;
        }
        let bound = |end| match end {
            Some(("min" | "max", limit)) => Included(limit),
            Some((_, limit)) => Excluded(limit),
            None => Unbounded,
        };
        Ok(Range::new(bound(lower), bound(upper)))
    }
}
