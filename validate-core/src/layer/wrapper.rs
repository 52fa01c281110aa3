//! Types that rules look through.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, PoisonError, RwLock};

/// A type that holds at most one value and adds nothing to a path, as `Option` and `Box` do.
///
/// Rules look through it, and `valid` descends through it.
///
/// ```
/// use validate_core::{Opened, Validate, Wrapper};
///
/// enum Patch<T> {
///     Keep,
///     Set(T),
/// }
///
/// impl<T> Wrapper for Patch<T> {
///     type Inner = T;
///
///     fn open(&self) -> Opened<'_, T> {
///         match self {
///             Patch::Keep => Opened::Null,
///             Patch::Set(value) => Opened::Value(value),
///         }
///     }
/// }
///
/// #[derive(Validate)]
/// struct Rename {
///     #[size(max = 3)]
///     name: Patch<String>,
/// }
///
/// assert!(Rename { name: Patch::Keep }.validate().is_ok());
/// assert!(Rename { name: Patch::Set("Alice".into()) }.validate().is_err());
/// ```
pub trait Wrapper {
    /// What it holds.
    type Inner: ?Sized;

    /// Gives the value, or says why not.
    fn open(&self) -> Opened<'_, Self::Inner>;

    /// Lends the value to `read` under a guard, for a wrapper that opens as [`Opened::Guarded`].
    /// If `read` is not called, the run reports the code `inaccessible`.
    fn with_guard(&self, read: &mut dyn FnMut(&Self::Inner)) {
        let _ = read;
    }
}

/// What a [`Wrapper`] holds.
#[non_exhaustive]
pub enum Opened<'a, T: ?Sized> {
    /// A value.
    Value(&'a T),
    /// A value that other pointers lead to as well. The run remembers its address, to end cycles
    /// and to walk it only once.
    Shared(&'a T),
    /// No value.
    Null,
    /// A value behind a lock, which [`Wrapper::with_guard`] lends.
    Guarded,
}

impl<T: ?Sized> Opened<'_, T> {
    /// Only whether there is a value.
    #[inline]
    pub(crate) fn erased(self) -> Opened<'static, ()> {
        match self {
            Self::Value(_) | Self::Shared(_) => Opened::Value(&()),
            Self::Null => Opened::Null,
            Self::Guarded => Opened::Guarded,
        }
    }
}

/// Wrappers that always hold a value, which a coercion reaches.
macro_rules! transparent {
    ($(impl[$($generics:tt)*] $wrapper:ty => $inner:ty;)*) => {$(
        impl<$($generics)*> $crate::layer::Wrapper for $wrapper {
            type Inner = $inner;

            #[inline]
            fn open(&self) -> $crate::layer::Opened<'_, $inner> {
                $crate::layer::Opened::Value(self)
            }
        }
    )*};
}
#[allow(unused_imports, reason = "only optional features use it")]
pub(super) use transparent;

transparent! {
    impl[T: ?Sized] &T => T;
    impl[T: ?Sized] &mut T => T;
    impl[T: ?Sized] Box<T> => T;
    impl[T: ToOwned + ?Sized] Cow<'_, T> => T;
    impl[P: Deref] Pin<P> => P::Target;
    impl[] String => str;
    impl[] PathBuf => Path;
    impl[T] Vec<T> => [T];
    impl[T, const N: usize] [T; N] => [T];
}

impl<T> Wrapper for Option<T> {
    type Inner = T;

    #[inline]
    fn open(&self) -> Opened<'_, T> {
        match self {
            Some(value) => Opened::Value(value),
            None => Opened::Null,
        }
    }
}

/// An `Err` counts as null.
impl<T, E> Wrapper for Result<T, E> {
    type Inner = T;

    #[inline]
    fn open(&self) -> Opened<'_, T> {
        match self {
            Ok(value) => Opened::Value(value),
            Err(_) => Opened::Null,
        }
    }
}

macro_rules! counted {
    ($($pointer:ident)*) => {$(
        impl<T: ?Sized> Wrapper for $pointer<T> {
            type Inner = T;

            #[inline]
            fn open(&self) -> Opened<'_, T> {
                if $pointer::strong_count(self) > 1 { Opened::Shared(self) } else { Opened::Value(self) }
            }
        }
    )*};
}
counted!(Rc Arc);

macro_rules! guarded {
    ($($cell:ident: |$this:ident| $guard:expr;)*) => {$(
        impl<T: ?Sized> Wrapper for $cell<T> {
            type Inner = T;

            #[inline]
            fn open(&self) -> Opened<'_, T> {
                Opened::Guarded
            }

            fn with_guard(&self, read: &mut dyn FnMut(&T)) {
                let $this = self;
                if let Some(guard) = $guard {
                    read(&guard);
                }
            }
        }
    )*};
}
guarded! {
    RefCell: |cell| cell.try_borrow().ok();
    Mutex: |mutex| Some(mutex.lock().unwrap_or_else(PoisonError::into_inner));
    RwLock: |lock| Some(lock.read().unwrap_or_else(PoisonError::into_inner));
}
