//! Version 1 of the layout that TOML and JSON share.

use crate::mapping::arguments::{Arguments, Data, Name, Node};
use crate::mapping::error::{Result, quoted};
use crate::mapping::model::{Edit, Given, Kind, Mapping, Rule, Target};
use crate::mapping::run::Descent;

pub(super) fn mappings(root: Node) -> Result<Vec<Mapping>> {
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
        .map(|(name, node)| mapping(name, node))
        .collect()
}

fn mapping(name: Name, node: Node) -> Result<Mapping> {
    let mut mapping = Mapping::new(Given::Named(name.clone()));
    table(name, node)?.read(|keys| {
        let whole = edit(keys)?;
        mapping.ignore_attributes = whole.ignore_attributes.unwrap_or_default();
        mapping.edits.push((Target::Whole, whole));
        if let Some(steps) = keys.take("group_sequence") {
            let (at, steps) = (steps.at, names(Some(steps))?.into_iter());
            mapping.sequence = Some((
                at,
                steps
                    .map(|step| (step.text != "Self").then_some(Given::Named(step)))
                    .collect(),
            ));
        }
        for (field, node) in entries(keys, "fields")? {
            let edit = table(field.clone(), node)?.read(edit)?;
            mapping.edits.push((Target::Field(field), edit));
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
fn rules(list: Option<Node>) -> Result<Vec<Rule>> {
    let mut rules = Vec::new();
    for item in list.map(Node::into_items).unwrap_or_default() {
        match item.data {
            Data::Text(name) => rules.push(rule(Name::new(name, item.at), None)?),
            Data::Table(entries) if !entries.is_empty() => {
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

fn rule(name: Name, given: Option<Node>) -> Result<Rule> {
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
    let mut rule = Rule::of_kind(name, Kind::Valid);
    if rule.name.text == "valid" {
        let conversions = arguments.read(|arguments| {
            arguments
                .take_named("convert")
                .map(Node::into_entries)
                .transpose()
        })?;
        for (from, to) in conversions.unwrap_or_default() {
            rule.conversions
                .push((Given::Named(from), Given::Named(to.name()?)));
        }
        return Ok(rule);
    }
    rule.message = arguments
        .take_named("message")
        .as_ref()
        .map(Node::parse)
        .transpose()?;
    rule.code = arguments
        .take_named("code")
        .as_ref()
        .map(Node::parse)
        .transpose()?;
    rule.groups = names(arguments.take_named("groups"))?
        .into_iter()
        .map(Given::Named)
        .collect();
    rule.payload = names(arguments.take_named("payload"))?
        .into_iter()
        .map(Given::Named)
        .collect();
    rule.kind = Kind::Named(arguments);
    Ok(rule)
}

fn table(name: Name, node: Node) -> Result<Arguments> {
    let at = node.at;
    let data = Data::Table(node.into_entries()?);
    Ok(Arguments::new(name, Some(Node { data, at })))
}

fn entries(keys: &mut Arguments, key: &'static str) -> Result<Vec<(Name, Node)>> {
    keys.take(key).map_or(Ok(Vec::new()), Node::into_entries)
}

fn names(list: Option<Node>) -> Result<Vec<Name>> {
    list.map(Node::into_items)
        .unwrap_or_default()
        .iter()
        .map(Node::name)
        .collect()
}
