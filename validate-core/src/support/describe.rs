//! Finds what a descriptor needs from types. Where a rule does not fit, these find nothing, so that
//! the check itself raises the only compile error.

use std::marker::PhantomData;
use std::ops::Deref;

use super::lens::{Here, Route};
use super::probe::{Backward, Missed, Probe};
use crate::api::Validate;
use crate::engine::{ConstraintValidator, Nameless};
use crate::metadata::describer::{Describer, Link};
use crate::rule::Constraint;

/// Which layer of `T` can describe itself?
pub struct Target<T: ?Sized>(PhantomData<T>);

/// The layer that `valid` lands on. A collection passes the question on to its elements.
#[inline(always)]
pub fn outermost<T: ?Sized>() -> Probe<Target<T>> {
    Probe::NEW
}

/// For a pointer such as `Box`, which cannot pass it on, since what it holds may be unsized.
#[inline(always)]
pub fn innermost<T: ?Sized>() -> Backward<Target<T>> {
    Backward::NEW
}

impl<T: ?Sized, L: Route<T, Nameless, Target: Validate + Sized>> Probe<Target<T>, L> {
    pub fn link(&self) -> Link {
        L::Target::__describe
    }
}

impl<T: ?Sized, L: Route<T, Nameless, Target: Validate + Sized>> Backward<Target<T>, L> {
    pub fn link(&self) -> Link {
        L::Target::__describe
    }
}

impl<T: ?Sized> Deref for Backward<Target<T>, Here> {
    type Target = Missed<Target<T>>;

    fn deref(&self) -> &Self::Target {
        &Missed::NEW
    }
}

impl<T: ?Sized> Missed<Target<T>> {
    pub fn link(&self) -> Link {
        || None
    }
}

/// What was written as a constraint.
pub struct Given<'a, C: ?Sized>(pub &'a C);

impl<C: Constraint> Given<'_, C> {
    pub fn describe(&self, describer: &mut Describer, site: usize) {
        describer.constraint(site, self.0, self.0.__parts());
    }
}

pub struct NoConstraint;

impl<C: ?Sized> Deref for Given<'_, C> {
    type Target = NoConstraint;

    fn deref(&self) -> &NoConstraint {
        &NoConstraint
    }
}

impl NoConstraint {
    pub fn describe(&self, _: &mut Describer, _: usize) {}
}

/// Which layer of `T` does `C` validate? Asking lets the field settle the type parameters of a
/// constraint, as it does in the check.
pub struct Fitting<C: ?Sized, T: ?Sized>(PhantomData<C>, PhantomData<T>);

#[inline(always)]
pub fn fitting<C: ?Sized, T: ?Sized>(_: &C) -> Probe<Fitting<C, T>> {
    Probe::NEW
}

impl<C: ConstraintValidator<L::Target>, T: ?Sized, L: Route<T, Nameless>> Probe<Fitting<C, T>, L> {
    pub fn infer(&self) {}
}

impl<C: ?Sized, T: ?Sized> Missed<Fitting<C, T>> {
    pub fn infer(&self) {}
}
