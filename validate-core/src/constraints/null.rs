//! `null` and `not_null`.

use crate::constraints::unit_constraint;
use crate::engine::{ConstraintValidator, Context};

unit_constraint! {
    /// `#[null]`: there is no value.
    Null, "null", NULL
}

/// The `T` is what lies inside every wrapper, so it is present.
impl<T: ?Sized> ConstraintValidator<T> for Null {
    #[inline]
    fn is_valid(&self, _value: &T, _ctx: &mut Context<'_>) -> bool {
        false
    }
}

unit_constraint! {
    /// `#[not_null]`: there is a value.
    NotNull, "not_null", NOT_NULL
}

/// The `T` is what lies inside every wrapper, so it is present.
impl<T: ?Sized> ConstraintValidator<T> for NotNull {
    #[inline]
    fn is_valid(&self, _value: &T, _ctx: &mut Context<'_>) -> bool {
        true
    }

    #[inline]
    fn is_null_valid(&self, _ctx: &mut Context<'_>) -> bool {
        false
    }
}
