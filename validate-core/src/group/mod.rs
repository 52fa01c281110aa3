//! Groups, and which of them are in force.

mod definition;
mod passes;
mod scope;

pub use definition::{DefaultGroup, Definition, Group, GroupId, Plain, Sequence, plain_group};
pub(crate) use passes::{Passes, Verdict};
pub use scope::Groups;
pub(crate) use scope::Scope;
