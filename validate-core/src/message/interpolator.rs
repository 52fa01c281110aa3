//! The user's own way to render messages.

use super::Request;

/// Replaces or wraps the rendering of messages.
pub trait MessageInterpolator: Send + Sync + 'static {
    /// The text of one message.
    fn interpolate(&self, message: &Message<'_>) -> String;
}

/// A message that is about to be rendered.
pub struct Message<'a> {
    pub(super) request: &'a Request<'a>,
}
