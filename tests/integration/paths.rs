//! Paths in their three forms, and what else a violation tells.

use std::collections::{BTreeMap, HashMap, HashSet};

use serde::{Deserialize, Serialize};
use serde_json::json;
use validate_core::Node;
use validate_core::prelude::*;

use crate::support::found;

fn forms(value: &impl Validate) -> Vec<[String; 3]> {
    let violations = value.validate().unwrap_err();
    violations
        .iter()
        .map(Violation::path)
        .map(|path| [path.to_string(), path.to_wire(), path.to_pointer()])
        .collect()
}

/// Holds the pointers against serde itself: each must lead to a rejected zero.
fn pointers(value: &(impl Validate + Serialize)) -> Vec<String> {
    let document = serde_json::to_value(value).unwrap();
    let pointers: Vec<_> = forms(value)
        .into_iter()
        .map(|[.., pointer]| pointer)
        .collect();
    for pointer in &pointers {
        assert_eq!(
            document.pointer(pointer),
            Some(&json!(0)),
            "{pointer} in {document}"
        );
    }
    pointers
}

#[derive(Default, Deserialize, Serialize, Validate)]
#[serde(rename_all = "camelCase")]
struct Home {
    #[positive]
    zip_code: u8,
}

#[test]
fn each_kind_of_step_has_three_forms() {
    #[derive(Default, Serialize, Validate)]
    struct Newtype(#[valid] Home);

    #[derive(Serialize, Validate)]
    struct All {
        #[valid]
        r#type: Option<Box<Newtype>>,
        #[valid]
        grid: Vec<[Home; 1]>,
        #[validate(valid, keys(size(max = 1)))]
        users: HashMap<String, Home>,
        #[each(positive)]
        roles: HashSet<u8>,
        #[valid]
        pair: (u8, Home),
        #[valid]
        #[serde(flatten)]
        paging: Home,
        #[validate(positive, rename = "own")]
        #[serde(rename = "ignored")]
        renamed: u8,
        #[positive]
        #[serde(
            rename(serialize = "out", deserialize = "in"),
            skip_serializing_if = "never"
        )]
        sided: u8,
    }

    fn never(_: &u8) -> bool {
        false
    }

    let all = All {
        r#type: Some(Box::default()),
        grid: vec![[Home::default()]],
        users: [("a/~".into(), Home::default())].into(),
        roles: [0].into(),
        pair: Default::default(),
        paging: Home::default(),
        renamed: 0,
        sided: 0,
    };
    assert_eq!(
        forms(&all),
        [
            ["type.zip_code", "type.zipCode", "/type/zipCode"],
            [
                "grid[0][0].zip_code",
                "grid[0][0].zipCode",
                "/grid/0/0/zipCode"
            ],
            [
                "users[a/~].zip_code",
                "users[a/~].zipCode",
                "/users/a~1~0/zipCode"
            ],
            [
                "users[a/~].<map key>",
                "users[a/~].<map key>",
                "/users/a~1~0"
            ],
            ["roles[]", "roles[]", "/roles"],
            ["pair.1.zip_code", "pair[1].zipCode", "/pair/1/zipCode"],
            ["paging.zip_code", "zipCode", "/zipCode"],
            ["renamed", "own", "/own"],
            ["sided", "in", "/in"],
        ]
    );
    let violations = all.validate().unwrap_err();
    assert!(violations[3].path().nodes().eq([
        Node::Field("users"),
        Node::Key("a/~"),
        Node::MapKey
    ]));
}

