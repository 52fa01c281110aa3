//! How a describer takes in rules that are changed at run time.

use crate::metadata::rules::Rules;
use crate::rule::Site;

#[derive(Default)]
pub(super) struct Edits {
    /// The sites whose rules are switched off.
    dropped: Vec<usize>,
    /// Rules with their place, and the site that they follow, unless they end the place.
    inserted: Vec<(usize, Option<usize>, Rules)>,
    /// For each place that has them: the way to the type of the field, and to its innermost one.
    #[cfg(feature = "mapping")]
    links: Vec<(usize, [super::Link; 2])>,
}

impl Edits {
    pub(super) fn drops(&self, site: &Site) -> bool {
        self.dropped.contains(&site.index)
    }

    pub(super) fn append(&self, place: usize, after: Option<usize>, rules: &mut Rules) {
        for (at, behind, inserted) in &self.inserted {
            if (*at, *behind) == (place, after) {
                rules.append(inserted);
            }
        }
    }
}

#[cfg(feature = "mapping")]
mod editing {
    use crate::group::GroupId;
    use crate::metadata::describer::{Describer, Link, place_at};
    use crate::metadata::selection::Selection;
    use crate::metadata::{Cascade, ConstraintDescriptor, Rules};
    use crate::rule::{Constraint, Owner, Payload};

    impl Describer {
        /// Tells where a `valid` that is added to a place would lead.
        pub fn may_cascade(&mut self, place: usize, links: [Link; 2]) {
            self.edits.links.push((place, links));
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
            let links = known
                .zip(depth)
                .map(|((_, links), depth)| links[depth.min(1)..].to_vec());
            Cascade {
                links: links.unwrap_or_default(),
                conversions: conversions.to_vec().into(),
                conditional: false,
                selection: Selection::default(),
                editor: None,
            }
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
}
