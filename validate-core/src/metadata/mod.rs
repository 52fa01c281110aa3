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
mod rules;
mod selection;
#[cfg(feature = "serde")]
mod serialize;
mod value_type;

pub use crate::rule::Payload;
pub use cascade::Cascade;
#[cfg(feature = "mapping")]
pub(crate) use cascade::Editor;
pub use constraint::{Combinator, Composition, ConstraintDescriptor};
pub use descriptor::{Descriptor, Tagging, VariantDescriptor};
pub use field::{Encoding, FieldDescriptor, FieldKind, NormalizeStep, WireStep};
pub use rules::Rules;
pub use value_type::{ValueKind, ValueType};
