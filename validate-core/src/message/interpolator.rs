//! The user's own way to render messages.

use std::fmt;

use super::rendering::Rendering;
use crate::rule::Params;
use crate::value::Value;

/// Replaces or wraps the rendering of messages.
///
/// ```
/// use validate_core::{Message, MessageInterpolator, prelude::*};
///
/// struct WithCode;
///
/// impl MessageInterpolator for WithCode {
///     fn interpolate(&self, message: &Message<'_>) -> String {
///         format!("{message} [{}]", message.code())
///     }
/// }
///
/// #[derive(Validate)]
/// struct Count(#[positive] u8);
///
/// let validator = Validator::builder().message_interpolator(WithCode).build();
/// let violations = validator.validate(&Count(0)).unwrap_err();
/// assert_eq!(violations[0].message(), "must be greater than 0 [positive]");
/// ```
pub trait MessageInterpolator: Send + Sync + 'static {
    /// The text of one message. It is used as it is, and not rendered again.
    fn interpolate(&self, message: &Message<'_>) -> String;
}

/// A message that is about to be rendered. It displays as it would without an interpolator.
///
/// ```
/// use validate_core::{Message, MessageInterpolator, prelude::*};
///
/// struct WithKey;
///
/// impl MessageInterpolator for WithKey {
///     fn interpolate(&self, message: &Message<'_>) -> String {
///         format!("{message} ({}.{})", message.code(), message.owner())
///     }
/// }
///
/// #[derive(Validate)]
/// struct Name(#[not_blank] &'static str);
///
/// let validator = Validator::builder().message_interpolator(WithKey).build();
/// let violations = validator.validate(&Name("")).unwrap_err();
/// assert_eq!(violations[0].message(), "must not be blank (not_blank.Name)");
/// ```
pub struct Message<'a>(pub(super) Rendering<'a>);

impl Message<'_> {
    /// The violation's code.
    #[inline]
    pub fn code(&self) -> &str {
        self.0.facts.code
    }

    /// The template that was chosen from the rule, the bundles and the built-in texts.
    #[inline]
    pub fn template(&self) -> &str {
        self.0.template()
    }

    /// The language tag that is asked for, such as `de-CH`.
    #[inline]
    pub fn locale(&self) -> &str {
        self.0.locale.as_str()
    }

    /// The name of the type, or function, that declares the rule.
    #[inline]
    pub fn owner(&self) -> &str {
        self.0.facts.owner
    }

    /// The name of the field; `None` for a rule on the type.
    #[inline]
    pub fn field(&self) -> Option<&str> {
        self.0.facts.field
    }

    /// The constraint's parameters.
    #[inline]
    pub fn params(&self) -> &Params {
        self.0.facts.params
    }

    /// What was kept of the rejected value; nothing, if it is `sensitive`.
    #[inline]
    pub fn invalid_value(&self) -> Option<Value> {
        self.0.facts.value.value()
    }
}

impl fmt::Display for Message<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write(f)
    }
}

impl fmt::Debug for Message<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Message")
            .field("code", &self.code())
            .field("template", &self.template())
            .field("locale", &self.locale())
            .finish_non_exhaustive()
    }
}
