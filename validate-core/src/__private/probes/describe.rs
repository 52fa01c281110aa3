//! Finds what a descriptor needs from types. Where a rule does not fit, these find nothing, so that
//! the check itself raises the only compile error.

use std::marker::PhantomData;
use std::ops::Deref;

use super::ladder::{InnermostProbe, NoLayer, Probe};
use super::lens::Here;
use super::route::Layer;
use crate::api::Validate;
use crate::engine::ConstraintValidator;
use crate::metadata::describer::{Describer, Link};
use crate::rule::Constraint;

/// Which layer of `T` can describe itself?
pub struct ForDescriptor<T: ?Sized>(PhantomData<T>);

/// The layer that `valid` lands on. A collection passes the question on to its elements.
#[inline]
pub fn outermost<T: ?Sized>() -> Probe<ForDescriptor<T>> {
    Probe::NEW
}

/// For a pointer such as `Box`, which cannot pass it on, since what it holds may be unsized.
#[inline]
pub fn innermost<T: ?Sized>() -> InnermostProbe<ForDescriptor<T>> {
    InnermostProbe::NEW
}

impl<T: ?Sized, L: Layer<T, Type: Validate + Sized>> Probe<ForDescriptor<T>, L> {
    pub fn link(&self) -> Link {
        L::Type::__describe
    }
}

impl<T: ?Sized, L: Layer<T, Type: Validate + Sized>> InnermostProbe<ForDescriptor<T>, L> {
    pub fn link(&self) -> Link {
        L::Type::__describe
    }
}

impl<T: ?Sized> Deref for InnermostProbe<ForDescriptor<T>, Here> {
    type Target = NoLayer<ForDescriptor<T>>;

    fn deref(&self) -> &Self::Target {
        &NoLayer::NEW
    }
}

impl<T: ?Sized> NoLayer<ForDescriptor<T>> {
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
pub struct ForInference<C: ?Sized, T: ?Sized>(PhantomData<C>, PhantomData<T>);

#[inline]
pub fn fitting<C: ?Sized, T: ?Sized>(_: &C) -> Probe<ForInference<C, T>> {
    Probe::NEW
}

impl<C: ConstraintValidator<L::Type>, T: ?Sized, L: Layer<T>> Probe<ForInference<C, T>, L> {
    pub fn infer(&self) {}
}

impl<C: ?Sized, T: ?Sized> NoLayer<ForInference<C, T>> {
    pub fn infer(&self) {}
}
