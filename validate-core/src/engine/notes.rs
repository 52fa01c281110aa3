//! Turns a failed constraint, and what it told its context, into violations.

use crate::message::texts;
use crate::report::{Detail, Path, Tag, Violation};
use crate::rule::{Constraint, OwnerKind, Params, Role, Site, SiteKind};
use crate::value::{Kept, Snapshot};

/// What a constraint told its context.
#[derive(Default)]
pub(super) struct Notes {
    pub(super) params: Params,
    /// What a `custom` function returned as its error.
    pub(super) error: Option<String>,
    pub(super) drafts: Vec<Draft>,
}

#[expect(
    clippy::large_enum_variant,
    reason = "a box would be one more allocation for each"
)]
pub(super) enum Draft {
    Own(Own),
    /// From a part of a composed constraint.
    Part(Violation),
}

/// From [`Context::violation`](super::Context::violation).
pub(super) struct Own {
    pub(super) template: &'static str,
    pub(super) code: Option<&'static str>,
    pub(super) params: Params,
    pub(super) path: Path,
}

/// A constraint that did not hold.
pub(super) struct Failure<'a> {
    pub(super) site: &'static Site,
    pub(super) constraint: &'a dyn Constraint,
    pub(super) value: Snapshot,
}

impl Failure<'_> {
    /// The violation, if the constraint told its context nothing.
    #[inline]
    pub(super) fn into_violation(self) -> Violation {
        let is_static = matches!(self.site.kind, SiteKind::Constant(_));
        let detail = (!is_static).then(|| Box::new(Detail::of(self.constraint)));
        violation(self.site, detail, self.value)
    }

    /// The violations, with paths that start at the value which the rule saw. In an enum, a field
    /// that they name is that of `variant`, if it is known.
    pub(super) fn into_violations(self, notes: Notes, variant: Option<&str>) -> Vec<Violation> {
        let mut detail = Detail::of(self.constraint);
        detail.params.merge(&notes.params);
        if let Some(error) = notes.error {
            detail.built_in = texts::CUSTOM_ERROR;
            detail.params.add("error", error);
        }
        if notes.drafts.is_empty() {
            return vec![violation(self.site, Some(Box::new(detail)), self.value)];
        }
        let finish = |draft| match draft {
            Draft::Own(own) => self.finish_own(own, detail.clone(), variant),
            Draft::Part(part) => self.moved(part.to_detail(), part.path, part.value, variant),
        };
        notes.drafts.into_iter().map(finish).collect()
    }

    fn finish_own(&self, own: Own, mut detail: Detail, variant: Option<&str>) -> Violation {
        detail.params.merge(&own.params);
        detail.built_in = own.template;
        detail.translations = &[];
        match own.code {
            Some(code) => detail.code = Some(code.into()),
            // Under the constraint's code, one bundle entry would replace all its templates.
            None => detail.message = Some(own.template.into()),
        }
        let value = if own.path.is_empty() {
            self.value.clone()
        } else {
            Snapshot::default()
        };
        self.moved(detail, own.path, value, variant)
    }

    fn moved(
        &self,
        detail: Detail,
        mut path: Path,
        value: Snapshot,
        variant: Option<&str>,
    ) -> Violation {
        let place = self.site.place;
        let mut sensitive = matches!(self.value.0, Kept::Hidden);
        if place.role == Role::Whole {
            let fields = place.owner.properties().map(|(_, field)| field);
            let named = path.resolve_among(fields.filter(|field| {
                field
                    .variant
                    .zip(variant)
                    .is_none_or(|(own, current)| own == current)
            }));
            sensitive |= named.iter().any(|field| field.sensitive);
        }
        if sensitive {
            path.hide_keys();
        }
        let value = if sensitive {
            Snapshot(Kept::Hidden)
        } else {
            value
        };
        let mut violation = violation(self.site, Some(Box::new(detail)), value);
        violation.tag.wants_value &= path.is_empty();
        violation.tag.about_type &= path.is_empty();
        violation.path = path;
        violation
    }
}

#[inline]
pub(super) fn violation(
    site: &'static Site,
    detail: Option<Box<Detail>>,
    value: Snapshot,
) -> Violation {
    let tag = Tag {
        wants_value: matches!(value.0, Kept::Nothing),
        about_type: site.place.role == Role::Whole && site.place.owner.kind == OwnerKind::Type,
        ..Tag::default()
    };
    Violation {
        site,
        path: Path::default(),
        detail,
        value,
        wording: None,
        tag,
    }
}
