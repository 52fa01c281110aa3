//! Newtypes, tuples, maps, and types that borrow.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

use serde::Deserialize;
use validate_core::Validate;
use validate_core::input::Input;

use super::{Line, error, listed, problems};

#[test]
fn newtypes_tuples_and_transparent_structs() {
    #[derive(Deserialize, Validate)]
    struct Lines(#[valid] Vec<Line>);
    #[derive(Deserialize, Validate)]
    #[serde(transparent)]
    struct Wrapped {
        #[valid]
        line: Line,
    }
    #[derive(Deserialize, Validate)]
    struct All(
        #[valid] Lines,
        #[valid] Wrapped,
        #[max(1)] u8,
        bool,
        #[valid] Line,
    );
    assert_eq!(
        problems::<All>(r#"[[{"count": 0}], {"sku": ""}, 2, 0, [0, 0]]"#),
        [
            "/0/0/count min",
            "/0/0/sku missing",
            "/1/count missing",
            "/1/sku not_blank",
            "/2 max",
            "/3 invalid_type",
            "/4/0 min",
            "/4/1 invalid_type"
        ]
    );
}

#[test]
fn borrowed_fields() {
    #[derive(Deserialize, Validate)]
    struct Word<'a> {
        #[size(max = 3)]
        text: &'a str,
        #[serde(borrow)]
        #[not_blank]
        gloss: Cow<'a, str>,
        #[serde(borrow, default)]
        #[valid]
        forms: Vec<Word<'a>>,
    }
    assert_eq!(
        problems::<Word>(
            r#"{"text": "long", "forms": [{"text": "a\n", "gloss": ""}, {"text": "long", "gloss": "a"}]}"#
        ),
        [
            "/forms/0/gloss not_blank",
            "/forms/0/text invalid_type",
            "/forms/1/text size",
            "/gloss missing",
            "/text size"
        ]
    );
    let word: Word = Input::json(r#"{"text": "a", "gloss": "b"}"#)
        .read()
        .unwrap();
    assert!(matches!(word.gloss, Cow::Borrowed("b")));
}

#[test]
fn a_key_is_as_it_was_spelled() {
    #[derive(Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
    enum Color {
        #[serde(rename = "rot")]
        Red,
    }
    #[derive(Deserialize, Validate)]
    struct Stock {
        #[each(min(1))]
        by_color: BTreeMap<Color, u8>,
        #[each(each(min(1)))]
        by_host: Vec<HashMap<std::net::IpAddr, u8>>,
    }
    assert_eq!(
        problems::<Stock>(r#"{"by_color": {"rot": 0}, "by_host": [{"2001:DB8:0::1": 0}]}"#),
        ["/by_color/rot min", "/by_host/0/2001:DB8:0::1 min"]
    );
}

#[test]
fn a_collection_at_the_root() {
    assert_eq!(
        problems::<Vec<Option<Line>>>(r#"[null, {"count": 0}]"#),
        ["/1/count min", "/1/sku missing"]
    );
    assert_eq!(
        problems::<HashMap<String, Line>>(r#"{"a/b": {"sku": ""}}"#),
        ["/a~1b/count missing", "/a~1b/sku not_blank"]
    );
    assert_eq!(problems::<Box<Line>>("[]"), [" invalid_type"]);
}

#[test]
fn each_member_of_a_tuple_is_tried() {
    #[derive(Deserialize, Validate)]
    struct Tuples {
        plain: Option<(u8, String, bool)>,
        #[valid]
        lines: Vec<(u8, Line, Line)>,
    }
    assert_eq!(
        problems::<Tuples>(
            r#"{"plain": ["", 1, 1], "lines": [["", {"count": 0}, {"count": "", "sku": ""}]]}"#
        ),
        [
            "/lines/0/0 invalid_type",
            "/lines/0/1/count min",
            "/lines/0/1/sku missing",
            "/lines/0/2/count invalid_type",
            "/lines/0/2/sku not_blank",
            "/plain/0 invalid_type",
            "/plain/1 invalid_type",
            "/plain/2 invalid_type"
        ]
    );
}

#[test]
fn a_value_is_checked_under_a_key_that_does_not_parse() {
    #[derive(Deserialize, Validate)]
    struct Stock(#[each(min(1))] BTreeMap<u8, u8>);
    assert_eq!(
        problems::<Stock>(r#"{"x": 0, "01": 1}"#),
        ["/01 invalid_type", "/x invalid_type", "/x min"]
    );
}

#[test]
fn a_map_behind_an_alias_has_its_keys_as_they_were_spelled() {
    #[derive(Debug, Deserialize, Validate)]
    struct Shelf {
        #[max(9)]
        rows: u8,
    }
    type Aisle = BTreeMap<u8, Shelf>;
    #[derive(Debug, Deserialize, Validate)]
    struct Store {
        #[valid]
        aisles: Vec<Aisle>,
    }
    let error = error::<Store>(Input::yaml("aisles:\n- 0x10: {rows: 10}"));
    assert_eq!(listed(&error), ["/aisles/0/0x10/rows max"]);

    #[derive(Debug, Deserialize, Validate)]
    struct Floors<T> {
        #[valid]
        named: BTreeMap<String, Aisle>,
        #[valid]
        any: BTreeMap<u8, T>,
    }
    let text = "named: {a: {0x10: {rows: 10}}}\nany: {0x11: {rows: 10}}";
    assert_eq!(
        listed(&super::error::<Floors<Shelf>>(Input::yaml(text))),
        ["/any/0x11/rows max", "/named/a/0x10/rows max"]
    );
}
