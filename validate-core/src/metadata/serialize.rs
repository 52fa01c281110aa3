//! Descriptors in serde's data model. A cascade names its target, so a recursive type ends.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::kinds::{Combinator, Encoding, FieldKind, NormalizeStep, Tagging, WireStep};
use super::tree::{
    Cascade, Composition, ConstraintDescriptor, Descriptor, FieldDescriptor, Rules,
    VariantDescriptor,
};
use super::value_type::{ValueKind, ValueType};
use crate::group::GroupId;
use crate::rule::Payload;

macro_rules! maps {
    ($($ty:ty => |$this:ident| { $($key:ident: $value:expr),* $(,)? })*) => {$(
        impl Serialize for $ty {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                let mut map = serializer.serialize_map(Some([$(stringify!($key)),*].len()))?;
                $(map.serialize_entry(stringify!($key), &$value)?;)*
                map.end()
            }
        }
    )*};
}

maps! {
    Descriptor => |it| {
        name: it.name(),
        type_name: it.type_name(),
        fields: it.fields(),
        variants: it.variants(),
        constraints: it.constraints(),
        group_sequence: it.group_sequence(),
        chooses_group_sequence: it.chooses_group_sequence(),
    }
    VariantDescriptor => |it| {
        name: it.name(),
        wire_name: it.wire_name(),
        tagging: it.tagging(),
        constraints: it.constraints(),
    }
    Tagging => |it| {
        style: match it {
            Tagging::External => "external",
            Tagging::Internal(_) => "internal",
            Tagging::Adjacent(..) => "adjacent",
            Tagging::Untagged => "untagged",
        },
        tag: match it {
            Tagging::Internal(tag) | Tagging::Adjacent(tag, _) => Some(tag),
            _ => None,
        },
        content: match it {
            Tagging::Adjacent(_, content) => Some(content),
            _ => None,
        },
    }
    FieldDescriptor => |it| {
        name: it.name(),
        kind: it.kind(),
        variant: it.variant(),
        wire_path: it.wire_path(),
        value_type: it.value_type(),
        encoding: it.encoding(),
        may_be_absent: it.may_be_absent(),
        via: it.has_via(),
        sensitive: it.is_sensitive(),
        normalize: it.normalize_steps(),
        constraints: it.constraints(),
        elements: it.elements(),
        keys: it.keys(),
        cascades: it.rules().cascades(),
    }
    ValueType => |it| { name: it.name(), kind: it.kind(), nullable: it.is_nullable() }
    Rules => |it| {
        constraints: it.constraints(),
        elements: it.elements(),
        keys: it.keys(),
        cascades: it.cascades(),
    }
    Cascade => |it| {
        target: it.target().map(|target| target.type_name()),
        conversions: it.conversions(),
        conditional: it.is_conditional(),
    }
    ConstraintDescriptor => |it| {
        code: it.code(),
        builtin: it.builtin(),
        params: it.params(),
        template: it.template(),
        groups: it.groups(),
        payload: it.payload(),
        conditional: it.is_conditional(),
        dynamic: it.is_dynamic(),
        async: it.is_async(),
        composition: it.composition(),
    }
    Composition => |it| {
        combinator: it.combinator(),
        single_violation: it.is_single_violation(),
        parts: it.rules(),
    }
}

macro_rules! words {
    ($($ty:ty => |$this:ident| $word:expr;)*) => {$(
        impl Serialize for $ty {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                serializer.serialize_str(&$word)
            }
        }
    )*};
}

words! {
    GroupId => |group| group.name();
    Payload => |payload| payload.name();
    Combinator => |combinator| combinator.name();
    Encoding => |encoding| format!("{encoding:?}").to_lowercase();
    ValueKind => |kind| format!("{kind:?}").to_lowercase();
    NormalizeStep => |step| match step {
        NormalizeStep::CollapseSpaces => "collapse_spaces".into(),
        NormalizeStep::EmptyToNone => "empty_to_none".into(),
        one_word => format!("{one_word:?}").to_lowercase(),
    };
    FieldKind => |kind| match kind {
        FieldKind::Field => "field",
        FieldKind::Getter => "getter",
        FieldKind::Parameter => "parameter",
        FieldKind::ReturnValue => "return_value",
    };
}

impl Serialize for WireStep {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Key(key) => key.serialize(serializer),
            Self::Index(index) => index.serialize(serializer),
        }
    }
}
