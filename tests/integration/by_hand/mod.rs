//! Violations and impls that a program writes itself.

mod building;
mod reading_back;
