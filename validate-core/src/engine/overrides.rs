//! What the engine offers to rules that are put together at run time.

use std::any::Any;
use std::ptr;

use super::log::Mark;
use super::objects::GroupSequence;
use super::walk::{RANK_STEP, Walk};
use crate::group::GroupId;
use crate::report::Detail;
use crate::rule::{Owner, Site};

/// A validator's changes to declared rules. The engine only carries them, for the types that ask.
pub(crate) trait Overrides: Any + Send + Sync {
    /// The steps that `Default` stands for in place of the declared ones; empty for no sequence.
    fn sequence(&self, owner: &Owner) -> Option<&[GroupId]>;
}

/// The rank of the `nth` added rule among those that run just before the declared one at `site`.
pub(crate) fn rank_before(site: usize, nth: u32) -> u32 {
    (site as u32)
        .saturating_mul(RANK_STEP)
        .saturating_add(nth.saturating_add(1).min(RANK_STEP - 1))
}

impl<'run, 'v> Walk<'run, 'v> {
    #[inline]
    pub(crate) fn overrides(&self) -> Option<&'run dyn Overrides> {
        self.env.settings.overrides.as_deref()
    }

    #[inline]
    pub(crate) fn overridden_sequence(&self, owner: &Owner) -> Option<&'run [GroupId]> {
        self.overrides()?.sequence(owner)
    }

    /// Runs the rules of an object whose sequence may be overridden. `choose` is its
    /// `group_sequence_with`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn overridable_object(
        &mut self,
        owner: &'static Owner,
        choose: Option<&dyn Fn(&mut GroupSequence)>,
        mut rules: impl FnMut(&mut Walk<'_, 'v>),
    ) {
        match (self.overridden_sequence(owner), choose) {
            (None, Some(choose)) => self.object_choosing_steps(choose, &mut rules),
            (overridden, _) => match overridden.unwrap_or(owner.sequence) {
                [] => self.object(rules),
                steps => self.object_in_steps(steps, &mut rules),
            },
        }
    }

    /// Amends the violations of `site` since `mark`, but no fault of the run itself.
    pub(crate) fn amend(&mut self, mark: Mark, site: &Site, amend: impl Fn(&mut Detail)) {
        let entries = self.log.since(mark).iter_mut();
        let own = entries.filter(|entry| ptr::eq(entry.site, site));
        own.filter_map(|entry| entry.detail.as_deref_mut())
            .for_each(amend);
    }

    #[inline]
    pub(crate) fn rank_since(&mut self, mark: Mark, rank: u32) {
        for entry in self.log.since(mark) {
            entry.tag.rank = rank;
        }
    }
}
