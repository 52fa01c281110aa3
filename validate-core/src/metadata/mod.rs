//! The rules of a type as data: what [`Validate::descriptor`](crate::Validate::descriptor) returns.
//!
//! ```
//! use validate_core::prelude::*;
//!
//! #[derive(Validate)]
//! struct Signup {
//!     #[size(min = 3, max = 20)]
//!     name: String,
//! }
//!
//! let name = Signup::descriptor().field("name").unwrap().clone();
//! let rule = &name.constraints()[0];
//! assert_eq!(rule.code(), "size");
//! assert_eq!(rule.param("min").unwrap().as_i64(), Some(3));
//! ```

mod cascade;
mod constraint;
pub(crate) mod describer;
mod descriptor;
mod field;
mod kinds;
mod rules;
mod selection;
#[cfg(feature = "serde")]
mod serialize;
mod tree;
mod value_type;

pub use crate::rule::Payload;
pub use kinds::{Combinator, Encoding, FieldKind, NormalizeStep, Tagging, WireStep};
pub use tree::{
    Cascade, Composition, ConstraintDescriptor, Descriptor, FieldDescriptor, Rules,
    VariantDescriptor,
};
pub use value_type::{ValueKind, ValueType};
