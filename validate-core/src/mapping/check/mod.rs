//! Checks mappings against the types that they are for, and works them into plans.

mod annotation;
mod builtin;
mod places;
mod registry;
mod rules;

pub(super) use registry::Registry;

use super::model::{Edit, EditTarget, Mapping, Reference};
use super::run::{Action, Descent, Plan, Plans, Selector, Surface};
use crate::group::{DefaultGroup, Group, GroupId};
use crate::notation::{At, Name, Result};
use places::NamedPlaces;
use rules::RuleChecker;

/// On an error, `plans` is left half changed.
pub(super) fn apply(mappings: Vec<Mapping>, registry: &Registry, plans: &mut Plans) -> Result<()> {
    for mapping in mappings {
        let surface = registry.surface(&mapping.ty)?;
        let plan = plans.entry(surface);
        PlanEditor {
            registry,
            surface,
            plan,
        }
        .apply(&mapping)?;
    }
    Ok(())
}

struct PlanEditor<'a> {
    registry: &'a Registry,
    surface: Surface,
    plan: &'a mut Plan,
}

impl PlanEditor<'_> {
    fn apply(&mut self, mapping: &Mapping) -> Result<()> {
        let owner = self.surface.owner;
        let mut ignored = vec![mapping.ignore_attributes; owner.places.len()];
        let mut ignores_sequence = mapping.ignore_attributes;
        let mut edits = Vec::new();
        for (target, edit) in &mapping.edits {
            let places = NamedPlaces::find(owner, target)?;
            if let Some(ignore) = edit.ignore_attributes {
                places.all.iter().for_each(|&place| ignored[place] = ignore);
                if matches!(target, EditTarget::Whole) {
                    ignores_sequence = ignore;
                }
            }
            edits.push((places, edit));
        }
        for place in (0..ignored.len()).filter(|&place| ignored[place]) {
            self.plan.ignore_declared(place);
        }
        if let Some((at, steps)) = &mapping.sequence {
            self.plan.sequence = Some(self.sequence(*at, steps)?);
        } else if ignores_sequence {
            self.plan.sequence.get_or_insert_default();
        }
        for (places, edit) in edits {
            self.edit(&places, edit)?;
        }
        self.plan.rank();
        Ok(())
    }

    fn sequence(&self, at: At, steps: &[Option<Reference<GroupId>>]) -> Result<Vec<GroupId>> {
        if !steps.iter().any(Option::is_none) {
            return at.refuse(format_args!(
                "a group sequence needs `Self` (in XML, `{}`), which stands for the type's `Default` rules, as one of its steps",
                self.surface.owner.name
            ));
        }
        let step = |step: &Option<Reference<GroupId>>| {
            match step {
            None => Ok(DefaultGroup::ID),
            Some(given) => match self.registry.group(given)? {
                group if group == DefaultGroup::ID => given.at().refuse("this sequence is what `Default` means for the type, so it cannot hold `Default`"),
                group => Ok(group),
            },
        }
        };
        steps.iter().map(step).collect()
    }

    fn edit(&mut self, places: &NamedPlaces, edit: &Edit) -> Result<()> {
        for name in &edit.remove {
            self.replace(places, &Selector::parse(&name.text), name.at, |_| {
                Ok(Vec::new())
            })?;
        }
        for (selector, rules) in rules::by_selector(&edit.replace) {
            let at = rules[0].name.at;
            self.replace(places, &selector, at, |checker| {
                rules
                    .iter()
                    .map(|rule| checker.check(rule, &selector.path))
                    .collect()
            })?;
        }
        for &place in &places.for_new_rules {
            for rule in &edit.add {
                let action = self.checker(place).check(rule, &[])?;
                self.add(place, action, rule.name.at)?;
            }
        }
        Ok(())
    }

    /// Replaces the selected rules wherever `places` has them, which must be somewhere.
    fn replace(
        &mut self,
        places: &NamedPlaces,
        selector: &Selector,
        at: At,
        with: impl Fn(&RuleChecker<'_>) -> Result<Vec<Action>>,
    ) -> Result<()> {
        let mut found = false;
        for &place in &places.all {
            if self.plan.has(place, selector) {
                let actions = with(&self.checker(place))?;
                found |= self.plan.replace(place, selector, actions);
            }
        }
        if found {
            return Ok(());
        }
        let present = places
            .all
            .iter()
            .flat_map(|&place| self.plan.selectors(place));
        Err(Name::new(selector.to_string(), at).unknown(
            format_args!(
                "among the rules of {}",
                places::describe(self.surface.owner, places.all[0])
            ),
            present.map(|selector| selector.to_string()),
        ))
    }

    /// `valid` and `each(valid)` reach the same objects, and a second one would report everything
    /// twice, so it joins the first.
    fn add(&mut self, place: usize, mut action: Action, at: At) -> Result<()> {
        if let Some(added) = action.conversions()
            && let cascades = self.cascades(place)
            && let Some(first) = cascades.first()
        {
            let conversions = [self.plan.conversions(place), added].concat();
            let joined = Action::Valid(rules::distinct_sources(conversions, at)?);
            for other in cascades.iter().filter(|other| *other != first) {
                self.plan.replace(place, other, Vec::new());
            }
            self.plan.replace(place, first, vec![joined]);
            if !action.drop_cascades() {
                return Ok(());
            }
        }
        self.plan.add(place, action);
        Ok(())
    }

    fn cascades(&self, place: usize) -> Vec<Selector> {
        let mut rules = self.plan.selectors(place);
        rules.retain(|rule| rule.name == "valid" && !rule.path.contains(&Descent::Keys));
        rules
    }

    fn checker(&self, place: usize) -> RuleChecker<'_> {
        RuleChecker {
            registry: self.registry,
            surface: self.surface,
            place,
        }
    }
}
