//! Finds what a descriptor needs from types. Where a rule does not fit, these find nothing, so that
//! the check itself raises the only compile error.

use std::marker::PhantomData;
use std::ops::Deref;

use super::ladder::{InnermostProbe, NoLayer, Probe};
use super::lens::Here;
use super::route::Layer;
use super::shortcut::Shortcut;
use crate::api::{Described, Validate};
use crate::engine::ConstraintValidator;
use crate::metadata::describer::{Describer, Link};
use crate::rule::Constraint;

/// Which layer of `T` can describe itself?
pub struct ForDescriptor<T: ?Sized>(PhantomData<T>);

/// Where the cascade into a field of type `T` leads.
pub type CascadeTarget<T> = Shortcut<ForDescriptor<T>>;

impl<T: Described + ?Sized> CascadeTarget<T> {
    pub fn find(&self) -> Linked {
        Linked(T::Type::__describe)
    }
}

pub struct Linked(Link);

impl Linked {
    pub fn link(&self) -> Link {
        self.0
    }
}

impl<T: ?Sized, L: Layer<T, Type: Described>> Probe<ForDescriptor<T>, L> {
    pub fn link(&self) -> Link {
        <L::Type as Described>::Type::__describe
    }
}

/// What is left is a type parameter, or has `Validate` written by hand.
impl<T: ?Sized> Deref for NoLayer<ForDescriptor<T>> {
    type Target = InnermostProbe<ForDescriptor<T>>;

    fn deref(&self) -> &Self::Target {
        &InnermostProbe::NEW
    }
}

/// Where a cascade into the elements of a `T` leads.
#[inline]
pub fn innermost<T: ?Sized>() -> InnermostProbe<ForDescriptor<T>> {
    InnermostProbe::NEW
}

impl<T: ?Sized, L: Layer<T, Type: Validate + Sized>> InnermostProbe<ForDescriptor<T>, L> {
    pub fn link(&self) -> Link {
        L::Type::__describe
    }
}

impl<T: ?Sized> Deref for InnermostProbe<ForDescriptor<T>, Here> {
    type Target = Linked;

    fn deref(&self) -> &Linked {
        &Linked(|| None)
    }
}

/// What was written as a constraint.
pub struct WrittenConstraint<'a, C: ?Sized>(pub &'a C);

impl<C: Constraint> WrittenConstraint<'_, C> {
    pub fn describe(&self, describer: &mut Describer, site: usize) {
        describer.constraint(site, self.0, self.0.__parts());
    }
}

pub struct NoConstraint;

impl<C: ?Sized> Deref for WrittenConstraint<'_, C> {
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
