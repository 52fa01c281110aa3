//! Owned copies of data: the parameters of a constraint, and what is kept of a rejected value.

mod convert;
mod moment;
mod names;
#[cfg(feature = "serde")]
mod read;
mod snapshot;

use std::borrow::Cow;
use std::fmt;
use std::time::Duration;

pub use convert::ToValue;
pub(crate) use moment::{Date, Moment, TimeOfDay};
pub(crate) use names::lasting;
#[cfg(feature = "serde")]
pub(crate) use read::ValueSeed;
pub use snapshot::Snapshot;
pub(crate) use snapshot::{Kept, SNAPSHOT_CHARS, head};

/// A parameter of a constraint, or a rejected value. It displays as it does in a message.
///
/// ```
/// use validate_core::Value;
///
/// assert_eq!(Value::from(18).as_i64(), Some(18));
/// assert_eq!(Value::from(0.1_f32).to_string(), "0.1");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Value(pub(crate) Repr);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Repr {
    Bool(bool),
    Int(i64),
    Float(f64),
    /// A number that prints as written, such as `10.00` or an integer beyond `i64`.
    Decimal(Cow<'static, str>),
    Text(Cow<'static, str>),
    Time(Moment),
    Duration(Duration),
    List(Vec<Value>),
}

impl Value {
    /// A number that keeps its spelling, such as `10.00`.
    pub(crate) fn decimal(digits: impl Into<Cow<'static, str>>) -> Self {
        Self(Repr::Decimal(digits.into()))
    }

    /// The value, if it is a boolean.
    pub fn as_bool(&self) -> Option<bool> {
        match self.0 {
            Repr::Bool(value) => Some(value),
            _ => None,
        }
    }

    /// The value, if it is an integer that fits.
    #[inline]
    pub fn as_i64(&self) -> Option<i64> {
        match &self.0 {
            Repr::Int(value) => Some(*value),
            Repr::Decimal(digits) => digits.parse().ok(),
            _ => None,
        }
    }

    /// The nearest float, if the value is a number. `to_string` gives the exact digits.
    pub fn as_f64(&self) -> Option<f64> {
        match &self.0 {
            Repr::Int(value) => Some(*value as f64),
            Repr::Float(value) => Some(*value),
            Repr::Decimal(digits) => digits.parse().ok(),
            _ => None,
        }
    }

    /// The value, if it is text.
    pub fn as_str(&self) -> Option<&str> {
        match &self.0 {
            Repr::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The items, if the value is a list, such as the `values` of `one_of`.
    pub fn as_list(&self) -> Option<&[Value]> {
        match &self.0 {
            Repr::List(items) => Some(items),
            _ => None,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Bool(value) => value.fmt(f),
            Repr::Int(value) => value.fmt(f),
            // `Debug` keeps the point of `2.0`, as Java does, and stays short for `1e300`.
            Repr::Float(value) => write!(f, "{value:?}"),
            Repr::Decimal(text) | Repr::Text(text) => text.fmt(f),
            Repr::Time(moment) => moment.fmt(f),
            Repr::Duration(duration) => write!(f, "{duration:?}"),
            Repr::List(items) => items.iter().enumerate().try_for_each(|(position, item)| {
                let separator = if position == 0 { "" } else { ", " };
                write!(f, "{separator}{item}")
            }),
        }
    }
}

/// Numbers that JSON might round, such as `10.00`, and times serialize as their text.
#[cfg(feature = "serde")]
impl serde::Serialize for Value {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Repr::Bool(value) => serializer.serialize_bool(*value),
            Repr::Int(value) => serializer.serialize_i64(*value),
            Repr::Float(value) if value.is_finite() => serializer.serialize_f64(*value),
            Repr::List(items) => serializer.collect_seq(items),
            _ => serializer.collect_str(self),
        }
    }
}
