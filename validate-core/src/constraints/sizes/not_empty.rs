//! `not_empty`.

use super::measurable::Measurable;
use crate::constraints::declare::{mapped, unit_constraint};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::explain_misuse;
use crate::value::Snapshot;

unit_constraint! {
    /// `#[not_empty]`: there is a text or a collection, and its size is above zero.
    ///
    /// ```
    /// use validate_core::Validate;
    ///
    /// #[derive(Validate)]
    /// struct Note(#[not_empty] Option<&'static str>);
    ///
    /// assert!(Note(Some(" ")).validate().is_ok());
    /// assert!(Note(None).validate().is_err());
    /// ```
    NotEmpty, "not_empty", "must not be empty", demands: [Demand::NotNull, Demand::SOME_SIZE]
}

impl<T: Measurable + ?Sized> ConstraintValidator<T> for NotEmpty {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, value: &T, _ctx: &mut Context<'_>) -> bool {
        value.measures_within(1..=usize::MAX)
    }

    #[inline]
    fn is_null_valid(&self, _ctx: &mut Context<'_>) -> bool {
        false
    }

    fn snapshot(&self, value: &T) -> Snapshot {
        value.size_snapshot()
    }
}

explain_misuse!(
    for NotEmpty,
    "`not_empty` does not apply to `{Field}`",
    "it applies to text and collections; to demand `Some`, write `not_null`"
);
mapped!(NotEmpty, |_| Test::on_sizes(NotEmpty));
