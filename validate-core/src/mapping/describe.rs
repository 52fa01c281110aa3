//! Shows mapped rules in descriptors.

use std::sync::Arc;

use super::run::{Action, Check, Descent, Mapped, Plan, Plans};
use crate::api::{Validate, Validator, ValidatorBuilder};
use crate::metadata::describer::{Describer, Editor};
use crate::metadata::{ConstraintDescriptor, Descriptor, Rules};

impl Validator {
    /// The rules of `T` as this validator runs them: [`Validate::descriptor`] with its
    /// [mappings](crate::ValidatorBuilder::mappings) applied, also where cascades lead.
    ///
    /// ```
    /// use validate_core::{Mappings, prelude::*};
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Booking {
    ///     seats: u32,
    /// }
    ///
    /// let mut mappings = Mappings::new().with_type::<Booking>();
    /// mappings.load_toml("limits.toml", "version = 1\ntypes.Booking.fields.seats.add = [{ max = 8 }]")?;
    ///
    /// let booking = Validator::builder().mappings(mappings).build().descriptor::<Booking>();
    /// assert_eq!(booking.field("seats").unwrap().constraints()[0].code(), "max");
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    pub fn descriptor<T: Validate>(&self) -> Descriptor {
        let validator = self.clone();
        let editor: Editor = Arc::new(move |describer| {
            let plans = Plans::among(validator.settings().overrides.as_deref());
            if let Some(plan) = plans.and_then(|plans| plans.get(describer.owner())) {
                edit(describer, plan);
            }
        });
        T::__describe().map_or_else(T::descriptor, |describer| describer.finish_with(editor))
    }
}

/// The rules of `T` as a validator with these plans would run them.
pub(super) fn descriptor_under<T: Validate>(plans: &Plans) -> Descriptor {
    let validator = Validator::builder().plans(plans.clone()).build();
    validator.descriptor::<T>()
}

impl ValidatorBuilder {
    pub(super) fn plans(mut self, plans: Plans) -> Self {
        self.settings.overrides = Some(Box::new(plans));
        self
    }
}

fn edit(describer: &mut Describer, plan: &Plan) {
    for site in (0..describer.owner().sites.len()).filter(|&site| !plan.keeps(site)) {
        describer.drop_site(site);
    }
    for (place, after, mapped) in plan.runs() {
        let mut rules = Rules::default();
        describe(mapped, describer, place, Some(0), &mut rules);
        describer.insert(place, after, rules);
    }
    if let Some(steps) = &plan.sequence {
        describer.set_sequence(steps);
    }
}

/// `depth` counts the collections around the value, and is `None` for keys.
fn describe(
    mapped: &[Mapped],
    describer: &Describer,
    place: usize,
    depth: Option<usize>,
    rules: &mut Rules,
) {
    for rule in mapped {
        match &rule.action {
            Action::Check(check) => rules.constraints.push(constraint(check)),
            Action::Valid(conversions) => {
                rules
                    .cascades
                    .push(describer.added_cascade(place, depth, conversions))
            }
            Action::Within(Descent::Each, inner) => {
                let depth = depth.map(|depth| depth + 1);
                describe(
                    inner,
                    describer,
                    place,
                    depth,
                    rules.elements.get_or_insert_default(),
                );
            }
            Action::Within(Descent::Keys, inner) => describe(
                inner,
                describer,
                place,
                None,
                rules.keys.get_or_insert_default(),
            ),
        }
    }
}

fn constraint(check: &Check) -> ConstraintDescriptor {
    let mut rule = ConstraintDescriptor::added(
        check.test.constraint(),
        check.is_builtin,
        &check.groups,
        &check.origin.payload,
    );
    rule.params.merge(&check.elements);
    rule.code = check.code.clone().map_or(rule.code, Into::into);
    rule.template = check.message.clone().map(Into::into).or(rule.template);
    rule
}
