//! The violations of a run, and all else that it writes down.

use std::sync::Arc;

use super::faults::Fault;
use super::notes::{Notes, violation};
use crate::engine::graph::Memo;
use crate::engine::settings::Settings;
use crate::message::{Locale, Wording};
use crate::report::{Violation, Violations};
use crate::rule::Site;
use crate::value::Snapshot;

/// A point in the log, to come back to the entries after it.
#[derive(Clone, Copy, PartialEq)]
pub struct Mark(usize);

/// A point in the log, to learn the verdict on all that is walked after it.
#[derive(Clone, Copy)]
pub struct Tally {
    pub(in crate::engine) mark: Mark,
    found: usize,
    given_up: usize,
}

/// How a part of the walk ended.
#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Valid,
    Invalid,
    /// Only async rules that have not been awaited can still fail.
    Undecided,
}

/// A [`Log`] that is set up when it is first needed, which for most valid values is never.
pub(crate) struct LazyLog(Option<Log>);

pub(crate) struct Log {
    /// Violations, and placeholders for async rules.
    entries: Vec<Violation>,
    /// How many violations there are, counting those that a silent walk did not build.
    pub(in crate::engine) found: usize,
    /// The count at which the walk stops.
    pub(in crate::engine) limit: usize,
    /// How often something was left out: a shared value for want of budget to walk it again, or
    /// the rest of a pass for want of room.
    pub(in crate::engine) given_up: usize,
    /// Whether a part of a composed constraint has cascaded. Which objects a pass visits then
    /// depends on its groups, so that it proves nothing for the next.
    pub(in crate::engine) parts_have_cascaded: bool,
    /// The variant of the enum whose own rules are running.
    pub(in crate::engine) variant: Option<&'static str>,
    pub(in crate::engine) notes: Option<Notes>,
    pub(in crate::engine) memo: Option<Memo>,
}

impl LazyLog {
    #[inline]
    pub(in crate::engine) fn new() -> Self {
        Self(None)
    }

    #[inline]
    pub(in crate::engine) fn open(&mut self, settings: &Settings) -> &mut Log {
        self.0.get_or_insert_with(|| Log {
            entries: Vec::new(),
            found: 0,
            limit: if settings.fail_fast {
                1
            } else {
                settings.max_violations
            },
            given_up: 0,
            parts_have_cascaded: false,
            variant: None,
            notes: None,
            memo: None,
        })
    }

    /// Whether the rule at hand has said that it cannot judge its value.
    #[inline]
    pub(in crate::engine) fn has_unchecked_notes(&self) -> bool {
        let notes = self.0.as_ref().and_then(|log| log.notes.as_ref());
        notes.is_some_and(|notes| notes.unchecked)
    }

    #[inline]
    pub(in crate::engine) fn memo(&mut self) -> Option<&mut Memo> {
        self.0.as_mut()?.memo.as_mut()
    }

    #[inline]
    pub(in crate::engine) fn mark(&self) -> Mark {
        match &self.0 {
            Some(log) => log.mark(),
            None => Log::START,
        }
    }

    #[inline]
    pub(in crate::engine) fn tally(&self) -> Tally {
        self.0.as_ref().map_or(
            Tally {
                mark: Log::START,
                found: 0,
                given_up: 0,
            },
            Log::tally,
        )
    }

    #[inline]
    pub(in crate::engine) fn verdict_since(&self, start: Tally) -> Verdict {
        self.0
            .as_ref()
            .map_or(Verdict::Valid, |log| log.verdict_since(start))
    }

    #[inline]
    pub(in crate::engine) fn is_full(&self) -> bool {
        self.0.as_ref().is_some_and(Log::is_full)
    }

    /// The result of the run, whose messages are in `locale` if it has one of its own.
    /// Nothing is left of the log.
    #[inline]
    pub(in crate::engine) fn finish(
        &mut self,
        settings: &Settings,
        locale: Option<&Locale>,
    ) -> Result<(), Violations> {
        if self.0.is_none() {
            Ok(())
        } else {
            self.close(settings, locale)
        }
    }

    #[inline(never)]
    fn close(&mut self, settings: &Settings, locale: Option<&Locale>) -> Result<(), Violations> {
        let result = self.open(settings).finish(settings, locale);
        self.0 = None;
        result
    }
}

