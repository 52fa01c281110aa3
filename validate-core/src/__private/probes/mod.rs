//! Finds the layer of a field that a rule sees, by method resolution.

pub(crate) mod descents;
pub(super) mod describe;
pub(crate) mod ladder;
pub(crate) mod lens;
mod misfits;
pub(super) mod nested;
pub(super) mod params;
pub(crate) mod route;
pub(crate) mod rules;
pub(super) mod shortcut;
pub(super) mod snapshots;
