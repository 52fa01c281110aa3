//! A run with options.

use std::any::Any;
use std::fmt;

use super::validator::Validator;
use crate::engine::Run;
use crate::group::Group;
use crate::message::Locale;

/// A run that is being prepared, from [`Validate::validation`](crate::Validate::validation). Its options go in any order.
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
    pub(super) target: T,
    pub(super) run: Run<'a>,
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

impl<'a, T> Validation<'a, T> {
    #[inline]
    pub(super) fn new(target: T) -> Self {
        Self {
            target,
            run: Run::new(Validator::default_settings()),
        }
    }

    /// Asks for a group or a sequence, beside those asked for so far. Without one, the run
    /// validates `Default`.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Group)]
    /// struct Adult;
    ///
    /// #[derive(Validate)]
    /// struct Age(#[min(18, groups(Adult))] #[multiple_of(2)] u8);
    ///
    /// assert_eq!(Age(9).validation().group::<Adult>().run().unwrap_err().len(), 1);
    /// assert_eq!(Age(9).validation().group::<Adult>().group::<DefaultGroup>().run().unwrap_err().len(), 2);
    /// ```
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
    ///
    /// ```
    /// use validate_core::{Messages, prelude::*};
    ///
    /// #[derive(Validate)]
    /// struct Count(#[positive] u8);
    ///
    /// let messages = Messages::new().with_properties("sv", "positive = måste vara positivt")?;
    /// let validator = Validator::builder().messages(messages).build();
    /// let violations = Count(0).validation().using(&validator).locale("sv").run().unwrap_err();
    /// assert_eq!(violations.to_string(), "måste vara positivt");
    /// # Ok::<(), validate_core::MessagesError>(())
    /// ```
    #[inline]
    pub fn using(mut self, validator: &'a Validator) -> Self {
        self.run.settings = validator.settings();
        self
    }

    pub(super) fn only(mut self, property: &'static str) -> Self {
        self.run.property = Some(property);
        self
    }
}
