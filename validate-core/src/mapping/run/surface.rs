//! What a `mappable` type tells about itself.

use super::rule::{Anchors, Mapped};
use crate::rule::Owner;

/// What a `mappable` type tells about itself.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Surface {
    pub owner: &'static Owner,
    /// For each place.
    pub anchors: &'static [Anchors],
    /// Whether a rule applies to the type of the place with this index.
    pub fits: fn(usize, &Mapped) -> bool,
}
