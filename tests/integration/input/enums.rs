//! Each way to tag an enum.

use serde::Deserialize;
use validate_core::Validate;
use validate_core::input::Input;

use super::{error, listed, problems};

#[derive(Deserialize, Validate)]
struct Circle {
    #[min(1)]
    radius: u8,
    filled: bool,
}

macro_rules! shapes {
    ($name:ident: $($tagging:tt)*) => {
        #[derive(Deserialize, Validate)]
        #[serde(rename_all = "lowercase", rename_all_fields = "UPPERCASE", $($tagging)*)]
        enum $name {
            Dot,
            #[serde(alias = "box")]
            Square {
                #[min(1)]
                side: u8,
                filled: bool,
            },
            Circle(#[valid] Circle),
        }
    };
}

shapes!(External:);
shapes!(Internal: tag = "t", deny_unknown_fields);
shapes!(Adjacent: tag = "t", content = "c");
shapes!(Untagged: untagged);

#[test]
fn externally_tagged() {
    assert_eq!(
        problems::<Vec<External>>(
            r#"["dot", "line", {"box": {"SIDE": 0}}, {"circle": {"radius": 0, "filled": 1}}, "box"]"#
        ),
        [
            "/1 invalid_type",
            "/2/box/FILLED missing",
            "/2/box/SIDE min",
            "/3/circle/filled invalid_type",
            "/3/circle/radius min",
            "/4 invalid_type"
        ]
    );
    assert_eq!(
        problems::<External>(r#"{"box": {"SIDE": 0, "FILLED": true}}"#),
        ["/box/SIDE min"]
    );
}

#[test]
fn a_tag_of_yaml_names_a_variant() {
    let error = error::<External>(Input::yaml("!circle\nradius: 0\n"));
    assert_eq!(listed(&error), ["/filled missing", "/radius min"]);
}

#[test]
fn internally_tagged() {
    assert_eq!(
        problems::<Vec<Internal>>(
            r#"[{}, {"t": "line"}, {"SIDE": 0, "x": 1, "t": "box"}, {"t": "circle", "radius": 0, "filled": 1}]"#
        ),
        [
            "/0/t missing",
            "/1/t invalid_type",
            "/2/FILLED missing",
            "/2/SIDE min",
            "/2/x unknown_field",
            "/3/filled invalid_type",
            "/3/radius min"
        ]
    );
}

#[test]
fn a_function_reads_a_field_beside_a_tag() {
    #[derive(Deserialize, Validate)]
    #[serde(tag = "t")]
    enum Event {
        Alarm {
            #[serde(with = "chrono::serde::ts_seconds")]
            at: chrono::DateTime<chrono::Utc>,
            loud: bool,
        },
    }
    assert_eq!(
        problems::<Event>(r#"{"t": "Alarm", "at": 1}"#),
        ["/loud missing"]
    );
    assert_eq!(
        problems::<Event>(r#"{"t": "Alarm", "at": ""}"#),
        ["/at invalid_type", "/loud missing"]
    );
}

#[test]
fn adjacently_tagged() {
    assert_eq!(
        problems::<Vec<Adjacent>>(
            r#"[{"t": "box"}, {"t": "box", "c": {"SIDE": 0}}, {"c": {"radius": 0, "filled": 1}, "t": "circle"}, {"c": 1, "t": "box"}]"#
        ),
        [
            "/0/c missing",
            "/1/c/FILLED missing",
            "/1/c/SIDE min",
            "/2/c/filled invalid_type",
            "/2/c/radius min",
            "/3/c invalid_type"
        ]
    );
}

#[test]
fn strays_beside_a_tag_are_unknown_fields() {
    shapes!(Strict: tag = "t", content = "c", deny_unknown_fields);
    assert_eq!(
        problems::<Vec<Strict>>(
            r#"[{"x": 1, "t": "box", "c": {"SIDE": 0}, "y": 1}, {"t": "box", "x": 1}, {"x": 1}, {"t": "dot", "x": 1}]"#
        ),
        [
            "/0/c/FILLED missing",
            "/0/c/SIDE min",
            "/0/x unknown_field",
            "/0/y unknown_field",
            "/1/c missing",
            "/1/x unknown_field",
            "/2/t missing",
            "/2/x unknown_field",
            "/3/x unknown_field"
        ]
    );
}

#[test]
fn no_variant_is_guessed_for_an_untagged_value() {
    assert_eq!(
        problems::<Vec<Untagged>>(r#"[{"SIDE": 0}, {"radius": 0, "filled": true}]"#),
        ["/0 invalid_type", "/1/radius min"]
    );
}

#[test]
fn other_skipped_and_untagged_variants() {
    #[derive(Deserialize, Validate)]
    #[serde(tag = "t")]
    enum Open {
        Known(#[valid] Circle),
        #[serde(skip)]
        Hidden(#[valid] Circle),
        #[serde(other)]
        Other,
    }
    assert_eq!(
        problems::<Vec<Open>>(r#"[{"t": "New"}, {"t": "Hidden"}, {"t": "Known", "radius": 0}]"#),
        ["/2/filled missing", "/2/radius min"]
    );

    #[derive(Deserialize, Validate)]
    enum Mixed {
        Known(#[valid] Circle),
        #[serde(untagged)]
        Size(#[min(1)] u8),
    }
    assert_eq!(
        problems::<Vec<Mixed>>("[0, true]"),
        ["/0 min", "/1 invalid_type"]
    );
}

#[test]
fn flattened() {
    #[derive(Deserialize, Validate)]
    struct Layer<T> {
        #[not_blank]
        name: String,
        #[serde(flatten)]
        #[valid]
        shape: T,
    }
    assert_eq!(
        problems::<Layer<External>>(r#"{"name": "", "box": {"SIDE": 0}}"#),
        ["/box/FILLED missing", "/box/SIDE min", "/name not_blank"]
    );
    assert_eq!(
        problems::<Layer<Internal>>(r#"{"name": "", "t": "box", "SIDE": 0}"#),
        ["/FILLED missing", "/SIDE min", "/name not_blank"]
    );
    assert_eq!(
        problems::<Layer<Internal>>(r#"{"name": ""}"#),
        ["/name not_blank", "/t missing"]
    );
}

#[test]
fn the_choices_are_named() {
    for text in [r#""line""#, "null", "5", r#"{"line": 1}"#] {
        let error = error::<External>(Input::json(text));
        let expected = error.violations()[0].param("expected").unwrap();
        assert_eq!(
            expected.to_string(),
            "one of `dot`, `box`, `square`, `circle`"
        );
    }
}
