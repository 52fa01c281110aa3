//! The built-in rules: their arguments, the mistakes that can be found in them, and the expression
//! that builds each one's constraint. Generated code reaches `validate-core` as `__validate`.

mod built;
mod formats;
mod literal;
mod numbers;
mod one_of;
mod operand;
mod pattern;
mod range;
mod size;
mod table;
mod text;

pub(crate) use built::{Built, Subject};
pub(crate) use table::all;
