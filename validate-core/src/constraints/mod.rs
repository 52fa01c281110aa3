//! The built-in constraints.

mod null;

pub use null::{NotNull, Null};
