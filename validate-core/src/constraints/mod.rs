//! The built-in constraints.

mod null;
mod text;

pub use null::{NotNull, Null};
pub use text::*;
