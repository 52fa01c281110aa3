//! The macros of `validate-core`. Depend on that crate, which re-exports and documents them.

#![forbid(unsafe_code)]

mod builtin;
mod diagnostics;
#[cfg(feature = "regex")]
mod pattern;
mod syntax;
