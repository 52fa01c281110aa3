//! Rules that compare values for equality.

mod one_of;
mod unique;

pub(crate) use one_of::Label;
pub use one_of::{Exactly, OneOf};
pub use unique::{Distinct, UniqueElements};
