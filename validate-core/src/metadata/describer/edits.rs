//! How a describer takes in rules that are changed at run time.

use super::{Describer, Editor, Link, place_at};
use crate::group::GroupId;
use crate::metadata::tree::{Cascade, ConstraintDescriptor, Descriptor, Rules};
use crate::rule::{Constraint, Owner, Payload};

impl Describer {
    /// Tells where a `valid` that is added to a place would lead.
    pub fn may_cascade(&mut self, place: usize, links: [Link; 2]) {
        self.edits.links.push((place, links));
    }

    /// The descriptor as `editor` changes it, whose cascades lead to changed ones too.
    pub(crate) fn finish_with(self, editor: Editor) -> Descriptor {
        self.edited(Some(editor)).finish()
    }

    pub(crate) fn owner(&self) -> &'static Owner {
        self.owner
    }

    pub(crate) fn drop_site(&mut self, site: usize) {
        self.edits.dropped.push(site);
    }

    pub(crate) fn insert(&mut self, place: usize, after: Option<usize>, rules: Rules) {
        self.edits.inserted.push((place, after, rules));
    }

    pub(crate) fn set_sequence(&mut self, steps: &[GroupId]) {
        self.descriptor.sequence = steps.to_vec().into();
        self.descriptor.chooses_sequence = false;
    }

    /// A `valid` on a place, which is `depth` collections deep, or on keys if that is `None`.
    pub(crate) fn added_cascade(
        &self,
        place: usize,
        depth: Option<usize>,
        conversions: &[(GroupId, GroupId)],
    ) -> Cascade {
        let known = self.edits.links.iter().find(|(at, _)| *at == place);
        let link = known
            .zip(depth)
            .map(|((_, links), depth)| links[depth.min(1)]);
        self.cascade_to(link, conversions.to_vec().into(), false)
    }
}

impl ConstraintDescriptor {
    pub(crate) fn added(
        constraint: &dyn Constraint,
        is_builtin: bool,
        groups: &[GroupId],
        payload: &[Payload],
    ) -> Self {
        let mut rule = Self::of(constraint, is_builtin);
        rule.composition = constraint.__parts().and_then(Describer::into_composition);
        place_at(groups, payload, false, &mut rule);
        rule
    }
}
