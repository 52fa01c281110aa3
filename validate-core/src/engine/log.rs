//! What a run has found so far.

use std::collections::HashSet;
use std::sync::Arc;

use super::faults;
use super::memo::Memo;
use super::notes::Notes;
use super::settings::Settings;
use crate::group::Verdict;
use crate::message::{Locale, Wording};
use crate::report::{Violation, Violations};

/// A point in the log, to come back to what was found after it.
#[derive(Clone, Copy, PartialEq)]
pub struct Mark(usize);

pub(super) struct Log {
    /// Violations, and placeholders for async rules.
    entries: Vec<Violation>,
    /// How many violations there are, counting those that a silent walk did not build.
    found: usize,
    /// The count at which the walk stops.
    limit: usize,
    /// The variant of the enum whose own rules are running.
    pub(super) variant: Option<&'static str>,
    pub(super) notes: Option<Notes>,
    pub(super) memo: Option<Memo>,
}

/// A pass that has begun. See [`Log::begin_pass`].
pub(super) struct Pass {
    /// Where the first pass over the same value began.
    first: Mark,
    pub(super) start: Mark,
    found: usize,
    limit: usize,
}

impl Log {
    pub(super) const START: Mark = Mark(0);

    #[inline]
    pub(super) fn new(limit: usize) -> Self {
        Self {
            entries: Vec::new(),
            found: 0,
            limit,
            variant: None,
            notes: None,
            memo: None,
        }
    }

    #[inline]
    pub(super) fn mark(&self) -> Mark {
        Mark(self.entries.len())
    }

    #[inline]
    pub(super) fn found(&self) -> usize {
        self.found
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.found >= self.limit
    }

    /// Lowers the limit to one more violation, and returns the old one for [`Self::restore_limit`].
    #[inline]
    pub(super) fn allow_one_more(&mut self) -> usize {
        let lowered = self.limit.min(self.found + 1);
        std::mem::replace(&mut self.limit, lowered)
    }

    #[inline]
    pub(super) fn restore_limit(&mut self, limit: usize) {
        self.limit = limit;
    }

    #[inline]
    pub(super) fn push(&mut self, entry: Violation) {
        if !self.is_full() {
            self.found += usize::from(entry.tag.question.is_none());
            self.entries.push(entry);
        }
    }

    /// Counts a violation without keeping it.
    pub(super) fn count_one(&mut self) {
        self.found += 1;
    }

    pub(super) fn since(&mut self, mark: Mark) -> &mut [Violation] {
        &mut self.entries[mark.0..]
    }

    pub(super) fn take_since(&mut self, mark: Mark) -> Vec<Violation> {
        let taken = self.entries.split_off(mark.0);
        self.found -= decided(&taken);
        taken
    }

    /// Puts entries back, as far as the limit allows.
    pub(super) fn extend(&mut self, entries: impl IntoIterator<Item = Violation>) {
        entries.into_iter().for_each(|entry| self.push(entry));
    }

    /// Begins one of several passes over a value, the first of which began at `first`. What the
    /// earlier ones found does not count against the limit yet, since this one may find it again.
    #[inline]
    pub(super) fn begin_pass(&mut self, first: Mark) -> Pass {
        let pass = Pass {
            first,
            start: self.mark(),
            found: self.found,
            limit: self.limit,
        };
        self.limit = self.limit.saturating_add(decided(&self.entries[first.0..]));
        pass
    }

    /// Drops what an earlier pass has reported already. It still counts for the verdict.
    /// The log may now be over its limit: see [`Self::trim`].
    pub(super) fn end_pass(&mut self, pass: &Pass) -> Verdict {
        let verdict = match (self.found > pass.found, self.mark() != pass.start) {
            (true, _) => Verdict::Invalid,
            (false, true) => Verdict::Undecided,
            (false, false) => Verdict::Valid,
        };
        if pass.first != pass.start && self.mark() != pass.start {
            let mut fresh = self.take_since(pass.start);
            let earlier = &self.entries[pass.first.0..];
            let known: HashSet<_> = earlier
                .iter()
                .map(|entry| (entry.rule_identity(), &entry.path))
                .collect();
            fresh.retain(|entry| !known.contains(&(entry.rule_identity(), &entry.path)));
            self.extend(fresh);
        }
        self.limit = pass.limit;
        verdict
    }

    /// Drops the entries past the limit.
    pub(super) fn trim(&mut self, mark: Mark) {
        if self.found > self.limit {
            let entries = self.take_since(mark);
            self.extend(entries);
        }
    }

    /// The result of the run, whose messages are in `locale` if it has one of its own.
    #[inline]
    pub(super) fn finish(
        &mut self,
        settings: &Settings,
        locale: Option<&Locale>,
    ) -> Result<(), Violations> {
        if self.entries.is_empty() {
            Ok(())
        } else {
            Err(self.take_violations(settings, locale))
        }
    }

    #[inline(never)]
    fn take_violations(&mut self, settings: &Settings, locale: Option<&Locale>) -> Violations {
        let mut list = std::mem::take(&mut self.entries);
        list.dedup_by(|later, earlier| faults::repeats(later, earlier));
        if let Some(wording) = Wording::new(settings.renderer.as_ref(), locale).map(Arc::new) {
            list.iter_mut()
                .for_each(|violation| violation.wording = Some(Arc::clone(&wording)));
        }
        Violations {
            list,
            truncated: self.found >= settings.max_violations
                || self.memo.as_ref().is_some_and(Memo::gave_up),
            callee_at_fault: false,
        }
    }
}

fn decided(entries: &[Violation]) -> usize {
    entries
        .iter()
        .filter(|entry| entry.tag.question.is_none())
        .count()
}
