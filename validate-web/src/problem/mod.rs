//! Why a request is refused, and how that is said.

mod response;

use std::error::Error;
use std::fmt;
use std::sync::Arc;

use http::StatusCode;
use validate_core::{AsyncError, Violation, Violations};

pub(crate) use response::Format;

/// Why a request is refused. As a response, and serialized, it is an RFC 9457 problem document.
///
/// The extractors reject with it, and `?` makes one from [`Violations`] or an [`AsyncError`]. The
/// response keeps a copy in its extensions, where a middleware can log the [`source`](Error::source)
/// of a 500.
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
#[derive(Clone)]
pub struct Problem(Box<Parts>);

#[derive(Clone)]
struct Parts {
    cause: Cause,
    /// `None` until the problem has met its request.
    style: Option<Style>,
    /// The fields of a form or query, as they were sent.
    input: Vec<(String, String)>,
}

#[derive(Clone)]
pub(crate) enum Cause {
    /// The input breaks rules, or does not fit its type.
    Invalid {
        violations: Vec<Violation>,
        truncated: bool,
    },
    /// Its syntax is broken.
    Malformed(Vec<Violation>),
    /// The framework would not read it.
    Refused {
        status: StatusCode,
        detail: Option<&'static str>,
    },
    /// The server's fault, of which the client learns nothing.
    Internal(Arc<dyn Error + Send + Sync>),
}

/// What the application and the request ask of a response.
#[derive(Clone)]
pub(crate) struct Style {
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
        match &self.0.cause {
            Cause::Invalid { violations, .. } | Cause::Malformed(violations) => violations,
            Cause::Refused { .. } | Cause::Internal(_) => &[],
        }
    }

    /// The language chosen for the request. A problem made in a handler has none until its response
    /// passes a [`Config`](crate::Config).
    pub fn locale(&self) -> Option<&str> {
        self.0.style.as_ref().map(|style| style.locale.as_str())
    }

    /// The messages for a wire path, such as the `name` of an input, in the request's language.
    /// The empty path gives those about the input as a whole.
    pub fn messages_at(&self, path: &str) -> Vec<String> {
        self.violations()
            .iter()
            .filter(|violation| violation.path().to_wire() == path)
            .map(|violation| self.message(violation))
            .collect()
    }

    /// What was sent for a field of a form or query, to show it again. It is not escaped.
    pub fn input(&self, name: &str) -> Option<&str> {
        let mut fields = self.0.input.iter();
        fields.find_map(|(known, value)| (known == name).then_some(value.as_str()))
    }

    pub(crate) fn new(cause: Cause) -> Self {
        Self(Box::new(Parts {
            cause,
            style: None,
            input: Vec::new(),
        }))
    }

    pub(crate) fn with_input(mut self, input: Vec<(String, String)>) -> Self {
        self.0.input = input;
        self
    }

    pub(crate) fn with_style(mut self, style: Style) -> Self {
        self.0.style = Some(style);
        self
    }

    pub(crate) fn status_code(&self) -> StatusCode {
        match &self.0.cause {
            Cause::Invalid { .. } => {
                let configured = self.0.style.as_ref().and_then(|style| style.invalid_status);
                configured.unwrap_or(StatusCode::BAD_REQUEST)
            }
            Cause::Malformed(_) => StatusCode::BAD_REQUEST,
            Cause::Refused { status, .. } => *status,
            Cause::Internal(_) => StatusCode::INTERNAL_SERVER_ERROR,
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

    fn message(&self, violation: &Violation) -> String {
        match self.locale() {
            Some(locale) => violation.message_in(locale),
            None => violation.message(),
        }
    }
}

/// Violations of a return value or an invariant are a 500; all others are the client's fault.
impl From<Violations> for Problem {
    fn from(violations: Violations) -> Self {
        Self::new(if violations.is_return_value() {
            Cause::Internal(Arc::new(violations))
        } else {
            Cause::Invalid {
                truncated: violations.is_truncated(),
                violations: violations.into_iter().collect(),
            }
        })
    }
}

/// An async rule that reached no verdict is a 500.
impl From<AsyncError> for Problem {
    fn from(error: AsyncError) -> Self {
        match error {
            AsyncError::Invalid(violations) => violations.into(),
            AsyncError::Failed(source) => Self::new(Cause::Internal(source.into())),
        }
    }
}

/// The title, and then one violation a line.
impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.title())?;
        let mut violations = self.violations().iter();
        violations.try_for_each(|violation| write!(f, "\n{violation}"))
    }
}

/// It leaves out the input, which may hold a password.
impl fmt::Debug for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Problem")
            .field("status", &self.status())
            .field("violations", &self.violations())
            .field("source", &self.source())
            .finish_non_exhaustive()
    }
}

impl Error for Problem {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match &self.0.cause {
            Cause::Internal(source) => Some(&**source),
            _ => None,
        }
    }
}
