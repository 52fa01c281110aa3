//! Rules on the size of text and collections.

pub(super) mod measurable;
mod not_empty;
mod size;
pub mod unit;

pub use measurable::Measurable;
pub use not_empty::NotEmpty;
pub use size::{Length, Size};
