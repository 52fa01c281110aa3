//! The enums in descriptors.

/// What a [`FieldDescriptor`](super::FieldDescriptor) stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FieldKind {
    /// A field of a struct or a variant.
    Field,
    /// A method named in `getter(…)`.
    Getter,
    /// A parameter of a function.
    Parameter,
    /// What a function returns.
    ReturnValue,
}

/// One step into the serialized form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WireStep {
    /// Into an object.
    Key(&'static str),
    /// Into an array.
    Index(usize),
}

/// How serde reads a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// As its type does.
    Plain,
    /// Its entries stand among those of its owner.
    Flattened,
    /// Code decides: `with` or `deserialize_with` on the field or variant, or `from` or `try_from`
    /// on the type.
    Custom,
    /// It is not read.
    Skipped,
}

/// One of [`FieldDescriptor::normalize_steps`]. It reaches elements and the values of maps too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NormalizeStep {
    /// `trim`.
    Trim,
    /// `collapse_spaces`.
    CollapseSpaces,
    /// `lowercase`.
    Lowercase,
    /// `uppercase`.
    Uppercase,
    /// `nfc`.
    Nfc,
    /// `empty_to_none`.
    EmptyToNone,
    /// `with(f)`, which may change anything.
    With,
    /// `nested`: the steps of the field's own type.
    Nested,
}

/// Where serde writes the name of a variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tagging {
    /// As the key of its content.
    External,
    /// Under this key, among its fields.
    Internal(&'static str),
    /// Under the first key, beside its content under the second.
    Adjacent(&'static str, &'static str),
    /// Nowhere.
    Untagged,
}

/// How many parts of a composed constraint must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Combinator {
    /// `all(…)`
    All,
    /// `any(…)`
    Any,
    /// `none(…)`
    None,
}

impl Combinator {
    #[inline]
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::Any => "any",
            Self::None => "none",
        }
    }
}
