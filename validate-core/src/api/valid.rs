//! Validity as a type.

use std::fmt;
use std::ops::Deref;

use super::normalize::Normalize;
use super::validate::{Validate, validate};
use crate::engine::walk::{Reached, Walk};
use crate::layer::{Opened, Wrapper};
use crate::report::Violations;
use crate::rule::Owner;

/// A value that has passed [`validate`](Validate::validate), and that nobody can change since.
///
/// With the feature `serde`, it validates as it deserializes.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Port(#[min(1024)] u16);
///
/// fn listen(port: &Valid<Port>) -> u16 {
///     port.0
/// }
///
/// assert_eq!(listen(&Valid::new(Port(8080))?), 8080);
/// assert!(Valid::new(Port(80)).is_err());
/// # Ok::<(), Violations>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Valid<T> {
    value: T,
}

impl<T: Validate> Valid<T> {
    /// [Normalizes](Normalize) `value`, and validates it.
    ///
    /// # Errors
    ///
    /// Every rule that does not hold.
    pub fn new(mut value: T) -> Result<Self, Violations> {
        value.normalize();
        // In a run, so that the default validator holds for a `validate` written by hand too.
        validate(&value).map(|()| Self { value })
    }
}

impl<T> Valid<T> {
    /// Gives up the proof, to get the value back.
    pub fn into_inner(self) -> T {
        self.value
    }
}

impl<T> Deref for Valid<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> AsRef<T> for Valid<T> {
    fn as_ref(&self) -> &T {
        &self.value
    }
}

impl<T: fmt::Display> fmt::Display for Valid<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<T> Wrapper for Valid<T> {
    type Inner = T;

    fn open(&self) -> Opened<'_, T> {
        Opened::Value(&self.value)
    }
}

/// The rules run again, since a run may ask for other groups or at another time.
impl<T: Validate> Validate for Valid<T> {
    fn validate(&self) -> Result<(), Violations> {
        validate(self)
    }

    fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        self.value.__walk(walk);
    }

    #[cfg(feature = "__input")]
    fn __outline() -> crate::input::outline::Outline {
        T::__outline()
    }

    fn __inner_owner(&self) -> Option<&'static Owner> {
        self.value.__inner_owner()
    }

    fn __presence(&self, walk: &mut Walk<'_, '_>) -> Reached {
        self.value.__presence(walk)
    }
}

#[cfg(feature = "serde")]
impl<'de, T: serde::Deserialize<'de> + Validate> serde::Deserialize<'de> for Valid<T> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(T::deserialize(deserializer)?).map_err(|violations| {
            let error = serde::de::Error::custom(&violations);
            #[cfg(feature = "__input")]
            super::refusal::note_refusal(violations);
            error
        })
    }
}

#[cfg(feature = "serde")]
impl<T: serde::Serialize> serde::Serialize for Valid<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value.serialize(serializer)
    }
}
