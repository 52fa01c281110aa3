//! The way down a value: the [`Walk`] itself, and one module for each thing that it can meet.

mod check;
mod cursor;
mod defer;
mod due;
mod elements;
mod fields;
#[cfg(feature = "mapping")]
pub(crate) mod mapped;
mod naming;
mod objects;
#[cfg(feature = "__input")]
pub(crate) mod partial;
mod parts;
mod pointers;

pub use check::require;
pub(crate) use check::{adopt, check, give_value, wants_value};
pub use cursor::{Body, Visit, Walk};
pub use defer::close_gate;
pub(crate) use defer::defer;
pub use elements::Traverse;
pub(crate) use elements::{keys_of, member};
pub(crate) use fields::distinct;
pub use fields::{FieldsOutcome, converting, first_only, in_variant, sensitive, temporary};
pub use naming::{ByDebug, ByDisplay, Naming};
pub(crate) use objects::enter;
pub(super) use objects::in_passes;
pub use objects::{Object, object};
pub(crate) use parts::aside;
pub use parts::{Alternatives, Composed, report_all, report_one};
pub use pointers::{Reached, Target};
pub(crate) use pointers::{
    cascade_below, cascade_through, inside_collection, look_through, presence_in,
};
