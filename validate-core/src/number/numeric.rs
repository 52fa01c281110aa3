//! The types that hold a number.

use std::num::NonZero;

use super::exact::{Number, Storage};
use crate::value::ToValue;

/// A type that `min`, `range`, `digits` and the other rules on numbers apply to, and that can be
/// their bound.
///
/// ```
/// use validate_core::constraints::DecimalMax;
/// use validate_core::{ConstraintValidator, Number, Numeric, ToValue, Value};
///
/// struct Cents(i64);
///
/// impl Numeric for Cents {
///     fn to_number(&self) -> Number<'_> {
///         Number::scaled(self.0.into(), 2)
///     }
/// }
///
/// impl ToValue for Cents {
///     fn to_value(&self) -> Value {
///         self.to_number().to_value()
///     }
/// }
///
/// assert!(DecimalMax::new("19.99").accepts(&Cents(1999)));
/// assert!(!DecimalMax::new("19.99").accepts(&Cents(2000)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number",
    label = "expected an integer, a float, a decimal, or text that holds a number"
)]
pub trait Numeric: ToValue {
    /// The number that it holds; NaN, which fails every rule, if it holds none.
    fn to_number(&self) -> Number<'_>;
}

#[diagnostic::do_not_recommend]
impl Numeric for Number<'_> {
    #[inline]
    fn to_number(&self) -> Number<'_> {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Numeric + ?Sized> Numeric for &T {
    #[inline]
    fn to_number(&self) -> Number<'_> {
        T::to_number(self)
    }
}

macro_rules! numeric {
    ($($($number:ty),+ => |$this:ident| $conversion:expr;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl Numeric for $number {
            #[inline]
            fn to_number(&self) -> Number<'_> {
                let $this = self;
                $conversion
            }
        }
    )+)*};
}

numeric! {
    i8, i16, i32, i64, u8, u16, u32, u64 => |integer| Number::scaled((*integer).into(), 0);
    isize, usize => |integer| Number::scaled(*integer as i128, 0);
    i128 => |integer| Number::scaled(*integer, 0);
    u128 => |integer| unsigned(*integer);
    NonZero<i8>, NonZero<i16>, NonZero<i32>, NonZero<i64>,
    NonZero<u8>, NonZero<u16>, NonZero<u32>, NonZero<u64>
        => |integer| Number::scaled(integer.get().into(), 0);
    NonZero<isize>, NonZero<usize> => |integer| Number::scaled(integer.get() as i128, 0);
    NonZero<i128> => |integer| Number::scaled(integer.get(), 0);
    NonZero<u128> => |integer| unsigned(integer.get());
    f32 => |float| Number::of(Storage::F32(*float));
    f64 => |float| Number::of(Storage::F64(*float));
    str, String => |text| Number::parse(text).unwrap_or(Number { storage: Storage::F64(f64::NAN), written: Some(text) });
}

#[inline]
fn unsigned(integer: u128) -> Number<'static> {
    match i128::try_from(integer) {
        Ok(integer) => Number::scaled(integer, 0),
        Err(_) => Number::of(Storage::Huge(integer)),
    }
}

#[cfg(feature = "rust_decimal")]
numeric! {
    rust_decimal::Decimal => |decimal| Number::scaled(decimal.mantissa(), decimal.scale().into());
}

#[cfg(feature = "rust_decimal")]
impl ToValue for rust_decimal::Decimal {
    fn to_value(&self) -> crate::value::Value {
        self.to_number().to_value()
    }
}
