//! What a framework has received, in terms that are the same for both.
//!
//! The frameworks' own extractors fetch it, so their limits and their settings for content types
//! hold.

use std::error::Error;

use http::StatusCode;
use validate_core::input::FormData;

/// Names and values, decoded.
pub(crate) type Fields = Vec<(String, String)>;

/// One part of a request.
pub enum Received<T> {
    Json(Vec<u8>),
    /// A form or query, and its texts, which a handler may show again.
    Form(FormData, Fields),
    /// A path that the router could read.
    Path(T),
    /// The parameters of a path that it could not.
    UnfitPath(Fields),
    /// It broke off or cannot be decoded, in this field if that is known.
    Malformed {
        field: Option<String>,
        reason: String,
    },
    Refused {
        status: StatusCode,
        detail: Option<&'static str>,
    },
    /// The route and the type do not go together.
    Misrouted(Box<dyn Error + Send + Sync>),
}

/// The kinds of body.
#[derive(Clone, Copy)]
pub(crate) enum BodyKind {
    Json,
    Form,
    #[cfg(feature = "multipart")]
    Multipart,
}

pub(crate) fn form_data<'a>(fields: impl IntoIterator<Item = (&'a str, &'a str)>) -> FormData {
    let mut data = FormData::new();
    for (name, value) in fields {
        data.add_text(name, value);
    }
    data
}

impl<T> Received<T> {
    pub(crate) fn fields(fields: Fields) -> Self {
        let data = form_data(fields.iter().map(|(name, value)| (&**name, &**value)));
        Self::Form(data, fields)
    }

    pub(crate) fn malformed(reason: impl ToString) -> Self {
        Self::Malformed {
            field: None,
            reason: reason.to_string(),
        }
    }

    /// The framework gave up with `status` before it had the whole body.
    pub(crate) fn refused(status: u16, expected: BodyKind) -> Self {
        let status = StatusCode::from_u16(status).unwrap_or(StatusCode::BAD_REQUEST);
        let detail = match status {
            StatusCode::BAD_REQUEST => {
                return Self::malformed("it broke off, or is not encoded as declared");
            }
            StatusCode::PAYLOAD_TOO_LARGE => Some("The body is larger than this server accepts."),
            StatusCode::UNSUPPORTED_MEDIA_TYPE => Some(match expected {
                BodyKind::Json => "The Content-Type must be application/json.",
                BodyKind::Form => "The Content-Type must be application/x-www-form-urlencoded.",
                #[cfg(feature = "multipart")]
                BodyKind::Multipart => "The Content-Type must be multipart/form-data.",
            }),
            _ => None,
        };
        Self::Refused { status, detail }
    }
}
