//! Serde's attributes on structs and fields, and types that it reads by code of their own.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::num::NonZeroU8;

use serde::{Deserialize, Deserializer};
use validate_core::input::Input;
use validate_core::{Valid, Validate};

use super::{error, listed, problems};

#[derive(Deserialize, Validate)]
struct Line {
    #[min(1)]
    count: u8,
    #[not_blank]
    sku: String,
}

#[test]
fn a_foreign_type_that_fails_hides_no_rule_beside_it() {
    #[derive(Deserialize, Validate)]
    struct Offer {
        id: uuid::Uuid,
        link: url::Url,
        day: chrono::NaiveDate,
        price: rust_decimal::Decimal,
        seats: NonZeroU8,
        #[not_blank]
        title: String,
    }
    let expected = |code| {
        ["/day", "/id", "/link", "/price", "/seats"]
            .map(|at| format!("{at} {code}"))
            .into_iter()
            .chain(["/title not_blank".into()])
            .collect::<Vec<_>>()
    };
    assert_eq!(problems::<Offer>(r#"{"title": ""}"#), expected("missing"));
    let bad = r#"{"id": "s3cret", "link": "s3cret", "day": "s3cret", "price": "s3cret", "seats": 0, "title": ""}"#;
    assert_eq!(problems::<Offer>(bad), expected("invalid_type"));
    assert!(
        !error::<Offer>(Input::json(bad))
            .to_string()
            .contains("s3cret")
    );
}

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

mod seconds {
    use serde::{Deserialize, Deserializer};

    pub fn deserialize<'de, D: Deserializer<'de>>(text: D) -> Result<u32, D::Error> {
        let text = <&str>::deserialize(text)?;
        text.trim_end_matches('s')
            .parse()
            .map_err(serde::de::Error::custom)
    }
}

#[test]
fn a_function_reads_its_field() {
    struct Point {
        x: u8,
    }
    #[derive(Deserialize)]
    #[serde(remote = "Point")]
    struct PointDef {
        x: u8,
    }
    #[derive(Deserialize, Validate)]
    struct Job {
        #[serde(with = "seconds")]
        #[max(60)]
        timeout: u32,
        #[serde(deserialize_with = "seconds::deserialize")]
        #[max(60)]
        pause: u32,
        #[serde(with = "PointDef")]
        #[custom(|point: &Point| point.x > 0)]
        at: Point,
    }
    assert_eq!(
        problems::<Job>(r#"{"timeout": "61s", "pause": "soon", "at": {"x": 0}}"#),
        ["/at custom", "/pause invalid_type", "/timeout max"]
    );
    assert_eq!(
        problems::<Job>(r#"{"pause": "61s"}"#),
        ["/at missing", "/pause max", "/timeout missing"]
    );
}

#[test]
fn types_that_only_look_readable_still_derive() {
    mod upper {
        pub fn serialize<S: serde::Serializer>(text: &str, out: S) -> Result<S::Ok, S::Error> {
            out.serialize_str(&text.to_uppercase())
        }
    }
    type Label = &'static str;
    #[derive(serde::Serialize, Validate)]
    struct Outgoing {
        #[serde(with = "upper")]
        #[not_blank]
        name: String,
        #[not_blank]
        label: Label,
        #[each(not_blank)]
        units: BTreeMap<&'static str, &'static str>,
    }
    #[derive(Deserialize)]
    struct Constant {
        name: &'static str,
    }
    #[derive(Validate)]
    struct Generic<'a, T> {
        #[not_blank]
        label: Label,
        constant: Constant,
        #[not_blank]
        borrowed: &'a str,
        rest: T,
    }
    let outgoing = Outgoing {
        name: "".into(),
        label: "",
        units: BTreeMap::new(),
    };
    assert_eq!(outgoing.validate().unwrap_err().len(), 2);
}

#[derive(Deserialize, Validate)]
#[serde(try_from = "String")]
struct Route {
    #[each(not_blank)]
    stops: Vec<String>,
}

impl TryFrom<String> for Route {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let stops: Vec<_> = text.split('-').map(String::from).collect();
        if stops.len() > 1 {
            Ok(Self { stops })
        } else {
            Err(text)
        }
    }
}

#[derive(Deserialize, Validate)]
struct Trip {
    #[valid]
    routes: Vec<Route>,
}

#[test]
fn a_path_ends_at_the_text_that_a_type_was_made_of() {
    let error = error::<Trip>(Input::json(r#"{"routes": ["a-", "s3cret"]}"#));
    assert_eq!(
        error.to_string(),
        "1:13: routes[0]: must not be blank\n\
         1:19: routes[1]: has the wrong type or format (expected a valid Route)"
    );
}

#[test]
fn so_does_the_wire_path_of_a_plain_run() {
    let trip: Trip = serde_json::from_str(r#"{"routes": ["a-"]}"#).unwrap();
    let violations = trip.validate().unwrap_err();
    let path = violations[0].path();
    assert_eq!(path.to_string(), "routes[0].stops[1]");
    assert_eq!(
        (path.to_wire(), path.to_pointer()),
        ("routes[0]".into(), "/routes/0".into())
    );
}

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
fn generic_types() {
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
fn a_deserialize_written_by_hand_is_taken_at_its_word() {
    #[derive(Validate)]
    struct Span {
        #[min(1)]
        start: u8,
        end: u8,
    }
    impl<'de> Deserialize<'de> for Span {
        fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
            #[derive(Deserialize)]
            struct FromZero {
                start: u8,
                length: u8,
            }
            let FromZero { start, length } = FromZero::deserialize(input)?;
            Ok(Self {
                start: start + 1,
                end: start + length,
            })
        }
    }
    assert_eq!(problems::<Span>(r#"{"start": 0}"#), ["/length missing"]);
}

#[test]
fn a_type_without_rules_gives_each_value_of_the_wrong_type() {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Plain {
        a: u8,
        b: HashMap<u8, Vec<bool>>,
    }
    #[derive(Deserialize, Validate)]
    struct Holder(Plain);
    assert_eq!(
        problems::<Holder>(r#"{"a": "", "b": {"x": [], "1": [0, true, 0]}, "c": 1}"#),
        [
            "/a invalid_type",
            "/b/1/0 invalid_type",
            "/b/1/2 invalid_type",
            "/b/x invalid_type",
            "/c unknown_field"
        ]
    );
}

#[test]
fn a_valid_inside_reports_its_own_violations_once() {
    #[derive(Deserialize, Validate)]
    struct Order {
        proven: Vec<Valid<Line>>,
        #[valid]
        twice: Valid<Line>,
    }
    let text =
        r#"{"proven": [{"count": 0, "sku": ""}, {"count": 0}], "twice": {"count": 0, "sku": "a"}}"#;
    let error = error::<Order>(Input::json(text).locale("de"));
    assert_eq!(
        listed(&error),
        [
            "/proven/0/count min",
            "/proven/0/sku not_blank",
            "/proven/1/sku missing",
            "/twice/count min"
        ]
    );
    assert!(
        error.to_string().starts_with("1:23: proven[0].count: muss"),
        "{error}"
    );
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
