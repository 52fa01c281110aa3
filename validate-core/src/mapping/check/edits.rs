//! Works the edits of one mapping into the plan of its type.

use super::losses::warn_of_losses;
use super::places::{self, NamedPlaces};
use super::registry::Registry;
use super::rules::{self, RuleChecker};
use crate::group::{DefaultGroup, Group, GroupId};
use crate::mapping::model::{Edit, EditTarget, Mapping, Reference, Rule, Vocabulary};
use crate::mapping::run::{Action, Descent, Plan, Plans, Selector, Surface};
use crate::notation::{At, LoadFindings, Name, Result};

/// After a mistake, `plans` is left half changed.
pub(in crate::mapping) fn apply(
    mapping: &Mapping,
    registry: &Registry,
    plans: &mut Plans,
    findings: &LoadFindings,
) -> Result<()> {
    let checker = RuleChecker {
        registry,
        findings,
        vocabulary: mapping.vocabulary,
        place: None,
    };
    let ty = registry.mappable(&mapping.ty).inspect_err(|_| {
        for (_, edit) in &mapping.edits {
            checker.check_nowhere(edit);
        }
    })?;
    let edits = findings.each(&mapping.edits, |(target, edit)| {
        let places = NamedPlaces::find(ty.surface.owner, target)
            .inspect_err(|_| checker.check_nowhere(edit))?;
        Ok((target, places, edit))
    });
    let replaces = edits.iter().any(|(_, _, edit)| !edit.replace.is_empty());
    let before = replaces.then(|| (ty.describe)(plans));
    let mut editor = PlanEditor {
        checker,
        surface: ty.surface,
        plan: plans.entry(ty.surface),
    };
    editor.apply(mapping, &edits);
    if let Some(before) = before {
        let after = (ty.describe)(plans);
        for (_, places, edit) in &edits {
            let places: Vec<_> = places
                .all
                .iter()
                .map(|&place| &ty.surface.owner.places[place])
                .collect();
            warn_of_losses(&edit.replace, &places, [&before, &after], findings);
        }
    }
    Ok(())
}

struct PlanEditor<'a> {
    checker: RuleChecker<'a>,
    surface: Surface,
    plan: &'a mut Plan,
}

impl<'a> PlanEditor<'a> {
    fn apply(&mut self, mapping: &Mapping, edits: &[(&EditTarget, NamedPlaces, &Edit)]) {
        let mut ignored = vec![mapping.ignore_attributes; self.surface.owner.places.len()];
        let mut ignores_sequence = mapping.ignore_attributes;
        for (target, places, edit) in edits {
            if let Some(ignore) = edit.ignore_attributes {
                places.all.iter().for_each(|&place| ignored[place] = ignore);
                if matches!(target, EditTarget::Whole) {
                    ignores_sequence = ignore;
                }
            }
        }
        for place in (0..ignored.len()).filter(|&place| ignored[place]) {
            self.plan.ignore_declared(place);
        }
        if let Some((at, steps)) = &mapping.sequence {
            self.plan.sequence = Some(self.sequence(*at, steps));
        } else if ignores_sequence {
            self.plan.sequence.get_or_insert_default();
        }
        for (_, places, edit) in edits {
            self.edit(places, edit);
        }
        self.plan.rank();
    }

    fn sequence(&self, at: At, steps: &[Option<Reference<GroupId>>]) -> Vec<GroupId> {
        let RuleChecker {
            registry,
            findings,
            vocabulary,
            ..
        } = self.checker;
        if !steps.iter().any(Option::is_none) {
            let own = match vocabulary {
                Vocabulary::Attributes => "Self",
                Vocabulary::JakartaXml => self.surface.owner.name,
            };
            findings.mistake(at.error(format_args!(
                "a group sequence needs `{own}`, which stands for the type's `Default` rules, as one of its steps"
            )));
        }
        findings.each(steps, |step| {
            let Some(step) = step else {
                return Ok(DefaultGroup::ID);
            };
            match registry.group(step)? {
                group if group != DefaultGroup::ID => Ok(group),
                _ => step.at().refuse(
                    "this sequence is what `Default` means for the type, so it cannot hold `Default`",
                ),
            }
        })
    }

    fn edit(&mut self, places: &NamedPlaces, edit: &Edit) {
        let findings = self.checker.findings;
        findings.each(&edit.remove, |name| {
            self.replace(places, &Selector::parse(&name.text), name.at, &[])
        });
        findings.each(rules::by_selector(&edit.replace), |(selector, rules)| {
            self.replace(places, &selector, rules[0].name.at, &rules)
        });
        for &place in &places.for_new_rules {
            findings.each(&edit.add, |rule| {
                match self.checker(place).check(rule, &[]) {
                    Some(action) => self.add(place, action, rule.name.at),
                    None => Ok(()),
                }
            });
        }
    }

    /// Replaces the selected rules wherever `places` has them, which must be somewhere.
    fn replace(
        &mut self,
        places: &NamedPlaces,
        selector: &Selector,
        at: At,
        with: &[&Rule],
    ) -> Result<()> {
        let mut found = false;
        for &place in &places.all {
            if self.plan.has(place, selector) {
                let checker = self.checker(place);
                let actions = with
                    .iter()
                    .filter_map(|rule| checker.check(rule, &selector.path));
                found |= self.plan.replace(place, selector, actions.collect());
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
        let cascades = action
            .conversions()
            .map(|added| (added, self.cascades(place)));
        if let Some((added, cascades @ [first, ..])) =
            cascades.as_ref().map(|(added, all)| (added, &all[..]))
        {
            let conversions = [&self.plan.conversions(place)[..], added].concat();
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

    fn checker(&self, place: usize) -> RuleChecker<'a> {
        RuleChecker {
            place: Some((self.surface, place)),
            ..self.checker
        }
    }
}
