//! Rules that compare values for equality.

pub(super) mod distinct;
pub(super) mod one_of;
mod unique;

pub use distinct::Distinct;
pub use one_of::{Exactly, OneOf};
pub use unique::UniqueElements;
