//! Where serde puts each field.

use super::place::{Role, Wire};
use crate::syntax::serde::{Serde, rename_field, rename_variant};

/// How the fields of one struct or variant are laid out.
pub(super) struct Layout {
    /// The way to the object or array that holds the fields.
    prefix: Vec<Wire>,
    rename_all: Option<String>,
    transparent: bool,
    /// A skipped field takes no position in an array.
    next_index: usize,
}

impl Layout {
    pub(super) fn of_struct(serde: &Serde) -> Self {
        Self {
            prefix: Vec::new(),
            rename_all: serde.rename_all.clone(),
            transparent: serde.transparent,
            next_index: 0,
        }
    }

    pub(super) fn of_variant(of_enum: &Serde, serde: &Serde, wire_name: &str) -> Self {
        let key = match (&of_enum.tag, &of_enum.content) {
            _ if of_enum.untagged || serde.untagged => None,
            (Some(_), content) => content.clone(),
            (None, _) => Some(wire_name.to_owned()),
        };
        Self {
            prefix: key.map(Wire::Name).into_iter().collect(),
            rename_all: serde
                .rename_all
                .clone()
                .or_else(|| of_enum.rename_all_fields.clone()),
            transparent: false,
            next_index: 0,
        }
    }

    /// The way to the next field. `rename` is the name given in `#[validate(…)]`.
    pub(super) fn next(
        &mut self,
        name: &str,
        role: Role,
        serde: &Serde,
        rename: Option<String>,
    ) -> Vec<Wire> {
        let index = self.next_index;
        self.next_index += usize::from(!serde.skipped);
        let own = rename.map(Wire::Name).or_else(|| match role {
            _ if serde.flatten || (self.transparent && !serde.skipped) => None,
            Role::Newtype | Role::Whole => None,
            Role::Position(_) => Some(Wire::Index(index)),
            _ => Some(Wire::Name(serde.rename.clone().unwrap_or_else(|| {
                rename_field(name, self.rename_all.as_deref())
            }))),
        });
        self.prefix.iter().cloned().chain(own).collect()
    }
}

pub(super) fn variant_name(name: &str, of_enum: &Serde, serde: &Serde) -> String {
    serde
        .rename
        .clone()
        .unwrap_or_else(|| rename_variant(name, of_enum.rename_all.as_deref()))
}
