//! What a `mappable` type tells about itself.

use super::rule::{Action, Descent, Mapped};
use crate::rule::{Owner, Place, Site, SiteKind};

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
    outer: [Site; 6],
    nested: [Site; 6],
}

impl Anchors {
    pub const fn at(place: &'static Place) -> Self {
        const fn site(
            place: &'static Place,
            nested: bool,
            kind: SiteKind,
            only_cascades: bool,
        ) -> Site {
            Site {
                place,
                nested,
                only_cascades,
                ..Site::new(0, kind)
            }
        }
        const fn sites(place: &'static Place, nested: bool) -> [Site; 6] {
            [
                site(place, nested, SiteKind::Computed(""), false),
                site(place, nested, SiteKind::Valid(&[]), false),
                site(place, nested, SiteKind::Each, false),
                site(place, nested, SiteKind::Each, true),
                site(place, nested, SiteKind::Keys, false),
                site(place, nested, SiteKind::Keys, true),
            ]
        }
        Self {
            outer: sites(place, false),
            nested: sites(place, true),
        }
    }

    pub(in crate::mapping) fn site(&self, action: &Action, nested: bool) -> &Site {
        let [check, valid, each, each_valid, keys, keys_valid] =
            if nested { &self.nested } else { &self.outer };
        let cascades = |rule: &Mapped| matches!(&rule.action, Action::Valid(conversions) if conversions.is_empty());
        match action {
            Action::Check(_) => check,
            Action::Valid(_) => valid,
            Action::Within(Descent::Each, inner) if inner.iter().all(cascades) => each_valid,
            Action::Within(Descent::Each, _) => each,
            Action::Within(Descent::Keys, inner) if inner.iter().all(cascades) => keys_valid,
            Action::Within(Descent::Keys, _) => keys,
        }
    }
}
