//! Tidying a value before it is checked: what the steps of `#[normalize(…)]` do, and how they
//! reach into a field.

mod depth;
mod empty;
mod reach;
mod text;

pub use depth::Depth;
pub(crate) use reach::HolderMut;

/// What the derive calls.
pub mod steps {
    pub use super::empty::EmptyToNone;
    pub use super::reach::{Itself, Lends, Nested, Unfrozen};
    pub use super::text::*;
}
