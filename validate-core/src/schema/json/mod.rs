//! Adds rules to schemas in their JSON form, which schemars and utoipa have in common.

mod annotate;
mod definitions;
mod keywords;
mod node;

#[cfg(feature = "utoipa")]
pub(super) use annotate::add_to_type;
pub(super) use annotate::finish;
pub(super) use definitions::{Definitions, DescribedType};
