//! The keys and arguments that bundles written for Spring use.

use std::borrow::Cow;
use std::ptr;

use super::bundle::Bundles;
use super::java::{self, JavaAnnotation};
use super::template::Template;
use super::{Locale, MessageFacts};
use crate::value::Value;

/// The entry `Size.guest.firstName`, else `Size.firstName`, else `Size`.
pub(super) fn message<'a>(
    facts: &MessageFacts<'_>,
    annotations: &[JavaAnnotation],
    bundles: &'a Bundles<'_>,
    locale: &Locale,
) -> Option<&'a Template> {
    let under = |name: &str| {
        if !bundles.has_prefix(name) {
            return None;
        }
        field_entry(&[name], facts, bundles, locale).or_else(|| bundles.get(&[name], locale))
    };
    if facts.code == "invalid_type" {
        return under("typeMismatch");
    }
    for annotation in annotations {
        if let Some(entry) = under(annotation.simple_name()) {
            return Some(entry);
        }
    }
    match facts.code {
        "check" | "custom" => None,
        // A constraint of the application's own is an annotation of that name there.
        code if annotations.is_empty() => under(&camel_case(code, true)),
        _ => None,
    }
}

/// The entry `guest.firstName`, else `firstName`.
///
/// For a field `email`, the entry `email` may be the message of that rule. It is, if it has
/// arguments, or if the message that asks for the label stands under one of our own keys too.
pub(super) fn label<'a>(
    facts: &MessageFacts<'_>,
    bundles: &'a Bundles<'_>,
    locale: &Locale,
    is_asked_under_own_key: bool,
) -> Option<&'a Template> {
    let label = field_entry(&[], facts, bundles, locale)?;
    let name = facts.subject();
    let is_message = (label.has_arguments || is_asked_under_own_key)
        && is_built_in_rule(name)
        && bundles
            .get(&[name], locale)
            .is_some_and(|entry| ptr::eq(entry, label));
    (!is_message).then_some(label)
}

fn is_built_in_rule(name: &str) -> bool {
    macro_rules! names {
        ($($rule:ident $arguments:tt => $constraint:ident, $reader:ident, $subject:ident $(if $feature:literal)?;)*) => {
            concat!($(stringify!($rule), " "),*)
        };
    }
    let rules: &str = validate_syntax::with_builtin_rules!(names);
    rules.split_ascii_whitespace().any(|rule| rule == name)
}

/// After `prefix`, the object and the field, else the field; for a rule on a type, the object. The
/// field is tried as Java would spell it, and then as it is.
fn field_entry<'a>(
    prefix: &[&str],
    facts: &MessageFacts<'_>,
    bundles: &'a Bundles<'_>,
    locale: &Locale,
) -> Option<&'a Template> {
    let get = |rest: &[&str]| bundles.get(&[prefix, rest].concat(), locale);
    let object = &object_name(facts.owner);
    let Some(field) = facts.field else {
        return get(&[object]);
    };
    let property = &camel_case(field, false);
    let keys: [&[&str]; 4] = [&[object, property], &[object, field], &[property], &[field]];
    keys.iter().find_map(|key| get(key))
}

/// `guest` for `Guest`. As in Java's beans, a name that starts with two capitals stays.
fn object_name(type_name: &str) -> String {
    let mut name = type_name.to_owned();
    if let [b'A'..=b'Z'] | [b'A'..=b'Z', 0..b'A' | b'['..=u8::MAX, ..] = type_name.as_bytes() {
        name[..1].make_ascii_lowercase();
    }
    name
}

fn camel_case(snake_case: &str, mut capital: bool) -> String {
    let mut name = String::new();
    for character in snake_case.chars() {
        match character {
            '_' => {}
            _ if capital => name.push(character.to_ascii_uppercase()),
            _ => name.push(character),
        }
        capital = character == '_';
    }
    name
}

/// The attribute at this place in the alphabetical order of Java's names. A constraint that Java
/// does not have has its parameters for attributes.
pub(super) fn attribute<'a>(facts: &MessageFacts<'a>, place: usize) -> Option<Cow<'a, Value>> {
    let MessageFacts { kind, params, .. } = *facts;
    let Some(annotation) = JavaAnnotation::of_code(kind).first() else {
        for (name, value) in params.entries() {
            let mut earlier = 0;
            for (other, _) in params.entries() {
                earlier += usize::from(camel_case(other, false) < camel_case(name, false));
            }
            if earlier == place {
                return Some(Cow::Borrowed(value));
            }
        }
        return None;
    };
    let name = annotation.attribute_name(place)?;
    if let Some(value) = params.get(name) {
        return Some(Cow::Borrowed(value));
    }
    let stand_in = java::attribute(kind, name, params).or(java::absent_bound(kind, name));
    stand_in.map(Cow::Owned)
}
