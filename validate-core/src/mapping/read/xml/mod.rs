//! Jakarta Validation's `constraint-mappings`.

mod element;

use std::collections::HashSet;

use roxmltree::{Document, Error};

use super::source::SourceText;
use crate::mapping::model::{Edit, EditTarget, Mapping, Reference, Rule, RuleKind};
use crate::notation::{At, Content, Datum, Name, Result, quoted};
use element::XmlElement;

const NAMESPACES: [&str; 3] = [
    "https://jakarta.ee/xml/ns/validation/mapping",
    "http://xmlns.jcp.org/xml/ns/validation/mapping",
    "http://jboss.org/xml/ns/javax/validation/mapping",
];
const VERSIONS: [&str; 6] = ["1.0", "1.1", "2.0", "3.0", "3.1", "4.0"];
const OF_VALUE: [&str; 4] = [
    "valid",
    "convert-group",
    "container-element-type",
    "constraint",
];

pub(super) fn mappings(source: &SourceText) -> Result<Vec<Mapping>> {
    check_attribute_counts(source)?;
    let document = Document::parse(&source.text).map_err(|error| match error {
        Error::DtdDetected => source
            .at(source.text.find("<!DOCTYPE").unwrap_or(0))
            .error("a mapping cannot have a `DOCTYPE` or entities; remove it"),
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => source
            .at(source.text.len())
            .error(format_args!("malformed XML: {error}")),
        _ => At::line(error.pos().row as usize).error(format_args!("malformed XML: {error}")),
    })?;
    let root = XmlElement::root(document.root_element(), source);
    check_root(root)?;
    let (mut mappings, mut described) = (Vec::new(), SeenOnce::default());
    for child in root.children(&["default-package", "bean"])? {
        if child.tag() == "bean" {
            mappings.push(bean(child, &mut described)?);
        } else {
            // Classes go by their simple names, so the package changes nothing.
            child.attributes([])?;
            child.text()?;
        }
    }
    Ok(mappings)
}

/// The parser takes quadratic time in both counts, so they are estimated before it runs.
fn check_attribute_counts(source: &SourceText) -> Result<()> {
    const MAX_ATTRIBUTES: usize = 64;
    const MAX_NAMESPACES: usize = 1000;
    let mut offset = 0;
    // An attribute's value cannot hold a `<`, so no piece ends inside a tag.
    for piece in source.text.split_inclusive('<') {
        let mut values = piece
            .split('=')
            .skip(1)
            .filter(|rest| rest.trim_start().starts_with(['"', '\'']));
        if values.nth(MAX_ATTRIBUTES).is_some() {
            return source.at(offset).refuse(format_args!(
                "an element has at most {MAX_ATTRIBUTES} attributes"
            ));
        }
        offset += piece.len();
    }
    match source.text.match_indices("xmlns").nth(MAX_NAMESPACES) {
        Some((offset, _)) => source.at(offset).refuse(format_args!(
            "a file declares at most {MAX_NAMESPACES} namespaces"
        )),
        None => Ok(()),
    }
}

fn check_root(root: XmlElement<'_>) -> Result<()> {
    if root.tag() != "constraint-mappings" {
        return Err(Name::new(root.tag(), root.at())
            .unknown("the root of a mapping", ["constraint-mappings"]));
    }
    if let Some(namespace) = root
        .namespace()
        .filter(|namespace| !NAMESPACES.contains(namespace))
    {
        return Err(
            Name::new(namespace, root.at()).unknown("the namespace of a mapping", NAMESPACES)
        );
    }
    match root.attributes(["version"])? {
        [Some(version)] if !VERSIONS.contains(&&*version.text) => {
            Err(version.unknown("a known version", VERSIONS))
        }
        _ => Ok(()),
    }
}

/// The elements that may come only once, which have been met.
#[derive(Default)]
struct SeenOnce(HashSet<(String, String)>);

impl SeenOnce {
    fn once(&mut self, element: XmlElement<'_>, name: &str) -> Result<()> {
        if self.0.insert((element.tag().into(), name.into())) {
            return Ok(());
        }
        let name = if name.is_empty() {
            String::new()
        } else {
            format!(" for {}", quoted(name))
        };
        element.at().refuse(format_args!(
            "this is the second `<{}>`{name}",
            element.tag()
        ))
    }
}

fn bean(bean: XmlElement<'_>, beans: &mut SeenOnce) -> Result<Mapping> {
    let [class, ignore] = bean.attributes(["class", "ignore-annotations"])?;
    let class = simple(bean.required("class", class)?);
    beans.once(bean, &class.text)?;
    let mut mapping = Mapping::new(Reference::Named(class.clone()));
    mapping.ignore_attributes = flag(ignore)?.unwrap_or(true);
    let mut described = SeenOnce::default();
    for child in bean.children(&["class", "field", "getter"])? {
        if child.tag() == "class" {
            described.once(child, "")?;
            whole(child, &class, &mut mapping)?;
            continue;
        }
        let [name, ignore] = child.attributes(["name", "ignore-annotations"])?;
        let name = child.required("name", name)?;
        described.once(child, &name.text)?;
        let target = if child.tag() == "field" {
            EditTarget::Field(name)
        } else {
            EditTarget::Getter(name)
        };
        let edit = Edit {
            ignore_attributes: flag(ignore)?,
            add: rules(child)?,
            ..Edit::new()
        };
        mapping.edits.push((target, edit));
    }
    Ok(mapping)
}

