//! Which bounds a value can be ordered against.

use std::time::Duration;

use crate::number::{Numeric, Side};
use crate::value::ToValue;

/// A type that `range` applies to, with bounds of type `B`: a number with any number, and a time,
/// a `Duration` or a `char` with one of its own type. Name it in the bounds of generic code.
///
/// ```
/// use validate_core::{Ranged, constraints::Range, prelude::*};
///
/// fn is_percentage<T: Ranged<u8>>(value: &T) -> bool {
///     Range::between(0_u8, 100_u8).accepts(value)
/// }
///
/// assert!(is_percentage(&99.5));
/// assert!(!is_percentage(&-1));
/// ```
pub trait Ranged<B>: ToValue {
    #[doc(hidden)]
    fn lies(&self, side: Side, bound: &B) -> bool;
}

impl<T: Numeric + ?Sized, B: Numeric> Ranged<B> for T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lies(&self, side: Side, bound: &B) -> bool {
        self.to_number().lies(side, bound.to_number())
    }
}

/// A `T` behind any number of references.
pub trait LeadsTo<T> {
    fn target(&self) -> &T;
}

impl<T, B: LeadsTo<T>> LeadsTo<T> for &B {
    #[inline]
    fn target(&self) -> &T {
        B::target(self)
    }
}

/// A bound that only [`Ranged`] may compare, although it is `PartialOrd`.
pub trait PlainBound {}

impl<B: PlainBound> PlainBound for &B {}

/// Its own order has `None` below every value, whereas null must pass.
impl<B> PlainBound for Option<B> {}

macro_rules! ranged_by_own_type {
    (impl[$($generics:tt)*] $ordered:ty) => {
        impl<$($generics)*> $crate::order::PlainBound for $ordered {}

        impl<$($generics)*> $crate::order::LeadsTo<Self> for $ordered {
            #[inline]
            fn target(&self) -> &Self {
                self
            }
        }

        impl<B: $crate::order::LeadsTo<Self>, $($generics)*> $crate::order::Ranged<B> for $ordered {
            #[inline]
            fn lies(&self, side: $crate::number::Side, bound: &B) -> bool {
                side.holds(self, bound.target())
            }
        }
    };
}
pub(crate) use ranged_by_own_type;

ranged_by_own_type!(impl[] Duration);
ranged_by_own_type!(impl[] char);
