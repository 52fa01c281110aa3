//! Finds the parts of a schema, and says whether null is among its values.

use serde_json::{Map, Value, json};

pub(super) const ALTERNATIVES: [&str; 2] = ["oneOf", "anyOf"];

pub(super) fn has_type(node: &Value, name: &str) -> bool {
    node["type"] == name || lists(&node["type"], &name.into())
}

pub(super) fn lists(list: &Value, item: &Value) -> bool {
    list.as_array().is_some_and(|items| items.contains(item))
}

/// Adds to the list under `keyword`, unless the item is there.
pub(super) fn push(node: &mut Value, keyword: &str, item: Value) {
    match &mut node[keyword] {
        Value::Array(items) if items.contains(&item) => {}
        Value::Array(items) => items.push(item),
        other => *other = json!([item]),
    }
}

pub(super) fn list<'a>(node: &'a mut Value, keyword: &str) -> &'a mut [Value] {
    let items = node.get_mut(keyword).and_then(Value::as_array_mut);
    items.map_or(&mut [], Vec::as_mut_slice)
}

/// The schema, among `node` and those in its `allOf`, that declares a property.
pub(super) fn declaring<'a>(node: &'a mut Value, key: &str) -> Option<&'a mut Value> {
    if node["properties"].get(key).is_some() {
        return Some(node);
    }
    let mut parts = list(node, "allOf").iter_mut();
    parts.find_map(|part| declaring(part, key))
}

/// The schemas of the elements of a list, or of the values of a map.
pub(super) fn elements(node: &mut Value) -> impl Iterator<Item = &mut Value> {
    let entries = node.as_object_mut().into_iter().flatten();
    entries.flat_map(|(keyword, value)| match (keyword.as_str(), value) {
        ("items" | "additionalProperties", schema) => vec![schema],
        ("properties" | "patternProperties", Value::Object(schemas)) => {
            schemas.values_mut().collect()
        }
        _ => Vec::new(),
    })
}

/// Visits the value of every `$ref`.
pub(super) fn references(node: &mut Value, visit: &mut impl FnMut(&mut Value)) {
    match node {
        Value::Array(items) => items.iter_mut().for_each(|item| references(item, visit)),
        Value::Object(entries) => {
            for (keyword, value) in entries {
                match (keyword.as_str(), value) {
                    ("$ref", target) => visit(target),
                    ("const" | "default" | "enum" | "example" | "examples", _) => {}
                    ("properties" | "patternProperties", Value::Object(schemas)) => {
                        schemas.values_mut().for_each(|it| references(it, visit));
                    }
                    (_, other) => references(other, visit),
                }
            }
        }
        _ => {}
    }
}

/// The keyword under which an `Option` has its null beside the schema of its value.
pub(super) fn null_alternative(node: &Value) -> Option<&'static str> {
    ALTERNATIVES.into_iter().find(|keyword| {
        let alternatives = node[keyword].as_array().map(Vec::as_slice);
        matches!(alternatives, Some([first, second]) if is_null(first) != is_null(second))
    })
}

pub(super) fn is_null(node: &Value) -> bool {
    node["type"] == "null"
}

/// Replaces the two alternatives under `keyword` with the one that is not null.
pub(super) fn drop_null_alternative(node: &mut Value, keyword: &str) {
    let Value::Object(entries) = node else { return };
    let Some(Value::Array(alternatives)) = entries.remove(keyword) else {
        return;
    };
    for alternative in alternatives.into_iter().filter(|it| !is_null(it)) {
        if let Value::Object(keywords) = alternative {
            for (keyword, value) in keywords {
                entries.entry(keyword).or_insert(value);
            }
        }
    }
    drop_null_default(entries);
}

pub(super) fn forbid_null(node: &mut Value) {
    let Value::Object(entries) = node else { return };
    if let Some(Value::Array(choices)) = entries.get_mut("enum") {
        choices.retain(|choice| !choice.is_null());
    }
    match entries.get_mut("type") {
        Some(Value::Array(types)) => {
            types.retain(|name| name != "null");
            if let [only] = &mut types[..] {
                entries["type"] = only.take();
            }
        }
        Some(_) => {}
        None => _ = entries.entry("not").or_insert(json!({"type": "null"})),
    }
    drop_null_default(entries);
}

fn drop_null_default(entries: &mut Map<String, Value>) {
    if entries.get("default") == Some(&Value::Null) {
        entries.remove("default");
    }
}

/// Lets null in again, after rules that speak only of the other values.
pub(super) fn allow_null(node: &mut Value) {
    if node["enum"].is_array() {
        push(node, "enum", Value::Null);
    }
    if node["type"].is_string() && !is_null(node) {
        node["type"] = json!([node["type"], "null"]);
    } else if node["type"].is_array() {
        push(node, "type", "null".into());
    }
    if node["not"] == json!({"type": "null"})
        && let Value::Object(entries) = node
    {
        entries.remove("not");
    }
}
