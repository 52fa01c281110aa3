//! Jakarta Validation's `constraint-mappings`.

mod element;

use std::collections::HashSet;

use roxmltree::{Document, Error};

use super::source::SourceText;
use crate::mapping::model::{Edit, EditTarget, Mapping, Reference, Rule, RuleKind, Vocabulary};
use crate::notation::{Datum, DatumValue, LoadFindings, Name, Result, quoted};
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

pub(super) fn mappings(source: &SourceText, findings: &LoadFindings) -> Result<Vec<Mapping>> {
    check_attribute_counts(source)?;
    let document = Document::parse(&source.text).map_err(|error| match error {
        Error::DtdDetected => source
            .at(source.text.find("<!DOCTYPE").unwrap_or(0))
            .error("a mapping cannot have a `DOCTYPE` or entities; remove it"),
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => source
            .at(source.text.len())
            .error(format_args!("malformed XML: {error}")),
        _ => {
            let (start, line) = source.line(error.pos().row as usize);
            let before = line
                .chars()
                .take(error.pos().col.saturating_sub(1) as usize);
            let offset = start + before.map(char::len_utf8).sum::<usize>();
            source.malformed(offset..offset, format_args!("malformed XML: {error}"))
        }
    })?;
    let root = XmlElement::root(document.root_element(), source, findings);
    check_root(root)?;
    let children = root.children(&["default-package", "bean"]).into_iter();
    let (beans, packages): (Vec<_>, Vec<_>) = children.partition(|child| child.tag() == "bean");
    let mut packages: Vec<_> = packages.into_iter().map(XmlElement::plain_text).collect();
    let reader = BeanReader {
        default_package: packages.pop().map(|name| name.text).unwrap_or_default(),
    };
    let mut seen = SeenOnce::default();
    Ok(findings.each(beans, |bean| reader.bean(bean, &mut seen)))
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
    match root.attributes(["version"]) {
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
    fn note(&mut self, element: XmlElement<'_>, name: &str) {
        if !self.0.insert((element.tag().into(), name.into())) {
            let mut mistake = element
                .at()
                .error(format_args!("this is the second `<{}>`", element.tag()));
            if !name.is_empty() {
                mistake = mistake.and(format_args!(" for {}", quoted(name)));
            }
            element.findings.mistake(mistake);
        }
    }
}

struct BeanReader {
    /// Classes go by their simple names, so this only tells whose an annotation is.
    default_package: String,
}

impl BeanReader {
    fn bean(&self, bean: XmlElement<'_>, beans: &mut SeenOnce) -> Result<Mapping> {
        let [class, ignore] = bean.attributes(["class", "ignore-annotations"]);
        let class = simple(bean.required("class", class)?);
        beans.note(bean, &class.text);
        let mut mapping = Mapping::new(Reference::Named(class.clone()), Vocabulary::JakartaXml);
        mapping.ignore_attributes = flag(ignore, bean.findings).unwrap_or(true);
        let mut seen = SeenOnce::default();
        mapping.edits = bean
            .findings
            .each(bean.children(&["class", "field", "getter"]), |child| {
                if child.tag() != "class" {
                    return self.property(child, &mut seen);
                }
                seen.note(child, "");
                Ok((EditTarget::Whole, self.whole(child, &class, &mut mapping)))
            });
        Ok(mapping)
    }

    fn property(&self, element: XmlElement<'_>, seen: &mut SeenOnce) -> Result<(EditTarget, Edit)> {
        let [name, ignore] = element.attributes(["name", "ignore-annotations"]);
        let edit = Edit {
            ignore_attributes: flag(ignore, element.findings),
            add: self.rules(element),
            ..Edit::new()
        };
        let name = element.required("name", name)?;
        seen.note(element, &name.text);
        Ok(match element.tag() {
            "field" => (EditTarget::Field(name), edit),
            _ => (EditTarget::Getter(name), edit),
        })
    }

    fn whole(&self, element: XmlElement<'_>, class: &Name, mapping: &mut Mapping) -> Edit {
        let [ignore] = element.attributes(["ignore-annotations"]);
        let (mut edit, mut seen) = (Edit::new(), SeenOnce::default());
        edit.ignore_attributes = flag(ignore, element.findings);
        for child in element.children(&["group-sequence", "constraint"]) {
            if child.tag() == "constraint" {
                edit.add.extend(child.findings.keep(self.constraint(child)));
            } else {
                seen.note(child, "");
                let step = |step: Name| (step.text != class.text).then_some(Reference::Named(step));
                mapping.sequence = Some((child.at(), classes(child).map(step).collect()));
            }
        }
        edit
    }

    /// The rules of a field or of its elements: the constraints, the elements', then the cascade.
    fn rules(&self, value: XmlElement<'_>) -> Vec<Rule> {
        let (mut rules, mut inside, mut valid, mut conversions) =
            (Vec::new(), Vec::new(), None, Vec::new());
        value.findings.each(value.children(&OF_VALUE), |child| {
            match child.tag() {
                "constraint" => rules.push(self.constraint(child)?),
                "container-element-type" => inside.push(self.type_argument(child)?),
                "valid" => {
                    child.attributes([]);
                    child.children(&[]);
                    valid = Some(child.at());
                }
                _ => {
                    let [from, to] = child.attributes(["from", "to"]);
                    child.children(&[]);
                    let from = from.unwrap_or_else(|| Name::new("Default", child.at()));
                    let to = child.required("to", to)?;
                    conversions
                        .push((Reference::Named(simple(from)), Reference::Named(simple(to))));
                }
            }
            Ok(())
        });
        rules.extend(inside);
        // In Java, a conversion may stand alone beside a `@Valid` annotation.
        if let Some(at) = valid.or_else(|| conversions.first().map(|(from, _)| from.at())) {
            rules.push(Rule {
                conversions,
                ..Rule::of_kind(Name::new("<valid/>", at), RuleKind::Valid)
            });
        }
        rules
    }

    fn type_argument(&self, element: XmlElement<'_>) -> Result<Rule> {
        let ([index], rules) = (
            element.attributes(["type-argument-index"]),
            self.rules(element),
        );
        let index = index.map(|index| bare(index).count()).transpose()?;
        let name = Name::new("<container-element-type>", element.at());
        Ok(Rule::of_kind(name, RuleKind::TypeArgument(index, rules)))
    }

    fn constraint(&self, constraint: XmlElement<'_>) -> Result<Rule> {
        let [annotation] = constraint.attributes(["annotation"]);
        let annotation = constraint.required("annotation", annotation)?;
        let package = annotation.text.rsplit_once('.').map(|(package, _)| package);
        let package = package.unwrap_or(&self.default_package).into();
        let mut rule = Rule::of_kind(simple(annotation), RuleKind::Valid);
        let (mut elements, mut seen) = (Vec::new(), SeenOnce::default());
        for child in constraint.children(&["message", "groups", "payload", "element"]) {
            if child.tag() == "element" {
                elements.extend(child.findings.keep(argument(child)));
                continue;
            }
            seen.note(child, "");
            match child.tag() {
                "groups" => rule.groups = classes(child).map(Reference::Named).collect(),
                "payload" => rule.payload = classes(child).map(Reference::Named).collect(),
                _ => rule.message = Some(child.plain_text().text),
            }
        }
        rule.kind = RuleKind::Annotation { package, elements };
        Ok(rule)
    }
}

fn argument(element: XmlElement<'_>) -> Result<(Name, Datum)> {
    let [name] = element.attributes(["name"]);
    let name = element.required("name", name)?;
    if ["message", "groups", "payload"].contains(&&*name.text) {
        return name.at.refuse(format_args!(
            "write `<{}>` in place of this `<element>`",
            name.text
        ));
    }
    if !element.has_children() {
        return Ok((name, bare(element.text())));
    }
    let datum =
        match <[Datum; 1]>::try_from(element.values().into_iter().map(bare).collect::<Vec<_>>()) {
            Ok([only]) => only,
            Err(items) => Datum {
                content: DatumValue::List(items),
                at: element.at(),
            },
        };
    Ok((name, datum))
}

fn classes(list: XmlElement<'_>) -> impl Iterator<Item = Name> {
    list.attributes([]);
    list.values().into_iter().map(simple)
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
        content: DatumValue::Bare(text.text),
        at: text.at,
    }
}

fn flag(value: Option<Name>, findings: &LoadFindings) -> Option<bool> {
    let value = value?;
    findings.keep(match value.text.as_str() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(value.unknown("a boolean", ["true", "false"])),
    })
}
