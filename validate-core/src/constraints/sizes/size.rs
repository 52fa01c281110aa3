//! `size` and `length`, which differ only in their words.

use std::marker::PhantomData;

use super::measurable::Measurable;
use super::unit::{self, Natural, TextUnit};
use crate::constraints::declare::{demands, mapped};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::{Constraint, Params, explain_misuse};
use crate::value::{Snapshot, Value};

/// The bounds as they were given, in a type that holds those of every integer type.
#[derive(Clone, Copy, Debug)]
struct SizeBounds {
    min: Option<i128>,
    max: Option<i128>,
}

impl SizeBounds {
    /// The least and the greatest valid size, unless no size is valid.
    #[inline]
    fn sizes(&self) -> Option<(usize, usize)> {
        let min = self.min.unwrap_or(0).max(0);
        let max = self.max.unwrap_or(i128::MAX).min(usize::MAX as i128);
        Some((min.try_into().ok()?, max.try_into().ok()?))
    }

    #[inline]
    fn message(&self, [between, at_least, at_most]: [&'static str; 3]) -> &'static str {
        match (self.min, self.max) {
            (Some(_), Some(_)) => between,
            (Some(_), None) => at_least,
            (None, _) => at_most,
        }
    }

    #[inline]
    fn params(&self, params: &mut Params, unit: Option<&'static str>) {
        if let Some(min) = self.min {
            params.add("min", min);
        }
        if let Some(max) = self.max {
            params.add("max", max);
        }
        if let Some(unit) = unit {
            params.add("unit", Value::from_static(unit));
        }
    }

    #[cfg(feature = "__schema")]
    fn demand(&self, unit: crate::demand::SizeUnit) -> crate::demand::Demand {
        let count = |bound: Option<i128>| u64::try_from(bound?).ok();
        crate::demand::Demand::Size(crate::demand::SizeLimits {
            unit,
            min: count(self.min).unwrap_or(0),
            max: count(self.max),
        })
    }

    #[cfg(feature = "mapping")]
    fn read(args: &mut crate::notation::Arguments) -> crate::notation::Result<Self> {
        let mut count = |name| {
            args.take(name)
                .map(|given| given.count().map(i128::from))
                .transpose()
        };
        let (min, max) = (count("min")?, count("max")?);
        if min.or(max).is_none() {
            return Err(args.error("give `min`, `max` or both"));
        }
        let order = min.zip(max).map(|(min, max)| min.cmp(&max));
        validate_syntax::arguments::check_bounds("min", order, "max")
            .map_err(|reason| args.error(reason))?;
        Ok(Self { min, max })
    }
}

macro_rules! sizes {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $texts:expr, $misuse:literal, $unit_misuse:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<U = Natural>(SizeBounds, PhantomData<U>);

        impl $name {
            /// Inclusive bounds, either of which may be absent. No size meets a negative `max`.
            #[inline]
            pub const fn new(min: Option<i128>, max: Option<i128>) -> Self {
                Self(SizeBounds { min, max }, PhantomData)
            }

            /// From `min` to `max`, both included.
            #[inline]
            pub const fn between(min: usize, max: usize) -> Self {
                Self::new(Some(min as i128), Some(max as i128))
            }

            /// `min` or more.
            #[inline]
            pub const fn at_least(min: usize) -> Self {
                Self::new(Some(min as i128), None)
            }

            /// `max` or fewer.
            #[inline]
            pub const fn at_most(max: usize) -> Self {
                Self::new(None, Some(max as i128))
            }

            /// Counts in one of the [units](mod@unit) of text, and so applies to text alone.
            pub const fn unit<U: TextUnit>(self) -> $name<U> {
                $name(self.0, PhantomData)
            }
        }

        impl Constraint for $name {
            #[inline]
            fn code(&self) -> &'static str {
                $code
            }

            #[inline]
            fn message(&self) -> &'static str {
                self.0.message($texts)
            }

            #[inline]
            fn params(&self, params: &mut Params) {
                self.0.params(params, None);
            }

            demands!(|size| [size.0.demand(SizeUnit::Natural)]);
        }

