//! The collections whose elements can be told apart.

use std::collections::HashSet;
use std::hash::Hash;

use crate::layer::{Collection, Container};

/// Up to this size, comparing every pair is quicker than hashing.
const FEW: usize = 24;

/// A collection that `unique_elements` applies to: one whose elements are `Eq` and `Hash`.
///
/// ```
/// use validate_core::constraints::{Distinct, UniqueElements};
/// use validate_core::prelude::*;
///
/// fn has_repeats(collection: &(impl Distinct + ?Sized)) -> bool {
///     !UniqueElements.accepts(collection)
/// }
///
/// assert!(has_repeats(&[1, 2, 1][..]));
/// ```
pub trait Distinct: Container<Layout: Collection, Element: Eq + Hash> {}

impl<C: Container<Layout: Collection, Element: Eq + Hash> + ?Sized> Distinct for C {}

pub(crate) fn are_distinct(value: &(impl Distinct + ?Sized)) -> bool {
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
