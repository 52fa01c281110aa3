//! Gets at arguments that the checks hold only by reference.

use std::ops::Deref;

use crate::api::Validate;

/// The fallback of [`CopyOrBorrow`] and [`Newtype`].
pub struct Borrowed<'a, T: ?Sized>(&'a T);

impl<'a, T: ?Sized> Borrowed<'a, T> {
    #[inline(always)]
    pub fn get(&self) -> &'a T {
        self.0
    }
}

/// A copy if the type is `Copy`, so that `from <= 5` reads as in the body; else the reference.
pub struct CopyOrBorrow<'a, T: ?Sized>(Borrowed<'a, T>);

#[inline(always)]
pub fn own<T: ?Sized>(argument: &T) -> CopyOrBorrow<'_, T> {
    CopyOrBorrow(Borrowed(argument))
}

impl<T: Copy> CopyOrBorrow<'_, T> {
    #[inline(always)]
    pub fn get(&self) -> T {
        *self.0.0
    }
}

impl<'a, T: ?Sized> Deref for CopyOrBorrow<'a, T> {
    type Target = Borrowed<'a, T>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// What `valid` sees of a pattern such as `Json(user)`: the whole if that has rules, else `user`.
pub struct Newtype<'a, Whole, Inner>(&'a Whole, Borrowed<'a, Inner>);

#[inline(always)]
pub fn newtype<'a, Whole, Inner>(whole: &'a Whole, inner: &'a Inner) -> Newtype<'a, Whole, Inner> {
    Newtype(whole, Borrowed(inner))
}

impl<'a, Whole: Validate, Inner> Newtype<'a, Whole, Inner> {
    #[inline(always)]
    pub fn get(&self) -> &'a Whole {
        self.0
    }
}

impl<'a, Whole, Inner> Deref for Newtype<'a, Whole, Inner> {
    type Target = Borrowed<'a, Inner>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.1
    }
}
