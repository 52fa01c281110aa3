//! `null` and `not_null`.

use crate::engine::{ConstraintValidator, Context};
use crate::message::texts;
use crate::rule::Constraint;

/// `#[null]`: there is no value.
#[derive(Clone, Copy, Debug, Default)]
pub struct Null;

impl Constraint for Null {
    fn code(&self) -> &'static str {
        "null"
    }

    fn message(&self) -> &'static str {
        texts::NULL
    }
}

/// The `T` is what lies inside every wrapper, so it is present.
impl<T: ?Sized> ConstraintValidator<T> for Null {
    #[inline]
    fn is_valid(&self, _value: &T, _ctx: &mut Context<'_>) -> bool {
        false
    }
}

/// `#[not_null]`: there is a value.
#[derive(Clone, Copy, Debug, Default)]
pub struct NotNull;

impl Constraint for NotNull {
    fn code(&self) -> &'static str {
        "not_null"
    }

    fn message(&self) -> &'static str {
        texts::NOT_NULL
    }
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
