//! Standard types as [`Value`]s.

use std::borrow::Cow;
use std::num::NonZero;
use std::path::Path;
use std::time::Duration;

use super::{Repr, Snapshot, Value};

/// A type with a [`Value`] of its own kind, so that expressions in messages can compute with it.
///
/// ```
/// use validate_core::{ToValue, Value};
///
/// struct Percent(u8);
///
/// impl ToValue for Percent {
///     fn to_value(&self) -> Value {
///         self.0.into()
///     }
/// }
///
/// assert_eq!(Value::from(Percent(40)).as_i64(), Some(40));
/// ```
pub trait ToValue {
    /// The whole value.
    fn to_value(&self) -> Value;

    /// What a violation keeps of it.
    #[inline]
    fn to_snapshot(&self) -> Snapshot {
        Snapshot::of(self.to_value())
    }
}

impl<T: ToValue> From<T> for Value {
    fn from(value: T) -> Self {
        value.to_value()
    }
}

impl<T: ToValue + ?Sized> ToValue for &T {
    #[inline]
    fn to_value(&self) -> Value {
        T::to_value(self)
    }

    #[inline]
    fn to_snapshot(&self) -> Snapshot {
        T::to_snapshot(self)
    }
}

impl<T: Into<Value>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(Repr::List(items.into_iter().map(Into::into).collect()))
    }
}

impl Value {
    /// Text that needs no copy.
    pub const fn from_static(text: &'static str) -> Self {
        Self(Repr::Text(Cow::Borrowed(text)))
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl ToValue for $integer {
            #[inline]
            fn to_value(&self) -> Value {
                match i64::try_from(*self).ok() {
                    Some(small) => Value(Repr::Int(small)),
                    None => Value::decimal(self.to_string()),
                }
            }
        }

        impl ToValue for NonZero<$integer> {
            #[inline]
            fn to_value(&self) -> Value {
                self.get().to_value()
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! texts {
    ($($text:ty),*) => {$(
        impl ToValue for $text {
            #[inline]
            fn to_value(&self) -> Value {
                Value(Repr::Text(Cow::Owned(str::to_owned(self))))
            }

            #[inline]
            fn to_snapshot(&self) -> Snapshot {
                Snapshot::text(self)
            }
        }
    )*};
}
texts!(str, String, Cow<'_, str>);

impl ToValue for char {
    #[inline]
    fn to_value(&self) -> Value {
        Value(Repr::Text(self.to_string().into()))
    }
}

impl ToValue for Path {
    #[inline]
    fn to_value(&self) -> Value {
        self.to_string_lossy().to_value()
    }

    #[inline]
    fn to_snapshot(&self) -> Snapshot {
        Snapshot::text(&self.to_string_lossy())
    }
}

impl ToValue for bool {
    #[inline]
    fn to_value(&self) -> Value {
        Value(Repr::Bool(*self))
    }
}

impl ToValue for f64 {
    #[inline]
    fn to_value(&self) -> Value {
        Value(Repr::Float(*self))
    }
}

impl ToValue for f32 {
    #[inline]
    fn to_value(&self) -> Value {
        // Widening would turn 0.1 into 0.10000000149011612.
        let shortest = self.to_string().parse().unwrap_or(f64::from(*self));
        Value(Repr::Float(shortest))
    }
}

impl ToValue for Duration {
    #[inline]
    fn to_value(&self) -> Value {
        Value(Repr::Duration(*self))
    }
}
