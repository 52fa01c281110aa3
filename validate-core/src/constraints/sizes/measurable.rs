//! The types that have a size.

use std::ops::RangeInclusive;

use super::unit::{Chars, TextUnit};
use crate::layer::{Collection, Container};
use crate::value::Snapshot;

/// A type that `size`, `length` and `not_empty` apply to: text, and every [`Container`].
///
/// Implement it for a type that has a size but no elements to lend.
///
/// ```
/// use validate_core::{ConstraintValidator, Measurable, constraints::Size};
///
/// struct Flags(u64);
///
/// impl Measurable for Flags {
///     fn measure(&self) -> usize {
///         self.0.count_ones() as usize
///     }
/// }
///
/// assert!(!Size::at_most(2).accepts(&Flags(0b1011)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no size",
    label = "expected text or a collection"
)]
pub trait Measurable {
    /// The number of elements, or of code points.
    fn measure(&self) -> usize;

    /// Whether the size is within `bounds`, which may be quicker to tell than the size.
    #[inline]
    fn measures_within(&self, bounds: RangeInclusive<usize>) -> bool {
        bounds.contains(&self.measure())
    }

    /// What a violation keeps of it.
    fn size_snapshot(&self) -> Snapshot {
        Snapshot::collection(self.measure())
    }
}

#[diagnostic::do_not_recommend]
impl<C: Container<Layout: Collection> + ?Sized> Measurable for C {
    #[inline]
    fn measure(&self) -> usize {
        self.size()
    }
}

impl Measurable for str {
    #[inline]
    fn measure(&self) -> usize {
        self.chars().count()
    }

    #[inline]
    fn measures_within(&self, bounds: RangeInclusive<usize>) -> bool {
        Chars::within(self, *bounds.start(), *bounds.end())
    }

    #[inline]
    fn size_snapshot(&self) -> Snapshot {
        Snapshot::text(self)
    }
}
