//! Where serde puts each field.

use super::place::{Absence, Encoding, Form, Role, Wire};
use crate::syntax::serde::{Serde, rename_field, rename_variant};

/// Mirrors `Tagging` of `validate-core`.
pub(crate) enum Tagging {
    External,
    Internal(String),
    Adjacent(String, String),
    Untagged,
}

impl Tagging {
    pub(super) fn of(of_enum: &Serde, serde: &Serde) -> Self {
        match (of_enum.tag.clone(), of_enum.content.clone()) {
            _ if of_enum.untagged || serde.untagged => Self::Untagged,
            (Some(tag), Some(content)) => Self::Adjacent(tag, content),
            (Some(tag), None) => Self::Internal(tag),
            (None, _) => Self::External,
        }
    }
}

/// How the fields of one struct or variant are laid out.
pub(super) struct Layout {
    /// The way to the object or array that holds the fields.
    prefix: Vec<Wire>,
    rename_all: Option<String>,
    transparent: bool,
    /// Whether code decides on the form of them all.
    custom: bool,
    /// Whether the struct has a `default`.
    defaults: bool,
    /// A skipped field takes no position in an array.
    next_index: usize,
}

impl Layout {
    pub(super) fn of_struct(serde: &Serde) -> Self {
        Self {
            prefix: Vec::new(),
            rename_all: serde.rename_all.clone(),
            transparent: serde.transparent,
            custom: serde.custom,
            defaults: serde.default || serde.fallback,
            next_index: 0,
        }
    }

    pub(super) fn of_variant(of_enum: &Serde, serde: &Serde, wire_name: &str) -> Self {
        let key = match Tagging::of(of_enum, serde) {
            Tagging::External => Some(wire_name.to_owned()),
            Tagging::Adjacent(_, content) => Some(content),
            Tagging::Internal(_) | Tagging::Untagged => None,
        };
        Self {
            prefix: key.map(Wire::Name).into_iter().collect(),
            rename_all: serde
                .rename_all
                .clone()
                .or_else(|| of_enum.rename_all_fields.clone()),
            transparent: false,
            custom: of_enum.custom || serde.custom,
            defaults: false,
            next_index: 0,
        }
    }

    fn form(&self, serde: &Serde, serde_path: Option<Vec<Wire>>) -> Form {
        Form {
            serde_path,
            encoding: match serde {
                Serde { skipped: true, .. } => Encoding::Skipped,
                _ if self.custom || serde.custom => Encoding::Custom,
                Serde { flatten: true, .. } => Encoding::Flattened,
                _ => Encoding::Plain,
            },
            absence: match serde {
                Serde { fallback: true, .. } => Absence::AnyValue,
                Serde { default: true, .. } => Absence::DefaultOfType,
                _ if self.defaults => Absence::AnyValue,
                _ => Absence::Null,
            },
        }
    }

    /// The way to the next field, and its form. `rename` is the name given in `#[validate(…)]`.
    pub(super) fn next(
        &mut self,
        name: &str,
        role: Role,
        serde: &Serde,
        rename: Option<String>,
    ) -> (Vec<Wire>, Form) {
        let index = self.next_index;
        self.next_index += usize::from(!serde.skipped);
        let own = match role {
            _ if serde.flatten || (self.transparent && !serde.skipped) => None,
            Role::Newtype | Role::Whole => None,
            Role::Position(_) => Some(Wire::Index(index)),
            _ => Some(Wire::Name(serde.rename.clone().unwrap_or_else(|| {
                rename_field(name, self.rename_all.as_deref())
            }))),
        };
        let path_to = |step: Option<Wire>| self.prefix.iter().cloned().chain(step).collect();
        match rename {
            Some(name) => (
                path_to(Some(Wire::Name(name))),
                self.form(serde, Some(path_to(own))),
            ),
            None => (path_to(own), self.form(serde, None)),
        }
    }
}

pub(super) fn variant_name(name: &str, of_enum: &Serde, serde: &Serde) -> String {
    serde
        .rename
        .clone()
        .unwrap_or_else(|| rename_variant(name, of_enum.rename_all.as_deref()))
}
