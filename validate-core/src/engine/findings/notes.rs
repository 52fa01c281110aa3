//! Turns a failed constraint, and what it told its context, into violations.

use crate::message::texts;
use crate::report::{Detail, Path, Provenance, Violation};
use crate::rule::{Constraint, OwnerKind, Params, Role, Site};
use crate::value::{Kept, Snapshot};

/// What a constraint told its context.
#[derive(Clone, Default)]
pub(crate) struct Notes {
    pub(in crate::engine) params: Params,
    /// What a `custom` function returned as its error.
    pub(in crate::engine) error: Option<String>,
    pub(in crate::engine) drafts: Vec<Draft>,
    /// Whether it could not judge the value.
    pub(in crate::engine) unchecked: bool,
}

#[derive(Clone)]
pub(crate) enum Draft {
    Own(Box<OwnViolation>),
    /// From a part of a composed constraint.
    Part(Violation),
    /// From the error of a `custom` function.
    Returned(Violation),
}

impl Notes {
    /// What is to be reported, if anything. Of a constraint that held, only the faults are.
    pub(in crate::engine) fn unless_it_held(mut self, held: bool) -> Option<Self> {
        let held = held && !self.unchecked;
        if held {
            self.drafts.retain(Draft::is_fault);
        }
        (!held || !self.drafts.is_empty()).then_some(self)
    }
}

impl Draft {
    fn is_fault(&self) -> bool {
        matches!(self, Self::Part(found) | Self::Returned(found) if found.provenance.unchecked)
    }
}

/// From [`Context::violation`](crate::Context::violation).
#[derive(Clone)]
pub(crate) struct OwnViolation {
    pub(in crate::engine) template: &'static str,
    pub(in crate::engine) code: Option<&'static str>,
    pub(in crate::engine) params: Params,
    pub(in crate::engine) path: Path,
}

/// A constraint that did not hold.
pub(crate) struct Failure<'a> {
    pub(in crate::engine) site: &'static Site,
    pub(in crate::engine) constraint: &'a dyn Constraint,
    pub(in crate::engine) value: Snapshot,
}

impl Failure<'_> {
    /// The violations, with paths that start at the value which the rule saw. In an enum, a field
    /// that they name is that of `variant`, if it is known.
    pub(in crate::engine) fn into_violations(
        self,
        notes: Notes,
        variant: Option<&str>,
    ) -> Vec<Violation> {
        let unchecked = notes.unchecked;
        let mut violations = self.described_by(notes, variant);
        for violation in &mut violations {
            violation.provenance.unchecked |= unchecked;
        }
        violations
    }

    fn described_by(self, notes: Notes, variant: Option<&str>) -> Vec<Violation> {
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
            Draft::Own(own) => self.finish_own(*own, detail.clone(), variant),
            Draft::Part(fault) | Draft::Returned(fault) if fault.provenance.unchecked => fault,
            Draft::Part(part) => self.take_over(part, variant),
            Draft::Returned(returned) => {
                let mut violation = self.take_over(returned, variant);
                self.let_the_rule_reword(&mut violation);
                violation
            }
        };
        notes.drafts.into_iter().map(finish).collect()
    }

    fn finish_own(
        &self,
        own: OwnViolation,
        mut detail: Detail,
        variant: Option<&str>,
    ) -> Violation {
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

    fn take_over(&self, found: Violation, variant: Option<&str>) -> Violation {
        let first_only = found.provenance.first_only;
        let mut violation = self.moved(found.to_detail(), found.path, found.value, variant);
        violation.provenance.first_only = first_only;
        violation
    }

    /// A `code` or `message` that is written on a `custom` rule wins over its function's.
    fn let_the_rule_reword(&self, violation: &mut Violation) {
        if let Some(detail) = &mut violation.detail {
            detail.code.take_if(|_| self.site.options.code.is_some());
            detail
                .message
                .take_if(|_| self.site.options.message.is_some());
        }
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
        violation.provenance.wants_value &= path.is_empty();
        violation.provenance.about_type &= path.is_empty();
        violation.path = path;
        violation
    }
}

#[inline]
pub(in crate::engine) fn violation(
    site: &'static Site,
    detail: Option<Box<Detail>>,
    value: Snapshot,
) -> Violation {
    let provenance = Provenance {
        wants_value: matches!(value.0, Kept::Nothing),
        about_type: site.place.role == Role::Whole && site.place.owner.kind == OwnerKind::Type,
        ..Provenance::default()
    };
    Violation {
        site,
        path: Path::EMPTY,
        detail,
        value,
        wording: None,
        provenance,
    }
}
