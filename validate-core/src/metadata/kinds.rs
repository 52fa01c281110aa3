//! The enums in descriptors.

/// What a [`FieldDescriptor`](super::FieldDescriptor) stands for.
///
/// ```
/// use validate_core::{Validate, metadata::FieldKind};
///
/// #[derive(Validate)]
/// #[getter(area, max(100))]
/// struct Square(u32);
///
/// impl Square {
///     fn area(&self) -> u32 {
///         self.0 * self.0
///     }
/// }
///
/// assert_eq!(Square::descriptor().field("area").unwrap().kind(), FieldKind::Getter);
/// ```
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
///
/// ```
/// use validate_core::{Validate, metadata::WireStep};
///
/// #[derive(Validate)]
/// enum Shape {
///     Point(i32, i32),
/// }
///
/// let path = [WireStep::Key("Point"), WireStep::Index(1)];
/// assert_eq!(Shape::descriptor().fields()[1].wire_path(), path);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WireStep {
    /// Into an object.
    Key(&'static str),
    /// Into an array.
    Index(usize),
}

/// How serde reads a field.
///
/// ```
/// use validate_core::{Validate, metadata::Encoding};
///
/// #[derive(Validate)]
/// struct Session {
///     #[serde(skip)]
///     hits: u32,
/// }
///
/// assert_eq!(Session::descriptor().fields()[0].encoding(), Encoding::Skipped);
/// ```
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

/// One of a field's [`normalize_steps`](super::FieldDescriptor::normalize_steps).
/// It reaches elements and the values of maps too.
///
/// ```
/// use validate_core::{Validate, metadata::NormalizeStep};
///
/// #[derive(Validate)]
/// struct Code(#[normalize(uppercase)] String);
///
/// assert_eq!(Code::descriptor().fields()[0].normalize_steps(), [NormalizeStep::Uppercase]);
/// ```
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
///
/// ```
/// use validate_core::{Validate, metadata::Tagging};
///
/// #[derive(Validate)]
/// #[serde(tag = "kind")]
/// enum Payment {
///     Cash,
/// }
///
/// assert_eq!(Payment::descriptor().variants()[0].tagging(), Tagging::Internal("kind"));
/// ```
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
///
/// ```
/// use validate_core::{metadata::Combinator, prelude::*};
///
/// #[derive(Constraint)]
/// #[constraint(target(u16), any(max(9), min(100)))]
/// struct NotTwoDigits;
///
/// #[derive(Validate)]
/// struct Room(#[constraint(NotTwoDigits)] u16);
///
/// let room = Room::descriptor();
/// let composition = room.fields()[0].constraints()[0].composition().unwrap();
/// assert_eq!(composition.combinator(), Combinator::Any);
/// ```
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
