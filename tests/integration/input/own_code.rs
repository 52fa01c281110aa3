//! Types and fields that are read or checked by code of their own.

use std::collections::{BTreeMap, HashMap};
use std::num::NonZeroU8;

use chrono::serde::ts_seconds;
use chrono::{DateTime, Utc};
use serde::{Deserialize, Deserializer};
use validate_core::input::Input;
use validate_core::{Valid, Validate, Violation, Violations};

use super::{Line, error, listed, problems};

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
    #[derive(serde::Serialize, Validate)]
    struct Lent<'a> {
        #[serde(with = "ts_seconds")]
        #[past]
        at: &'a DateTime<Utc>,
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
fn a_field_that_only_serde_can_read_is_tried_after_another_has_failed() {
    #[derive(Deserialize, Validate)]
    struct Shift {
        #[serde(with = "ts_seconds")]
        start: DateTime<Utc>,
        #[serde(with = "ts_seconds")]
        end: DateTime<Utc>,
        #[serde(flatten)]
        line: Line,
    }
    assert_eq!(
        problems::<Shift>(r#"{"start": "", "end": "", "count": 1}"#),
        ["/end invalid_type", "/sku missing", "/start invalid_type"]
    );
    assert_eq!(
        problems::<Shift>(r#"{"start": "", "end": 1, "count": 1, "sku": ""}"#),
        ["/start invalid_type"]
    );

    macro_rules! alarm {
        ($name:ident: $($tagging:tt)*) => {
            #[derive(Deserialize, Validate)]
            #[serde($($tagging)*)]
            enum $name {
                Alarm {
                    loud: bool,
                    #[serde(with = "ts_seconds")]
                    at: DateTime<Utc>,
                },
            }
        };
    }
    alarm!(External:);
    alarm!(Adjacent: tag = "t", content = "c");
    assert_eq!(
        problems::<External>(r#"{"Alarm": {"loud": 1, "at": ""}}"#),
        ["/Alarm/at invalid_type", "/Alarm/loud invalid_type"]
    );
    assert_eq!(
        problems::<Vec<Adjacent>>(
            r#"[{"c": {"loud": 1, "at": ""}, "t": "Alarm"}, {"c": {"loud": 1, "at": 1}, "t": "Alarm"}]"#
        ),
        [
            "/0/c/at invalid_type",
            "/0/c/loud invalid_type",
            "/1/c/loud invalid_type"
        ]
    );
}

#[test]
fn a_validate_written_by_hand_runs_on_the_elements_that_were_read() {
    #[derive(Deserialize)]
    struct Even(u8);
    impl Validate for Even {
        fn validate(&self) -> Result<(), Violations> {
            Violations::result_of((self.0 % 2 == 1).then(|| Violation::new("even", "is odd")))
        }
    }
    #[derive(Deserialize, Validate)]
    struct Numbers {
        #[valid]
        #[size(min = 9)]
        grid: Vec<Vec<Even>>,
        #[each(valid)]
        by_id: BTreeMap<u8, Even>,
    }
    assert_eq!(
        problems::<Numbers>(
            r#"{"grid": [0, [2, "", 1], [1]], "by_id": {"1": "", "2": 1, "x": 1}}"#
        ),
        [
            "/by_id/1 invalid_type",
            "/by_id/2 even",
            "/by_id/x even",
            "/by_id/x invalid_type",
            "/grid/0 invalid_type",
            "/grid/1/1 invalid_type",
            "/grid/1/2 even",
            "/grid/2/0 even"
        ]
    );
}
