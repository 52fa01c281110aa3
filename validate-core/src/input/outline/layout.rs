//! Serde's attributes on a type, as tables that the derive lays down.

use crate::rule::{Owner, Place};

/// A struct or an enum. A struct has one variant.
pub struct RecordLayout {
    pub owner: &'static Owner,
    pub framing: Framing,
    pub variants: &'static [VariantLayout],
    pub denies_unknown: bool,
    /// The text of `#[serde(expecting)]`.
    pub expecting: Option<&'static str>,
}

/// What stands around the fields.
#[derive(Clone, Copy, PartialEq)]
pub enum Framing {
    Struct,
    Transparent,
    /// By `from` or `try_from`, so the document does not have the fields.
    Converted,
    External,
    Internal(&'static str),
    Adjacent(&'static str, &'static str),
}

pub struct VariantLayout {
    /// Its name and aliases. An untagged or skipped variant has none.
    pub names: &'static [&'static str],
    pub style: Style,
    pub fields: &'static [FieldLayout],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Named,
    Tuple,
    Newtype,
    /// Without fields, or read by a function.
    Other,
}

pub struct FieldLayout {
    /// Its position in `Owner::places`.
    pub place: usize,
    /// Its name, then its aliases.
    pub names: &'static [&'static str],
    pub placement: Placement,
    /// Whether serde has a `default` for it.
    pub defaulted: bool,
    /// Whether its type is spelled as a list or a map, and so cannot be absent.
    pub collection: bool,
    /// Whether a function reads it.
    pub with: bool,
    /// Whether its rules see what a function makes of it.
    pub via: bool,
    /// Whether normalizing goes on into it.
    pub nested: bool,
    pub stop_at_first: bool,
}

impl FieldLayout {
    pub const fn new(place: usize, names: &'static [&'static str]) -> Self {
        Self {
            place,
            names,
            placement: Placement::Own,
            defaulted: false,
            collection: false,
            with: false,
            via: false,
            nested: false,
            stop_at_first: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Placement {
    Own,
    Flattened,
    Skipped,
}

impl RecordLayout {
    pub(in crate::input) fn place(&self, field: &FieldLayout) -> &'static Place {
        &self.owner.places[field.place]
    }

    pub(in crate::input) fn fields(&self) -> impl Iterator<Item = &'static FieldLayout> + use<> {
        self.variants.iter().flat_map(|variant| variant.fields)
    }

    /// Whether the visitor that expects this is the one that serde derives. `Deserialize` may be
    /// written by hand, and then reads whatever it likes.
    pub(in crate::input) fn is_derived(&self, expecting: &str) -> bool {
        let kind = expecting.strip_suffix(self.owner.name).map(str::trim_end);
        self.expecting == Some(expecting)
            || match self.framing {
                Framing::Struct => matches!(kind, Some("struct" | "tuple struct")),
                Framing::Transparent => true,
                Framing::Converted => false,
                Framing::External => kind == Some("enum"),
                Framing::Internal(_) => kind == Some("internally tagged enum"),
                Framing::Adjacent(..) => kind == Some("adjacently tagged enum"),
            }
    }
}
