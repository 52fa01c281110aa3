//! What the derive knows of how serde reads a type, and a way to read each field on its own.

mod assignment;
mod layout;
mod reads;
mod record;

pub(super) use assignment::{Assigned, Assignment, Assignments};
pub use layout::{FieldLayout, Framing, Placement, RecordLayout, Style, VariantLayout};
pub(super) use reads::{Checking, ReadRequest};
pub use reads::{FieldReads, Make, Read};
pub(super) use record::Record;
pub use record::{ContainerLayout, Holding, KeyNamer, Outline};
