//! Constraints whose types are known only at run time, as those of a mapping are.
//!
//! Users never name these types, so compile errors do not list their impls.

mod families;
mod forward;
mod typed;

pub use families::{
    Family, FromArguments, OnDistinct, OnNumbers, OnSizes, OnTimes, Presence, Test,
};
pub(crate) use forward::forward_constraint;
pub use typed::Typed;
