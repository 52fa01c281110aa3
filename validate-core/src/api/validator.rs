//! Settings that many runs share.

use std::any::Any;
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

use crate::engine::{Settings, TraversableResolver};
use crate::message::{Locale, MessageInterpolator, Messages, Renderer, Sharded, Wording};
use crate::time::Clock;

static DEFAULT: OnceLock<Validator> = OnceLock::new();

/// The messages, clock, limits and state that runs share. It is cheap to clone.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Scores {
///     #[each(max(10))]
///     all: Vec<u8>,
/// }
///
/// let validator = Validator::builder().max_violations(2).build();
/// let violations = validator.validate(&Scores { all: vec![11, 12, 13] }).unwrap_err();
/// assert_eq!(violations.len(), 2);
/// assert!(violations.is_truncated());
/// ```
#[derive(Clone)]
pub struct Validator(Arc<Settings>);

// A run changes nothing in a validator, so a panic cannot leave one broken.
impl UnwindSafe for Validator {}
impl RefUnwindSafe for Validator {}

impl Validator {
    /// Starts from the standard settings.
    pub fn builder() -> ValidatorBuilder {
        ValidatorBuilder {
            settings: Settings::new(),
            renderer: None,
        }
    }

    /// Makes `validator` the one that `value.validate()` uses from now on, in the whole process.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Scores(#[each(positive)] [u8; 3]);
    ///
    /// Validator::set_default(Validator::builder().fail_fast(true).build())?;
    /// assert_eq!(Scores([0; 3]).validate().unwrap_err().len(), 1);
    /// # Ok::<(), validate_core::DefaultAlreadySet>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a default has been set before.
    #[inline]
    pub fn set_default(validator: Self) -> Result<(), DefaultAlreadySet> {
        DEFAULT.set(validator).map_err(|_| DefaultAlreadySet)
    }

    /// The validator that `value.validate()` uses at present.
    #[inline]
    pub fn current_default() -> &'static Self {
        static STANDARD: OnceLock<Validator> = OnceLock::new();
        DEFAULT
            .get()
            .unwrap_or_else(|| STANDARD.get_or_init(Self::default))
    }

    #[inline]
    pub(crate) fn settings(&self) -> &Settings {
        &self.0
    }

    #[inline]
    pub(crate) fn default_settings() -> &'static Settings {
        match DEFAULT.get() {
            Some(validator) => &validator.0,
            None => Settings::standard(),
        }
    }

    /// The best locale for an `Accept-Language` header, as a tag fit for `Content-Language`.
    ///
    /// It chooses as [`Messages::best_locale`] does. If the header is malformed or accepts no
    /// locale that has texts, it gives the validator's own, else `en`.
    ///
    /// ```
    /// use validate_core::Validator;
    ///
    /// let validator = Validator::builder().locale("sv").build();
    /// assert_eq!(validator.best_locale("tlh, en-GB;q=0.8"), "en");
    /// assert_eq!(validator.best_locale("tlh"), "sv");
    /// ```
    #[inline]
    pub fn best_locale(&self, accept_language: &str) -> String {
        let wording = Wording::new(self.0.renderer.as_ref(), None);
        let wording = wording.as_ref().unwrap_or(Wording::plain());
        wording.renderer().best_locale(accept_language)
    }

    /// The locale to render messages in for an `Accept-Language` header. It is the
    /// [`best_locale`](Self::best_locale), or the header's own tag that led to it if that writes
    /// numbers differently. Where the texts are another region's, the reader's region is added
    /// as Unicode's override: `de-DE-u-rg-chzzzz`.
    ///
    /// ```
    /// use validate_core::Validator;
    ///
    /// let validator = Validator::builder().locale("es").build();
    /// assert_eq!(validator.best_locale("es-MX"), "es");
    /// assert_eq!(validator.message_locale("es-MX"), "es-MX");
    /// assert_eq!(validator.message_locale("es-ES"), "es");
    /// ```
    #[inline]
    pub fn message_locale(&self, accept_language: &str) -> String {
        let wording = Wording::new(self.0.renderer.as_ref(), None);
        let wording = wording.as_ref().unwrap_or(Wording::plain());
        wording.renderer().message_locale(accept_language)
    }
}

/// The standard settings, whatever [`Validator::set_default`] was given.
impl Default for Validator {
    fn default() -> Self {
        Self::builder().build()
    }
}

impl fmt::Debug for Validator {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_settings("Validator", &self.0, f)
    }
}

