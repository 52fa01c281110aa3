//! `digits`, `multiple_of` and `finite`.

use super::declare::on_numbers;
use crate::constraints::declare::{demands, mapped, unit_constraint};
use crate::number::Numeric;
use crate::rule::{Constraint, Params};

/// `#[digits(integer = 3, fraction = 2)]`: a number has at most so many digits on each side of
/// the point. Leading zeros do not count; trailing ones do, except in floats.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Digits};
///
/// assert!(Digits::new(3, 2).accepts("0999.50"));
/// assert!(!Digits::new(3, 2).accepts("999.500"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Digits {
    integer: u64,
    fraction: u64,
}

impl Digits {
    /// At most `integer` digits before the point and `fraction` after it.
    #[inline]
    pub const fn new(integer: u64, fraction: u64) -> Self {
        Self { integer, fraction }
    }
}

impl Constraint for Digits {
    #[inline]
    fn code(&self) -> &'static str {
        "digits"
    }

    #[inline]
    fn message(&self) -> &'static str {
        "numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)"
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        params
            .add("integer", self.integer)
            .add("fraction", self.fraction);
    }

    demands!(|rule| {
        use crate::{number::Side, value::Value};

        let power = |sign| Value::decimal(format!("{sign}1e{}", rule.integer));
        [
            Demand::Bound(Side::Above, power("-")),
            Demand::Bound(Side::Below, power("")),
        ]
    });
}

on_numbers!(
    Digits,
    "`digits` does not apply to `{Field}`",
    |this, number| number.fits_digits(this.integer.into(), this.fraction.into())
);
mapped!(Digits, |args| {
    let integer = args.require("integer")?.count()?;
    Test::on_numbers(Digits::new(integer, args.require("fraction")?.count()?))
});

/// `#[multiple_of(0.05)]`: a number is a whole multiple of the step, exactly.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::MultipleOf};
///
/// assert!(MultipleOf::new(0.1).accepts(&0.3));
/// assert!(!MultipleOf::new(0.1).accepts(&(0.1 + 0.2)));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct MultipleOf<B>(B);

impl<B: Numeric> MultipleOf<B> {
    /// The step may be any primitive number, or a decimal of up to 38 significant digits. Only
    /// zero passes for a longer one, or for a step of zero.
    pub const fn new(value: B) -> Self {
        Self(value)
    }
}

impl<B: Numeric> Constraint for MultipleOf<B> {
    fn code(&self) -> &'static str {
        "multiple_of"
    }

    fn message(&self) -> &'static str {
        "must be a multiple of {value}"
    }

    fn params(&self, params: &mut Params) {
        params.add("value", self.0.to_number());
    }

    demands!(|rule| [Demand::MultipleOf(rule.0.to_number().into())]);
}

on_numbers!(
    MultipleOf<B>,
    "`multiple_of` does not apply to `{Field}`",
    |this, number| number.is_multiple_of(&this.0.to_number())
);
mapped!(MultipleOf<Amount>, |args| {
    let step = args.require("value")?.amount()?;
    let digits = crate::value::ToValue::to_value(&step).to_string();
    validate_syntax::arguments::check_step(&digits).map_err(|_| {
        args.error("the step cannot be zero, and has at most 38 significant digits")
    })?;
    Test::on_numbers(MultipleOf::new(step))
});

unit_constraint! {
    /// `#[finite]`: the value is a number, and not NaN or an infinity.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Finite};
    ///
    /// assert!(Finite.accepts(&0.5));
    /// assert!(!Finite.accepts(&f64::NAN));
    /// ```
    Finite, "finite", "must be a finite number"
}

on_numbers!(
    Finite,
    "`finite` does not apply to `{Field}`",
    |_, number| number.is_finite()
);
mapped!(Finite, |_| Test::on_numbers(Finite));
