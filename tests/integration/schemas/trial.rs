//! Tries random documents on validation and on the schemas.

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use utoipa::ToSchema;
use utoipa::openapi::{ComponentsBuilder, OpenApiBuilder};
use validate_core::Validate;
use validate_core::schema::{OpenApiRules, json_schema_for};

#[derive(Clone, Copy, PartialEq)]
pub enum Expect {
    /// The schema accepts just what validation does.
    Same,
    /// The schema may accept more.
    NoStricter,
}

/// The component of `T` as a schema of its own.
pub fn openapi_schema<T: Validate + ToSchema>() -> Value {
    let mut nested = Vec::new();
    T::schemas(&mut nested);
    let components = ComponentsBuilder::new()
        .schemas_from_iter(nested)
        .schema_from::<T>();
    let mut document = OpenApiBuilder::new()
        .components(Some(components.build()))
        .build();
    OpenApiRules::new()
        .schema::<T>()
        .apply(&mut document)
        .unwrap();
    json!({"$ref": format!("#/components/schemas/{}", T::name()), "components": document.components})
}

pub fn both<T>(expect: Expect, seeds: &[Value])
where
    T: Validate + JsonSchema + ToSchema + Serialize + DeserializeOwned,
{
    schemars::<T>(expect, seeds);
    run::<T>(&openapi_schema::<T>(), expect, seeds);
}

pub fn schemars<T>(expect: Expect, seeds: &[Value])
where
    T: Validate + JsonSchema + Serialize + DeserializeOwned,
{
    run::<T>(json_schema_for::<T>().as_value(), expect, seeds);
}

/// Each document is one of the valid `seeds` with a few values replaced or removed.
fn run<T: Validate + Serialize + DeserializeOwned>(
    schema: &Value,
    expect: Expect,
    seeds: &[Value],
) {
    let checker =
        jsonschema::draft202012::new(schema).unwrap_or_else(|it| panic!("{it}: {schema}"));
    let (mut random, pool) = (fastrand::Rng::with_seed(7), pool());
    let (mut accepted, mut refused) = (0, 0);
    for round in 0..6000 {
        let mut document = seeds[round % seeds.len()].clone();
        for _ in 0..random.usize(1..=2) {
            mutate(&mut document, &pool, &mut random);
        }
        let Ok(value) = T::deserialize(&document) else {
            continue;
        };
        let written = serde_json::to_value(&value).unwrap();
        // serde also reads a struct from an array and a tag from a number, which no schema allows.
        if !is_shaped_like(&document, &written) {
            continue;
        }
        if value.validate().is_ok() {
            accepted += 1;
            assert!(checker.is_valid(&document), "{schema}\nrefuses {document}");
            assert!(checker.is_valid(&written), "{schema}\nrefuses {written}");
        } else {
            refused += 1;
            let agrees = !checker.is_valid(&document);
            assert!(
                agrees || expect == Expect::NoStricter,
                "{schema}\naccepts {document}"
            );
        }
    }
    assert!(
        accepted > 50 && refused > 10,
        "{accepted} valid, {refused} invalid"
    );
}

fn is_shaped_like(document: &Value, written: &Value) -> bool {
    match (document, written) {
        (Value::Array(_), Value::Object(_)) | (Value::Number(_), Value::String(_)) => false,
        (Value::Array(items), Value::Array(others)) => items
            .iter()
            .zip(others)
            .all(|(item, other)| is_shaped_like(item, other)),
        (Value::Object(entries), _) => entries
            .iter()
            .all(|(key, value)| is_shaped_like(value, &written[key])),
        _ => true,
    }
}

fn pool() -> Value {
    json!([
        null, null, true, false, -1, 0, 1, 2, 3, 5, 6, 9, 10, 15, 100, 101, 0.1, 0.3, 0.5, 0.75, -0.5,
        "", " ", "\u{85}", "\u{FEFF}", "a", "S", "ab", "abc", "a.c", "abcd", "abcdef", "ab\n", "A1", "12", "1.0",
        "é", "ééé", "😀😀😀", "e\u{301}e\u{301}e\u{301}", " abc ", "a@b", "zoë@b",
        [], ["a"], ["a", "a"], ["a", "b", "c"], {}, {"a": 1}, {"a": 1, "b": 2, "c": 3}, {"é": 1},
    ])
}

fn mutate(value: &mut Value, pool: &Value, random: &mut fastrand::Rng) {
    match value {
        Value::Object(entries) if !entries.is_empty() && random.u8(..8) > 0 => {
            let key = entries
                .keys()
                .nth(random.usize(..entries.len()))
                .unwrap()
                .clone();
            if random.u8(..8) == 0 {
                entries.remove(&key);
            } else {
                mutate(&mut entries[&key], pool, random);
            }
        }
        Value::Array(items) if !items.is_empty() && random.bool() => {
            let position = random.usize(..items.len());
            mutate(&mut items[position], pool, random);
        }
        _ => *value = random.choice(pool.as_array().unwrap()).unwrap().clone(),
    }
}
