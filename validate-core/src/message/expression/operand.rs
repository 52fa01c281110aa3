//! The values of expressions, and how one kind stands in for another.

use std::borrow::Cow;

use super::quantity::Quantity;
use crate::value::{Kept, Repr, Snapshot, Value};

/// What a `sensitive` value prints as.
pub(super) const MASK: &str = "***";

pub(super) enum Operand<'a> {
    Null,
    /// A `sensitive` value, or anything computed from one.
    Hidden,
    /// A value that cannot be shown, with its size if it is a collection.
    Opaque(Option<usize>),
    /// A text, of whose end `missing` code points were not kept.
    Text {
        kept: Cow<'a, str>,
        missing: usize,
    },
    /// Any value but a text.
    Other(Cow<'a, Value>),
}

impl<'a> Operand<'a> {
    pub(super) fn of(value: Cow<'a, Value>) -> Self {
        match value {
            Cow::Borrowed(Value(Repr::Text(text))) => Self::text(Cow::Borrowed(text)),
            Cow::Owned(Value(Repr::Text(text))) => Self::text(text),
            other => Self::Other(other),
        }
    }

    pub(super) fn computed(value: impl Into<Value>) -> Self {
        Self::Other(Cow::Owned(value.into()))
    }

    pub(super) fn text(kept: Cow<'a, str>) -> Self {
        Self::Text { kept, missing: 0 }
    }

    pub(super) fn validated(snapshot: &'a Snapshot) -> Self {
        match &snapshot.0 {
            Kept::Nothing => Self::Opaque(None),
            Kept::Null => Self::Null,
            Kept::Hidden => Self::Hidden,
            Kept::Whole(value) => Self::of(Cow::Borrowed(value)),
            Kept::Short(short) => Self::Text {
                kept: Cow::Borrowed(short.as_str()),
                missing: 0,
            },
            Kept::Cut { head, length } => Self::Text {
                kept: Cow::Borrowed(head),
                missing: length.saturating_sub(head.chars().count()),
            },
            Kept::Collection { size } => Self::Opaque(Some(*size)),
        }
    }

    pub(super) fn repr(&self) -> Option<&Repr> {
        match self {
            Self::Other(value) => Some(&value.0),
            _ => None,
        }
    }

    pub(super) fn is_hidden(&self) -> bool {
        matches!(self, Self::Hidden)
    }

    /// About how many bytes an instruction on it has to handle.
    pub(super) fn weight(&self) -> usize {
        match (self, self.repr()) {
            (Self::Text { kept, .. }, _) => kept.len(),
            (_, Some(Repr::Decimal(digits))) => digits.len(),
            (_, Some(Repr::List(items))) => items.len(),
            _ => 1,
        }
    }

    /// The code points of a text, or the elements of a collection.
    pub(super) fn length(&self) -> Option<usize> {
        match self {
            Self::Text { kept, missing } => Some(kept.chars().count() + missing),
            Self::Opaque(size) => *size,
            Self::Other(value) => value.as_list().map(<[Value]>::len),
            _ => None,
        }
    }

    pub(super) fn to_text(&self) -> Option<Cow<'_, str>> {
        Some(match self {
            Self::Null => "".into(),
            Self::Hidden => MASK.into(),
            Self::Opaque(_) => return None,
            Self::Text { kept, missing: 0 } => Cow::Borrowed(kept),
            Self::Text { kept, .. } => format!("{kept}…").into(),
            Self::Other(value) => match value.0 {
                Repr::Float(f64::INFINITY) => "Infinity".into(),
                Repr::Float(f64::NEG_INFINITY) => "-Infinity".into(),
                _ => value.to_string().into(),
            },
        })
    }

    pub(super) fn to_bool(&self) -> Option<bool> {
        match self {
            Self::Null => Some(false),
            Self::Text { kept, .. } => Some(kept.eq_ignore_ascii_case("true")),
            Self::Other(value) => value.as_bool(),
            _ => None,
        }
    }

    /// The number that it is, without coercion.
    pub(super) fn as_number(&self) -> Option<Quantity> {
        match self {
            Self::Other(value) => Quantity::of(value),
            _ => None,
        }
    }

    pub(super) fn to_number(&self) -> Option<Quantity> {
        match self {
            Self::Null => Some(Quantity::integer(0)),
            Self::Text { kept, missing: 0 } => Quantity::parse(kept),
            _ => self.as_number(),
        }
    }
}
