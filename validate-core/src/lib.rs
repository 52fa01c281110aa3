//! Declarative validation, checked at compile time.

#![forbid(unsafe_code)]

pub mod constraints;
mod encoding;
mod engine;
mod layer;
mod message;
mod number;
mod order;
#[cfg(feature = "regex")]
mod pattern;
mod rule;
mod time;
mod value;

pub use constraints::sizes::Measurable;
pub use engine::{ConstraintValidator, Context};
pub use layer::{Container, Keyed, Listed, Map, Opened, Unlisted, Wrapper};
pub use message::{Message, MessageInterpolator, Messages, MessagesError};
pub use number::{Number, Numeric};
pub use order::Ranged;
pub use rule::{Constraint, Params};
pub use time::{Clock, FixedClock, SystemClock, Temporal, When};
pub use value::{Snapshot, ToValue, Value};

/// What generated code needs. It is no part of the public API.
#[doc(hidden)]
pub mod __private {
    pub mod arguments {
        pub use crate::constraints::arguments::*;
    }
    #[cfg(feature = "regex")]
    pub use crate::pattern::matchers;
}
