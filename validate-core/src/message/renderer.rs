//! The settings that rendering depends on.

use std::fmt;
use std::sync::Arc;

use super::{Locale, MessageInterpolator, Messages, Request};

#[derive(Clone, Default)]
pub(crate) struct Renderer {
    pub(crate) messages: Option<Messages>,
    pub(crate) locale: Option<Locale>,
    pub(crate) interpolator: Option<Arc<dyn MessageInterpolator>>,
}

impl Renderer {
    /// Built-in English.
    pub(crate) const PLAIN: Self = Self {
        messages: None,
        locale: None,
        interpolator: None,
    };

    /// Renders a message, in `locale` if one is given.
    pub(crate) fn write(
        &self,
        request: &Request<'_>,
        _locale: Option<&Locale>,
        out: &mut dyn fmt::Write,
    ) -> fmt::Result {
        let mut rest = request.message.unwrap_or(request.built_in);
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, after)) = after.split_once('}')
            && let Some(value) = request.params.get(name)
        {
            write!(out, "{before}{value}")?;
            rest = after;
        }
        out.write_str(rest)
    }

    /// The template that is chosen, unrendered.
    pub(crate) fn template(&self, request: &Request<'_>) -> String {
        request.message.unwrap_or(request.built_in).to_owned()
    }
}
