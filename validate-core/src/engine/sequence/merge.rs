//! Makes one list of what several passes over a value have found.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hash};

use crate::engine::findings::{Log, Mark, Tally, Verdict};
use crate::report::Violation;

/// A pass that has begun. What the earlier ones found does not count against the limit meanwhile,
/// since this one may find it again.
pub(crate) struct OpenPass {
    /// Where the first pass over the same value began.
    first: Mark,
    pub(in crate::engine) start: Tally,
    limit: usize,
}

impl OpenPass {
    pub(in crate::engine) fn begin(log: &mut Log, first: Mark) -> Self {
        let pass = Self {
            first,
            start: log.tally(),
            limit: log.limit,
        };
        log.limit = log.limit.saturating_add(log.found_since(first));
        pass
    }

    /// Drops what an earlier pass has reported already, which still counts for the verdict.
    /// The log may now be over its limit: see [`trim`].
    pub(in crate::engine) fn end(&self, log: &mut Log) -> Verdict {
        let (verdict, start) = (log.verdict_since(self.start), self.start.mark);
        let stopped = log.is_full();
        if self.first != start && log.mark() != start {
            let fresh = log.take_since(start);
            let earlier = &*log.since(self.first);
            let mut index = HashIndex::default();
            for (position, entry) in earlier.iter().enumerate() {
                index.add(&entry.path, position);
            }
            let is_new = |entry: &Violation| {
                !index
                    .get(&entry.path)
                    .iter()
                    .any(|&position| is_same(entry, &earlier[position]))
            };
            let fresh = fresh.into_iter().filter(is_new).collect();
            log.extend(fresh);
        }
        log.limit = self.limit;
        // A fault that several rules repeat can take more room than was set aside for it.
        log.given_up += usize::from(stopped && !log.is_full());
        verdict
    }
}

/// Parts, and violations that were built by hand, share a site and differ in what they say.
fn is_same(one: &Violation, other: &Violation) -> bool {
    one.rule_identity() == other.rule_identity()
        && one.path == other.path
        && one.provenance.pending.is_some() == other.provenance.pending.is_some()
        && (one.detail.is_none() || one == other)
}

/// Puts what the passes of a type's own sequence found in the order of a single pass.
pub(in crate::engine) fn restore_order(log: &mut Log, first: Mark) {
    let entries = log.since(first);
    entries.sort_by(|one, other| one.provenance.order().cmp(other.provenance.order()));
    for entry in entries {
        entry.provenance.forget_order();
    }
}

/// Drops the entries past the limit, and past the first violation of a `stop_at_first` field.
pub(in crate::engine) fn trim(log: &mut Log, first: Mark) {
    if log.mark() != first {
        let mut spent = SpentFields::default();
        log.retain_since(first, &mut |entry| {
            let keep = !spent.has(entry);
            if keep && entry.provenance.pending.is_none() {
                spent.add(entry);
            }
            keep
        });
    }
}

/// The `stop_at_first` fields that have their violation.
#[derive(Default)]
pub(crate) struct SpentFields {
    entries: Vec<Violation>,
    index: HashIndex,
}

impl SpentFields {
    pub(in crate::engine) fn has(&self, entry: &Violation) -> bool {
        entry.first_only_field().is_some_and(|field| {
            let mut candidates = self.index.get(&field).iter();
            candidates.any(|&position| self.entries[position].first_only_field() == Some(field))
        })
    }

    pub(in crate::engine) fn add(&mut self, entry: &Violation) {
        if let Some(field) = entry.first_only_field() {
            self.index.add(&field, self.entries.len());
            self.entries.push(entry.clone());
        }
    }
}

/// Positions by the hash of a key. One map for all keys is less code in every user's first build.
#[derive(Default)]
struct HashIndex(HashMap<u64, Vec<usize>>);

impl HashIndex {
    fn add(&mut self, key: &impl Hash, position: usize) {
        let hash = self.0.hasher().hash_one(key);
        self.0.entry(hash).or_default().push(position);
    }

    fn get(&self, key: &impl Hash) -> &[usize] {
        self.0
            .get(&self.0.hasher().hash_one(key))
            .map_or(&[], Vec::as_slice)
    }
}
