//! A number of any supported type.

use super::fixed::Fixed;
use super::spelling::Spelling;
use crate::value::{ToValue, Value};

/// A number of any supported type, which compares exactly with any other.
///
/// A float counts as the shortest decimal that prints it. NaN is not equal or ordered to anything.
///
/// ```
/// use validate_core::{Number, Numeric};
///
/// assert!(0.1_f32.to_number() == Number::parse("0.100").unwrap());
/// assert!(u64::MAX.to_number() > (-1_i8).to_number());
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Number<'a> {
    pub(super) storage: Storage<'a>,
    /// The text that it was read from, if any.
    pub(super) written: Option<&'a str>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Storage<'a> {
    Fixed(Fixed),
    /// An integer above `i128::MAX`.
    Huge(u128),
    F32(f32),
    F64(f64),
    /// Well-formed text that is too long for `Fixed`.
    Text(&'a str),
    /// A decimal that is too long for `Fixed`.
    #[cfg(feature = "bigdecimal")]
    Big(&'a bigdecimal::BigDecimal),
}

impl<'a> Number<'a> {
    /// `mantissa` with `scale` digits after the point: `Number::scaled(1999, 2)` is 19.99.
    #[inline]
    pub const fn scaled(mantissa: i128, scale: i64) -> Self {
        Self::of(Storage::Fixed(Fixed { mantissa, scale }))
    }

    /// Reads an optional sign, ASCII digits with an optional point, and an optional exponent, of
    /// any length. Other text gives `None`. The number prints as it was written.
    #[inline]
    pub const fn parse(text: &'a str) -> Option<Self> {
        let Some(spelling) = Spelling::scan(text.as_bytes()) else {
            return None;
        };
        let storage = match spelling.to_fixed() {
            Some(fixed) => Storage::Fixed(fixed),
            None => Storage::Text(text),
        };
        Some(Self {
            storage,
            written: Some(text),
        })
    }

    #[inline]
    pub(super) const fn of(storage: Storage<'a>) -> Self {
        Self {
            storage,
            written: None,
        }
    }

    #[inline]
    pub(crate) fn is_finite(&self) -> bool {
        match self.storage {
            Storage::F32(float) => float.is_finite(),
            Storage::F64(float) => float.is_finite(),
            _ => true,
        }
    }
}

impl Storage<'_> {
    /// The same number as a `Fixed`, if that is quick to find.
    pub(super) fn to_fixed(self) -> Option<Fixed> {
        match self {
            Self::Fixed(fixed) => Some(fixed),
            Self::F32(float) => Fixed::near(float.into()).find(|near| near.to_f32() == Some(float)),
            Self::F64(float) => Fixed::near(float).find(|near| near.to_f64() == Some(float)),
            _ => None,
        }
    }
}

impl ToValue for Number<'_> {
    #[inline]
    fn to_value(&self) -> Value {
        match (self.storage, self.written) {
            (Storage::F64(_), Some(malformed)) => malformed.to_value(),
            (Storage::Text(text), _) | (_, Some(text)) => Value::decimal(text.to_owned()),
            (Storage::Fixed(Fixed { mantissa, scale: 0 }), _) => mantissa.to_value(),
            (Storage::Fixed(fixed), _) => Value::decimal(fixed.to_string()),
            (Storage::Huge(integer), _) => integer.to_value(),
            (Storage::F32(float), _) => float.to_value(),
            (Storage::F64(float), _) => float.to_value(),
            #[cfg(feature = "bigdecimal")]
            (Storage::Big(big), _) => big.to_value(),
        }
    }
}
