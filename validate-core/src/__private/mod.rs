//! What generated code calls. It is no part of the public API.

mod custom;
mod functions;
mod generics;
mod inline_rules;
#[cfg(feature = "__input")]
pub mod input;
mod lend;
pub(crate) mod null;
mod null_warnings;
mod packed;
pub(crate) mod probes;

pub use std::any::type_name;
pub use std::option::Option::{self, None, Some};

pub use custom::{AnyCustom, custom};
pub use functions::*;
pub use generics::bounds::{
    Elements, Innermost, Keys, generic_elements, generic_keys, generic_rule,
};
pub use generics::users::{ConstraintLayer, ForText, NotForText, generic_constraint};
pub use inline_rules::{Comparable, Condition, SameAs};
pub use lend::{apply, lend};
pub use null::{OwnLayers, generic_presence, presence};
#[allow(deprecated)]
pub use null_warnings::{null_is_hidden, null_visibility};
pub use packed::PackedField;
pub use probes::descents::{CascadeByDebug, EachByDebug, cascade, elements, inner_cascade, keys};
pub use probes::describe::{CascadeTarget, WrittenConstraint, fitting, innermost};
pub use probes::lens::Inside;
pub use probes::nested::nested;
pub use probes::params::Param;
pub use probes::rules::{async_rule, rule};
pub use probes::snapshots::snapshot;

pub use crate::api::{Described, GivenValue, validate, validate_object};
pub use crate::engine::walk::{
    Alternatives, Composed, FieldsOutcome, Reached, Walk, close_gate, converting, first_only,
    in_variant, object, report_all, report_one, require, sensitive, temporary,
};
pub use crate::group::{Definition, NamedGroup, Plain, Sequence, plain_group};
pub use crate::metadata::describer::Describer;
pub use crate::normalize::{Depth, steps};
pub use crate::rule::{
    Options, Owner, OwnerKind, Payload, Place, Role, Site, SiteKind, Tables, Wire,
};

/// `Some`, with a shorter error for what is no text.
#[inline]
pub const fn text(text: &'static str) -> Option<&'static str> {
    Some(text)
}

pub mod arguments {
    pub use crate::constraints::arguments::*;
}
#[cfg(feature = "mapping")]
pub use crate::mapping::run::generated as mapping;
#[cfg(feature = "regex")]
pub use crate::pattern::matchers;
