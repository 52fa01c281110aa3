//! Turns what a violation knows into text, in any language.

mod interpolator;
mod locale;
mod messages;
mod renderer;
mod request;
pub(crate) mod texts;

pub use interpolator::{Message, MessageInterpolator};
pub(crate) use locale::Locale;
pub use messages::{Messages, MessagesError};
pub(crate) use renderer::Renderer;
pub(crate) use request::Request;
