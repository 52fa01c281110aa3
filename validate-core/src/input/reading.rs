//! A document that is about to be read.

use std::any::Any;
use std::borrow::Cow;
use std::path::Path;
use std::{fmt, fs, io};

use serde::Deserialize;

use super::document::Syntax;
use super::error::InputError;
use super::explain::{Inquiry, malformed};
#[cfg(feature = "form")]
use super::form::{self, FormData, FormFile};
use super::source::InputSource;
use super::syntax::SyntaxFault;
use crate::api::{Normalize, Validate, Validator};
use crate::engine::{AsyncError, Run};
use crate::group::Group;
use crate::message::{Locale, texts};
use crate::report::{self, Violation};

/// A document, from which a valid value is read. If there is none, the error has every problem:
/// each value that is missing, unknown or of the wrong type, and each broken rule.
///
/// ```
/// # #[cfg(feature = "json")] {
/// use validate_core::{Validate, input::Input};
///
/// #[derive(Debug, serde::Deserialize, Validate)]
/// struct Bid {
///     #[size(min = 2)]
///     bidder: String,
///     price: u16,
///     item: String,
/// }
///
/// let error = Input::json(r#"{"bidder": "J", "price": true}"#).read::<Bid>().unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "1:1: item: is required\n\
///      1:12: bidder: size must be at least 2\n\
///      1:26: price: has the wrong type or format (expected a whole number from 0 to 65535)",
/// );
/// # }
/// ```
#[must_use = "nothing is read until `read()` or `read_async()`"]
pub struct Input<'a> {
    source: InputSource<'a>,
    #[cfg(feature = "form")]
    files: Vec<FormFile>,
    inquiry: Inquiry<'a>,
}

/// Leaves out the content, which may be sensitive.
impl fmt::Debug for Input<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input")
            .field("format", &self.inquiry.syntax)
            .field("name", &self.inquiry.name)
            .field("source", &self.source)
            .finish_non_exhaustive()
    }
}

impl<'a> Input<'a> {
    #[inline]
    fn new(syntax: Syntax, source: InputSource<'a>) -> Self {
        let inquiry = Inquiry {
            syntax,
            name: None,
            hides_unknown_names: false,
            fitted: Default::default(),
            awaits: false,
            run: Run::new(Validator::default_settings()),
        };
        Self {
            source,
            #[cfg(feature = "form")]
            files: Vec::new(),
            inquiry,
        }
    }

    /// JSON, as `serde_json` reads it.
    #[cfg(feature = "json")]
    pub fn json(source: impl Into<InputSource<'a>>) -> Self {
        Self::new(Syntax::Json, source.into())
    }

    /// TOML, as the `toml` crate reads it.
    #[cfg(feature = "toml")]
    pub fn toml(source: impl Into<InputSource<'a>>) -> Self {
        Self::new(Syntax::Toml, source.into())
    }

    /// One document of YAML, as `serde-saphyr` reads it.
    #[cfg(feature = "yaml")]
    pub fn yaml(source: impl Into<InputSource<'a>>) -> Self {
        Self::new(Syntax::Yaml, source.into())
    }

    /// A form or a query, as browsers send it in `application/x-www-form-urlencoded`.
    ///
    /// ```
    /// use validate_core::{Validate, input::Input};
    ///
    /// #[derive(serde::Deserialize, Validate)]
    /// struct Search {
    ///     tags: Vec<String>,
    ///     exact: bool,
    ///     page: Option<u32>,
    /// }
    ///
    /// let search: Search = Input::form("tags=brass&tags=old+maps&exact=on&page=").read()?;
    /// assert_eq!(search.tags, ["brass", "old maps"]);
    /// assert_eq!((search.exact, search.page), (true, None));
    /// # Ok::<(), validate_core::input::InputError>(())
    /// ```
    #[cfg(feature = "form")]
    pub fn form(source: impl Into<InputSource<'a>>) -> Self {
        Self::new(Syntax::Form, source.into())
    }

    /// A form that is decoded already, and may have files. Positions are those in its URL encoding.
    #[cfg(feature = "form")]
    pub fn form_data(data: FormData) -> Self {
        Self {
            files: data.files,
            ..Self::form(data.encoded)
        }
    }

    /// The file at `path`, in the format of its extension: `json`, `toml`, `yaml` or `yml`.
    ///
    /// # Errors
    ///
    /// If the extension is another, its feature is off, or the file cannot be opened. The
    /// [`failure`](InputError::failure) is then an [`io::Error`].
    pub fn file(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let (path, name) = (path.as_ref(), path.as_ref().display().to_string());
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        let opened = Syntax::of_extension(&extension)
            .map_err(|reason| io::Error::new(io::ErrorKind::Unsupported, reason))
            .and_then(|syntax| Ok(Self::new(syntax, fs::read(path)?.into())));
        match opened {
            Ok(input) => Ok(input.named(name)),
            Err(error) => {
                let violation = malformed(&error.to_string());
                Err(InputError::new(Some(name), violation.into(), Vec::new())
                    .caused_by(error.into()))
            }
        }
    }

