//! What the walk does when it meets an async rule.

use super::agenda::{Later, Occasion, Question};
use super::faults;
use super::log::Mark;
use super::validator_traits::AsyncConstraintValidator;
use super::walk::{Walk, locate};
use crate::report::Violation;
use crate::rule::Site;

impl<'v> Walk<'_, 'v> {
    /// Puts an async rule on the agenda; `value` is `None` if it is behind a lock.
    pub(crate) fn defer<C, T>(
        &mut self,
        constraint: C,
        value: Option<&'v T>,
        occasion: Occasion,
        site: &'static Site,
    ) -> Mark
    where
        C: AsyncConstraintValidator<T> + 'v,
        T: Sync + ?Sized,
    {
        self.put_off(
            value.map(|value| Box::new((constraint, value)) as _),
            occasion,
            site,
        )
    }

    fn put_off(
        &mut self,
        question: Option<Box<dyn Question + 'v>>,
        occasion: Occasion,
        site: &'static Site,
    ) -> Mark {
        let mark = self.mark();
        let entries = match (&mut self.later, question) {
            (Later::Never, _) => vec![faults::async_required()],
            (Later::OutOfReach, _) | (_, None) => vec![faults::inaccessible()],
            (Later::Ask(agenda), Some(question)) => {
                agenda.entries_for(question, occasion, site, self.frame.sensitive)
            }
        };
        for mut entry in entries {
            locate(&mut entry, site);
            self.report(|| entry);
        }
        mark
    }

    /// Calls off the async rules of a field, or of an element, whose other rules did not hold.
    /// All its rules have run since `mark`.
    pub fn settle_gate(&mut self, mark: Mark) {
        let decided = |entry: &&Violation| entry.tag.question.is_none();
        let entries = self.log.since(mark);
        let any_failed = entries.iter().any(|entry| decided(&entry));
        // A list that is too long calls off its elements' rules; one bad element spares the others'.
        let failed_as_a_whole = entries
            .iter()
            .filter(decided)
            .any(|entry| !entry.tag.descended);
        if any_failed && matches!(self.later, Later::Ask(_)) {
            let mut entries = self.log.take_since(mark);
            entries.retain(|entry| {
                decided(&entry) || entry.tag.cascaded || (entry.tag.descended && !failed_as_a_whole)
            });
            self.log.extend(entries);
        }
    }
}
