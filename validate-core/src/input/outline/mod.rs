//! What the derive knows of how serde reads a type, and a way to read each field on its own.

mod assignment;
mod layout;
pub(crate) mod probes;
mod record;

pub(super) use assignment::{Assigned, Assignment, Assignments};
pub use layout::{FieldLayout, Framing, Placement, RecordLayout, Style, VariantLayout};
pub(crate) use record::Holder;
pub(super) use record::Record;
pub use record::{FieldReads, Outline};
