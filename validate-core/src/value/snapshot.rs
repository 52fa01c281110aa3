//! What a violation keeps of a rejected value.

use super::{Repr, Value};

/// How many code points are kept of a text or a map key.
pub(crate) const SNAPSHOT_CHARS: usize = 256;

/// What a violation keeps of a rejected value, for `invalid_value()` and `${validatedValue}`.
#[derive(Clone, Default)]
pub struct Snapshot(pub(crate) Kept);

#[derive(Clone, Default)]
pub(crate) enum Kept {
    /// A value of a type that has no [`Value`].
    #[default]
    Nothing,
    Null,
    /// A `sensitive` value.
    Hidden,
    Whole(Value),
    /// The start of a text, or of a number's digits, that has `length` code points in all.
    Cut {
        head: Box<str>,
        length: usize,
    },
    Collection {
        size: usize,
    },
}

impl Snapshot {
    /// Keeps a value; of a long text, the first 256 code points.
    pub fn of(value: impl Into<Value>) -> Self {
        let value = value.into();
        match &value.0 {
            Repr::Text(text) | Repr::Decimal(text) if text.len() > SNAPSHOT_CHARS => {
                Self::text(text)
            }
            _ => Self(Kept::Whole(value)),
        }
    }

    /// Keeps the first 256 code points of a text, and its length.
    pub fn text(text: &str) -> Self {
        let head = head(text);
        Self(if head.len() == text.len() {
            Kept::Whole(Value::from(text))
        } else {
            Kept::Cut {
                head: head.into(),
                length: text.chars().count(),
            }
        })
    }

    /// Keeps only how many elements a collection has.
    pub fn collection(size: usize) -> Self {
        Self(Kept::Collection { size })
    }

    pub(crate) fn value(&self) -> Option<Value> {
        match &self.0 {
            Kept::Whole(value) => Some(value.clone()),
            Kept::Cut { head, .. } => Some(Value::from(&**head)),
            _ => None,
        }
    }
}

/// The first [`SNAPSHOT_CHARS`] code points.
pub(crate) fn head(text: &str) -> &str {
    if text.len() <= SNAPSHOT_CHARS {
        return text;
    }
    text.char_indices()
        .nth(SNAPSHOT_CHARS)
        .map_or(text, |(end, _)| &text[..end])
}