    /// Gives it the name that errors show, such as that of its file.
    pub fn named(mut self, name: impl Into<String>) -> Self {
        self.inquiry.name = Some(name.into());
        self
    }

    /// Writes `***` for the name of an unknown field, which is input like any value, and suggests
    /// no other. The lines of a [`report`](InputError::report) still have it.
    ///
    /// ```
    /// # #[cfg(feature = "json")] {
    /// use validate_core::{Validate, input::Input};
    ///
    /// #[derive(Debug, serde::Deserialize, Validate)]
    /// #[serde(deny_unknown_fields)]
    /// struct Ping {}
    ///
    /// let error = Input::json(r#"{"hunter2": 1}"#).hide_unknown_names().read::<Ping>().unwrap_err();
    /// assert_eq!(error.violations().to_string(), "***: is not a known field");
    /// # }
    /// ```
    pub fn hide_unknown_names(mut self) -> Self {
        self.inquiry.hides_unknown_names = true;
        self
    }

    /// As [`Validation::group`](crate::Validation::group).
    pub fn group<G: Group>(mut self) -> Self {
        self.inquiry.run.scope.request(G::ID);
        self
    }

    /// As [`Validation::locale`](crate::Validation::locale).
    pub fn locale(mut self, locale: &str) -> Self {
        self.inquiry.run.locale = Some(Locale::new(locale));
        self
    }

    /// As [`Validation::state`](crate::Validation::state).
    pub fn state<S: Any + Sync>(mut self, state: &'a S) -> Self {
        self.inquiry.run.states.push(state);
        self
    }

    /// As [`Validation::using`](crate::Validation::using).
    pub fn using(mut self, validator: &'a Validator) -> Self {
        self.inquiry.run.settings = validator.settings();
        self
    }

    /// Deserializes a `T`, normalizes it and validates it.
    ///
    /// # Errors
    ///
    /// Exactly if the format's deserializer or a rule fails. An async rule is reported with the
    /// code `async_required`.
    pub fn read<T: Deserialize<'a> + Validate>(self) -> Result<T, InputError> {
        let (value, text, mut inquiry) = self.deserialize::<T>()?;
        let run = &mut inquiry.run;
        match run.now(&mut |walk| value.__walk(walk)) {
            Ok(()) => Ok(value),
            Err(violations) => Err(inquiry.broken_rules(text, &T::__outline(), violations)),
        }
    }

    /// Like [`read`](Self::read), and awaits the async rules, once every value could be read.
    ///
    /// # Errors
    ///
    /// As for `read`. If an async rule reaches no verdict, that is the
    /// [`failure`](InputError::failure), and the one violation is `inaccessible`.
    pub async fn read_async<T: Deserialize<'a> + Validate>(mut self) -> Result<T, InputError> {
        self.inquiry.awaits = true;
        let (value, text, mut inquiry) = self.deserialize::<T>()?;
        let target = &value;
        match inquiry.run.awaiting(|walk| target.__walk(walk)).await {
            Ok(()) => Ok(value),
            Err(AsyncError::Invalid(violations)) => {
                Err(inquiry.broken_rules(text, &T::__outline(), violations))
            }
            Err(AsyncError::Failed(failure)) => {
                let violations =
                    inquiry.worded(vec![Violation::new("inaccessible", texts::INACCESSIBLE)]);
                Err(InputError::new(inquiry.name, violations, Vec::new()).caused_by(failure))
            }
        }
    }

    #[inline]
    fn deserialize<T: Deserialize<'a> + Validate>(
        self,
    ) -> Result<(T, Cow<'a, str>, Inquiry<'a>), InputError> {
        let Self {
            source, inquiry, ..
        } = self;
        let text = match source.decode() {
            Ok(text) => text,
            Err(error) => {
                let broken = SyntaxFault::at(error.before.len(), error.reason);
                return Err(inquiry.malformed(
                    &error.before,
                    broken,
                    report::Path::default(),
                    true,
                ));
            }
        };
        let read = match inquiry.syntax {
            #[cfg(feature = "form")]
            Syntax::Form => form::deserialize(&text, &self.files, &T::__outline(), &inquiry.fitted),
            syntax => syntax.deserialize(&text),
        };
        match read {
            Ok(mut value) => {
                T::normalize(&mut value);
                Ok((value, text, inquiry))
            }
            Err(rejection) => Err(inquiry.unread(text, &T::__outline(), rejection, |reader| {
                reader.attempt(T::deserialize).map(drop)
            })),
        }
    }
}
