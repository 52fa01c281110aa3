//! The options that change how the rules of a field run.

use std::num::NonZero;

use super::cursor::{Body, Walk};
use crate::engine::context::Frame;
use crate::engine::findings::{Tally, Verdict};
use crate::engine::graph::Checkpoint;
use crate::group::GroupId;
use crate::report::Violation;
use crate::rule::{Site, SiteKind};

/// Runs the rules of a `sensitive` field.
#[inline]
pub fn sensitive<'v>(walk: &mut Walk<'_, 'v>, rules: Body<'_, 'v>) {
    walk.within(
        &Frame {
            sensitive: true,
            ..*walk.frame
        },
        rules,
    );
}

/// Runs the rules of a `stop_at_first` field.
#[inline]
pub fn first_only<'v>(walk: &mut Walk<'_, 'v>, rules: Body<'_, 'v>) {
    let log = walk.log();
    let (mark, limit) = (log.mark(), log.limit);
    log.limit = limit.min(log.found + 1);
    rules(walk);
    let log = walk.log();
    log.limit = limit;
    for entry in log.since(mark) {
        entry.provenance.first_only = NonZero::new(entry.path.steps() as u32);
    }
    walk.refresh();
}

/// Runs a cascade with the group conversions of its `site`.
#[inline]
pub fn converting<'v>(walk: &mut Walk<'_, 'v>, site: &Site, cascade: Body<'_, 'v>) {
    match site.kind {
        SiteKind::Valid(conversions) => converting_by(walk, conversions, cascade),
        _ => cascade(walk),
    }
}

#[inline]
pub(super) fn converting_by<'v>(
    walk: &mut Walk<'_, 'v>,
    conversions: &[(GroupId, GroupId)],
    cascade: Body<'_, 'v>,
) {
    let scope = &walk.frame.scope.converted(conversions);
    walk.within(
        &Frame {
            scope,
            ..*walk.frame
        },
        cascade,
    );
}

/// Goes on with a value that is dropped right after, such as what a getter returned.
pub fn temporary(walk: &mut Walk<'_, '_>, rules: Body<'_, '_>) {
    let start = walk
        .log
        .memo()
        .map_or_else(Checkpoint::default, |memo| memo.checkpoint());
    walk.detached(rules);
    if let Some(memo) = walk.log.memo() {
        memo.forget_since(start);
    }
}

/// Runs the rules that several variants have for one field, and reports what they agree on once.
#[inline]
pub(crate) fn distinct<'v>(walk: &mut Walk<'_, 'v>, rules: Body<'_, 'v>) {
    let mark = walk.mark();
    rules(walk);
    let mut kept = Vec::<Violation>::new();
    walk.log().retain_since(mark, &mut |entry| {
        let repeats =
            |earlier: &Violation| earlier.site.place != entry.site.place && earlier == entry;
        let is_new = entry.provenance.pending.is_some() || !kept.iter().any(repeats);
        kept.extend(
            is_new
                .then(|| entry.clone())
                .filter(|_| entry.provenance.pending.is_none()),
        );
        is_new
    });
    walk.refresh();
}

/// Tells the rules on an enum which variant's fields they name.
#[inline]
pub fn in_variant(walk: &mut Walk<'_, '_>, variant: &'static str) {
    walk.log().variant = Some(variant);
}

/// How the fields of an object fared, for its `after_fields` rules.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct FieldsOutcome(Verdict);

impl FieldsOutcome {
    #[inline]
    pub fn begin(walk: &Walk<'_, '_>) -> Tally {
        walk.log.tally()
    }

    #[inline]
    pub fn since(start: Tally, walk: &Walk<'_, '_>) -> Self {
        Self(if walk.frame.fields_in_doubt {
            Verdict::Undecided
        } else {
            walk.log.verdict_since(start)
        })
    }

    /// Whether a rule that is due may run. If that hangs on async rules, it gets another turn.
    #[inline]
    pub fn allows(self, walk: &mut Walk<'_, '_>) -> bool {
        if let (Verdict::Undecided, Some(agenda)) = (self.0, walk.async_mode.agenda()) {
            agenda.suspended = true;
        }
        self.0 == Verdict::Valid
    }
}
