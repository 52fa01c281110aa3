//! Documents as people save them, and broken ones.

use std::collections::BTreeMap;

use serde::Deserialize;
use validate_core::Validate;
use validate_core::input::Input;

use super::{error, listed};

#[derive(Debug, Deserialize, PartialEq, Validate)]
#[serde(deny_unknown_fields)]
struct Server {
    #[not_blank]
    host: String,
    port: u16,
}

type Format = fn(Vec<u8>) -> Input<'static>;

const SAMPLES: [(Format, &str, (usize, usize)); 3] = [
    (
        Input::json,
        "{\n\"host\": \"Zürich\", \"port\": 80\n}\n",
        (2, 27),
    ),
    (Input::toml, "host = 'Zürich'\nport = 80\n", (2, 8)),
    (Input::yaml, "host: Zürich\nport: 80\n", (2, 7)),
];

fn as_saved(text: &str) -> Vec<Vec<u8>> {
    let variants = [
        text.into(),
        format!("\u{FEFF}{text}"),
        text.replace('\n', "\r\n"),
    ];
    let encodings = |text: String| {
        [
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.into_bytes(),
        ]
    };
    variants.into_iter().flat_map(encodings).collect()
}

#[test]
fn encodings_and_line_ends_change_neither_values_nor_positions() {
    for (format, text, place) in SAMPLES {
        for bytes in as_saved(text) {
            assert_eq!(format(bytes).read::<Server>().unwrap().host, "Zürich");
        }
        for bytes in as_saved(&text.replace("80", "-1")) {
            let error = error::<Server>(format(bytes));
            assert_eq!(listed(&error), ["/port invalid_type"]);
            let position = error.position(&error.violations()[0].clone()).unwrap();
            assert_eq!((position.line(), position.column()), place);
        }
    }
}

#[test]
fn a_code_page_is_not_guessed() {
    assert_eq!(
        error::<Server>(Input::toml(b"port = 1\nhost = 'Z\xFCrich'")).to_string(),
        "2:10: could not be read (this is not UTF-8; save the file as UTF-8)"
    );
}

#[test]
fn broken_syntax_names_its_cause_and_place() {
    let cases = [
        (
            Input::json(""),
            "1:1: could not be read (the document is empty)",
        ),
        (
            Input::json("{\"port\": 1,\n}"),
            "1:11: could not be read (JSON allows no comma after the last item)",
        ),
        (
            Input::json("{\n  // web\n}"),
            "2:3: could not be read (JSON has no comments)",
        ),
        (
            Input::json("{\"port\":\u{A0}1}"),
            "1:9: port: could not be read (found a no-break space, U+00A0)",
        ),
        (
            Input::json("{“port”: 1}"),
            "1:2: could not be read (found a typographic quote, U+201C)",
        ),
        (
            Input::json("{\"port\": true"),
            "1:14: could not be read (the document ends too early)",
        ),
        (
            Input::json("{\"port\": x}"),
            "1:10: port: could not be read (expected value)",
        ),
        (
            Input::json("{\"port\": NaN}"),
            "1:10: port: could not be read (JSON has no NaN, Infinity or text without quotes)",
        ),
        (
            Input::json("{\"port\": nul}"),
            "1:13: port: could not be read (expected `true`, `false`, `null` or text in quotes)",
        ),
        (
            Input::json("```json\n{}\n```"),
            "1:1: could not be read (the document starts with a Markdown fence)",
        ),
        (
            Input::json("{} Note"),
            "1:4: could not be read (trailing characters)",
        ),
        (
            Input::json("{} {}"),
            "1:4: could not be read (trailing characters)",
        ),
        (
            Input::toml("port = 1\nport = 2"),
            "2:1: could not be read (duplicate key)",
        ),
        (
            Input::toml("port =\u{A0}1"),
            "1:7: could not be read (found a no-break space, U+00A0)",
        ),
        (
            Input::yaml("host:\u{A0}a\n\nport: 1"),
            "1:6: could not be read (found a no-break space, U+00A0)",
        ),
        (
            Input::yaml("host: a\nport:\u{A0}1\n"),
            "2:6: could not be read (found a no-break space, U+00A0)",
        ),
        (
            Input::yaml("port: 1\nport: 2"),
            "2:1: could not be read (this key is given twice)",
        ),
        (
            Input::yaml("port: 1\n---\nport: 2"),
            "3:1: could not be read (a second document begins here)",
        ),
    ];
    for (input, expected) in cases {
        let error = error::<Server>(input);
        assert_eq!(error.to_string(), expected);
        assert!(error.is_malformed());
    }
}

