//! `positive`, `negative` and their `_or_zero` forms.

use super::on_numbers;
use crate::constraints::unit_constraint;
use crate::number::{Number, Side};

macro_rules! signs {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $text:ident, $side:ident, $misuse:literal;)*) => {$(
        unit_constraint! {
            $(#[$doc])*
            $name, $code, $text
        }

        on_numbers!($name, $misuse, |_, number| number.lies(Side::$side, Number::scaled(0, 0)));
    )*};
}

signs! {
    /// `#[positive]`: a number is above zero.
    Positive: "positive", POSITIVE, Above,
        "`positive` does not apply to `{Self}`";
    /// `#[positive_or_zero]`: a number is zero or above.
    PositiveOrZero: "positive_or_zero", POSITIVE_OR_ZERO, AtLeast,
        "`positive_or_zero` does not apply to `{Self}`";
    /// `#[negative]`: a number is below zero, which `-0.0` is not.
    Negative: "negative", NEGATIVE, Below,
        "`negative` does not apply to `{Self}`";
    /// `#[negative_or_zero]`: a number is zero or below.
    NegativeOrZero: "negative_or_zero", NEGATIVE_OR_ZERO, AtMost,
        "`negative_or_zero` does not apply to `{Self}`";
}
