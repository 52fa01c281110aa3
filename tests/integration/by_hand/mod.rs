//! Violations and impls that a program writes itself.

mod building;
mod functions;
mod impls;
mod reading_back;
