//! Plain rules come out as plain keywords.

use std::collections::HashMap;

use schemars::JsonSchema;
use serde_json::{Value, json};
use validate_core::prelude::*;
use validate_core::schema::{json_schema_for, json_schema_with};

fn schema<T: Validate + JsonSchema>() -> Value {
    json_schema_for::<T>().to_value()
}

#[derive(Validate, JsonSchema)]
struct Address {
    #[pattern(r"\d{5}")]
    zip: String,
}

#[test]
fn keywords_stand_right_on_the_property() {
    #[derive(Validate, JsonSchema)]
    struct Signup {
        #[size(min = 3, max = 20)]
        #[pattern("[a-z][a-z0-9_]*")]
        name: String,
        #[not_null]
        #[email]
        email: Option<String>,
        #[positive]
        #[decimal_max("99.50")]
        price: f64,
        #[size(max = 5)]
        #[each(one_of("a", "b"))]
        tags: Vec<String>,
        #[keys(size(max = 2))]
        flags: HashMap<String, bool>,
        #[valid]
        #[not_null]
        address: Option<Address>,
    }

    let schema = schema::<Signup>();
    let expected = json!({
        "name": {"type": "string", "minLength": 3, "maxLength": 20, "pattern": "^[a-z][a-z0-9_]*$"},
        "email": {"type": "string", "format": "email"},
        "price": {"type": "number", "format": "double", "exclusiveMinimum": 0, "maximum": 99.5},
        "tags": {"type": "array", "maxItems": 5, "items": {"type": "string", "enum": ["a", "b"]}},
        "flags": {
            "type": "object",
            "additionalProperties": {"type": "boolean"},
            "propertyNames": {"type": "string", "maxLength": 2},
        },
        "address": {"$ref": "#/$defs/Address"},
    });
    assert_eq!(schema["properties"], expected);
    assert_eq!(
        schema["required"],
        json!(["name", "price", "tags", "flags", "email", "address"])
    );
    assert_eq!(schema["$defs"].as_object().unwrap().len(), 1);
    assert_eq!(
        schema["$defs"]["Address"]["properties"]["zip"]["pattern"],
        "^[0-9]{5}$"
    );
}

#[test]
fn a_definition_is_split_only_where_its_rules_differ() {
    #[derive(Validate, JsonSchema)]
    struct Note {
        text: String,
    }
    #[derive(Validate, JsonSchema)]
    struct Order {
        #[valid]
        shipping: Address,
        billing: Address,
        #[valid]
        note: Note,
        draft: Note,
        #[valid]
        parent: Box<Order>,
    }

    let expected = json!({
        "shipping": {"$ref": "#/$defs/Address"},
        "billing": {"$ref": "#/$defs/AddressUnvalidated"},
        "note": {"$ref": "#/$defs/Note"},
        "draft": {"$ref": "#/$defs/Note"},
        "parent": {"$ref": "#"},
    });
    assert_eq!(schema::<Order>()["properties"], expected);
}

#[test]
fn a_type_without_rules_keeps_the_schema_that_schemars_gives_it() {
    /// Documented.
    #[derive(Validate, JsonSchema)]
    struct Free {
        #[valid]
        next: Option<Box<Free>>,
        anything: Option<Value>,
        kinds: Vec<Option<Kind>>,
        #[schemars(inner(length(max = 2)))]
        own: Option<Vec<String>>,
    }
    #[derive(JsonSchema)]
    enum Kind {
        Plain,
    }

    assert_eq!(json_schema_for::<Free>(), schemars::schema_for!(Free));
}

#[test]
fn a_descriptor_serves_for_any_holder_of_its_type() {
    let schema = json_schema_with::<Vec<Box<Address>>>(&Address::descriptor());
    assert_eq!(
        schema
            .pointer("/$defs/Address/properties/zip/pattern")
            .unwrap(),
        "^[0-9]{5}$"
    );
}

#[test]
fn namespaced_rules_stand_beside_what_schemars_reads_from_them() {
    #[derive(Validate, JsonSchema)]
    #[validate(stop_at_first)]
    struct Both {
        #[validate(length(min = 2, max = 9), size(max = 5), not_null, sensitive)]
        name: Option<String>,
    }

    let expected = json!({"type": "string", "minLength": 2, "maxLength": 5});
    assert_eq!(schema::<Both>()["properties"]["name"], expected);
}