        impl<U: TextUnit> Constraint for $name<U> {
            fn code(&self) -> &'static str {
                $code
            }

            fn message(&self) -> &'static str {
                self.0.message($texts)
            }

            fn params(&self, params: &mut Params) {
                self.0.params(params, Some(U::NAME));
            }

            demands!(|size| [size.0.demand(U::IN_SCHEMAS)]);
        }

        impl<T: Measurable + ?Sized> ConstraintValidator<T> for $name {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_valid(&self, value: &T, _ctx: &mut Context<'_>) -> bool {
                matches!(self.0.sizes(), Some((min, max)) if value.measures_within(min..=max))
            }

            fn snapshot(&self, value: &T) -> Snapshot {
                value.size_snapshot()
            }
        }

        impl<U: TextUnit> ConstraintValidator<str> for $name<U> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_valid(&self, value: &str, _ctx: &mut Context<'_>) -> bool {
                matches!(self.0.sizes(), Some((min, max)) if U::within(value, min, max))
            }

            fn snapshot(&self, value: &str) -> Snapshot {
                Snapshot::text(value)
            }
        }

        explain_misuse!(for $name, $misuse, "it applies to text and collections; for a number, write `range`");
        sizes!(@misuse $name, $unit_misuse, Chars Bytes Utf16 #[cfg(feature = "graphemes")] Graphemes);

        mapped!($name, |args| {
            let size: $name = $name(SizeBounds::read(args)?, PhantomData);
            let word = args.take("unit").map(|unit| unit.word("a unit", &validate_syntax::arguments::UNITS));
            match word.transpose()? {
                None => Test::on_sizes(size),
                Some(unit::Chars::NAME) => Test::on(size.unit::<unit::Chars>()),
                Some(unit::Bytes::NAME) => Test::on(size.unit::<unit::Bytes>()),
                Some(unit::Utf16::NAME) => Test::on(size.unit::<unit::Utf16>()),
                #[cfg(feature = "graphemes")]
                Some(_) => Test::on(size.unit::<unit::Graphemes>()),
                #[cfg(not(feature = "graphemes"))]
                Some(_) => return Err(args.needs_feature("graphemes")),
            }
        });
    )*};
    (@misuse $name:ident, $message:literal, $($(#[$cfg:meta])? $unit:ident)*) => {$(
        $(#[$cfg])?
        explain_misuse!(for $name<unit::$unit>, $message, "only text has units; a collection counts its elements");
    )*};
}

sizes! {
    /// `#[size(min = 3, max = 20)]`: text has so many code points, or a collection so many elements.
    ///
    /// ```
    /// use validate_core::ConstraintValidator;
    /// use validate_core::constraints::{Size, unit};
    ///
    /// assert!(Size::between(1, 2).accepts("日本"));
    /// assert!(!Size::between(1, 2).unit::<unit::Bytes>().accepts("日本"));
    /// assert!(!Size::at_most(2).accepts([1, 2, 3].as_slice()));
    /// ```
    Size: "size",
        ["size must be between {min} and {max}", "size must be at least {min}", "size must be at most {max}"],
        "`size` does not apply to `{Field}`", "`size` with a `unit` does not apply to `{Field}`";
    /// `#[length(min = 3, max = 20)]`: as [`Size`], with messages that say "length".
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Length};
    ///
    /// assert!(Length::between(3, 20).accepts("Ada"));
    /// assert!(!Length::between(3, 20).accepts("Al"));
    /// ```
    Length: "length",
        ["length must be between {min} and {max}", "length must be at least {min}", "length must be at most {max}"],
        "`length` does not apply to `{Field}`", "`length` with a `unit` does not apply to `{Field}`";
}
