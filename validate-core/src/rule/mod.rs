//! What a rule is, apart from running it.

mod constraint;
mod fits;

pub use constraint::{Constraint, Params};
pub use fits::Fits;
pub(crate) use fits::explain_misuse;
