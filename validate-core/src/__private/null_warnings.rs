//! Has the compiler warn where `null` or `not_null` cannot see into a type.
//!
//! `find` lands on the first rung that has it, and only one of its answers has a deprecated method.

use std::marker::PhantomData;
use std::ops::Deref;

use super::generics::bounds::Innermost;
use super::probes::ladder::{NoLayer, Probe};
use super::probes::lens::Lens;
use crate::api::Validate;

/// Does a bound on the type parameter `P`, or on the `T` that the rule is on, open its layers?
pub struct OpenedByValidate<P: ?Sized, T: ?Sized>(OpenedByInnermost<P, T>);
pub struct OpenedByInnermost<P: ?Sized, T: ?Sized>(PhantomData<P>, PhantomData<T>);

/// If not: which layer of `T` is an `Option`, which is then what the rule is about?
pub struct ForOption<P: ?Sized, T: ?Sized>(PhantomData<P>, PhantomData<T>);

/// If none is: which is `P`?
pub struct ForParameter<P: ?Sized, T: ?Sized>(PhantomData<P>, PhantomData<T>);

#[inline]
pub fn null_visibility<P: ?Sized, T: ?Sized>(_: &T) -> OpenedByValidate<P, T> {
    OpenedByValidate(OpenedByInnermost(PhantomData, PhantomData))
}

impl<P: Validate + ?Sized, T: ?Sized> OpenedByValidate<P, T> {
    #[inline]
    pub fn find(&self) -> VisibleNull {
        VisibleNull
    }
}

impl<P: ?Sized, T: ?Sized> Deref for OpenedByValidate<P, T> {
    type Target = OpenedByInnermost<P, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<P: ?Sized, T: Innermost + ?Sized> OpenedByInnermost<P, T> {
    #[inline]
    pub fn find(&self) -> VisibleNull {
        VisibleNull
    }
}

impl<P: ?Sized, T: ?Sized> Deref for OpenedByInnermost<P, T> {
    type Target = Probe<ForOption<P, T>>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &Probe::NEW
    }
}

impl<P: ?Sized, T: ?Sized, V, L: Lens<T, Target = Option<V>>> Probe<ForOption<P, T>, L> {
    #[inline]
    pub fn find(&self) -> VisibleNull {
        VisibleNull
    }
}

impl<P: ?Sized, T: ?Sized> Deref for NoLayer<ForOption<P, T>> {
    type Target = Probe<ForParameter<P, T>>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &Probe::NEW
    }
}

impl<P: ?Sized, T: ?Sized, L: Lens<T, Target = P>> Probe<ForParameter<P, T>, L> {
    #[inline]
    pub fn find(&self) -> HiddenNull {
        HiddenNull
    }
}

impl<P: ?Sized, T: ?Sized> NoLayer<ForParameter<P, T>> {
    #[inline]
    pub fn find(&self) -> VisibleNull {
        VisibleNull
    }
}

pub struct VisibleNull;
pub struct HiddenNull;

impl VisibleNull {
    #[inline]
    pub fn null_is_hidden(&self) {}
}

impl HiddenNull {
    #[deprecated = "this rule cannot see into a generic type, and takes even `None` for a value; spell out the `Option`, bound the type by `Validate`, or put the rule where bounds are inferred: on a field, or in a `#[validated] impl`"]
    #[inline]
    pub fn null_is_hidden(&self) {}
}

/// The same warning for an `impl Trait`, which no bound can name.
#[deprecated = "this rule cannot see into an `impl Trait`, and takes even `None` for a value; give the type a name, as in `<T>`"]
#[inline]
pub fn null_is_hidden() {}
