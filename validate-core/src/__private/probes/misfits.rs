//! The calls that are left for a constraint that fits no layer. They exist for their compile errors,
//! and take a `dyn` for the reason that [`ExplainsMisuse`] has one.

use std::marker::PhantomData;
use std::ops::Deref;

use super::ladder::NoLayer;
use super::rules::{ForAsyncRule, ForRule};
use crate::engine::Mark;
use crate::engine::walk::Walk;
use crate::rule::{ExplainsMisuse, Site};

impl<C: ExplainsMisuse, T: ?Sized> NoLayer<ForRule<C, T>> {
    pub fn run(&self, _: &C::Fitting<T>, _: &T, _: &mut Walk<'_, '_>, _: &'static Site) {}

    pub fn check(
        &self,
        _: &C::Fitting<T>,
        _: &T,
        _: &mut Walk<'_, '_>,
        _: &'static Site,
    ) -> Option<Mark> {
        None
    }
}

/// Where a user's constraint ends up.
pub struct NoValidator<T: ?Sized>(PhantomData<T>);

impl<C, T: ?Sized> Deref for NoLayer<ForRule<C, T>> {
    type Target = NoValidator<T>;

    fn deref(&self) -> &NoValidator<T> {
        &NoValidator(PhantomData)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` does not apply to `{T}`",
    label = "no `ConstraintValidator` for this type, or for what it wraps",
    note = "derive `Constraint` for `{Self}` and implement `ConstraintValidator<{T}>`; a function goes in `custom(…)`",
    note = "for a newtype or a type from another crate, write `#[validate(via = f)]`, or implement `Wrapper`"
)]
pub trait Fits<T: ?Sized> {}

impl<T: ?Sized> NoValidator<T> {
    pub fn check(
        &self,
        _: &dyn Fits<T>,
        _: &T,
        _: &mut Walk<'_, '_>,
        _: &'static Site,
    ) -> Option<Mark> {
        None
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async constraint for `{T}`",
    label = "no `AsyncConstraintValidator` for this type, or for what it wraps",
    note = "implement `AsyncConstraintValidator<{T}>` for `{Self}`; a constraint that is not async goes in `constraint(…)`"
)]
pub trait FitsAsync<T: ?Sized> {
    type Itself;
}

impl<C, T: ?Sized> NoLayer<ForAsyncRule<C, T>> {
    /// This one takes its constraint by value. A failed projection is as short as a failed coercion.
    pub fn defer<O: ?Sized>(
        &self,
        _: C::Itself,
        _: &T,
        _: Option<&O>,
        _: &mut Walk<'_, '_>,
        _: &'static Site,
    ) -> Option<Mark>
    where
        C: FitsAsync<T>,
    {
        None
    }
}
