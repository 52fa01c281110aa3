//! The types that hold a time.

use std::cmp::Ordering;
use std::time::SystemTime;

use super::calendar::UnixTime;
use crate::value::{Date, Moment, Repr, TimeOfDay, ToValue, Value};

/// A type that `past`, `future` and their `_or_present` forms apply to.
///
/// ```
/// use std::time::{Duration, SystemTime};
/// use validate_core::constraints::Past;
/// use validate_core::{ConstraintValidator, Temporal, ToValue, Value, When};
///
/// struct UnixSeconds(u32);
///
/// impl Temporal for UnixSeconds {
///     fn when(&self) -> When {
///         (SystemTime::UNIX_EPOCH + Duration::from_secs(self.0.into())).when()
///     }
/// }
///
/// impl ToValue for UnixSeconds {
///     fn to_value(&self) -> Value {
///         self.when().to_value()
///     }
/// }
///
/// assert!(Past.accepts(&UnixSeconds(86_400)));
/// assert_eq!(UnixSeconds(86_400).to_value().to_string(), "1970-01-02T00:00:00Z");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a time",
    note = "the types of chrono, jiff and time need the feature of that name"
)]
pub trait Temporal: ToValue {
    /// The time that it holds.
    fn when(&self) -> When;
}

/// An instant, a date, a date with a time, or a time of day, whichever crate it came from.
///
/// ```
/// use std::time::SystemTime;
/// use validate_core::{Temporal, ToValue};
///
/// let when = SystemTime::UNIX_EPOCH.when();
/// assert_eq!(when.to_value().to_string(), "1970-01-01T00:00:00Z");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct When(pub(super) Kind);

#[derive(Clone, Copy, Debug)]
#[cfg_attr(
    not(any(feature = "chrono", feature = "jiff", feature = "time")),
    expect(dead_code, reason = "the standard library has only instants")
)]
pub(super) enum Kind {
    /// With the offset from UTC that it is shown in.
    Instant(UnixTime, i32),
    DateTime(Date, TimeOfDay),
    Date(Date),
    Time(TimeOfDay),
}

impl When {
    /// Compares at its own resolution. Only a time without a zone asks for `utc_offset`.
    #[inline]
    pub(crate) fn compare(self, now: SystemTime, utc_offset: &dyn Fn() -> i32) -> Ordering {
        let now = UnixTime::from(now);
        let local = || now.local(utc_offset());
        match self.0 {
            Kind::Instant(instant, _) => instant.cmp(&now),
            Kind::DateTime(date, time) => (date, time).cmp(&local()),
            Kind::Date(date) => date.cmp(&local().0),
            Kind::Time(time) => time.cmp(&local().1),
        }
    }
}

impl ToValue for When {
    #[inline]
    fn to_value(&self) -> Value {
        let (date, time, offset_seconds) = match self.0 {
            Kind::Instant(instant, offset) => {
                let (date, time) = instant.local(offset);
                (Some(date), Some(time), Some(offset))
            }
            Kind::DateTime(date, time) => (Some(date), Some(time), None),
            Kind::Date(date) => (Some(date), None, None),
            Kind::Time(time) => (None, Some(time), None),
        };
        Value(Repr::Time(Moment {
            date,
            time,
            offset_seconds,
        }))
    }
}

macro_rules! temporal {
    ($(impl[$($generics:tt)*] $time:ty => |$this:ident| $kind:expr;)*) => {$(
        impl<$($generics)*> $crate::time::Temporal for $time {
            #[inline]
            fn when(&self) -> $crate::time::When {
                let $this = self;
                $crate::time::When($kind)
            }
        }

        impl<$($generics)*> $crate::value::ToValue for $time {
            #[inline]
            fn to_value(&self) -> $crate::value::Value {
                $crate::value::ToValue::to_value(&$crate::time::Temporal::when(self))
            }
        }

        $crate::order::ranged_by_own_type!(impl[$($generics)*] $time);
    )*};
}
#[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
pub(super) use temporal;

temporal! {
    impl[] SystemTime => |time| Kind::Instant((*time).into(), 0);
}
