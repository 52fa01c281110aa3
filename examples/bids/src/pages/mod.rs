//! The pages. Maud escapes everything that is spliced into them.

pub mod bid;
pub mod consignment;
mod controls;
mod frame;
