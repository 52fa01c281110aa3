//! Turns what a framework has read into a value, or into faults that name the field.
//!
//! The frameworks' own extractors do the reading, so their limits and their settings for content
//! types hold.

mod fault;
mod fields;
mod steps;
mod tracked;

use std::error::Error;

use http::StatusCode;

pub(crate) use fault::Fault;
pub(crate) use fields::{Fields, fields};
pub(crate) use tracked::{Tracked, json, path};

/// What came of reading one part of a request.
pub enum Reading<T> {
    Complete(T),
    /// A form or query, which is kept so that a handler can show it again.
    Fields {
        /// What the fields without faults add up to, if they are enough.
        value: Option<T>,
        faults: Vec<Fault>,
        /// Whether there may be more faults.
        truncated: bool,
        input: Fields,
    },
    /// The syntax is right, and a value does not fit its type.
    Misfit(Fault),
    Malformed(Fault),
    Refused {
        status: StatusCode,
        detail: Option<&'static str>,
    },
    /// The route and the type do not go together.
    Misrouted(Box<dyn Error + Send + Sync>),
}

#[derive(Clone, Copy)]
pub(crate) enum Media {
    Json,
    Form,
}

impl<T> Reading<T> {
    /// The framework gave up with `status` before it came to any value.
    pub(crate) fn refused(status: u16, expected: Media) -> Self {
        let status = StatusCode::from_u16(status).unwrap_or(StatusCode::BAD_REQUEST);
        let detail = match (status, expected) {
            (StatusCode::BAD_REQUEST, _) => return Self::Malformed(Fault::malformed(None)),
            (StatusCode::PAYLOAD_TOO_LARGE, _) => {
                Some("The body is larger than this server accepts.")
            }
            (StatusCode::UNSUPPORTED_MEDIA_TYPE, Media::Json) => {
                Some("The Content-Type must be application/json.")
            }
            (StatusCode::UNSUPPORTED_MEDIA_TYPE, Media::Form) => {
                Some("The Content-Type must be application/x-www-form-urlencoded.")
            }
            _ => None,
        };
        Self::Refused { status, detail }
    }
}
