//! Finds the layer of a field whose type is generic, by bounds on the impl.

pub(super) mod bounds;
pub(super) mod users;
