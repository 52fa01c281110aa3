//! Hands what a getter or a `via` function returned to its rules.

use std::ops::Deref;

use crate::engine::walk::{Walk, temporary};

/// Calls a `via` closure, whose parameter gets its type this way.
#[inline]
pub fn apply<'v, T: ?Sized, R>(value: &'v T, via: impl FnOnce(&'v T) -> R) -> R {
    via(value)
}

/// A reference lasts as long as the field, so async rules can wait on it. Anything else derefs to
/// [`Temporary`].
pub struct ReturnedValue<T>(Temporary<T>);

pub struct Temporary<T>(T);

#[inline]
pub fn lend<T>(value: T) -> ReturnedValue<T> {
    ReturnedValue(Temporary(value))
}

impl<'v, T: ?Sized> ReturnedValue<&'v T> {
    #[inline]
    pub fn to(&self, walk: &mut Walk<'_, 'v>, rules: impl Fn(&'v T, &mut Walk<'_, 'v>)) {
        rules(self.0.0, walk);
    }
}

impl<'v, T: ?Sized> ReturnedValue<Option<&'v T>> {
    /// The `Option` is a temporary, but the shared values that it leads to stay where they are.
    #[inline]
    pub fn to(
        &self,
        walk: &mut Walk<'_, 'v>,
        rules: impl for<'x> Fn(&'x Option<&'v T>, &mut Walk<'_, 'x>),
    ) {
        walk.detached(&mut |walk| rules(&self.0.0, walk));
    }
}

impl<T> Deref for ReturnedValue<T> {
    type Target = Temporary<T>;

    #[inline]
    fn deref(&self) -> &Temporary<T> {
        &self.0
    }
}

impl<T> Temporary<T> {
    #[inline]
    pub fn to(&self, walk: &mut Walk<'_, '_>, rules: impl for<'x> Fn(&'x T, &mut Walk<'_, 'x>)) {
        temporary(walk, &mut |walk| rules(&self.0, walk));
    }
}

#[cfg(feature = "mapping")]
impl<T: ?Sized> ReturnedValue<&T> {
    /// The type that the rules see.
    pub fn seen(&self) -> std::marker::PhantomData<T> {
        std::marker::PhantomData
    }
}

#[cfg(feature = "mapping")]
impl<T> Temporary<T> {
    pub fn seen(&self) -> std::marker::PhantomData<T> {
        std::marker::PhantomData
    }
}
