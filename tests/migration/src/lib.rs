//! Runs the code in `docs/migrating.md` as doctests.

#![cfg(doctest)]
#![doc = include_str!("../../../docs/migrating.md")]
