//! `unique_elements`.

use super::distinct::{Distinct, are_distinct};
use crate::constraints::declare::{mapped, unit_constraint};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::explain_misuse;
use crate::value::Snapshot;

unit_constraint! {
    /// `#[unique_elements]`: no two elements of a collection, or values of a map, are equal.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::UniqueElements};
    ///
    /// assert!(!UniqueElements.accepts(["a", "b", "a"].as_slice()));
    /// ```
    UniqueElements, "unique_elements", "must not contain duplicates", demands: [Demand::DistinctElements]
}

impl<C: Distinct + ?Sized> ConstraintValidator<C> for UniqueElements {
    fn is_valid(&self, value: &C, _ctx: &mut Context<'_>) -> bool {
        are_distinct(value)
    }

    fn snapshot(&self, value: &C) -> Snapshot {
        Snapshot::collection(value.size())
    }
}

explain_misuse!(
    for UniqueElements,
    "`unique_elements` does not apply to `{Field}`",
    "it applies to collections whose elements are `Eq` and `Hash`"
);
mapped!(UniqueElements, |_| Test::on_distinct(UniqueElements));
