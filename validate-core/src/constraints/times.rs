//! `past`, `future`, their `_or_present` forms, `duration_min` and `duration_max`.

use std::time::Duration;

use crate::constraints::declare::{mapped, unit_constraint};
use crate::engine::{ConstraintValidator, Context};
use crate::number::Side;
use crate::rule::{Constraint, Params, explain_misuse};
use crate::time::Temporal;
use crate::value::{Snapshot, ToValue};

macro_rules! tenses {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $text:literal, $side:ident, $misuse:literal;)*) => {$(
        unit_constraint! {
            $(#[$doc])*
            $name, $code, $text
        }

        impl<T: Temporal + ?Sized> ConstraintValidator<T> for $name {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool {
                let order = value.when().compare(ctx.now(), &|| ctx.utc_offset());
                Side::$side.includes(order)
            }

            fn snapshot(&self, value: &T) -> Snapshot {
                value.to_snapshot()
            }
        }

        explain_misuse!(
            for $name,
            $misuse,
            "it applies to `SystemTime`, and to the times of chrono, jiff and time with the feature of that name"
        );
        mapped!($name, |_| Test::on_times($name));
    )*};
}

tenses! {
    /// `#[past]`: a time lies before now; a date, before today.
    ///
    /// ```
    /// use std::time::SystemTime;
    /// use validate_core::{ConstraintValidator, constraints::Past};
    ///
    /// assert!(Past.accepts(&SystemTime::UNIX_EPOCH));
    /// ```
    Past: "past", "must be a past date", Below,
        "`past` does not apply to `{Field}`";
    /// `#[past_or_present]`: a time does not lie after now; a date, not after today.
    ///
    /// ```
    /// use std::time::{Duration, SystemTime};
    /// use validate_core::{ConstraintValidator, constraints::PastOrPresent};
    ///
    /// assert!(PastOrPresent.accepts(&SystemTime::UNIX_EPOCH));
    /// assert!(!PastOrPresent.accepts(&(SystemTime::now() + Duration::from_secs(3600))));
    /// ```
    PastOrPresent: "past_or_present", "must be a date in the past or in the present", AtMost,
        "`past_or_present` does not apply to `{Field}`";
    /// `#[future]`: a time lies after now; a date, after today.
    ///
    /// ```
    /// use std::time::{Duration, SystemTime};
    /// use validate_core::{ConstraintValidator, constraints::Future};
    ///
    /// assert!(Future.accepts(&(SystemTime::now() + Duration::from_secs(3600))));
    /// assert!(!Future.accepts(&SystemTime::UNIX_EPOCH));
    /// ```
    Future: "future", "must be a future date", Above,
        "`future` does not apply to `{Field}`";
    /// `#[future_or_present]`: a time does not lie before now; a date, not before today.
    ///
    /// ```
    /// use std::time::{Duration, SystemTime};
    /// use validate_core::{ConstraintValidator, constraints::FutureOrPresent};
    ///
    /// assert!(FutureOrPresent.accepts(&(SystemTime::now() + Duration::from_secs(3600))));
    /// assert!(!FutureOrPresent.accepts(&SystemTime::UNIX_EPOCH));
    /// ```
    FutureOrPresent: "future_or_present", "must be a date in the present or in the future", AtLeast,
        "`future_or_present` does not apply to `{Field}`";
}

macro_rules! duration_bounds {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $side:ident, $inclusive:literal, $exclusive:literal, $misuse:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name {
            value: Duration,
            inclusive: bool,
        }

        impl $name {
            /// An inclusive bound.
            #[inline]
            pub const fn new(value: Duration) -> Self {
                Self { value, inclusive: true }
            }

            /// Says whether the bound itself is valid.
            #[must_use]
            #[inline]
            pub const fn inclusive(self, inclusive: bool) -> Self {
                Self { inclusive, ..self }
            }
        }

        impl Constraint for $name {
            #[inline]
            fn code(&self) -> &'static str {
                $code
            }

            #[inline]
            fn message(&self) -> &'static str {
                if self.inclusive { $inclusive } else { $exclusive }
            }

            #[inline]
            fn params(&self, params: &mut Params) {
                params.add("value", self.value).add("inclusive", self.inclusive);
            }
        }

        impl ConstraintValidator<Duration> for $name {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_valid(&self, value: &Duration, _ctx: &mut Context<'_>) -> bool {
                Side::$side.inclusive(self.inclusive).holds(value, &self.value)
            }

            #[inline]
            fn snapshot(&self, value: &Duration) -> Snapshot {
                value.to_snapshot()
            }
        }

        explain_misuse!(for $name, $misuse, "it applies to `std::time::Duration`");
        mapped!($name, |args| {
            let bound = $name::new(args.require("value")?.duration()?);
            Test::on(bound.inclusive(args.optional("inclusive")?.unwrap_or(true)))
        });
    )*};
}

duration_bounds! {
    /// `#[duration_min(Duration::from_secs(30))]`: a duration is at least, or above, the bound.
    ///
    /// ```
    /// use std::time::Duration;
    /// use validate_core::{ConstraintValidator, constraints::DurationMin};
    ///
    /// assert!(!DurationMin::new(Duration::ZERO).inclusive(false).accepts(&Duration::ZERO));
    /// ```
    DurationMin: "duration_min", AtLeast, "must be longer than or equal to {value}", "must be longer than {value}",
        "`duration_min` does not apply to `{Field}`";
    /// `#[duration_max(Duration::from_secs(30))]`: a duration is at most, or below, the bound.
    ///
    /// ```
    /// use std::time::Duration;
    /// use validate_core::{ConstraintValidator, constraints::DurationMax};
    ///
    /// let limit = DurationMax::new(Duration::from_secs(30));
    /// assert!(limit.accepts(&Duration::from_secs(30)));
    /// assert!(!limit.accepts(&Duration::from_secs(31)));
    /// ```
    DurationMax: "duration_max", AtMost, "must be shorter than or equal to {value}", "must be shorter than {value}",
        "`duration_max` does not apply to `{Field}`";
}
