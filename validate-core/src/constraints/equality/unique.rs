//! `unique_elements`.

use std::collections::HashSet;
use std::hash::Hash;

use crate::constraints::unit_constraint;
use crate::engine::{ConstraintValidator, Context};
use crate::layer::{Collection, Container};
use crate::rule::explain_misuse;
use crate::value::Snapshot;

/// Up to this size, comparing every pair is quicker than hashing.
const FEW: usize = 24;

/// A collection that `unique_elements` applies to: one whose elements are `Eq` and `Hash`.
pub trait Distinct: Container<Layout: Collection, Element: Eq + Hash> {}

impl<C: Container<Layout: Collection, Element: Eq + Hash> + ?Sized> Distinct for C {}

unit_constraint! {
    /// `#[unique_elements]`: no two elements of a collection, or values of a map, are equal.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::UniqueElements};
    ///
    /// assert!(!UniqueElements.accepts(["a", "b", "a"].as_slice()));
    /// ```
    UniqueElements, "unique_elements", UNIQUE_ELEMENTS
}

impl<C: Distinct + ?Sized> ConstraintValidator<C> for UniqueElements {
    fn is_valid(&self, value: &C, _ctx: &mut Context<'_>) -> bool {
        let size = value.size();
        if size <= FEW {
            let is_new = |(position, element)| {
                value
                    .elements()
                    .take(position)
                    .all(|earlier| earlier != element)
            };
            return value.elements().enumerate().all(is_new);
        }
        // The standard hasher is keyed at random, so input cannot be made to collide.
        let mut seen = HashSet::with_capacity(size.min(1 << 16));
        value.elements().all(|element| seen.insert(element))
    }

    fn snapshot(&self, value: &C) -> Snapshot {
        Snapshot::collection(value.size())
    }
}

explain_misuse!(
    for UniqueElements,
    "`unique_elements` does not apply to `{Self}`",
    "it applies to collections whose elements are `Eq` and `Hash`"
);
