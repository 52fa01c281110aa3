//! A schema never rejects what validation accepts, and agrees with it where it can.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};
use utoipa::ToSchema;
use validate_core::prelude::*;

use super::trial::Expect::{NoStricter, Same};
use super::trial::{both, schemars};

macro_rules! models {
    ($($model:item)*) => {$(
        #[derive(Validate, Serialize, Deserialize, JsonSchema, ToSchema)]
        $model
    )*};
}

#[derive(Group)]
struct Strict;

models! {
    struct Address {
        #[not_null]
        #[size(min = 2, max = 3)]
        #[size(max = 2, groups(Strict))]
        zip: Option<String>,
    }

    struct Name(#[size(max = 3)] String);
}

fn address() -> Value {
    json!({"zip": "12"})
}

#[test]
fn plain_rules_agree() {
    const MAX: usize = 3;
    #[derive(Constraint)]
    #[constraint(target(str), all(not_null, size(max = self.0), ascii))]
    struct Short(usize);

    models! {
        #[serde(rename_all = "camelCase")]
        struct Plain {
            #[size(min = 1, max = 5)] #[length(min = 2, max = MAX, code = "other")]
            two_sizes: String,
            #[pattern("[a-c]+")] #[pattern("a.*")] #[not_contains("bc")]
            patterns: Option<String>,
            #[not_blank] #[no_control]
            not_blank: Option<String>,
            #[starts_with("a")] #[ends_with("c")] #[contains(".")]
            parts: String,
            #[one_of("S", "a")]
            size: Option<String>,
            #[one_of(1, 2, 3)] #[one_of(2, 3, 5)] #[not_null]
            number: Option<u8>,
            #[range(exclusive_min = 0, max = 10)] #[multiple_of(3)] #[multiple_of(2)]
            step: i32,
            #[decimal_min("0.1", inclusive = false)] #[max(0.75)]
            share: f64,
            #[decimal_max("0.3")] #[min(0.1)]
            single: f32,
            #[digits(integer = 2, fraction = 0)]
            digits: i64,
            #[assert_true]
            agreed: Option<bool>,
            #[null]
            id: Option<u8>,
            #[not_empty] #[size(max = 2)] #[unique_elements] #[each(not_null, alphanumeric)]
            tags: Vec<Option<String>>,
            #[size(max = 2)] #[keys(ascii)] #[each(max(5))]
            scores: BTreeMap<String, u8>,
            #[constraint(Short(3))] #[serde(default, rename = "x")]
            composed: Option<String>,
        }
    }

    let seed = json!({
        "twoSizes": "ab", "patterns": "ab", "notBlank": "a", "parts": "a.c", "size": "S", "number": 2,
        "step": 6, "share": 0.5, "single": 0.3, "digits": 9, "agreed": true, "id": null,
        "tags": ["a"], "scores": {"a": 1}, "x": "a",
    });
    both::<Plain>(Same, &[seed]);
}

#[test]
fn a_shared_type_has_the_rules_of_each_way_to_it() {
    models! {
        struct Order {
            unchecked: Address,
            #[valid]
            checked: Option<Address>,
            #[valid(convert(Default => Strict))] #[not_null]
            converted: Option<Box<Address>>,
            #[valid] #[valid(convert(Default => Strict))]
            twice: Address,
            #[valid]
            nested: BTreeMap<String, Vec<Address>>,
            #[each(valid)]
            names: Vec<Name>,
            any_name: Name,
        }
    }

    let seed = json!({
        "unchecked": address(), "checked": address(), "converted": address(), "twice": address(),
        "nested": {"a": [address()]}, "names": ["a"], "any_name": "a",
    });
    both::<Order>(Same, &[seed]);
}

#[test]
fn a_transparent_type_does_not_forbid_the_null_around_it() {
    #[derive(Validate, Serialize, Deserialize, JsonSchema)]
    #[serde(transparent)]
    struct Present {
        #[not_blank]
        text: Option<String>,
    }
    #[derive(Validate, Serialize, Deserialize, JsonSchema)]
    struct Both(#[valid] Option<Present>, #[valid] Present);

    schemars::<Both>(Same, &[json!(["a", "a"])]);
}

#[test]
fn recursive_and_generic_types_agree() {
    models! {
        struct Tree {
            #[max(5)]
            value: u8,
            #[valid] #[schema(no_recursion)]
            children: Vec<Tree>,
            #[schema(no_recursion)]
            draft: Option<Box<Tree>>,
        }
    }
    #[derive(Validate, Serialize, Deserialize, JsonSchema)]
    struct Page<T> {
        #[valid]
        items: Vec<T>,
    }
    #[derive(Validate, Serialize, Deserialize, JsonSchema)]
    #[schemars(rename = "a/b ü")]
    struct Pair(#[max(5)] u8, #[valid] Option<Box<Page<Address>>>);

    let leaf = json!({"value": 1, "children": []});
    let tree = json!({"value": 1, "children": [leaf], "draft": {"value": 1, "children": [leaf]}});
    schemars::<Vec<Tree>>(Same, &[json!([tree])]);
    both::<Tree>(Same, &[tree]);
    schemars::<Page<Pair>>(Same, &[json!({"items": [[1, {"items": [address()]}]]})]);
}

#[test]
fn every_tagging_agrees() {
    macro_rules! agrees {
        ([$($tagging:meta)?] $seed:expr) => {{
            models! {
                #[serde(rename_all = "snake_case")]
                $(#[$tagging])?
                enum Delivery {
                    ByMail { #[size(max = 3)] text: String },
                    ToDoor(#[valid] Address),
                    ByHand { #[max(5)] hour: u8 },
                }
            }
            let seed: fn(&str, Value) -> Value = $seed;
            let seeds = [
                seed("by_mail", json!({"text": "a"})),
                seed("to_door", address()),
                seed("by_hand", json!({"hour": 1})),
            ];
            both::<Delivery>(Same, &seeds);
        }};
    }

    agrees!([] | name, content | json!({name: content}));
    agrees!(
        [serde(tag = "t", content = "c")] | name,
        content | json!({"t": name, "c": content})
    );
    agrees!([serde(tag = "t")] |name, mut content| {
        content["t"] = name.into();
        content
    });

    models! {
        #[serde(untagged)]
        enum Id {
            Number(#[max(5)] u8),
            Text(#[size(max = 3)] String),
        }
    }
    both::<Id>(Same, &[json!(1)]);
}

#[test]
fn flattened_fields_agree() {
    models! {
        #[serde(tag = "kind")]
        enum Kind {
            Big { #[min(5)] size: u8 },
            Small { #[max(5)] size: u8 },
        }

        struct Parcel {
            #[valid] #[serde(flatten)]
            to: Address,
            #[valid] #[serde(flatten)]
            kind: Kind,
            #[not_empty]
            label: Option<String>,
            back: Address,
        }
    }

    let seed =
        |kind| json!({"zip": "12", "kind": kind, "size": 5, "label": "a", "back": address()});
    both::<Parcel>(Same, &[seed("Big"), seed("Small")]);
}

#[test]
fn rules_on_a_map_spare_the_entries_that_share_its_object() {
    #[derive(Validate, Serialize, Deserialize, JsonSchema)]
    struct Extra(#[size(max = 1)] BTreeMap<String, u8>);
    #[derive(Validate, Serialize, Deserialize, JsonSchema)]
    #[serde(tag = "kind")]
    enum Shared {
        Beside(
            #[size(max = 1)]
            #[each(max(5))]
            BTreeMap<String, u8>,
        ),
        Flat {
            #[max(9)]
            n: u8,
            #[valid]
            #[serde(flatten)]
            extra: Extra,
        },
    }

    let seeds = [
        json!({"kind": "Beside", "a": 1}),
        json!({"kind": "Flat", "n": 1, "a": 1}),
    ];
    schemars::<Shared>(NoStricter, &seeds);
}

#[test]
fn what_a_schema_cannot_say_does_not_make_it_stricter() {
    #[derive(Constraint)]
    struct Size {
        max: usize,
    }
    impl ConstraintValidator<str> for Size {
        fn is_valid(&self, text: &str, _: &mut Context) -> bool {
            text.split(' ').count() <= self.max
        }
    }
    #[derive(Constraint)]
    #[constraint(target(str), any(size(max = 1), email))]
    struct Either;
    #[derive(Constraint)]
    #[constraint(target(str), none(size(max = 1)))]
    struct Neither;

    fn trimmed<'de, D: Deserializer<'de>>(input: D) -> Result<String, D::Error> {
        String::deserialize(input).map(|text| text.trim().into())
    }
    fn some() -> Option<u8> {
        Some(1)
    }

    models! {
        struct Loose {
            on: bool,
            #[size(max = 1, when = self.on)] #[not_null(groups(Strict))]
            conditional: Option<String>,
            #[each(size(max = 1), when = self.on)]
            below_when: Vec<String>,
            #[valid(when = self.on)]
            address: Address,
            #[max(if self.on { 1 } else { 100 })]
            dynamic: u8,
            #[size(min = 3, unit = bytes)]
            bytes: String,
            #[size(max = 3, unit = graphemes)]
            graphemes: String,
            #[min(1)] #[one_of(1, 12)]
            number_in_text: String,
            #[multiple_of(0.1)]
            tenths: f64,
            #[one_of(0.1, 0.5)]
            single: f32,
            #[constraint(Size { max: 2 })] #[email(code = "not_null", when = self.on)]
            words: String,
            #[constraint(Either)]
            either: String,
            #[constraint(Neither)]
            neither: String,
            #[validate(via = str::trim)] #[size(max = 3)]
            via: String,
            #[serde(deserialize_with = "trimmed")] #[size(max = 3)]
            trimmed: String,
            #[serde(default = "some")] #[not_null]
            defaulted: Option<u8>,
        }
    }

    let seed = json!({
        "on": false, "conditional": "abc", "below_when": ["abc"], "address": {}, "dynamic": 5,
        "bytes": "😀", "graphemes": "e\u{301}e\u{301}e\u{301}", "number_in_text": "1.0", "tenths": 0.3,
        "single": 0.1, "words": "abc", "either": "a@b", "neither": "abc", "via": " abc ",
        "trimmed": " abc ",
    });
    both::<Loose>(NoStricter, &[seed]);
}
