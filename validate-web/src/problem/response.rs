//! A [`Problem`] on the wire, in terms that both frameworks can copy.

use std::sync::Arc;

use http::{HeaderName, HeaderValue, header};
use serde::ser::{Serialize, SerializeMap, SerializeStruct, Serializer};
use validate_core::Violation;

use super::{Cause, Problem};

/// An application's own kind of body.
#[derive(Clone)]
pub(crate) struct Format {
    pub(crate) content_type: HeaderValue,
    pub(crate) write: Arc<dyn Fn(&Problem) -> String + Send + Sync>,
}

impl Problem {
    /// What a response must drop with its old body, which an inner layer may have compressed.
    pub(crate) const BODY_HEADERS: [&str; 3] =
        ["content-type", "content-length", "content-encoding"];

    pub(crate) fn headers(&self) -> impl Iterator<Item = (HeaderName, HeaderValue)> {
        let content_type = match self.format() {
            Some(format) => format.content_type.clone(),
            None => HeaderValue::from_static("application/problem+json"),
        };
        // Only violations are translated.
        let style = self
            .0
            .style
            .as_ref()
            .filter(|_| !self.violations().is_empty());
        let language = style.and_then(|style| HeaderValue::from_str(&style.language).ok());
        let negotiated = language.map(|language| {
            [
                (header::CONTENT_LANGUAGE, language),
                (header::VARY, HeaderValue::from_static("Accept-Language")),
            ]
        });
        std::iter::once((header::CONTENT_TYPE, content_type))
            .chain(negotiated.into_iter().flatten())
    }

    pub(crate) fn body(&self) -> String {
        match self.format() {
            Some(format) => (format.write)(self),
            None => serde_json::to_string(self).expect("all keys of a problem are text"),
        }
    }

    fn format(&self) -> Option<&Format> {
        self.0.style.as_ref()?.format.as_ref()
    }
}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut members = serializer.serialize_map(None)?;
        members.serialize_entry("type", "about:blank")?;
        members.serialize_entry("title", self.0.title())?;
        members.serialize_entry("status", &self.status())?;
        if !self.violations().is_empty() {
            let entries = self.violations().iter().map(|violation| Entry {
                violation,
                message: self.message(violation),
            });
            members.serialize_entry("errors", &Vec::from_iter(entries))?;
        }
        match &self.0.cause {
            Cause::Invalid {
                truncated: true, ..
            } => members.serialize_entry("truncated", &true)?,
            Cause::Malformed {
                reason: Some(reason),
                ..
            } => {
                members
                    .serialize_entry("detail", &format!("The request cannot be read: {reason}."))?;
            }
            Cause::Refused {
                detail: Some(detail),
                ..
            } => members.serialize_entry("detail", detail)?,
            _ => {}
        }
        members.end()
    }
}

/// The JSON form of a violation, with its message in the request's language and not the run's.
struct Entry<'a> {
    violation: &'a Violation,
    message: String,
}

impl Serialize for Entry<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Violation", 5)?;
        fields.serialize_field("path", &self.violation.path().to_wire())?;
        fields.serialize_field("pointer", &self.violation.path().to_pointer())?;
        fields.serialize_field("code", self.violation.code())?;
        fields.serialize_field("message", &self.message)?;
        fields.serialize_field("params", &self.violation.params())?;
        fields.end()
    }
}
