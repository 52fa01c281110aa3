//! Version 1 of the layout that TOML and JSON share.

use crate::mapping::model::{Edit, EditTarget, Mapping, Reference, Rule, RuleKind, Vocabulary};
use crate::mapping::run::Descent;
use crate::notation::{Arguments, Datum, DatumValue, LoadFindings, Name, Result, quoted};

pub(super) fn mappings(root: Datum, findings: &LoadFindings) -> Result<Vec<Mapping>> {
    let at = root.at;
    let mut root = Arguments::of_table(Name::new("mapping", at), root.into_entries()?);
    // Before anything else, since a later version may have other keys.
    match root.take("version") {
        None => findings.mistake(
            at.error("the file must say which `version` of the format it has, which is 1"),
        ),
        Some(version) if version.whole_number()? != "1" => {
            return version.at.refuse(format_args!(
                "this release reads version 1 of the format, not {}",
                quoted(version.scalar()?)
            ));
        }
        Some(_) => {}
    }
    let reader = LayoutReader(findings);
    let types = reader.entries(root.take("types"));
    root.finish(findings);
    Ok(findings.each(types, |(name, given)| reader.mapping(name, given)))
}

/// Leaves out whatever has a mistake, and reads on.
struct LayoutReader<'a>(&'a LoadFindings);

impl LayoutReader<'_> {
    fn mapping(&self, name: Name, given: Datum) -> Result<Mapping> {
        let mut mapping = Mapping::new(Reference::Named(name.clone()), Vocabulary::Attributes);
        let mut keys = Arguments::of_table(name, given.into_entries()?);
        let whole = self.edit(&mut keys);
        mapping.ignore_attributes = whole.ignore_attributes.unwrap_or_default();
        mapping.edits.push((EditTarget::Whole, whole));
        if let Some(steps) = keys.take("group_sequence") {
            let (at, steps) = (steps.at, self.names(Some(steps)).into_iter());
            let steps = steps.map(|step| (step.text != "Self").then_some(Reference::Named(step)));
            mapping.sequence = Some((at, steps.collect()));
        }
        let fields = self.entries(keys.take("fields"));
        keys.finish(self.0);
        mapping.edits.extend(self.0.each(fields, |(field, given)| {
            let mut keys = Arguments::of_table(field.clone(), given.into_entries()?);
            let edit = self.edit(&mut keys);
            keys.finish(self.0);
            Ok((EditTarget::Field(field), edit))
        }));
        Ok(mapping)
    }

    fn edit(&self, keys: &mut Arguments) -> Edit {
        Edit {
            ignore_attributes: self.0.keep(keys.optional("ignore_attributes")).flatten(),
            remove: self.names(keys.take("remove")),
            replace: self.rules(items(keys.take("replace"))),
            add: self.rules(items(keys.take("add"))),
        }
    }

    /// Each item is a name, or a table from names to arguments.
    fn rules(&self, items: Vec<Datum>) -> Vec<Rule> {
        let rules = self.0.each(items, |item| match item.content {
            DatumValue::Text(name) => Ok(vec![self.rule(Name::new(name, item.at), None)?]),
            DatumValue::Table(entries) if !entries.is_empty() => Ok(self
                .0
                .each(entries, |(name, given)| self.rule(name, Some(given)))),
            _ => item.at.refuse(
                "expected a rule: its name in quotes, or a table from its name to its arguments",
            ),
        });
        rules.into_iter().flatten().collect()
    }

    fn rule(&self, name: Name, given: Option<Datum>) -> Result<Rule> {
        if ["message", "code", "groups", "payload"].contains(&&*name.text) {
            return name.at.refuse(format_args!(
                "`{}` is an argument, and goes in the table of its rule",
                name.text
            ));
        }
        if let Some(descent) = Descent::from_name(&name.text) {
            return match items(given) {
                inner if inner.is_empty() => name
                    .at
                    .refuse(format_args!("`{}` needs a list of rules", name.text)),
                inner => Ok(Rule::within(descent, self.rules(inner), name.at)),
            };
        }
        let mut arguments = Arguments::new(name.clone(), given);
        let mut rule = Rule::of_kind(name, RuleKind::Valid);
        if rule.name.text == "valid" {
            let conversions = self.entries(arguments.take_named("convert"));
            arguments.finish(self.0);
            rule.conversions = self.0.each(conversions, |(from, to)| {
                Ok((Reference::Named(from), Reference::Named(to.name()?)))
            });
            return Ok(rule);
        }
        let mut text = |name| self.0.keep(arguments.take_named(name)?.parse());
        (rule.message, rule.code) = (text("message"), text("code"));
        rule.groups = self.references(arguments.take_named("groups"));
        rule.payload = self.references(arguments.take_named("payload"));
        rule.kind = RuleKind::Named(arguments);
        Ok(rule)
    }

    fn entries(&self, table: Option<Datum>) -> Vec<(Name, Datum)> {
        table
            .and_then(|table| self.0.keep(table.into_entries()))
            .unwrap_or_default()
    }

    fn names(&self, list: Option<Datum>) -> Vec<Name> {
        self.0.each(items(list), |item| item.name())
    }

    fn references<T>(&self, list: Option<Datum>) -> Vec<Reference<T>> {
        self.names(list).into_iter().map(Reference::Named).collect()
    }
}

fn items(list: Option<Datum>) -> Vec<Datum> {
    list.map(Datum::into_items).unwrap_or_default()
}
