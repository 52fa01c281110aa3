//! Async constraints.

mod groups;
mod places;
pub mod registry;
mod runs;
