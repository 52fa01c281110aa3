//! Types with parameters, which do not know that they are `Deserialize`.

use serde::Deserialize;
use validate_core::Validate;

use super::{Line, problems};

#[test]
fn valid_leads_into_a_parameter() {
    #[derive(Deserialize, Validate)]
    struct Page<T> {
        #[min(1)]
        number: u8,
        #[valid]
        first: T,
        #[valid]
        items: Vec<T>,
    }
    assert_eq!(
        problems::<Page<Line>>(
            r#"{"number": 0, "first": {"count": 0, "sku": "a"}, "items": [{"count": 0}, {"count": 1, "sku": ""}]}"#
        ),
        [
            "/first/count min",
            "/items/0/count min",
            "/items/0/sku missing",
            "/items/1/sku not_blank",
            "/number min"
        ]
    );
    assert_eq!(
        problems::<Page<Line>>("{}"),
        ["/first missing", "/items missing", "/number missing"]
    );

    #[derive(Deserialize, Validate)]
    struct Flat<T> {
        #[serde(flatten)]
        #[valid]
        inner: T,
    }
    assert_eq!(
        problems::<Flat<Line>>(r#"{"count": 0}"#),
        ["/count min", "/sku missing"]
    );
}

#[test]
fn the_rules_of_a_field_run_if_its_parameter_derives_validate() {
    #[derive(Deserialize, Validate)]
    struct Page<T> {
        number: u8,
        #[size(max = 1)]
        #[valid]
        items: Vec<T>,
        #[not_null]
        #[valid]
        best: Option<T>,
    }
    assert_eq!(
        problems::<Page<Line>>(
            r#"{"items": [{"count": 0, "sku": "a"}, {"count": 1, "sku": "a"}]}"#
        ),
        [
            "/best not_null",
            "/items size",
            "/items/0/count min",
            "/number missing"
        ]
    );
    assert_eq!(
        problems::<Page<Line>>(
            r#"{"items": [{"count": 1}, {"count": 1}], "best": {"count": 0, "sku": "a"}}"#
        ),
        [
            "/best/count min",
            "/items/0/sku missing",
            "/items/1/sku missing",
            "/number missing"
        ]
    );
}

#[test]
fn each_absent_field_of_a_plain_parameter_is_missing() {
    #[derive(Deserialize, Validate)]
    struct Span<T> {
        step: u8,
        from: T,
        to: T,
    }
    assert_eq!(
        problems::<Span<u8>>(r#"{"step": ""}"#),
        ["/from missing", "/step invalid_type", "/to missing"]
    );
    assert_eq!(problems::<Span<Option<u8>>>("{}"), ["/step missing"]);
}
