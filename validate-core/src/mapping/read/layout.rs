//! Version 1 of the layout that TOML and JSON share.

use crate::mapping::model::{Edit, EditTarget, Mapping, Reference, Rule, RuleKind};
use crate::mapping::run::Descent;
use crate::notation::{Arguments, Content, Datum, Name, Result, quoted};

pub(super) fn mappings(root: Datum) -> Result<Vec<Mapping>> {
    let at = root.at;
    let mut root = table(Name::new("mapping", at), root)?;
    // Before anything else, since a later version may have other keys.
    match root.take("version") {
        None => {
            return at.refuse("the file must say which `version` of the format it has, which is 1");
        }
        Some(version) if version.whole_number()? != "1" => {
            return version.at.refuse(format_args!(
                "this release reads version 1 of the format, not {}",
                quoted(version.scalar()?)
            ));
        }
        Some(_) => {}
    }
    let types = root.read(|root| entries(root, "types"))?;
    types
        .into_iter()
        .map(|(name, datum)| mapping(name, datum))
        .collect()
}

fn mapping(name: Name, datum: Datum) -> Result<Mapping> {
    let mut mapping = Mapping::new(Reference::Named(name.clone()));
    table(name, datum)?.read(|keys| {
        let whole = edit(keys)?;
        mapping.ignore_attributes = whole.ignore_attributes.unwrap_or_default();
        mapping.edits.push((EditTarget::Whole, whole));
        if let Some(steps) = keys.take("group_sequence") {
            let (at, steps) = (steps.at, names(Some(steps))?.into_iter());
            mapping.sequence = Some((
                at,
                steps
                    .map(|step| (step.text != "Self").then_some(Reference::Named(step)))
                    .collect(),
            ));
        }
        for (field, datum) in entries(keys, "fields")? {
            let edit = table(field.clone(), datum)?.read(edit)?;
            mapping.edits.push((EditTarget::Field(field), edit));
        }
        Ok(mapping)
    })
}

fn edit(keys: &mut Arguments) -> Result<Edit> {
    Ok(Edit {
        ignore_attributes: keys.optional("ignore_attributes")?,
        remove: names(keys.take("remove"))?,
        replace: rules(keys.take("replace"))?,
        add: rules(keys.take("add"))?,
    })
}

/// Each item is a name, or a table from names to arguments.
fn rules(list: Option<Datum>) -> Result<Vec<Rule>> {
    let mut rules = Vec::new();
    for item in list.map(Datum::into_items).unwrap_or_default() {
        match item.content {
            Content::Text(name) => rules.push(rule(Name::new(name, item.at), None)?),
            Content::Table(entries) if !entries.is_empty() => {
                for (name, arguments) in entries {
                    rules.push(rule(name, Some(arguments))?);
                }
            }
            _ => return item.at.refuse(
                "expected a rule: its name in quotes, or a table from its name to its arguments",
            ),
        }
    }
    Ok(rules)
}

fn rule(name: Name, given: Option<Datum>) -> Result<Rule> {
    if ["message", "code", "groups", "payload"].contains(&&*name.text) {
        return name.at.refuse(format_args!(
            "`{}` is an argument, and goes in the table of its rule",
            name.text
        ));
    }
    if let Some(descent) = Descent::from_name(&name.text) {
        return match rules(given)? {
            inner if inner.is_empty() => name
                .at
                .refuse(format_args!("`{}` needs a list of rules", name.text)),
            inner => Ok(Rule::within(descent, inner, name.at)),
        };
    }
    let mut arguments = Arguments::new(name.clone(), given);
    let mut rule = Rule::of_kind(name, RuleKind::Valid);
    if rule.name.text == "valid" {
        let conversions = arguments.read(|arguments| {
            arguments
                .take_named("convert")
                .map(Datum::into_entries)
                .transpose()
        })?;
        for (from, to) in conversions.unwrap_or_default() {
            rule.conversions
                .push((Reference::Named(from), Reference::Named(to.name()?)));
        }
        return Ok(rule);
    }
    rule.message = arguments
        .take_named("message")
        .as_ref()
        .map(Datum::parse)
        .transpose()?;
    rule.code = arguments
        .take_named("code")
        .as_ref()
        .map(Datum::parse)
        .transpose()?;
    rule.groups = names(arguments.take_named("groups"))?
        .into_iter()
        .map(Reference::Named)
        .collect();
    rule.payload = names(arguments.take_named("payload"))?
        .into_iter()
        .map(Reference::Named)
        .collect();
    rule.kind = RuleKind::Named(arguments);
    Ok(rule)
}

fn table(name: Name, datum: Datum) -> Result<Arguments> {
    let at = datum.at;
    let content = Content::Table(datum.into_entries()?);
    Ok(Arguments::new(name, Some(Datum { content, at })))
}

fn entries(keys: &mut Arguments, key: &'static str) -> Result<Vec<(Name, Datum)>> {
    keys.take(key).map_or(Ok(Vec::new()), Datum::into_entries)
}

fn names(list: Option<Datum>) -> Result<Vec<Name>> {
    list.map(Datum::into_items)
        .unwrap_or_default()
        .iter()
        .map(Datum::name)
        .collect()
}
