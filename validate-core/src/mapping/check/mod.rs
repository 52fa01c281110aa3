//! Checks mappings against the types that they are for, and works them into plans.

mod annotation;
mod builtin;
mod edits;
#[cfg(feature = "regex")]
mod java_pattern;
mod losses;
mod places;
mod registry;
mod rules;

pub(super) use edits::apply;
pub(super) use registry::Registry;
