//! What a mapping says, before it is checked. Code builds this directly; files are read into it.

mod edit;
mod mappable;
mod mapping;
mod reference;
mod rule;

pub use edit::Edit;
pub use mappable::Mappable;
pub(super) use mappable::MappableType;
pub use mapping::Mapping;
pub(super) use mapping::{EditTarget, Vocabulary};
pub(super) use reference::Reference;
pub use rule::Rule;
pub(super) use rule::RuleKind;
