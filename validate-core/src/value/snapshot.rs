//! What a violation keeps of a rejected value.

use std::fmt;

use super::{Repr, Value};

/// How many code points are kept of a text or a map key.
pub(crate) const SNAPSHOT_CHARS: usize = 256;

/// What a violation keeps of a rejected value, for `invalid_value()` and `${validatedValue}`.
///
/// ```
/// use validate_core::{Snapshot, prelude::*};
///
/// struct Sku(String);
///
/// #[derive(Constraint)]
/// struct Stocked;
///
/// impl ConstraintValidator<Sku> for Stocked {
///     fn is_valid(&self, sku: &Sku, _: &mut Context) -> bool {
///         sku.0 == "PEN"
///     }
///
///     fn snapshot(&self, sku: &Sku) -> Snapshot {
///         Snapshot::text(&sku.0)
///     }
/// }
///
/// #[derive(Validate)]
/// struct Line(#[constraint(Stocked, message = "${validatedValue} is sold out")] Sku);
///
/// assert_eq!(Line(Sku("INK".into())).validate().unwrap_err().to_string(), "INK is sold out");
/// ```
#[derive(Clone, Default)]
pub struct Snapshot(pub(crate) Kept);

/// Leaves out the value, which does not belong in a log.
impl fmt::Debug for Snapshot {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Snapshot(..)")
    }
}

#[derive(Clone, Default)]
pub(crate) enum Kept {
    /// A value of a type that has no [`Value`].
    #[default]
    Nothing,
    Null,
    /// A `sensitive` value.
    Hidden,
    Whole(Value),
    Short(ShortText),
    /// The start of a text, or of a number's digits, that has `length` code points in all.
    Cut {
        head: Box<str>,
        length: usize,
    },
    Collection {
        size: usize,
    },
}

/// Most rejected text is short enough to be kept without an allocation.
#[derive(Clone)]
pub(crate) struct ShortText {
    length: u8,
    bytes: [u8; Self::CAPACITY],
}

impl ShortText {
    const CAPACITY: usize = 38;

    #[inline]
    pub(super) fn new(text: &str) -> Option<Self> {
        let mut bytes = [0; Self::CAPACITY];
        bytes
            .get_mut(..text.len())?
            .copy_from_slice(text.as_bytes());
        Some(Self {
            length: text.len() as u8,
            bytes,
        })
    }

    pub(crate) fn as_str(&self) -> &str {
        std::str::from_utf8(&self.bytes[..self.length.into()]).unwrap_or_default()
    }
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
        if let Some(short) = ShortText::new(text) {
            return Self(Kept::Short(short));
        }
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

    #[inline]
    pub(crate) fn value(&self) -> Option<Value> {
        match &self.0 {
            Kept::Whole(value) => Some(value.clone()),
            Kept::Short(short) => Some(Value::from(short.as_str())),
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
