//! The same rules in this library, in validator, in garde and by hand, and a way to time them.

pub mod race;
pub mod workloads;
