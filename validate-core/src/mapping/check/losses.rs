//! Warns when `replace` drops a part of a rule, since it reads as if it changed only what it names.

use crate::mapping::model::Rule;
use crate::mapping::run::{Descent, Selector};
use crate::metadata::{ConstraintDescriptor, Descriptor, Rules};
use crate::notation::{LoadFindings, quoted};
use crate::rule::{Place, Role};

use super::rules::by_selector;

const ENDS: [[&str; 2]; 2] = [["min", "exclusive_min"], ["max", "exclusive_max"]];

/// `descriptors` are those of the type before and after the mapping.
pub(super) fn warn_of_losses(
    replacing: &[Rule],
    places: &[&Place],
    descriptors: [&Descriptor; 2],
    findings: &LoadFindings,
) {
    for (selector, rules) in by_selector(replacing) {
        for place in places {
            let [old, new] = descriptors.map(|descriptor| selected(descriptor, place, &selector));
            let mut lost: Vec<_> = old.iter().flat_map(|old| losses(old, &new)).collect();
            lost.dedup();
            if !lost.is_empty() {
                findings.warn(
                    rules[0].name.at,
                    format_args!(
                        "replacing {} drops {}; repeat what is to stay, or use `remove` and `add`",
                        quoted(&selector.to_string()),
                        lost.join(" and "),
                    ),
                );
            }
        }
    }
}

fn selected<'a>(
    descriptor: &'a Descriptor,
    place: &Place,
    selector: &Selector,
) -> Vec<&'a ConstraintDescriptor> {
    let rules = if place.role == Role::Whole {
        let mut variants = descriptor.variants().iter();
        let variant = variants.find(|variant| Some(variant.name()) == place.variant);
        vec![variant.map_or(&descriptor.rules, |variant| &variant.rules)]
    } else {
        let fields = descriptor.fields().iter();
        let named =
            fields.filter(|field| (field.name(), field.variant()) == (place.name, place.variant));
        named.map(|field| field.rules()).collect()
    };
    let descend = |rules: &'a Rules, descent: &Descent| match descent {
        Descent::Each => rules.elements(),
        Descent::Keys => rules.keys(),
    };
    let inner = rules
        .into_iter()
        .filter_map(|rules| selector.path.iter().try_fold(rules, descend));
    let is_named = |rule: &&ConstraintDescriptor| {
        rule.code() == selector.name || rule.builtin() == Some(&selector.name)
    };
    inner
        .flat_map(Rules::constraints)
        .filter(is_named)
        .collect()
}

/// What `old` has that none of the `new` rules has.
fn losses(old: &ConstraintDescriptor, new: &[&ConstraintDescriptor]) -> Vec<String> {
    // A constraint that is registered under another name than its code cannot be found again.
    if new.is_empty() {
        return Vec::new();
    }
    let mut lost = Vec::new();
    for names in ENDS {
        if !new
            .iter()
            .any(|rule| names.iter().any(|name| rule.param(name).is_some()))
        {
            let bounds = names
                .iter()
                .filter_map(|name| Some(format!("`{name} = {}`", old.param(name)?)));
            let is_size = matches!(old.builtin(), Some("size" | "length"));
            lost.extend(bounds.filter(|bound| !(is_size && bound == "`min = 0`")));
        }
    }
    if old.has_own_message() && !new.iter().any(|rule| rule.has_own_message()) {
        lost.push("its `message`".into());
    }
    for group in old.groups() {
        if !new.iter().any(|rule| rule.groups().contains(group)) {
            lost.push(format!("the group `{group:?}` from its `groups`"));
        }
    }
    lost
}
