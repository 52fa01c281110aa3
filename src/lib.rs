//! Runs the code in the README and in `docs/` as doctests.

#[cfg(doctest)]
#[doc = include_str!("../docs/messages.md")]
mod messages {}

#[cfg(doctest)]
#[doc = include_str!("../docs/constraints.md")]
mod constraints {}

#[cfg(doctest)]
#[doc = include_str!("../docs/metadata.md")]
mod metadata {}
#[doc = include_str!("../docs/functions.md")]
mod functions {}

#[cfg(doctest)]
#[doc = include_str!("../docs/async.md")]
mod async_rules {}
#[cfg(all(doctest, feature = "mapping"))]
#[doc = include_str!("../docs/mappings.md")]
mod mappings {}
