//! The groups that a descriptor is read for.

use crate::group::{DefaultGroup, Group, GroupId};

/// Plain groups only: a value passes a sequence just when it passes every step.
#[derive(Clone, Debug)]
pub(super) struct Selection {
    groups: Vec<GroupId>,
    drops_others: bool,
}

impl Default for Selection {
    #[inline]
    fn default() -> Self {
        Self {
            groups: vec![DefaultGroup::ID],
            drops_others: false,
        }
    }
}

impl Selection {
    #[inline]
    pub(super) fn only(groups: &[GroupId]) -> Self {
        let mut selection = Self {
            groups: Vec::new(),
            drops_others: true,
        };
        groups.iter().for_each(|&group| selection.request(group));
        selection
    }

    #[inline]
    pub(super) fn groups(&self) -> &[GroupId] {
        &self.groups
    }

    /// Whether the rules of other groups leave the descriptor.
    #[inline]
    pub(super) fn drops_others(&self) -> bool {
        self.drops_others
    }

    #[inline]
    pub(super) fn includes(&self, groups: &[GroupId]) -> bool {
        groups.iter().any(|group| self.groups.contains(group))
    }

    /// The groups for the own rules of a type whose `Default` stands for `steps`.
    #[inline]
    pub(super) fn redefining_default(&self, steps: &[GroupId]) -> Self {
        let mut own = self.clone();
        if self.includes(&[DefaultGroup::ID]) {
            steps.iter().for_each(|&step| own.request(step));
        }
        own
    }

    #[inline]
    pub(super) fn converted(&self, conversions: &[(GroupId, GroupId)]) -> Self {
        let mut below = Self {
            groups: Vec::new(),
            ..*self
        };
        for &group in &self.groups {
            match conversions.iter().find(|(from, _)| *from == group) {
                Some(&(_, target)) => below.request(target),
                None => below.insert(group),
            }
        }
        below
    }

    #[inline]
    fn request(&mut self, group: GroupId) {
        let implied = group.sequence().unwrap_or_else(|| {
            self.insert(group);
            group.extends()
        });
        implied.iter().for_each(|&implied| self.request(implied));
    }

    #[inline]
    fn insert(&mut self, group: GroupId) {
        if !self.groups.contains(&group) {
            self.groups.push(group);
        }
    }
}
