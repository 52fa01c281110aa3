//! The data of descriptors. These types hold one another, so they stand together, and each has its
//! methods in a file of its own.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::kinds::{Combinator, Encoding, FieldKind, NormalizeStep, Tagging, WireStep};
use super::selection::Selection;
use super::value_type::ValueType;
use crate::group::GroupId;
use crate::rule::{Params, Payload};

/// The rules of a type, or of a `#[validated]` function.
#[derive(Clone, Debug)]
pub struct Descriptor {
    pub(crate) name: &'static str,
    pub(crate) type_name: &'static str,
    pub(crate) fields: Vec<FieldDescriptor>,
    pub(crate) variants: Vec<VariantDescriptor>,
    pub(crate) rules: Rules,
    pub(crate) sequence: Cow<'static, [GroupId]>,
    pub(crate) chooses_sequence: bool,
    pub(super) selection: Selection,
}

/// A variant of an enum. [`Descriptor::fields_of`] gives its fields.
#[derive(Clone, Debug)]
pub struct VariantDescriptor {
    pub(crate) name: &'static str,
    pub(crate) wire_name: &'static str,
    pub(crate) tagging: Tagging,
    pub(crate) rules: Rules,
}

/// A field, a getter, a parameter or a return value, with its rules.
#[derive(Clone, Debug)]
pub struct FieldDescriptor {
    pub(crate) name: &'static str,
    pub(crate) kind: FieldKind,
    pub(crate) variant: Option<&'static str>,
    pub(crate) wire_path: Vec<WireStep>,
    pub(super) serde_path: Option<&'static [WireStep]>,
    pub(crate) value_type: Option<ValueType>,
    pub(crate) encoding: Encoding,
    pub(crate) may_be_absent: bool,
    pub(crate) via: bool,
    pub(crate) sensitive: bool,
    pub(crate) normalize_steps: &'static [NormalizeStep],
    pub(crate) rules: Rules,
}

/// All that is declared on one value: a field, an element or a key.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    pub(crate) constraints: Vec<ConstraintDescriptor>,
    pub(crate) elements: Option<Box<Rules>>,
    pub(crate) keys: Option<Box<Rules>>,
    pub(crate) cascades: Vec<Cascade>,
}

/// One use of a constraint.
#[derive(Clone, Debug)]
pub struct ConstraintDescriptor {
    pub(crate) code: Cow<'static, str>,
    pub(crate) builtin: Option<&'static str>,
    pub(crate) template: Option<Cow<'static, str>>,
    pub(crate) params: Params,
    pub(crate) groups: Vec<GroupId>,
    pub(crate) payload: Vec<Payload>,
    pub(crate) conditional: bool,
    pub(crate) dynamic: bool,
    pub(crate) is_async: bool,
    pub(crate) composition: Option<Composition>,
    #[cfg(feature = "__schema")]
    pub(crate) demands: Vec<crate::demand::Demand>,
    #[cfg(feature = "mapping")]
    pub(super) built_in_text: Option<&'static str>,
    /// Whether one of its groups is in force.
    pub(super) in_force: bool,
}

/// The parts of a composed constraint.
#[derive(Clone, Debug)]
pub struct Composition {
    pub(super) combinator: Combinator,
    pub(super) single_violation: bool,
    pub(super) rules: Rules,
}

/// One `valid`.
#[derive(Clone, Debug)]
pub struct Cascade {
    pub(super) target: LazyDescriptor,
    pub(super) conversions: Cow<'static, [(GroupId, GroupId)]>,
    pub(super) conditional: bool,
    pub(super) selection: Selection,
}

/// Builds a descriptor when it is asked for, which a recursive type needs.
#[derive(Clone)]
pub(super) struct LazyDescriptor(pub(super) Arc<dyn Fn() -> Option<Descriptor> + Send + Sync>);

impl fmt::Debug for LazyDescriptor {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
