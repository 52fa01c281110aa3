//! `min`, `max`, `decimal_min` and `decimal_max`.

use super::declare::on_numbers;
use crate::constraints::declare::{demands, mapped};
use crate::number::{Numeric, Side};
use crate::rule::{Constraint, Params};

macro_rules! inclusive_bounds {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $side:ident, $text:literal, $misuse:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<B>(B);

        impl<B: Numeric> $name<B> {
            /// The bound is inclusive, and need not have the type of the values.
            pub const fn new(value: B) -> Self {
                Self(value)
            }
        }

        impl<B: Numeric> Constraint for $name<B> {
            fn code(&self) -> &'static str {
                $code
            }

            fn message(&self) -> &'static str {
                $text
            }

            fn params(&self, params: &mut Params) {
                params.add("value", self.0.to_number());
            }

            demands!(|rule| [Demand::Bound(Side::$side, rule.0.to_number().into())]);
        }

        on_numbers!($name<B>, $misuse, |this, number| number.lies(Side::$side, this.0.to_number()));
        mapped!($name<Amount>, |args| Test::on_numbers($name::new(args.require("value")?.amount()?)));
    )*};
}

inclusive_bounds! {
    /// `#[min(18)]`: a number is at least the bound.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Min};
    ///
    /// assert!(Min::new(18).accepts(&18_u8));
    /// assert!(!Min::new(18).accepts("17.99"));
    /// ```
    Min: "min", AtLeast, "must be greater than or equal to {value}", "`min` does not apply to `{Field}`";
    /// `#[max(100)]`: a number is at most the bound.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Max};
    ///
    /// assert!(Max::new(100).accepts(&100));
    /// assert!(!Max::new(100).accepts(&100.5));
    /// ```
    Max: "max", AtMost, "must be less than or equal to {value}", "`max` does not apply to `{Field}`";
}

macro_rules! decimal_bounds {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $side:ident, $inclusive:literal, $exclusive:literal, $misuse:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<B> {
            value: B,
            inclusive: bool,
        }

        impl<B: Numeric> $name<B> {
            /// An inclusive bound. Nothing meets one that is text but not a number.
            pub const fn new(value: B) -> Self {
                Self { value, inclusive: true }
            }

            /// Says whether the bound itself is valid.
            #[must_use]
            pub const fn inclusive(mut self, inclusive: bool) -> Self {
                self.inclusive = inclusive;
                self
            }
        }

        impl<B: Numeric> Constraint for $name<B> {
            fn code(&self) -> &'static str {
                $code
            }

            fn message(&self) -> &'static str {
                if self.inclusive { $inclusive } else { $exclusive }
            }

            fn params(&self, params: &mut Params) {
                params.add("value", self.value.to_number()).add("inclusive", self.inclusive);
            }

            demands!(|rule| [Demand::Bound(Side::$side.inclusive(rule.inclusive), rule.value.to_number().into())]);
        }

        on_numbers!($name<B>, $misuse, |this, number| {
            number.lies(Side::$side.inclusive(this.inclusive), this.value.to_number())
        });
        mapped!($name<Amount>, |args| {
            let bound = $name::new(args.require("value")?.amount()?);
            Test::on_numbers(bound.inclusive(args.optional("inclusive")?.unwrap_or(true)))
        });
    )*};
}

decimal_bounds! {
    /// `#[decimal_min("10.00")]`: a number is at least, or above, a bound that prints as written.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::DecimalMin};
    ///
    /// assert!(DecimalMin::new("0.1").accepts(&0.1_f32));
    /// assert!(!DecimalMin::new("0.1").inclusive(false).accepts(&0.1_f32));
    /// ```
    DecimalMin: "decimal_min", AtLeast, "must be greater than or equal to {value}", "must be greater than {value}",
        "`decimal_min` does not apply to `{Field}`";
    /// `#[decimal_max("99.99")]`: a number is at most, or below, a bound that prints as written.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::DecimalMax};
    ///
    /// assert!(DecimalMax::new("99.99").accepts(&99.99));
    /// assert!(!DecimalMax::new("99.99").accepts(&100));
    /// ```
    DecimalMax: "decimal_max", AtMost, "must be less than or equal to {value}", "must be less than {value}",
        "`decimal_max` does not apply to `{Field}`";
}
