//! Runs one constraint on one value.

use super::context::Context;
use super::log::Mark;
use super::notes::Failure;
use super::validator_traits::ConstraintValidator;
use super::walk::{Walk, locate};
use crate::rule::{Constraint, Site};
use crate::value::{Kept, Snapshot};

impl Walk<'_, '_> {
    /// Checks a value, or null. On a failure, returns where its violations begin.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn check<C, T>(
        &mut self,
        constraint: &C,
        value: Option<&T>,
        site: &'static Site,
    ) -> Option<Mark>
    where
        C: ConstraintValidator<T>,
        T: ?Sized,
    {
        let mut ctx = Context::new(self.env, self.frame, Some(&mut self.log.notes));
        // A user's own code might run parts on a temporary, whose address must not be remembered.
        if constraint.__cascades() {
            ctx.memo = Some(&mut self.log.memo);
        }
        let holds = match value {
            Some(value) => constraint.is_valid(value, &mut ctx),
            None => constraint.is_null_valid(&mut ctx),
        };
        let noted = ctx.noted;
        if holds {
            None
        } else {
            Some(self.reject(constraint, value, site, noted))
        }
    }

    #[cold]
    #[inline(never)]
    fn reject<C, T>(
        &mut self,
        constraint: &C,
        value: Option<&T>,
        site: &'static Site,
        noted: bool,
    ) -> Mark
    where
        C: ConstraintValidator<T>,
        T: ?Sized,
    {
        let value = match value {
            Some(value) if !self.frame.sensitive && !self.frame.silent => {
                constraint.snapshot(value)
            }
            Some(_) => Snapshot::default(),
            None => Snapshot(Kept::Null),
        };
        self.fail(
            Failure {
                site,
                constraint,
                value,
            },
            noted,
        )
    }

    /// Reports `constraint` unless `holds`: for `check`, `same_as`, and `any` and `none` as parts.
    #[inline]
    pub fn require(
        &mut self,
        holds: bool,
        constraint: &dyn Constraint,
        site: &'static Site,
    ) -> Option<Mark> {
        if holds {
            None
        } else {
            Some(self.fail(
                Failure {
                    site,
                    constraint,
                    value: Snapshot::default(),
                },
                false,
            ))
        }
    }

    #[cold]
    #[inline(never)]
    fn fail(&mut self, mut failure: Failure<'_>, noted: bool) -> Mark {
        let (mark, site) = (self.mark(), failure.site);
        if self.frame.sensitive {
            failure.value = Snapshot(Kept::Hidden);
        }
        if noted {
            self.report_noted(failure);
        } else {
            self.report(|| failure.into_violation());
        }
        self.locate_since(mark, site);
        mark
    }

    #[inline(never)]
    fn report_noted(&mut self, failure: Failure<'_>) {
        for violation in
            failure.into_violations(self.log.notes.take().unwrap_or_default(), self.log.variant)
        {
            self.report(|| violation);
        }
    }

    /// Tells the rules on an enum which variant's fields they name.
    #[inline]
    pub fn in_variant(&mut self, variant: &'static str) {
        self.log.variant = Some(variant);
    }

    /// Puts what was found since `mark` at the place of `site`.
    #[inline]
    pub(crate) fn locate_since(&mut self, mark: Mark, site: &'static Site) {
        self.log
            .since(mark)
            .iter_mut()
            .for_each(|violation| locate(violation, site));
    }

    /// Whether a violation since `mark` lacks a snapshot, as its constraint took none.
    pub(crate) fn wants_value(&mut self, mark: Mark) -> bool {
        self.log
            .since(mark)
            .iter()
            .any(|violation| violation.tag.wants_value)
    }

    pub(crate) fn give_value(&mut self, mark: Mark, value: &Snapshot) {
        for violation in self.log.since(mark) {
            if std::mem::take(&mut violation.tag.wants_value) {
                violation.value = value.clone();
            }
        }
    }
}
