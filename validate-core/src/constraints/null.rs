//! `null` and `not_null`.

use crate::constraints::declare::{mapped, unit_constraint};
use crate::engine::{ConstraintValidator, Context};

unit_constraint! {
    /// `#[null]`: there is no value.
    ///
    /// ```
    /// use validate_core::Validate;
    ///
    /// #[derive(Validate)]
    /// struct Note(#[null] Option<u8>);
    ///
    /// assert!(Note(None).validate().is_ok());
    /// assert!(Note(Some(0)).validate().is_err());
    /// ```
    Null, "null", "must be null", demands: [Demand::Null]
}

/// The `T` is what lies inside every wrapper, so it is present.
impl<T: ?Sized> ConstraintValidator<T> for Null {
    #[inline]
    fn is_valid(&self, _value: &T, _ctx: &mut Context<'_>) -> bool {
        false
    }
}

mapped!(Null, |_| Test::on_presence(Null));

unit_constraint! {
    /// `#[not_null]`: there is a value.
    ///
    /// ```
    /// use validate_core::Validate;
    ///
    /// #[derive(Validate)]
    /// struct Note(#[not_null] Option<u8>);
    ///
    /// assert!(Note(Some(0)).validate().is_ok());
    /// assert!(Note(None).validate().is_err());
    /// ```
    NotNull, "not_null", "must not be null", demands: [Demand::NotNull]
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

mapped!(NotNull, |_| Test::on_presence(NotNull));
