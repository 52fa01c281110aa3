//! Walks a descriptor and a schema side by side. Where the schema does not have the shape that
//! serde's attributes promise, it is left as it is.

use serde_json::{Value, json};

use super::definitions::Definitions;
use super::keywords;
use super::node::{self, ALTERNATIVES};
use crate::metadata::{
    Cascade, Descriptor, Encoding, FieldDescriptor, NormalizeStep, Rules, Tagging, ValueKind,
    ValueType, VariantDescriptor, WireStep,
};
use crate::schema::demands::Demands;

/// The schemas of a document with all their rules, by name, starting with the `roots`.
pub(in crate::schema) fn finish(
    mut definitions: Definitions,
    roots: &[usize],
) -> Vec<(String, Value)> {
    definitions.make_versions(|node, subject, definitions| {
        let targets = std::slice::from_ref(&subject.descriptor);
        match subject.holder {
            Some(holder) => {
                add_to_value(node, holder, &Rules::default(), &[], targets, definitions)
            }
            None => add_to_type(node, &subject.descriptor, definitions),
        }
    });
    definitions.into_named(roots)
}

pub(in crate::schema) fn add_to_type(
    node: &mut Value,
    descriptor: &Descriptor,
    definitions: &mut Definitions,
) {
    add_to_parts(node, descriptor, definitions);
    let is_only_reference = node.get("$ref").is_some() && node.get("properties").is_none();
    if descriptor.variants().is_empty() && !is_only_reference {
        for field in descriptor.fields() {
            add_to_field(node, field, field.encoding(), definitions);
        }
    }
}

/// Handles references and variants, which flattening may have put in an `allOf`.
fn add_to_parts(node: &mut Value, descriptor: &Descriptor, definitions: &mut Definitions) {
    if let Some(reference) = node.get_mut("$ref") {
        definitions.redirect(reference, descriptor);
    }
    for part in node::list(node, "allOf") {
        add_to_parts(part, descriptor, definitions);
    }
    let variants = descriptor.variants();
    for keyword in ALTERNATIVES {
        let branches = node::list(node, keyword);
        // Only its position tells an untagged variant.
        let in_step = branches.len() == variants.len()
            && variants.iter().all(|it| it.tagging() == Tagging::Untagged);
        for (position, variant) in variants.iter().enumerate() {
            let mut branches = branches.iter_mut();
            let branch = if in_step {
                branches.nth(position)
            } else {
                branches.find_map(|branch| is_tagged_as(branch, variant).then_some(branch))
            };
            if let Some(branch) = branch {
                for field in descriptor.fields_of(variant.name()) {
                    add_to_field(branch, field, encoding_in(variant, field), definitions);
                }
            }
        }
    }
}

fn is_tagged_as(branch: &mut Value, variant: &VariantDescriptor) -> bool {
    let name = variant.wire_name();
    match variant.tagging() {
        Tagging::External => node::lists(&branch["required"], &name.into()),
        Tagging::Internal(tag) | Tagging::Adjacent(tag, _) => node::declaring(branch, tag)
            .map(|object| &object["properties"][tag])
            .is_some_and(|tag| tag["const"] == name || tag["enum"] == json!([name])),
        Tagging::Untagged => false,
    }
}

/// The content of a newtype variant shares its object with an internal tag.
fn encoding_in(variant: &VariantDescriptor, field: &FieldDescriptor) -> Encoding {
    match variant.tagging() {
        Tagging::Internal(_) if stands_for_owner(field) => Encoding::Flattened,
        _ => field.encoding(),
    }
}

fn stands_for_owner(field: &FieldDescriptor) -> bool {
    field.encoding() == Encoding::Plain && field.serde_path().is_empty()
}

/// Whether a type's rules stay true of an object that holds other entries beside its own.
fn can_share_object(descriptor: &Descriptor) -> bool {
    match descriptor.variants() {
        [] => !descriptor.fields().iter().any(stands_for_owner),
        variants => variants.iter().all(|it| it.tagging() != Tagging::Untagged),
    }
}