fn whole(element: XmlElement<'_>, class: &Name, mapping: &mut Mapping) -> Result<()> {
    let [ignore] = element.attributes(["ignore-annotations"])?;
    let (mut edit, mut described) = (
        Edit {
            ignore_attributes: flag(ignore)?,
            ..Edit::new()
        },
        SeenOnce::default(),
    );
    for child in element.children(&["group-sequence", "constraint"])? {
        if child.tag() == "constraint" {
            edit.add.push(constraint(child)?);
        } else {
            described.once(child, "")?;
            let steps = classes(child)?
                .map(|step| (step.text != class.text).then_some(Reference::Named(step)));
            mapping.sequence = Some((child.at(), steps.collect()));
        }
    }
    mapping.edits.push((EditTarget::Whole, edit));
    Ok(())
}

/// The rules of a field or of its elements: the constraints, then the elements', then the cascade.
fn rules(value: XmlElement<'_>) -> Result<Vec<Rule>> {
    let (mut rules, mut inside, mut valid, mut conversions) =
        (Vec::new(), Vec::new(), None, Vec::new());
    for child in value.children(&OF_VALUE)? {
        match child.tag() {
            "constraint" => rules.push(constraint(child)?),
            "container-element-type" => inside.push(type_argument(child)?),
            "valid" => {
                child.attributes([])?;
                child.children(&[])?;
                valid = Some(child.at());
            }
            _ => {
                let [from, to] = child.attributes(["from", "to"])?;
                child.children(&[])?;
                let from = from.unwrap_or_else(|| Name::new("Default", child.at()));
                conversions.push((
                    Reference::Named(simple(from)),
                    Reference::Named(simple(child.required("to", to)?)),
                ));
            }
        }
    }
    rules.extend(inside);
    // In Java, a conversion may stand alone beside a `@Valid` annotation.
    if let Some(at) = valid.or_else(|| conversions.first().map(|(from, _)| from.at())) {
        rules.push(Rule {
            conversions,
            ..Rule::of_kind(Name::new("valid", at), RuleKind::Valid)
        });
    }
    Ok(rules)
}

fn type_argument(element: XmlElement<'_>) -> Result<Rule> {
    let [index] = element.attributes(["type-argument-index"])?;
    let index = index.map(|index| bare(index).parse()).transpose()?;
    Ok(Rule::of_kind(
        Name::new(element.tag(), element.at()),
        RuleKind::TypeArgument(index, rules(element)?),
    ))
}

fn constraint(constraint: XmlElement<'_>) -> Result<Rule> {
    let [annotation] = constraint.attributes(["annotation"])?;
    let mut rule = Rule::of_kind(
        simple(constraint.required("annotation", annotation)?),
        RuleKind::Valid,
    );
    let (mut elements, mut described) = (Vec::new(), SeenOnce::default());
    for child in constraint.children(&["message", "groups", "payload", "element"])? {
        if child.tag() == "element" {
            elements.push(argument(child)?);
            continue;
        }
        described.once(child, "")?;
        match child.tag() {
            "groups" => rule.groups = classes(child)?.map(Reference::Named).collect(),
            "payload" => rule.payload = classes(child)?.map(Reference::Named).collect(),
            _ => rule.message = Some(child.attributes([]).and_then(|[]| child.text())?.text),
        }
    }
    rule.kind = RuleKind::Annotation(elements);
    Ok(rule)
}

fn argument(element: XmlElement<'_>) -> Result<(Name, Datum)> {
    let [name] = element.attributes(["name"])?;
    let name = element.required("name", name)?;
    if ["message", "groups", "payload"].contains(&&*name.text) {
        return name.at.refuse(format_args!(
            "write `<{}>` in place of this `<element>`",
            name.text
        ));
    }
    if !element.has_children() {
        return Ok((name, bare(element.text()?)));
    }
    let datum =
        match <[Datum; 1]>::try_from(element.values()?.into_iter().map(bare).collect::<Vec<_>>()) {
            Ok([only]) => only,
            Err(items) => Datum {
                content: Content::List(items),
                at: element.at(),
            },
        };
    Ok((name, datum))
}

fn classes(list: XmlElement<'_>) -> Result<impl Iterator<Item = Name>> {
    list.attributes([])?;
    Ok(list.values()?.into_iter().map(simple))
}

/// `com.acme.Checks$Create` becomes `Create`.
fn simple(class: Name) -> Name {
    Name::new(
        class.text.rsplit(['.', '$']).next().unwrap_or_default(),
        class.at,
    )
}

fn bare(text: Name) -> Datum {
    Datum {
        content: Content::Bare(text.text),
        at: text.at,
    }
}

fn flag(value: Option<Name>) -> Result<Option<bool>> {
    let read = |value: Name| match value.text.as_str() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(value.unknown("a boolean", ["true", "false"])),
    };
    value.map(read).transpose()
}
