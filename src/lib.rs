//! Runs the code in the README and in `docs/` as doctests.
