//! Turns what a violation knows into text, in any language.
//!
//! A [`Renderer`] holds the settings. From the [`MessageFacts`] it starts a `Rendering`, which chooses
//! a `template` from the `bundle`s or the built-in `texts`, and fills in its names and
//! `expression`s. What needs none of that takes the shorter way of `plain`.

mod bundle;
mod expression;
mod facts;
mod interpolator;
mod java;
mod limits;
mod locale;
pub(crate) mod plain;
mod renderer;
mod rendering;
mod sharded;
mod spring;
mod template;
pub(crate) mod texts;
mod wording;

pub use bundle::{Messages, MessagesError};
pub(crate) use facts::MessageFacts;
pub use interpolator::{Message, MessageInterpolator};
pub(crate) use locale::Locale;
pub(crate) use renderer::Renderer;
pub(crate) use sharded::Sharded;
pub(crate) use wording::Wording;
