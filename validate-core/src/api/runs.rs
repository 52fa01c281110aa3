//! Starts the runs that a `Validator` or a `Validation` has prepared.

use std::any::Any;

use super::property::{self, Candidate, UnknownProperty};
use super::validate::{Validate, validate, validate_with};
use super::validation::Validation;
use super::validator::Validator;
use crate::engine::{AsyncError, Walk};
use crate::report::Violations;

impl Validator {
    /// Checks the rules of the `Default` group. For more, see [`Validation::using`](crate::Validation::using).
    ///
    /// # Errors
    ///
    /// Every rule that does not hold.
    #[inline]
    pub fn validate<T: Validate + ?Sized>(&self, value: &T) -> Result<(), Violations> {
        validate_with(self.settings(), value)
    }
}

impl<T: Validate> Validation<'_, T> {
    /// Checks only one field or getter, by its Rust name, and does not cascade.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Team {
    ///     #[not_blank]
    ///     name: String,
    ///     #[positive]
    ///     members: u8,
    /// }
    ///
    /// let team = Team { name: String::new(), members: 3 };
    /// assert!(team.validation().property("members")?.run().is_ok());
    /// assert!(team.validation().property("name")?.run().is_err());
    /// # Ok::<(), validate_core::UnknownProperty>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is none of that name. The error lists those that exist.
    pub fn property(self, name: &str) -> Result<Self, UnknownProperty> {
        let place = property::find(self.target.__inner_owner(), name)?;
        Ok(self.only(place.name))
    }

    /// Runs the rules.
    ///
    /// # Errors
    ///
    /// Every rule that does not hold. An async rule is reported with the code `async_required`.
    #[inline]
    pub fn run(mut self) -> Result<(), Violations> {
        self.run.now(&mut |walk| self.target.__walk(walk))
    }

    /// Runs the rules, and awaits the async ones, one after another. The future is `Send` if the
    /// value is `Sync`, needs no particular runtime, and may be dropped at any point.
    ///
    /// # Errors
    ///
    /// [`AsyncError::Failed`] if an async rule reached no verdict; else [`AsyncError::Invalid`]
    /// with every rule that does not hold.
    pub async fn run_async(mut self) -> Result<(), AsyncError> {
        let target = &self.target;
        self.run.awaiting(|walk| target.__walk(walk)).await
    }
}

impl<V: Any> Validate for Candidate<'_, V> {
    fn validate(&self) -> Result<(), Violations> {
        validate(self)
    }

    fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        self.walk(walk);
    }
}
