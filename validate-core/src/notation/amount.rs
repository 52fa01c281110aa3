//! A number in a mapping.

use crate::number::{Number, Numeric};
use crate::value::{ToValue, Value};

/// A bound, in the type that the same literal has in an attribute.
pub enum Amount {
    Int(i64),
    Float(f64),
    Decimal(String),
}

#[diagnostic::do_not_recommend]
impl ToValue for Amount {
    fn to_value(&self) -> Value {
        self.to_number().to_value()
    }
}

#[diagnostic::do_not_recommend]
impl Numeric for Amount {
    #[inline]
    fn to_number(&self) -> Number<'_> {
        match self {
            Self::Int(int) => int.to_number(),
            Self::Float(float) => float.to_number(),
            Self::Decimal(text) => text.to_number(),
        }
    }
}