macro_rules! tagged {
    ($($option:meta),*) => {{
        #[derive(Serialize, Validate)]
        #[serde($($option),*)]
        enum Payment {
            CreditCard {
                #[positive]
                card_number: u8,
            },
            #[serde(rename = "cod")]
            AtHome(#[valid] Home),
            #[serde(rename_all = "UPPERCASE")]
            Cash {
                #[positive]
                in_cents: u8,
            },
        }
        let payments = [Payment::CreditCard { card_number: 0 }, Payment::AtHome(Home::default()), Payment::Cash { in_cents: 0 }];
        assert_eq!(found(payments.validate()), ["[0].card_number positive", "[1].zip_code positive", "[2].in_cents positive"]);
        payments.iter().flat_map(pointers).collect::<Vec<_>>()
    }};
}

#[test]
fn variants_follow_serdes_tagging() {
    assert_eq!(
        tagged!(),
        ["/CreditCard/card_number", "/cod/zipCode", "/Cash/IN_CENTS"]
    );
    assert_eq!(
        tagged!(tag = "t"),
        ["/card_number", "/zipCode", "/IN_CENTS"]
    );
    assert_eq!(
        tagged!(tag = "t", content = "c"),
        ["/c/card_number", "/c/zipCode", "/c/IN_CENTS"]
    );
    assert_eq!(tagged!(untagged), ["/card_number", "/zipCode", "/IN_CENTS"]);
}

#[test]
fn every_renaming_rule_agrees_with_serde() {
    macro_rules! renamed {
        ($($rule:literal)*) => {[$(tagged!(rename_all = $rule, rename_all_fields = $rule).remove(0)),*]};
    }
    assert_eq!(
        renamed!("lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE" "kebab-case" "SCREAMING-KEBAB-CASE"),
        [
            "/creditcard/card_number",
            "/CREDITCARD/CARD_NUMBER",
            "/CreditCard/CardNumber",
            "/creditCard/cardNumber",
            "/credit_card/card_number",
            "/CREDIT_CARD/CARD_NUMBER",
            "/credit-card/card-number",
            "/CREDIT-CARD/CARD-NUMBER"
        ]
    );
}

#[test]
fn transparent_types_and_skipped_positions_follow_serde() {
    #[derive(Serialize, Validate)]
    #[serde(transparent)]
    struct Cents {
        #[positive]
        amount: u8,
    }

    #[derive(Serialize, Validate)]
    struct Row(#[serde(skip)] (), u8, #[valid] Cents);

    assert_eq!(
        forms(&Row((), 1, Cents { amount: 0 })),
        [["2.amount", "[1]", "/1"]]
    );
    assert_eq!(pointers(&Row((), 1, Cents { amount: 0 })), ["/1"]);
}

#[derive(Validate)]
struct Scores(#[each(positive)] HashMap<String, u8>);

#[test]
fn a_hash_map_reports_by_key_text_even_when_the_run_is_cut() {
    let scores = Scores(
        (0..50)
            .map(|n| (format!("k{n:02}"), u8::from(n < 10)))
            .collect(),
    );
    let expected: Vec<_> = (10..50).map(|n| format!("[k{n}] positive")).collect();
    assert_eq!(found(scores.validate()), expected);
    assert_eq!(found(scores.validation().fail_fast().run()), expected[..1]);
    assert_eq!(
        found(
            Validator::builder()
                .max_violations(3)
                .build()
                .validate(&scores)
        ),
        expected[..3]
    );
}

#[test]
fn keys_are_cut_and_cannot_forge_a_line() {
    let scores = Scores([("é".repeat(1 << 20), 0), ("a\nb: ok\u{2028}".into(), 0)].into());
    let violations = scores.validate().unwrap_err();
    assert_eq!(
        violations.to_string().lines().next(),
        Some(r"[a\nb: ok\u{2028}]: must be greater than 0")
    );
    assert_eq!(violations[0].path().to_pointer(), "/a\nb: ok\u{2028}");
    assert_eq!(
        violations[1].path().to_string(),
        format!("[{}]", "é".repeat(256))
    );
}

#[test]
fn the_rejected_value_stays_out_of_every_output() {
    #[derive(Validate)]
    struct Login {
        #[size(max = 3)]
        #[serde(rename = "userName")]
        name: String,
    }

    let violations = Login {
        name: "hunter2".repeat(100),
    }
    .validate()
    .unwrap_err();
    assert!(!format!("{violations} {violations:?}").contains("hunter2"));
    assert_eq!(
        violations[0].invalid_value().unwrap().to_string().len(),
        256
    );
    assert_eq!(
        serde_json::to_value(&violations).unwrap(),
        json!([{"path": "userName", "pointer": "/userName", "code": "size", "message": "size must be at most 3", "params": {"max": 3}}])
    );
}

#[test]
fn valid_validates_as_it_deserializes() {
    let parse = serde_json::from_value::<BTreeMap<String, Valid<Home>>>;
    assert_eq!(
        parse(json!({"a": {"zipCode": 1}})).unwrap()["a"].zip_code,
        1
    );
    let error = parse(json!({"a": {"zipCode": 0}})).err().unwrap();
    assert_eq!(error.to_string(), "zip_code: must be greater than 0");
}

#[test]
fn violations_are_an_error_that_can_travel() {
    fn boxed(error: impl std::error::Error + Clone + Send + Sync + 'static) -> String {
        error.to_string()
    }
    assert_eq!(
        boxed(Home::default().validate().unwrap_err()),
        "zip_code: must be greater than 0"
    );
}
