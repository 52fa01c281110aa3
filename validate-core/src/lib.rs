//! Declarative validation, checked at compile time.

#![forbid(unsafe_code)]

pub mod constraints;
mod engine;
mod layer;
mod message;
#[cfg(feature = "regex")]
mod pattern;
mod rule;
mod time;
mod value;

pub use engine::{ConstraintValidator, Context};
pub use layer::{Container, Keyed, Listed, Map, Opened, Unlisted, Wrapper};
pub use message::{Message, MessageInterpolator, Messages, MessagesError};
pub use rule::{Constraint, Params};
pub use time::{Clock, SystemClock};
pub use value::{Snapshot, ToValue, Value};

/// What generated code needs. It is no part of the public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "regex")]
    pub use crate::pattern::matchers;
}
