//! The trait that `#[derive(Validate)]` implements.

use std::any::{Any, type_name};

use super::property::{Candidate, PropertyError};
use super::validation::Validation;
use super::validator::Validator;
use crate::engine::{Settings, Walk, run_plain};
use crate::group::Groups;
use crate::metadata::Descriptor;
use crate::metadata::describer::Describer;
use crate::normalize::Depth;
use crate::report::Violations;
use crate::rule::Owner;

/// A type whose values can be checked against rules. Derive it.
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
    /// # Errors
    ///
    /// Every rule that does not hold.
    #[inline]
    fn validate(&self) -> Result<(), Violations> {
        let settings = Validator::default_settings();
        if settings.takes_shortcuts() && self.__simple(Ask::DEFAULT) {
            Ok(())
        } else {
            validate_by_walking(settings, &self)
        }
    }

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
    /// It does not cascade, and skips the rules that need `self`.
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
        Candidate::validation::<Self>(field, value)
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

    /// What the descriptor is built from.
    #[doc(hidden)]
    fn __describe() -> Option<Describer>
    where
        Self: Sized,
    {
        None
    }

    /// The rules of a struct that has only built-in ones.
    #[doc(hidden)]
    #[inline]
    fn __simple(&self, _ask: Ask<'_, '_, '_>) -> bool {
        false
    }

    /// Runs the rules. Every type but such a struct overrides this.
    #[doc(hidden)]
    #[inline]
    fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        walk_simple(&self, walk);
    }

    /// The declarations of this value's type, or of the type that it wraps. It has no default, so
    /// that an impl written by hand, which cascades would pass over, does not compile.
    #[doc(hidden)]
    fn __owner(&self) -> Option<&'static Owner>;

    /// Whether this is a wrapper with nothing in it, at any layer.
    #[doc(hidden)]
    fn __is_null(&self) -> bool {
        false
    }

    /// The declarations of this type.
    #[doc(hidden)]
    fn __declared() -> Option<&'static Owner>
    where
        Self: Sized,
    {
        None
    }

    /// Runs the rules of one place on `value`. Returns false if the place has another type.
    #[doc(hidden)]
    fn __walk_value<'v>(place: usize, value: &'v dyn Any, walk: Option<&mut Walk<'_, 'v>>) -> bool
    where
        Self: Sized + 'static,
    {
        let _ = (place, value, walk);
        false
    }
}

/// What [`Validate::__simple`] is asked.
#[doc(hidden)]
pub enum Ask<'a, 'run, 'v> {
    /// Whether the rules of these groups surely hold.
    Whether(&'a Groups),
    /// To report those that are due and do not.
    Report(&'a mut Walk<'run, 'v>),
}

impl<'a, 'run, 'v> Ask<'a, 'run, 'v> {
    pub(super) const DEFAULT: Self = Self::Whether(Groups::DEFAULT);

    /// Without a walk, the answer does not matter.
    pub fn of(walk: Option<&'a mut Walk<'run, 'v>>) -> Self {
        walk.map_or(Self::DEFAULT, Self::Report)
    }
}

/// Any validated type, sized or not, as a trait object. What is compiled for each type is then
/// little more than its rules.
pub(super) trait Erased {
    fn walk<'v>(&'v self, walk: &mut Walk<'_, 'v>);
    fn simple(&self, walk: &mut Walk<'_, '_>);
}

impl<T: Validate + ?Sized> Erased for &T {
    fn walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        T::__walk(self, walk);
    }

    fn simple(&self, walk: &mut Walk<'_, '_>) {
        T::__simple(self, Ask::Report(walk));
    }
}

#[inline]
fn walk_simple(value: &dyn Erased, walk: &mut Walk<'_, '_>) {
    walk.leaf(|walk| value.simple(walk));
}

pub(super) fn validate_by_walking(
    settings: &Settings,
    value: &dyn Erased,
) -> Result<(), Violations> {
    run_plain(settings, |walk| value.walk(walk))
}

/// Validates an object that the walk has come to.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn visit<'v, T: Validate + ?Sized>(value: &'v T, walk: &mut Walk<'_, 'v>) {
    if !(walk.takes_shortcuts() && value.__simple(Ask::DEFAULT)) {
        value.__walk(walk);
    }
}
