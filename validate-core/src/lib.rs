//! Declarative validation, checked at compile time.

#![forbid(unsafe_code)]

pub mod constraints;
mod engine;
mod layer;
mod message;
mod rule;
mod time;
mod value;

pub use engine::{ConstraintValidator, Context};
pub use layer::{Container, Keyed, Listed, Map, Opened, Unlisted, Wrapper};
pub use message::{Message, MessageInterpolator, Messages, MessagesError};
pub use rule::{Constraint, Params};
pub use time::{Clock, SystemClock};
pub use value::{Snapshot, ToValue, Value};
