//! Several passes over one value, as sequences make them.

mod group_sequence;
mod merge;
mod passes;

pub use group_sequence::GroupSequence;
pub(super) use merge::{OpenPass, SpentFields, restore_order, trim};
pub(super) use passes::Passes;
