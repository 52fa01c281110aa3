//! A run with options.

use std::any::Any;
use std::fmt;

use super::property::{self, UnknownProperty};
use super::validate::{Ask, Validate};
use super::validator::Validator;
use crate::engine::{AsyncError, Run};
use crate::group::Group;
use crate::message::Locale;
use crate::report::Violations;

/// A run that is being prepared, from [`Validate::validation`]. Its options go in any order.
///
/// ```
/// use validate_core::prelude::*;
///
/// struct Limits {
///     seats: u32,
/// }
///
/// #[derive(Validate)]
/// struct Booking {
///     #[max(ctx.state::<Limits>().map_or(4, |limits| limits.seats))]
///     seats: u32,
/// }
///
/// let booking = Booking { seats: 6 };
/// assert!(booking.validate().is_err());
/// assert!(booking.validation().state(&Limits { seats: 8 }).run().is_ok());
/// ```
#[must_use = "nothing is checked until `run()` or `run_async()`"]
pub struct Validation<'a, T> {
    target: T,
    run: Run<'a>,
}

/// Leaves out the value, which may be sensitive.
impl<T> fmt::Debug for Validation<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Validation")
            .field("property", &self.run.property)
            .field("fail_fast", &self.run.fail_fast)
            .finish_non_exhaustive()
    }
}

impl<'a, T: Validate> Validation<'a, T> {
    #[inline]
    pub(super) fn new(target: T) -> Self {
        Self {
            target,
            run: Run::new(Validator::default_settings()),
        }
    }

    /// Asks for a group or a sequence, beside those asked for so far. Without one, the run
    /// validates `Default`.
    #[inline]
    pub fn group<G: Group>(mut self) -> Self {
        self.run.scope.request(G::ID);
        self
    }

    /// Sets the language of the messages, such as `de-CH`.
    pub fn locale(mut self, locale: &str) -> Self {
        self.run.locale = Some(Locale::new(locale));
        self
    }

    /// Stops at the first violation.
    #[inline]
    pub fn fail_fast(mut self) -> Self {
        self.run.fail_fast = true;
        self
    }

    /// Lends rules a value, which they get with [`Context::state`](crate::Context::state). Give
    /// one for each type.
    #[inline]
    pub fn state<S: Any + Sync>(mut self, state: &'a S) -> Self {
        self.run.states.push(state);
        self
    }

    /// Uses this validator in place of the process's default.
    #[inline]
    pub fn using(mut self, validator: &'a Validator) -> Self {
        self.run.settings = validator.settings();
        self
    }

    /// Checks only one field or getter, by its Rust name, and does not cascade.
    ///
    /// # Errors
    ///
    /// If there is none of that name. The error lists those that exist.
    pub fn property(self, name: &str) -> Result<Self, UnknownProperty> {
        let place = property::find(self.target.__owner(), name)?;
        Ok(self.only(place.name))
    }

    pub(super) fn only(mut self, property: &'static str) -> Self {
        self.run.property = Some(property);
        self
    }

    /// Runs the rules.
    ///
    /// # Errors
    ///
    /// Every rule that does not hold. An async rule is reported with the code `async_required`.
    #[inline]
    pub fn run(mut self) -> Result<(), Violations> {
        if self
            .run
            .finds_valid(|groups| self.target.__simple(Ask::Whether(groups)))
        {
            return Ok(());
        }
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
