//! Turns the expressions in attributes into what constructors take, without moving out of them.

use std::num::NonZero;
use std::time::Duration;

pub use super::ladders::{limit, one_of};
use crate::number::Number;

/// An integer of any type, as a bound of `size` or `digits`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an integer", label = "expected a count")]
pub trait AnyInteger {
    fn signed(&self) -> i128;

    #[inline]
    fn unsigned(&self) -> u64 {
        self.signed().clamp(0, u64::MAX.into()) as u64
    }
}

#[diagnostic::do_not_recommend]
impl<T: AnyInteger> AnyInteger for &T {
    #[inline]
    fn signed(&self) -> i128 {
        T::signed(self)
    }
}

macro_rules! counts {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl AnyInteger for $integer {
            #[inline]
            fn signed(&self) -> i128 {
                i128::try_from(*self).unwrap_or(i128::MAX)
            }
        }

        #[diagnostic::do_not_recommend]
        impl AnyInteger for NonZero<$integer> {
            #[inline]
            fn signed(&self) -> i128 {
                self.get().signed()
            }
        }
    )*};
}
counts!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Coercion takes off any references.
#[inline]
pub const fn duration(value: &Duration) -> Duration {
    *value
}

/// Coercion takes off any references.
#[inline]
pub const fn flag(value: &bool) -> bool {
    *value
}

/// Lets the macro warn.
#[deprecated(
    note = "a bound without a name is the minimum: write `min = …`, or `max = …` if that is meant"
)]
#[inline]
pub const fn bound_without_name<T>(bound: T) -> T {
    bound
}

/// A literal that the macro has checked.
#[inline]
pub const fn decimal(text: &'static str) -> Number<'static> {
    Number::parse(text).expect("the macro accepts only well-formed numbers")
}
