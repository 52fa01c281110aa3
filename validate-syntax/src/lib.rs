//! What an attribute and a mapping must agree on: which rules there are, which arguments make sense,
//! and what a pattern means.
//!
//! Depend on `validate-core`. This crate's API changes with any release.

#![forbid(unsafe_code)]

pub mod arguments;
mod names;
#[cfg(feature = "regex")]
pub mod pattern;
mod rules;

pub use names::{nearest, snake_case};
