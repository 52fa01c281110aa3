//! Why a request is refused, and how that is said.

mod response;
mod unreadable;

use std::error::Error;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use http::StatusCode;
use validate_core::input::InputError;
use validate_core::{AsyncError, Validator, Violation, Violations};

use crate::received::Fields;
pub(crate) use response::Format;

/// Why a request is refused. As a response, and serialized, it is an RFC 9457 problem document.
///
/// The extractors reject with it, and `?` makes one from [`Violations`], an [`AsyncError`] or an
/// [`InputError`]. The response keeps a copy in its extensions, where a middleware can log the
/// [`source`](Error::source) of a 500.
///
/// ```
/// use validate_core::Validate;
/// use validate_web::Problem;
///
/// #[derive(Validate)]
/// struct Bid {
///     #[min(10)]
///     price: u32,
/// }
///
/// let problem = Problem::from(Bid { price: 4 }.validate().unwrap_err());
/// assert_eq!(problem.status(), 400);
/// assert_eq!(problem.messages_at("price"), ["must be greater than or equal to 10"]);
/// assert_eq!(serde_json::to_value(&problem)?["errors"][0]["pointer"], "/price");
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, thiserror::Error)]
#[error(transparent)]
pub struct Problem(Box<ProblemParts>);

#[derive(Clone, thiserror::Error)]
struct ProblemParts {
    cause: Cause,
    /// What lies behind [`Cause::Internal`].
    source: Option<SharedError>,
    /// `None` until the problem has met its request.
    style: Option<Style>,
    /// The texts of a form or query, as they were sent.
    input: Fields,
}

/// Unlike a bare `Arc` it is no error itself, so a `source` can be downcast to what it holds.
#[derive(Clone)]
struct SharedError(Arc<dyn Error + Send + Sync>);

impl Deref for SharedError {
    type Target = dyn Error + Send + Sync;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

#[derive(Clone)]
pub(crate) enum Cause {
    /// The input breaks rules, or does not fit its type.
    Invalid {
        violations: Vec<Violation>,
        truncated: bool,
    },
    /// Its syntax is broken.
    Malformed {
        violations: Vec<Violation>,
        reason: Option<String>,
    },
    /// The framework would not read it.
    Refused {
        status: StatusCode,
        detail: Option<&'static str>,
    },
    /// The server's fault, of which the client learns nothing.
    Internal,
}

/// What the application and the request ask of a response.
#[derive(Clone)]
pub(crate) struct Style {
    /// That of the texts, for `Content-Language`.
    pub(crate) language: String,
    /// The same, or a region of it that writes numbers its own way.
    pub(crate) locale: String,
    pub(crate) invalid_status: Option<StatusCode>,
    pub(crate) format: Option<Format>,
}

impl Problem {
    /// The status of the response.
    pub fn status(&self) -> u16 {
        self.status_code().as_u16()
    }

    /// What is wrong with the input. There is none if the input was not read (413, 415) or the
    /// fault is the server's.
    ///
    /// For a message in the request's language, pass [`locale`](Self::locale) to
    /// [`Violation::message_in`].
    pub fn violations(&self) -> &[Violation] {
        self.0.violations()
    }

    /// The locale chosen for the request, by `Validator::message_locale`. A problem made in a
    /// handler has none until its response passes a [`Config`](crate::Config).
    pub fn locale(&self) -> Option<&str> {
        self.0.style.as_ref().map(|style| style.locale.as_str())
    }

    /// The messages for exactly this wire path, in the request's language.
    /// The empty path gives those about the input as a whole.
    pub fn messages_at(&self, path: &str) -> Vec<String> {
        self.violations()
            .iter()
            .filter(|violation| violation.path().to_wire() == path)
            .map(|violation| self.message(violation))
            .collect()
    }

    /// The messages to show beside the input of this `name`, in the request's language: those about
    /// its value, and about each of its values if it has several, each wording once. Any spelling of
    /// the name will do: `tags` or `tags[]`, `address.city` or `address[city]`.
    ///
    /// ```
    /// use validate_core::{Violation, Violations};
    /// use validate_web::Problem;
    ///
    /// let violation = Violation::new("tag", "is no tag").at("post").at("tags").index(2);
    /// let problem = Problem::from(Violations::from(violation));
    /// assert_eq!(problem.messages_beside("post[tags][]"), ["is no tag"]);
    /// assert!(problem.messages_at("post.tags").is_empty());
    /// ```
    pub fn messages_beside(&self, name: &str) -> Vec<String> {
        let mut messages = Vec::new();
        for violation in self.violations() {
            let path = violation.path().to_wire();
            let is_its = match steps(&path).strip_prefix(&steps(name)[..]) {
                Some([]) => true,
                Some([index]) => index.parse::<usize>().is_ok(),
                _ => false,
            };
            let message = is_its.then(|| self.message(violation));
            messages.extend(message.filter(|message| !messages.contains(message)));
        }
        messages
    }

    /// What was sent for a field of a form or query, to show it again. It is not escaped, and not
    /// masked if the field is `sensitive`.
    pub fn input(&self, name: &str) -> Option<&str> {
        self.inputs(name).first().copied()
    }

