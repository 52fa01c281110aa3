//! `positive`, `negative` and their `_or_zero` forms.

use super::declare::on_numbers;
use crate::constraints::declare::{mapped, unit_constraint};
use crate::number::{Number, Side};

macro_rules! signs {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $text:literal, $side:ident, $misuse:literal;)*) => {$(
        unit_constraint! {
            $(#[$doc])*
            $name, $code, $text, demands: [Demand::Bound(Side::$side, 0.into())]
        }

        on_numbers!($name, $misuse, |_, number| number.lies(Side::$side, Number::scaled(0, 0)));
        mapped!($name, |_| Test::on_numbers($name));
    )*};
}

signs! {
    /// `#[positive]`: a number is above zero.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Positive};
    ///
    /// assert!(Positive.accepts(&1));
    /// assert!(!Positive.accepts(&0));
    /// ```
    Positive: "positive", "must be greater than 0", Above,
        "`positive` does not apply to `{Field}`";
    /// `#[positive_or_zero]`: a number is zero or above.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::PositiveOrZero};
    ///
    /// assert!(PositiveOrZero.accepts(&0));
    /// assert!(!PositiveOrZero.accepts(&-1));
    /// ```
    PositiveOrZero: "positive_or_zero", "must be greater than or equal to 0", AtLeast,
        "`positive_or_zero` does not apply to `{Field}`";
    /// `#[negative]`: a number is below zero, which `-0.0` is not.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Negative};
    ///
    /// assert!(Negative.accepts(&-1));
    /// assert!(!Negative.accepts(&-0.0));
    /// ```
    Negative: "negative", "must be less than 0", Below,
        "`negative` does not apply to `{Field}`";
    /// `#[negative_or_zero]`: a number is zero or below.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::NegativeOrZero};
    ///
    /// assert!(NegativeOrZero.accepts(&0));
    /// assert!(!NegativeOrZero.accepts(&1));
    /// ```
    NegativeOrZero: "negative_or_zero", "must be less than or equal to 0", AtMost,
        "`negative_or_zero` does not apply to `{Field}`";
}
