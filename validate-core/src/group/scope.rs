//! The groups in force at one place of a run.

use smallvec::SmallVec;

use super::definition::{DefaultGroup, Group, GroupId};

/// A set of groups. `Default`, which most sets hold and most rules ask for, is a flag.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Groups {
    pub(crate) default: bool,
    others: SmallVec<[GroupId; 12]>,
}

impl Groups {
    const NONE: Self = Self {
        default: false,
        others: SmallVec::new_const(),
    };

    pub(crate) fn clear(&mut self) {
        self.default = false;
        self.others.clear();
    }

    pub(crate) fn insert_all(&mut self, groups: &Self) {
        self.default |= groups.default;
        groups.others.iter().for_each(|&group| self.insert(group));
    }

    pub(crate) fn contains_all(&self, groups: &Self) -> bool {
        (self.default || !groups.default)
            && groups
                .others
                .iter()
                .all(|group| self.others.contains(group))
    }

    #[inline]
    pub(crate) fn insert(&mut self, group: GroupId) {
        if group == DefaultGroup::ID {
            self.default = true;
        } else if !self.others.contains(&group) {
            self.others.push(group);
        }
    }

    pub(crate) fn insert_with_inherited(&mut self, group: GroupId) {
        self.insert(group);
        for &parent in group.extends() {
            self.insert_with_inherited(parent);
        }
    }

    #[inline]
    #[expect(
        clippy::manual_contains,
        reason = "`contains` takes longer to set up than this takes to search"
    )]
    pub(crate) fn contains(&self, group: GroupId) -> bool {
        (self.default && group == DefaultGroup::ID)
            || self.others.iter().any(|&other| other == group)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = GroupId> {
        self.default
            .then_some(DefaultGroup::ID)
            .into_iter()
            .chain(self.others.iter().copied())
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        !self.default && self.others.is_empty()
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Scope {
    /// The plain groups to validate, with all that they extend.
    pub(crate) active: Groups,
    /// Groups whose rules held here in an earlier pass, and need not run again.
    pub(crate) proven: Groups,
    /// Sequences that have not started yet.
    pub(crate) sequences: Groups,
}

impl Scope {
    pub(crate) const PLAIN: &'static Self = &Self {
        active: Groups {
            default: true,
            others: SmallVec::new_const(),
        },
        proven: Groups::NONE,
        sequences: Groups::NONE,
    };

    pub(crate) fn request(&mut self, group: GroupId) {
        match group.sequence() {
            Some(_) => self.sequences.insert(group),
            None => self.active.insert_with_inherited(group),
        }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.active.is_empty() && self.sequences.is_empty()
    }

    /// Whether this asks for `Default` and nothing else.
    #[inline]
    pub(crate) fn is_plain(&self) -> bool {
        self.active.default
            && self.active.others.is_empty()
            && self.proven.is_empty()
            && self.sequences.is_empty()
    }

    /// Whether a value that is valid for these groups is sure to be valid for the `other` ones.
    /// What is proven was shown in an earlier walk, which says nothing of other paths to the value.
    pub(crate) fn covers(&self, other: &Self) -> bool {
        let is_made = |wanted: &Groups| !self.all_passes(&|made| !made.contains_all(wanted));
        self == other || (other.proven.contains_all(&self.proven) && other.all_passes(&is_made))
    }

    /// Whether `holds` is true for the plain groups, and for each step of each sequence in turn.
    fn all_passes(&self, holds: &dyn Fn(&Groups) -> bool) -> bool {
        fn in_turn(group: GroupId, holds: &dyn Fn(&Groups) -> bool) -> bool {
            if let Some(steps) = group.sequence() {
                return steps.iter().all(|&step| in_turn(step, holds));
            }
            let mut groups = Groups::default();
            groups.insert_with_inherited(group);
            holds(&groups)
        }

        (self.active.is_empty() || holds(&self.active))
            && self
                .sequences
                .others
                .iter()
                .all(|&sequence| in_turn(sequence, holds))
    }

    /// Converts each group on its own, inherited ones too. Conversions do not chain.
    #[inline]
    pub(crate) fn converted(&self, conversions: &[(GroupId, GroupId)]) -> Self {
        let target = |group| {
            conversions
                .iter()
                .find(|(from, _)| *from == group)
                .map(|(_, to)| *to)
        };
        let mut below = Self::default();
        for group in self.active.iter() {
            match target(group) {
                Some(target) => below.request(target),
                None => below.active.insert(group),
            }
        }
        for group in self.proven.iter() {
            match target(group) {
                Some(target) => below.proven.insert_with_inherited(target),
                None => below.proven.insert(group),
            }
        }
        below
    }
}
