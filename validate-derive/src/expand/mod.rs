//! Writes the code for a checked model.
//!
//! Each expansion is an anonymous block that imports `validate-core` as `__validate`. It holds the
//! [`tables`] of what is known at compile time, and one call for each [rule](rules).

mod bindings;
mod constraint;
mod describe;
mod fields;
mod function;
mod group;
#[cfg(feature = "input")]
mod input;
mod mappable;
mod names;
mod normalize;
mod place;
mod rules;
mod tables;
mod validate;

pub(crate) use constraint::constraint;
pub(crate) use function::validated;
pub(crate) use group::group;
pub(crate) use validate::validate;