#[test]
fn well_formed_json_is_never_malformed() {
    #[derive(Deserialize)]
    enum Color {
        Red,
    }
    #[derive(Deserialize, Validate)]
    struct Item {
        color: Color,
        at: (u32, u32),
        counts: BTreeMap<u32, u32>,
        big: u128,
        weight: f64,
        name: String,
    }
    let text = r#"{"color": null, "at": [1, 2, 3], "counts": {"abc": 1}, "big": "1", "weight": 1e999, "name": "\ud800"}"#;
    let error = error::<Item>(Input::json(text));
    let places = ["/at", "/big", "/color", "/counts/abc", "/name", "/weight"];
    assert_eq!(
        listed(&error),
        places.map(|place| format!("{place} invalid_type"))
    );
    assert!(!error.is_malformed());
}

#[derive(Deserialize, Validate)]
struct Anything {
    a: serde_json::Value,
}

#[test]
fn deep_nesting_is_malformed() {
    for depth in [129, 100_000] {
        let nest = "[".repeat(depth) + &"]".repeat(depth);
        let inputs = [
            Input::json(format!("{{\"a\": {nest}}}")),
            Input::toml(format!("a = {nest}")),
            Input::yaml(format!("a: {nest}")),
        ];
        for input in inputs {
            assert_eq!(listed(&error::<Anything>(input)), [" malformed"]);
        }
    }
}

#[test]
fn aliases_that_expand_without_end_are_malformed() {
    let mut text = String::from("a:\n- &n0 [x, x]\n");
    for level in 1..40 {
        text += &format!("- &n{level} [*n{0}, *n{0}]\n", level - 1);
    }
    let error = error::<Anything>(Input::yaml(&text));
    assert!(
        error
            .to_string()
            .ends_with("(anchors and aliases expand beyond their budget)"),
        "{error}"
    );
    assert!(super::error::<Anything>(Input::yaml("a: &a [*a]")).is_malformed());
}

#[test]
fn a_file_is_read_by_its_extension_and_named_in_errors() {
    let folder = tempfile::tempdir().unwrap();
    for (name, (_, text, _)) in ["a.json", "a.TOML", "a.yml"].into_iter().zip(SAMPLES) {
        let path = folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        assert_eq!(
            Input::file(&path).unwrap().read::<Server>().unwrap().port,
            80
        );
        std::fs::write(&path, text.replace("80", "true")).unwrap();
        let error = error::<Server>(Input::file(&path).unwrap());
        assert!(
            error
                .to_string()
                .starts_with(&format!("{}:2:", path.display()))
        );
    }
}

#[test]
fn a_file_that_cannot_be_opened_is_a_failure() {
    let absent = Input::file("no such file.json").unwrap_err();
    assert!(
        absent
            .to_string()
            .starts_with("no such file.json: could not be read (")
    );
    let failure = absent.failure().unwrap().downcast_ref::<std::io::Error>();
    assert_eq!(failure.unwrap().kind(), std::io::ErrorKind::NotFound);
    assert_eq!(
        Input::file("app.ini").unwrap_err().to_string(),
        "app.ini: could not be read (its name must end in .json, .toml, .yaml or .yml)"
    );
}

#[test]
fn tomls_own_types_are_read_from_owned_text_too() {
    #[derive(Deserialize, Validate)]
    struct Release {
        name: toml::Spanned<String>,
        at: toml::value::Datetime,
        count: u8,
    }
    let text = "name = 'a'\nat = 2031-02-28\ncount = 1";
    let release: Release = Input::toml(String::from(text)).read().unwrap();
    assert_eq!(
        (release.name.span(), release.at.to_string()),
        (7..10, "2031-02-28".into())
    );
    let error = error::<Release>(Input::toml(text.replace("= 1", "= -1")));
    assert_eq!(listed(&error), ["/count invalid_type"]);
}