    /// As [`input`](Self::input), with every value of a name that was sent several times, such as
    /// that of a `<select multiple>`. Files are not kept.
    pub fn inputs(&self, name: &str) -> Vec<&str> {
        let sent = self.0.input.iter().filter(|(known, _)| known == name);
        sent.map(|(_, value)| value.as_str()).collect()
    }

    pub(crate) fn new(cause: Cause) -> Self {
        Self(Box::new(ProblemParts {
            cause,
            source: None,
            style: None,
            input: Vec::new(),
        }))
    }

    pub(crate) fn internal(source: Box<dyn Error + Send + Sync>) -> Self {
        let mut problem = Self::new(Cause::Internal);
        problem.0.source = Some(SharedError(source.into()));
        problem
    }

    /// Adds the line and the column where a path cannot say enough.
    pub(crate) fn of_json(error: InputError, validator: &Validator) -> Self {
        if error.is_malformed() {
            let broken = &error.violations()[0];
            return Self::malformed(
                broken.path().nodes().collect(),
                error.position(broken),
                reason(&error),
                validator,
            );
        }
        let position = |violation: &Violation| {
            let is_vague = matches!(violation.code(), "malformed" | "unknown_field");
            is_vague.then(|| error.position(violation))?
        };
        let positions: Vec<_> = error.violations().iter().map(position).collect();
        let mut problem = Self::from(error);
        if let Cause::Invalid { violations, .. } = &mut problem.0.cause {
            for (violation, position) in violations.iter_mut().zip(positions) {
                if let Some(position) = position {
                    let located = violation.clone().with_param("line", position.line());
                    *violation = located.with_param("column", position.column());
                }
            }
        }
        problem
    }

    pub(crate) fn with_input(mut self, input: Fields) -> Self {
        self.0.input = input;
        self
    }

    pub(crate) fn with_style(mut self, style: Style) -> Self {
        self.0.style = Some(style);
        self
    }

    pub(crate) fn status_code(&self) -> StatusCode {
        self.0.status_code()
    }

    fn message(&self, violation: &Violation) -> String {
        match self.locale() {
            Some(locale) => violation.message_in(locale),
            None => violation.message(),
        }
    }
}

/// Why malformed input could not be read.
fn reason(error: &InputError) -> Option<String> {
    Some(error.violations()[0].param("reason")?.to_string())
}

/// The names and indexes in a path, or in the name of an input.
fn steps(path: &str) -> Vec<&str> {
    path.split(['.', '[', ']'])
        .filter(|step| !step.is_empty())
        .collect()
}

impl ProblemParts {
    fn violations(&self) -> &[Violation] {
        match &self.cause {
            Cause::Invalid { violations, .. } | Cause::Malformed { violations, .. } => violations,
            Cause::Refused { .. } | Cause::Internal => &[],
        }
    }

    fn status_code(&self) -> StatusCode {
        match &self.cause {
            Cause::Invalid { .. } => {
                let configured = self.style.as_ref().and_then(|style| style.invalid_status);
                configured.unwrap_or(StatusCode::BAD_REQUEST)
            }
            Cause::Malformed { .. } => StatusCode::BAD_REQUEST,
            Cause::Refused { status, .. } => *status,
            Cause::Internal => StatusCode::INTERNAL_SERVER_ERROR,
        }
    }

    /// The phrase of RFC 9110, which renamed two.
    fn title(&self) -> &'static str {
        match self.status_code() {
            StatusCode::PAYLOAD_TOO_LARGE => "Content Too Large",
            StatusCode::UNPROCESSABLE_ENTITY => "Unprocessable Content",
            status => status.canonical_reason().unwrap_or("Bad Request"),
        }
    }
}

/// Violations of a return value or an invariant are a 500; all others are the client's fault.
impl From<Violations> for Problem {
    fn from(violations: Violations) -> Self {
        if violations.is_return_value() {
            return Self::internal(violations.into());
        }
        Self::new(Cause::Invalid {
            truncated: violations.is_truncated(),
            violations: violations.into_iter().collect(),
        })
    }
}

/// An async rule that reached no verdict is a 500.
impl From<AsyncError> for Problem {
    fn from(error: AsyncError) -> Self {
        match error {
            AsyncError::Invalid(violations) => violations.into(),
            AsyncError::Failed(source) => Self::internal(source),
        }
    }
}

/// Broken syntax is a 400 whatever status is configured, and a `failure` is a 500.
impl From<InputError> for Problem {
    fn from(error: InputError) -> Self {
        match error.into_failure() {
            Ok(source) => Self::internal(source),
            Err(error) if error.is_malformed() => Self::new(Cause::Malformed {
                reason: reason(&error),
                violations: error.into_violations().into_iter().collect(),
            }),
            Err(error) => error.into_violations().into(),
        }
    }
}

/// The title, and then one violation a line.
impl fmt::Display for ProblemParts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.title())?;
        let mut violations = self.violations().iter();
        violations.try_for_each(|violation| write!(f, "\n{violation}"))
    }
}

/// It leaves out the input, which may hold a password.
impl fmt::Debug for ProblemParts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Problem")
            .field("status", &self.status_code().as_u16())
            .field("violations", &self.violations())
            .field("source", &self.source())
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
