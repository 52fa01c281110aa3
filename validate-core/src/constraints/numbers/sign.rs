//! `positive`, `negative` and their `_or_zero` forms.

use std::cmp::Ordering::{Greater, Less};

use super::on_numbers;
use crate::message::texts;
use crate::number::Number;
use crate::order::is_on;
use crate::rule::Constraint;

macro_rules! signs {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $text:ident, $side:ident, or_zero: $zero:literal, $misuse:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $name;

        impl Constraint for $name {
            fn code(&self) -> &'static str {
                $code
            }

            fn message(&self) -> &'static str {
                texts::$text
            }
        }

        on_numbers!($name, $misuse, |_, number| is_on(number.partial_cmp(&Number::scaled(0, 0)), $side, $zero));
    )*};
}

signs! {
    /// `#[positive]`: a number is above zero.
    Positive: "positive", POSITIVE, Greater, or_zero: false,
        "`positive` does not apply to `{Self}`";
    /// `#[positive_or_zero]`: a number is zero or above.
    PositiveOrZero: "positive_or_zero", POSITIVE_OR_ZERO, Greater, or_zero: true,
        "`positive_or_zero` does not apply to `{Self}`";
    /// `#[negative]`: a number is below zero, which `-0.0` is not.
    Negative: "negative", NEGATIVE, Less, or_zero: false,
        "`negative` does not apply to `{Self}`";
    /// `#[negative_or_zero]`: a number is zero or below.
    NegativeOrZero: "negative_or_zero", NEGATIVE_OR_ZERO, Less, or_zero: true,
        "`negative_or_zero` does not apply to `{Self}`";
}
