//! The trait that `#[derive(Validate)]` implements.

use std::any::{Any, type_name};

use super::property::{Candidate, GivenValue, PropertyError};
use super::validation::Validation;
use super::validator::Validator;
use crate::engine::walk::{Object, Reached, Target, adopt, enter};
use crate::engine::{Settings, Walk, run_plain};
use crate::metadata::Descriptor;
use crate::metadata::describer::Describer;
use crate::normalize::Depth;
use crate::report::Violations;
use crate::rule::Owner;

/// A type whose values can be checked against rules. Derive it, or write [`validate`](Self::validate)
/// by hand.
///
/// Wrappers, collections and tuples of such types have it too.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Signup {
///     #[size(min = 3, max = 20)]
///     name: String,
///     #[not_null]
///     #[email]
///     email: Option<String>,
/// }
///
/// let violations = Signup { name: "al".into(), email: None }.validate().unwrap_err();
/// assert_eq!(violations.to_string(), "name: size must be between 3 and 20\nemail: must not be null");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be validated",
    label = "this does not implement `Validate`",
    note = "add `#[derive(Validate)]` to the type"
)]
pub trait Validate {
    /// Checks the rules of the `Default` group, with the process's default [`Validator`].
    ///
    /// It is the only method to write by hand. A cascade calls it wherever `Default` is validated,
    /// and reports what it returns as its own.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// struct Even(u32);
    ///
    /// impl Validate for Even {
    ///     fn validate(&self) -> Result<(), Violations> {
    ///         match self.0 % 2 {
    ///             0 => Ok(()),
    ///             _ => Err(Violation::new("even", "must be even").into()),
    ///         }
    ///     }
    /// }
    ///
    /// assert_eq!([Even(2), Even(3)].validate().unwrap_err().to_string(), "[1]: must be even");
    /// ```
    ///
    /// # Errors
    ///
    /// Every rule that does not hold.
    fn validate(&self) -> Result<(), Violations>;

    /// Prepares a run with groups, a language, state or another validator.
    ///
    /// For a slice or a `dyn Validate`, call it on a reference: `(&slice).validation()`.
    #[inline]
    fn validation(&self) -> Validation<'_, &Self>
    where
        Self: Sized,
    {
        Validation::new(self)
    }

    /// Prepares a run of one field's rules on a `value` of that field's type, with no instance.
    /// It does not cascade, and skips the rules that need `self`. In an enum, it has the rules of
    /// every variant with such a field.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Signup {
    ///     #[size(min = 3)]
    ///     name: String,
    /// }
    ///
    /// assert!(Signup::validate_value("name", &String::from("x"))?.run().is_err());
    /// # Ok::<(), validate_core::PropertyError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such field, or it has another type.
    fn validate_value<'a, V: Any>(
        field: &str,
        value: &'a V,
    ) -> Result<Validation<'a, Candidate<'a, V>>, PropertyError>
    where
        Self: Sized + 'static,
    {
        Candidate::validation(field, value, Self::__walk_value)
    }

    /// The rules of this type as [data](crate::metadata). An `Option` or a collection gives those
    /// of what it holds; a pointer such as `Box`, which may hold a `dyn Validate`, gives none.
    fn descriptor() -> Descriptor
    where
        Self: Sized,
    {
        Self::__describe().map_or_else(|| Descriptor::empty(type_name::<Self>()), Describer::finish)
    }

    /// Runs the steps of `#[normalize(…)]`.
    #[doc(hidden)]
    #[inline]
    fn __normalize(&mut self, _depth: Depth) {}

    /// How `Input` takes the type apart.
    #[doc(hidden)]
    #[cfg(feature = "__input")]
    fn __outline() -> crate::input::outline::Outline
    where
        Self: Sized,
    {
        crate::input::outline::Outline::opaque()
    }

    /// Reads one for a generic type, which knows only that its parameter is `Validate`.
    #[doc(hidden)]
    #[cfg(feature = "__input")]
    fn __reading<'d>() -> crate::input::outline::Read<'d, Self>
    where
        Self: Sized,
    {
        None
    }

    /// What the descriptor is built from.
    #[doc(hidden)]
    fn __describe() -> Option<Describer>
    where
        Self: Sized,
    {
        None
    }

    /// Validates the value where the walk has come to it.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        enter(walk, &self);
    }

    /// Runs the rules of one pass over an object.
    #[doc(hidden)]
    fn __rules<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        adopt(walk, &|| self.validate());
    }

    /// The declarations of this value's own type.
    #[doc(hidden)]
    fn __owner(&self) -> Option<&'static Owner> {
        None
    }

    /// Those of the type that it wraps, if it has none.
    #[doc(hidden)]
    fn __inner_owner(&self) -> Option<&'static Owner> {
        self.__owner()
    }

    /// Tells the value by its own type, even behind `dyn`.
    #[doc(hidden)]
    fn __target(&self) -> Target {
        Target::of(self, self.__owner())
    }

    /// Whether this is a wrapper with nothing in it, at any layer.
    #[doc(hidden)]
    fn __presence(&self, _walk: &mut Walk<'_, '_>) -> Reached {
        Reached::Value
    }

    /// Runs the rules of the fields for which a value stands in.
    #[doc(hidden)]
    fn __walk_value<'v>(_given: &mut GivenValue<'v>, _walk: &mut Walk<'_, 'v>)
    where
        Self: Sized + 'static,
    {
    }
}

/// A type that derives [`Validate`], or a standard wrapper or collection around one.
#[doc(hidden)]
pub trait Described {
    type Type: Validate;
}

impl<'v, T: Validate + ?Sized> Object<'v> for &'v T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules(&self, walk: &mut Walk<'_, 'v>) {
        T::__rules(self, walk);
    }
}

/// [`validate`] for a type that has the usual `__walk`. A debug build has one copy of it for all.
#[doc(hidden)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn validate_object(object: &dyn Object<'_>) -> Result<(), Violations> {
    run_plain(
        Validator::default_settings(),
        #[cfg_attr(not(debug_assertions), inline(always))]
        |walk| enter(walk, object),
    )
}

/// What `validate` is for every type that does not have it written by hand.
#[doc(hidden)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn validate<T: Validate + ?Sized>(value: &T) -> Result<(), Violations> {
    validate_with(Validator::default_settings(), value)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn validate_with<T: Validate + ?Sized>(
    settings: &Settings,
    value: &T,
) -> Result<(), Violations> {
    run_plain(
        settings,
        #[cfg_attr(not(debug_assertions), inline(always))]
        |walk| value.__walk(walk),
    )
}
