//! Serde's attributes for names, defaults and `flatten`.

use std::collections::BTreeMap;

use serde::Deserialize;
use validate_core::Validate;
use validate_core::input::Input;

use super::{Line, error, problems};

#[test]
fn a_path_has_the_alias_that_was_sent() {
    #[derive(Deserialize, Validate)]
    #[serde(rename_all = "kebab-case")]
    struct Item {
        #[serde(alias = "qty", alias = "n")]
        #[validate(rename = "amount", min(1))]
        item_count: u8,
        #[serde(rename(deserialize = "ok", serialize = "fine"))]
        r#in: bool,
    }
    assert_eq!(problems::<Item>(r#"{"qty": 0, "ok": true}"#), ["/qty min"]);
    assert_eq!(problems::<Item>(r#"{"n": 0}"#), ["/n min", "/ok missing"]);
    assert_eq!(
        problems::<Item>(r#"{"n": ""}"#),
        ["/n invalid_type", "/ok missing"]
    );
    assert_eq!(
        problems::<Item>("{}"),
        ["/item-count missing", "/ok missing"]
    );
    assert_eq!(
        problems::<Item>(r#"{"n": 1, "qty": 1}"#),
        ["/ok missing", "/qty malformed"]
    );
    let error = error::<Item>(Input::json(r#"{"n": "", "ok": true}"#));
    assert_eq!(error.violations().at("item_count").count(), 1);
}

#[test]
fn rules_see_the_defaults_that_serde_would_give() {
    fn too_many() -> u8 {
        99
    }
    #[derive(Deserialize, Validate)]
    struct ByField {
        #[serde(default)]
        #[not_empty]
        tags: Vec<u8>,
        #[serde(default = "too_many")]
        #[max(9)]
        size: u8,
        #[serde(skip)]
        #[min(1)]
        cache: u8,
        #[not_null]
        note: Option<u8>,
        id: u8,
    }
    assert_eq!(
        problems::<ByField>(r#"{"cache": "ignored"}"#),
        [
            "/cache min",
            "/id missing",
            "/note not_null",
            "/tags not_empty"
        ]
    );

    assert!(problems::<ByField>(r#"{"id": 1}"#).contains(&"/size max".into()));

    #[derive(Deserialize, Validate)]
    #[serde(default)]
    struct Whole {
        #[max(9)]
        size: u8,
        id: u8,
    }
    impl Default for Whole {
        fn default() -> Self {
            Self { size: 99, id: 0 }
        }
    }
    assert_eq!(
        problems::<Whole>(r#"{"id": ""}"#),
        ["/id invalid_type", "/size max"]
    );
}

#[test]
fn flattened_structs_maps_and_options() {
    #[derive(Deserialize, Validate)]
    struct Paging {
        #[max(9)]
        page: u8,
    }
    #[derive(Deserialize, Validate)]
    struct Query {
        #[serde(flatten)]
        #[valid]
        line: Line,
        #[serde(flatten)]
        #[valid]
        paging: Option<Paging>,
        #[serde(flatten)]
        #[each(max(5))]
        rest: BTreeMap<String, u8>,
    }
    assert_eq!(
        problems::<Query>(r#"{"count": 0, "page": 10, "a": 6, "b": "", "c": []}"#),
        [
            "/a max",
            "/b invalid_type",
            "/c invalid_type",
            "/count min",
            "/page max",
            "/sku missing"
        ]
    );
    assert_eq!(
        problems::<Query>(r#"{"count": 1, "page": ""}"#),
        ["/sku missing"]
    );

    #[derive(Deserialize, Validate)]
    #[serde(deny_unknown_fields)]
    struct Strict {
        #[serde(flatten)]
        line: Line,
    }
    assert_eq!(
        problems::<Strict>(r#"{"count": "", "a": 1, "b": 1}"#),
        [
            "/a unknown_field",
            "/b unknown_field",
            "/count invalid_type",
            "/sku missing"
        ]
    );
}
