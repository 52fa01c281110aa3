//! The step `nested`. A map is `Validate` only if its keys have `Display`, so a probe finds the
//! objects in any other.

use std::marker::PhantomData;

use super::ladder::{NoLayer, Probe};
use super::lens::{Here, Inside};
use crate::api::Validate;
use crate::normalize::{Depth, HolderMut};

/// Which layer of `T` is `Validate`, and can be changed?
pub struct ForNested<T: ?Sized>(PhantomData<T>);

#[inline]
pub fn nested<T: ?Sized>(_: &T) -> Probe<ForNested<T>> {
    Probe::NEW
}

/// A way from a `T` to any number of values that may have steps.
pub trait RouteMut<T: ?Sized> {
    fn normalize(value: &mut T, depth: Depth);
}

impl<T: Validate + ?Sized> RouteMut<T> for Here {
    #[inline]
    fn normalize(value: &mut T, depth: Depth) {
        value.__normalize(depth);
    }
}

impl<H: HolderMut + ?Sized, L: RouteMut<H::Content>> RouteMut<H> for Inside<L> {
    #[inline]
    fn normalize(holder: &mut H, depth: Depth) {
        holder.change_each(|held| L::normalize(held, depth));
    }
}

impl<T: ?Sized, L: RouteMut<T>> Probe<ForNested<T>, L> {
    #[inline]
    pub fn tidy(&self, value: &mut T, depth: Depth) {
        L::normalize(value, depth);
    }
}

#[diagnostic::on_unimplemented(
    message = "`nested` does not apply to `{Self}`",
    label = "neither this type nor what it holds implements `Validate`",
    note = "add `#[derive(Validate)]` to the innermost type, or write `with(f)`"
)]
pub trait NestedStep {
    /// For a failed projection the compiler quotes no source, as it would for a failed bound.
    type Itself: ?Sized;
}

impl<T: ?Sized> NoLayer<ForNested<T>> {
    pub fn tidy(&self, _: &mut T::Itself, _: Depth)
    where
        T: NestedStep,
    {
    }
}
