//! Types that rules look through.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, PoisonError, RwLock, TryLockError, TryLockResult};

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
    /// If `read` is not called, the run reports the code `inaccessible`. So it does, without
    /// a call, if it comes here again while it is inside `read`.
    fn with_guard(&self, read: &mut dyn FnMut(&Self::Inner)) {
        let _ = read;
    }

    /// Like `with_guard`, while the run holds a guard already. So it must not wait.
    #[doc(hidden)]
    fn __with_second_guard(&self, read: &mut dyn FnMut(&Self::Inner)) {
        let _ = read;
    }

    /// Whether a cascade may come to a shared value again after it has left it.
    #[doc(hidden)]
    fn __has_other_owners(&self) -> bool {
        true
    }
}

/// What a [`Wrapper`] holds.
///
/// ```
/// use std::rc::Rc;
/// use validate_core::{Opened, Wrapper};
///
/// assert!(matches!(None::<u8>.open(), Opened::Null));
///
/// let first = Rc::new(7);
/// assert!(matches!(first.open(), Opened::Value(7)));
/// let second = Rc::clone(&first);
/// assert!(matches!(second.open(), Opened::Shared(7)));
/// ```
#[derive(Debug)]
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
                // A `Weak` can lead back here too, once a `via` has upgraded it.
                let is_shared = self.__has_other_owners() || $pointer::weak_count(self) > 0;
                if is_shared { Opened::Shared(self) } else { Opened::Value(self) }
            }

            #[inline]
            fn __has_other_owners(&self) -> bool {
                $pointer::strong_count(self) > 1
            }
        }
    )*};
}
counted!(Rc Arc);

macro_rules! guarded {
    ($($cell:ident: |$this:ident| $guard:expr, again: $second_guard:expr;)*) => {$(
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

            fn __with_second_guard(&self, read: &mut dyn FnMut(&T)) {
                let $this = self;
                if let Some(guard) = $second_guard {
                    read(&guard);
                }
            }
        }
    )*};
}
guarded! {
    RefCell: |cell| cell.try_borrow().ok(), again: cell.try_borrow().ok();
    Mutex: |mutex| Some(mutex.lock().unwrap_or_else(PoisonError::into_inner)), again: at_once(mutex.try_lock());
    RwLock: |lock| Some(lock.read().unwrap_or_else(PoisonError::into_inner)), again: at_once(lock.try_read());
}

fn at_once<Guard>(attempt: TryLockResult<Guard>) -> Option<Guard> {
    match attempt {
        Ok(guard) => Some(guard),
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}
