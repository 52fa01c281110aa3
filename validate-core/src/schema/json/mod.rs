//! Adds rules to schemas in their JSON form, which schemars and utoipa have in common.

mod annotate;
mod definitions;
mod keywords;
mod node;

pub(super) use annotate::{Subject, add_to_type};
pub(super) use definitions::Definitions;