/// [`Validator::set_default`] was called a second time.
///
/// ```
/// use validate_core::Validator;
///
/// assert!(Validator::set_default(Validator::default()).is_ok());
/// assert!(Validator::set_default(Validator::default()).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DefaultAlreadySet;

impl fmt::Display for DefaultAlreadySet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the default validator has been set already")
    }
}

impl std::error::Error for DefaultAlreadySet {}

/// Builds a [`Validator`].
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Scores(#[each(positive)] [u8; 5]);
///
/// let validator = Validator::builder().max_violations(2).build();
/// let violations = validator.validate(&Scores([0; 5])).unwrap_err();
/// assert_eq!((violations.len(), violations.is_truncated()), (2, true));
/// ```
#[must_use = "call `build()` to get the validator"]
pub struct ValidatorBuilder {
    pub(crate) settings: Settings,
    renderer: Option<Renderer>,
}

impl fmt::Debug for ValidatorBuilder {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_settings("ValidatorBuilder", &self.settings, f)
    }
}

#[inline]
fn debug_settings(name: &str, settings: &Settings, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.debug_struct(name)
        .field("fail_fast", &settings.fail_fast)
        .field("max_depth", &settings.max_depth)
        .field("max_violations", &settings.max_violations)
        .finish_non_exhaustive()
}

impl ValidatorBuilder {
    /// Takes messages and labels from these bundles, before the built-in texts.
    #[inline]
    pub fn messages(mut self, messages: Messages) -> Self {
        self.renderer().messages = Some(messages);
        self
    }

    /// Sets the language of the messages, such as `de-CH`.
    #[inline]
    pub fn locale(mut self, locale: &str) -> Self {
        self.renderer().locale = Some(Locale::new(locale));
        self
    }

    /// Renders messages with this, which may replace or wrap the standard rendering.
    pub fn message_interpolator(mut self, interpolator: impl MessageInterpolator) -> Self {
        self.renderer().interpolator = Some(Arc::new(interpolator));
        self
    }

    #[inline]
    fn renderer(&mut self) -> &mut Renderer {
        self.renderer.get_or_insert_default()
    }

    /// Tells the time with this clock, in place of the system's.
    pub fn clock(mut self, clock: impl Clock) -> Self {
        self.settings.clock = Some(Box::new(clock));
        self
    }

    /// Lets `resolver` veto fields and cascades.
    pub fn traversable_resolver(mut self, resolver: impl TraversableResolver) -> Self {
        self.settings.resolver = Some(Box::new(resolver));
        self
    }

    /// Whether every run stops at its first violation.
    pub fn fail_fast(mut self, fail_fast: bool) -> Self {
        self.settings.fail_fast = fail_fast;
        self
    }

    /// How many objects deep a run goes before it reports `too_deep`: 512 by default, with the
    /// root as the first. Above that, give the thread 4 KB of stack for each level.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Folder {
    ///     #[valid]
    ///     children: Vec<Folder>,
    /// }
    ///
    /// let within = |child| Folder { children: vec![child] };
    /// let three_deep = within(within(Folder { children: vec![] }));
    /// let validator = Validator::builder().max_depth(2).build();
    /// assert_eq!(validator.validate(&three_deep).unwrap_err()[0].code(), "too_deep");
    /// ```
    #[inline]
    pub fn max_depth(mut self, objects: usize) -> Self {
        self.settings.max_depth = objects.max(1);
        self
    }

    /// At how many violations a run stops: 1,000 by default. It always reports at least one.
    #[inline]
    pub fn max_violations(mut self, violations: usize) -> Self {
        self.settings.max_violations = violations.max(1);
        self
    }

    /// Gives every run a value, which rules get with [`Context::state`](crate::Context::state).
    /// Give one for each type.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// struct Quota(u32);
    ///
    /// #[derive(Validate)]
    /// struct Files(#[max(ctx.state::<Quota>().map_or(0, |quota| quota.0))] u32);
    ///
    /// let validator = Validator::builder().state(Quota(10)).build();
    /// assert!(validator.validate(&Files(10)).is_ok());
    /// // The run's own value wins.
    /// assert!(Files(10).validation().using(&validator).state(&Quota(5)).run().is_err());
    /// ```
    pub fn state<S: Any + Send + Sync>(mut self, state: S) -> Self {
        self.settings.states.push(Box::new(state));
        self
    }

    /// The validator.
    #[inline]
    pub fn build(mut self) -> Validator {
        self.settings.renderer = self.renderer.map(Sharded::new);
        Validator(Arc::new(self.settings.completed()))
    }
}