impl Log {
    pub(in crate::engine) const START: Mark = Mark(0);

    #[inline]
    pub(in crate::engine) fn mark(&self) -> Mark {
        Mark(self.entries.len())
    }

    #[inline]
    pub(in crate::engine) fn tally(&self) -> Tally {
        Tally {
            mark: self.mark(),
            found: self.found,
            given_up: self.given_up,
        }
    }

    #[inline]
    pub(in crate::engine) fn verdict_since(&self, start: Tally) -> Verdict {
        if self.found > start.found || self.given_up > start.given_up {
            Verdict::Invalid
        } else if self.mark() != start.mark {
            Verdict::Undecided
        } else {
            Verdict::Valid
        }
    }

    #[inline]
    pub(in crate::engine) fn is_full(&self) -> bool {
        self.found >= self.limit
    }

    /// Adds an entry, if the limit allows.
    #[inline]
    pub(in crate::engine) fn push(&mut self, entry: Violation) {
        if !self.is_full() {
            self.found += usize::from(entry.provenance.pending.is_none());
            self.entries.push(entry);
        }
    }

    /// Adds a violation that its site says all about, and lends it to be completed where it is.
    /// Moving one that has just been written takes longer than writing it.
    #[inline]
    pub(in crate::engine) fn push_blank(&mut self, site: &'static Site) -> Option<&mut Violation> {
        if self.is_full() {
            return None;
        }
        self.found += 1;
        if self.entries.capacity() == 0 {
            self.entries = Vec::with_capacity(4);
        }
        self.entries.extend(std::iter::once_with(|| {
            violation(site, None, Snapshot::default())
        }));
        self.entries.last_mut()
    }

    pub(in crate::engine) fn extend(&mut self, entries: Vec<Violation>) {
        for entry in entries {
            self.push(entry);
        }
    }

    #[inline]
    pub(in crate::engine) fn since(&mut self, mark: Mark) -> &mut [Violation] {
        &mut self.entries[mark.0..]
    }

    /// How many of the entries since `mark` are violations.
    pub(in crate::engine) fn found_since(&self, mark: Mark) -> usize {
        self.entries[mark.0..]
            .iter()
            .filter(|entry| entry.provenance.pending.is_none())
            .count()
    }

    pub(in crate::engine) fn take_since(&mut self, mark: Mark) -> Vec<Violation> {
        self.found -= self.found_since(mark);
        self.entries.split_off(mark.0)
    }

    /// Takes back all that was found since `start`, and returns what of it was built.
    pub(in crate::engine) fn rewind(&mut self, start: Tally) -> Vec<Violation> {
        self.found = start.found;
        self.entries.split_off(start.mark.0)
    }

    /// Drops the entries since `mark` that `keep` refuses, and those past the limit.
    pub(in crate::engine) fn retain_since(
        &mut self,
        mark: Mark,
        keep: &mut dyn FnMut(&Violation) -> bool,
    ) {
        for entry in self.take_since(mark) {
            if keep(&entry) {
                self.push(entry);
            }
        }
    }

    #[inline]
    fn finish(&mut self, settings: &Settings, locale: Option<&Locale>) -> Result<(), Violations> {
        if self.entries.is_empty() {
            if self.given_up == 0 {
                return Ok(());
            }
            self.entries.push(Fault::TooComplex.into());
        }
        let mut list = std::mem::take(&mut self.entries);
        if list.iter().any(|entry| entry.provenance.unchecked) {
            list.dedup_by(|later, earlier| repeats_fault(later, earlier));
        }
        if let Some(wording) = Wording::new(settings.renderer.as_ref(), locale).map(Arc::new) {
            for violation in &mut list {
                violation.wording = Some(Arc::clone(&wording));
            }
        }
        let taken_in_truncated = list.iter().any(|violation| {
            violation
                .detail
                .as_ref()
                .is_some_and(|detail| detail.more_may_follow)
        });
        Err(Violations {
            list,
            truncated: self.found >= settings.max_violations
                || self.given_up > 0
                || taken_in_truncated,
            callee_at_fault: false,
        })
    }
}

/// Each rule on a value that cannot be read has the same to say.
#[inline]
fn repeats_fault(later: &Violation, earlier: &Violation) -> bool {
    later.provenance.unchecked && std::ptr::eq(later.site, earlier.site) && later == earlier
}
