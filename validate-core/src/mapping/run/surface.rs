//! What a `mappable` type tells about itself.

use super::rule::{Action, Mapped};
use crate::rule::{Options, Owner, Place, Site, SiteKind};

/// What a `mappable` type tells about itself.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Surface {
    pub owner: &'static Owner,
    /// For each place.
    pub anchors: &'static [Anchors],
    /// Whether a rule applies to the type of the place with this index.
    pub fits: fn(usize, &Mapped) -> bool,
}

/// The sites that all mapped rules of a place share. A violation needs a site that lasts for ever,
/// and with these, loading need not leak one.
pub struct Anchors {
    outer: [Site; 3],
    nested: [Site; 3],
}

impl Anchors {
    pub const fn at(place: &'static Place) -> Self {
        const fn site(place: &'static Place, nested: bool, kind: SiteKind) -> Site {
            Site {
                place,
                index: 0,
                parent: None,
                nested,
                memorable: false,
                kind,
                options: &Options::NONE,
            }
        }
        const fn sites(place: &'static Place, nested: bool) -> [Site; 3] {
            [
                site(place, nested, SiteKind::Computed("")),
                site(place, nested, SiteKind::Valid(&[])),
                site(place, nested, SiteKind::Each),
            ]
        }
        Self {
            outer: sites(place, false),
            nested: sites(place, true),
        }
    }

    pub(in crate::mapping) fn site(&self, action: &Action, nested: bool) -> &Site {
        let [check, valid, descent] = if nested { &self.nested } else { &self.outer };
        match action {
            Action::Check(_) => check,
            Action::Valid(_) => valid,
            Action::Within(..) => descent,
        }
    }
}
