//! Groups, and which of them are in force.

mod definition;
mod scope;

pub use definition::{
    DefaultGroup, Definition, Group, GroupId, NamedGroup, Plain, Sequence, plain_group,
};
pub(crate) use scope::{Groups, Scope};
