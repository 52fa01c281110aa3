//! Runs one constraint on one value.

use super::cursor::Walk;
use super::due::asks_for;
use crate::engine::context::{ConstraintValidator, Context, Frame};
use crate::engine::findings::{Failure, Fault, Mark};
use crate::group::{DefaultGroup, Group};
use crate::report::{Detail, Provenance, Violation, Violations};
use crate::rule::{Constraint, Site, SiteKind};
use crate::value::{Kept, Snapshot};

/// Checks a value, or null. On a failure, returns where its violations begin.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn check<C: ConstraintValidator<T>, T: ?Sized>(
    walk: &mut Walk<'_, '_>,
    site: &'static Site,
    constraint: &C,
    value: Option<&T>,
) -> Option<Mark> {
    let mut ctx = Context::new(walk.env, walk.frame, walk.depth, Some(walk.log));
    ctx.is_composed = constraint.__cascades();
    let held = match value {
        Some(value) => constraint.is_valid(value, &mut ctx),
        None => constraint.is_null_valid(&mut ctx),
    };
    ctx.note_lack_of_clock();
    let noted = ctx.noted;
    if held && !noted {
        None
    } else {
        walk.on_copy(|walk| reject(walk, site, constraint, value, held, noted))
    }
}

#[cold]
#[inline(never)]
fn reject<C: ConstraintValidator<T>, T: ?Sized>(
    walk: &mut Walk<'_, '_>,
    site: &'static Site,
    constraint: &C,
    value: Option<&T>,
    held: bool,
    noted: bool,
) -> Option<Mark> {
    let (
        mark,
        Frame {
            sensitive, silent, ..
        },
    ) = (walk.mark(), *walk.frame);
    // Taken early, since moving what has just been written makes the processor wait.
    let value = match value {
        _ if sensitive => Snapshot(Kept::Hidden),
        Some(value) if !held && !silent => constraint.snapshot(value),
        Some(_) => Snapshot::default(),
        None => Snapshot(Kept::Null),
    };
    if noted {
        let failure = Failure {
            site,
            constraint,
            value,
        };
        return report_notes(walk, failure, held);
    }
    if let Some(violation) = report(walk, site, constraint) {
        violation.provenance.wants_value = matches!(value.0, Kept::Nothing);
        violation.value = value;
    }
    Some(mark)
}

/// Reports `constraint` unless it `holds`: for `check`, `same_as`, and `any` and `none` as parts.
#[inline]
pub fn require(
    holds: bool,
    walk: &mut Walk<'_, '_>,
    site: &'static Site,
    constraint: &dyn Constraint,
) -> Option<Mark> {
    if walk.env.take_lack_of_clock() {
        let mark = walk.mark();
        walk.report_fault(Fault::NoClock);
        walk.locate(mark, site);
        None
    } else if holds {
        None
    } else {
        let mark = walk.mark();
        report(walk, site, constraint);
        Some(mark)
    }
}

/// Reports a constraint that has told its context nothing.
#[inline(never)]
fn report<'a>(
    walk: &'a mut Walk<'_, '_>,
    site: &'static Site,
    constraint: &dyn Constraint,
) -> Option<&'a mut Violation> {
    let violation = walk.report_blank(site)?;
    if !matches!(site.kind, SiteKind::Constant(_)) {
        violation.detail = Some(Box::new(Detail::of(constraint)));
    }
    Some(violation)
}

#[inline(never)]
fn report_notes(walk: &mut Walk<'_, '_>, failure: Failure<'_>, held: bool) -> Option<Mark> {
    let (mark, site, log) = (walk.mark(), failure.site, walk.log());
    let notes = log.notes.take().unwrap_or_default().unless_it_held(held)?;
    for violation in failure.into_violations(notes, log.variant) {
        walk.report(violation);
    }
    walk.locate(mark, site);
    Some(mark)
}

/// Takes what a `validate` that was written by hand returns as found here, if `Default` is due.
#[inline]
pub(crate) fn adopt(walk: &mut Walk<'_, '_>, validate: &dyn Fn() -> Result<(), Violations>) {
    if walk.log.is_full()
        || walk.frame.options.property.is_some()
        || !asks_for(&[DefaultGroup::ID], walk.frame)
    {
        return;
    }
    for mut violation in validate().err().into_iter().flatten() {
        let Provenance {
            about_type,
            unchecked,
            ..
        } = violation.provenance;
        violation.provenance = Provenance {
            about_type,
            unchecked,
            ..Provenance::default()
        };
        violation.wording = None;
        walk.report(violation);
    }
}

/// Whether a violation since `mark` lacks a snapshot, as its constraint took none.
pub(crate) fn wants_value(walk: &mut Walk<'_, '_>, mark: Mark) -> bool {
    !walk.frame.sensitive
        && walk
            .log()
            .since(mark)
            .iter()
            .any(|violation| violation.provenance.wants_value)
}

pub(crate) fn give_value(walk: &mut Walk<'_, '_>, mark: Mark, value: &Snapshot) {
    for violation in walk.log().since(mark) {
        if std::mem::take(&mut violation.provenance.wants_value) {
            violation.value = value.clone();
        }
    }
}