fn add_to_field(
    owner: &mut Value,
    field: &FieldDescriptor,
    encoding: Encoding,
    definitions: &mut Definitions,
) {
    let tidying = field.normalize_steps();
    // The rules then see another value than the input holds.
    let is_replaced = field.has_via() || tidying.contains(&NormalizeStep::With);
    let Some(ty) = field.value_type().filter(|_| !is_replaced) else {
        return;
    };
    let rules = field.rules().guaranteed();
    let (mut node, mut steps) = (owner, field.serde_path().iter().peekable());
    let is_plain = encoding == Encoding::Plain;
    let is_required = is_plain
        && ty.is_nullable()
        && !field.may_be_absent()
        && Demands::of(&rules, ty, tidying).not_null;
    while let Some(step) = steps.next() {
        let next = match *step {
            WireStep::Index(index) => node::list(node, "prefixItems").get_mut(index),
            WireStep::Key(key) => node::declaring(node, key).map(|object| {
                if is_required && steps.peek().is_none() {
                    node::push(object, "required", key.into());
                }
                &mut object["properties"][key]
            }),
        };
        let Some(next) = next else { return };
        node = next;
    }
    if is_plain {
        add_to_value(node, ty, &rules, tidying, &[], definitions);
    } else if encoding == Encoding::Flattened && !ty.is_nullable() {
        // Its other rules would hit the owner's entries too.
        let targets = rules.cascades().iter().filter_map(Cascade::target);
        for target in targets.filter(|it| is(ty, it) && can_share_object(it)) {
            add_to_type(node, &target, definitions);
        }
    }
}

fn is(ty: ValueType, descriptor: &Descriptor) -> bool {
    ty.unwrapped().name() == descriptor.type_name()
}

/// `cascaded` are the targets of each `valid` on a collection around the value.
fn add_to_value(
    node: &mut Value,
    ty: ValueType,
    rules: &Rules,
    tidying: &[NormalizeStep],
    cascaded: &[Descriptor],
    definitions: &mut Definitions,
) {
    let demands = Demands::of(rules, ty, tidying);
    if *node == true && demands.not_null {
        *node = json!({});
    }
    if !node.is_object() {
        return;
    }
    let mut add_to_present = |node: &mut Value| {
        keywords::add(node, ty, &demands);
        add_below(node, ty, rules, tidying, cascaded, definitions);
    };
    if !ty.is_nullable() {
        add_to_present(node);
    } else if demands.null {
        *node = json!({"type": "null"});
    } else if let Some(keyword) = node::null_alternative(node) {
        let alternatives = node::list(node, keyword).iter_mut();
        alternatives
            .filter(|it| !node::is_null(it))
            .for_each(add_to_present);
        if demands.not_null {
            node::drop_null_alternative(node, keyword);
        }
    } else {
        let took_null = node::has_type(node, "null") || node.get("type").is_none();
        add_to_present(node);
        if demands.not_null {
            node::forbid_null(node);
        } else if took_null {
            node::allow_null(node);
        }
    }
}

fn add_below(
    node: &mut Value,
    ty: ValueType,
    rules: &Rules,
    tidying: &[NormalizeStep],
    cascaded: &[Descriptor],
    definitions: &mut Definitions,
) {
    let own = rules.cascades().iter().filter_map(Cascade::target);
    let targets: Vec<_> = cascaded.iter().cloned().chain(own).collect();
    for target in targets.iter().filter(|target| is(ty, target)) {
        add_to_type(node, target, definitions);
    }
    let json_type = if ty.key().is_some() {
        "object"
    } else {
        "array"
    };
    let Some(element_type) = ty.element().filter(|_| node::has_type(node, json_type)) else {
        return;
    };
    let none = Rules::default();
    for element in node::elements(node) {
        let rules = rules.elements().unwrap_or(&none);
        add_to_value(element, element_type, rules, tidying, &targets, definitions);
    }
    if let Some((key_type, rules)) = ty.key().zip(rules.keys())
        && key_type.kind() == ValueKind::Text
    {
        let names = &mut node["propertyNames"];
        if names.is_null() {
            *names = json!({"type": "string"});
        }
        keywords::add(names, key_type, &Demands::of(rules, key_type, &[]));
    }
}
