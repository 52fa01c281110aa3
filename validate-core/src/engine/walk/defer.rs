//! What the walk does when it meets an async rule.

use std::collections::HashSet;
use std::ptr;

use super::cursor::Walk;
use crate::engine::context::AsyncConstraintValidator;
use crate::engine::deferred::{AsyncMode, PendingRule, RuleUse};
use crate::engine::findings::{Fault, Mark};
use crate::engine::graph::Identity;
use crate::report::Violation;
use crate::rule::Site;

/// Puts an async rule of `owner` on the agenda; `value` is `None` if it is behind a lock.
pub(crate) fn defer<'v, C, T>(
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    owner: Option<Identity>,
    field: Identity,
    constraint: C,
    value: Option<&'v T>,
) -> Mark
where
    C: AsyncConstraintValidator<T> + 'v,
    T: Sync + ?Sized,
{
    let (mark, sensitive) = (walk.mark(), walk.frame.sensitive);
    let entries = match (&mut walk.async_mode, value) {
        (AsyncMode::Never, _) => vec![Fault::AsyncRequired.into()],
        (AsyncMode::OutOfReach, _) | (_, None) => vec![Fault::Inaccessible.into()],
        (AsyncMode::Await(agenda), Some(value)) => {
            let rule: Box<dyn PendingRule + 'v> = Box::new((constraint, value));
            let usage = RuleUse {
                site: ptr::from_ref(site).addr(),
                owner,
                value: field,
            };
            let entries = agenda.entries_for(rule, usage, site, sensitive);
            walk.memo().note_async_rule();
            entries
        }
    };
    for entry in entries {
        walk.report(entry);
    }
    walk.locate(mark, site);
    mark
}

/// Calls off the async rules of a field, or of an element, whose other rules did not hold.
/// All its rules have run since `mark`.
#[inline]
pub fn close_gate(walk: &mut Walk<'_, '_>, mark: Mark) {
    if walk.async_mode.agenda().is_none() {
        return;
    }
    let decided = |entry: &Violation| entry.provenance.pending.is_none();
    let log = walk.log();
    let entries = log.since(mark);
    if entries.iter().any(decided) {
        // A list that is too long calls off its elements' rules; one bad element spares the others'.
        let failed_as_a_whole = entries
            .iter()
            .any(|entry| decided(entry) && !entry.provenance.descended);
        let failed: HashSet<_> = entries
            .iter()
            .filter(|entry| decided(entry))
            .map(|entry| entry.path.clone())
            .collect();
        let is_spared = |entry: &Violation| {
            entry.provenance.descended && !failed_as_a_whole && !failed.contains(&entry.path)
        };
        log.retain_since(mark, &mut |entry| {
            decided(entry) || entry.provenance.cascaded || is_spared(entry)
        });
    }
}
