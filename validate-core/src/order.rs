//! Which bounds a value can be ordered against.

use std::cmp::Ordering;
use std::time::Duration;

use crate::number::Numeric;
use crate::value::ToValue;

/// A type that `range` applies to, with bounds of type `B`: a number with any number, and a time
/// or a `Duration` with one of its own type.
pub trait Ranged<B>: ToValue {
    /// The order of `self` and the bound. `None`, as for NaN, is outside every range.
    fn compare_to(&self, bound: &B) -> Option<Ordering>;
}

impl<T: Numeric + ?Sized, B: Numeric> Ranged<B> for T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn compare_to(&self, bound: &B) -> Option<Ordering> {
        self.to_number().partial_cmp(&bound.to_number())
    }
}

/// Whether a value that has this `order` to a bound lies on that `side` of it.
#[inline]
pub(crate) fn is_on(order: Option<Ordering>, side: Ordering, inclusive: bool) -> bool {
    match order {
        Some(order) if inclusive => order != side.reverse(),
        Some(order) => order == side,
        None => false,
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

macro_rules! ranged_by_own_type {
    (impl[$($generics:tt)*] $ordered:ty) => {
        impl<$($generics)*> $crate::order::LeadsTo<Self> for $ordered {
            #[inline]
            fn target(&self) -> &Self {
                self
            }
        }

        impl<B: $crate::order::LeadsTo<Self>, $($generics)*> $crate::order::Ranged<B> for $ordered {
            #[inline]
            fn compare_to(&self, bound: &B) -> Option<std::cmp::Ordering> {
                self.partial_cmp(bound.target())
            }
        }
    };
}
pub(crate) use ranged_by_own_type;

ranged_by_own_type!(impl[] Duration);
