//! The arguments that every rule takes, the structural rules and the options.

use std::cell::Cell;
use std::collections::BTreeMap;

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[test]
fn both_spellings_run_in_the_order_written() {
    #[derive(Validate)]
    #[check(self.name.len() > 5)]
    struct User {
        #[not_blank]
        #[validate(size(min = 2), pattern("x+"))]
        #[size(min = 3)]
        name: String,
        #[min(value = 18)]
        age: u8,
    }

    let outcome = User {
        name: " ".into(),
        age: 1,
    }
    .validate();
    assert_eq!(
        found(outcome),
        [
            "name not_blank",
            "name size",
            "name pattern",
            "name size",
            "age min",
            "check"
        ]
    );
}

#[test]
fn message_code_payload_and_when_apply_to_any_rule() {
    struct Severe;
    const TOO_LOW: &str = "below {value}";

    #[derive(Validate)]
    struct Tank {
        strict: bool,
        #[min(10, message = TOO_LOW, code = "low", payload(Severe), when = self.strict)]
        #[min(5, message = Self::EMPTY)]
        level: u8,
    }

    impl Tank {
        const EMPTY: &str = "nearly empty";
    }

    let violations = Tank {
        strict: true,
        level: 1,
    }
    .validate()
    .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "level: below 10\nlevel: nearly empty"
    );
    assert_eq!((violations[0].code(), violations[1].code()), ("low", "min"));
    assert!(violations[0].has_payload::<Severe>() && !violations[1].has_payload::<Severe>());
    assert_eq!(violations[0].template(), TOO_LOW);
    assert_eq!(
        found(
            Tank {
                strict: false,
                level: 7
            }
            .validate()
        ),
        NOTHING
    );
}

#[test]
fn a_bound_is_any_expression() {
    const MAX_LEN: u16 = 2;
    fn limits() -> (i64, i64) {
        (0, 3)
    }

    #[derive(Validate)]
    struct Upload<const N: usize> {
        limit: u32,
        #[size(max = MAX_LEN)]
        #[size(max = N)]
        name: String,
        #[max(limits().1)]
        #[max(self.limit)]
        #[max(5_000_000_000)]
        bytes: u64,
    }

    let violations = Upload::<1> {
        limit: 4,
        name: "abc".into(),
        bytes: 5,
    }
    .validate()
    .unwrap_err();
    let bounds: Vec<_> = violations
        .iter()
        .map(|v| v.param("max").or(v.param("value")).unwrap().to_string())
        .collect();
    assert_eq!(bounds, ["2", "1", "3", "4"]);
}

#[test]
fn custom_takes_four_signatures_and_closures() {
    fn even(n: &u8) -> bool {
        n.is_multiple_of(2)
    }
    fn parses(text: &str) -> Result<(), String> {
        text.parse::<u8>()
            .map(drop)
            .map_err(|_| format!("{text} is ${{1 + 1}} {{field}}"))
    }
    fn under_limit(n: &u8, ctx: &mut Context) -> bool {
        ctx.state::<u8>().is_none_or(|limit| n < limit)
    }
    fn present(text: &Option<String>, _: &mut Context) -> Result<(), &'static str> {
        text.as_ref().map(drop).ok_or("is missing")
    }

    #[derive(Validate)]
    struct Form {
        #[custom(even)]
        #[custom(under_limit)]
        #[custom(|n: &u8| *n > 9, message = "got ${validatedValue}")]
        n: Option<u8>,
        #[custom(parses)]
        text: String,
        #[custom(parses)]
        #[custom(present)]
        absent: Option<String>,
    }

    let form = Form {
        n: Some(3),
        text: "x".into(),
        absent: None,
    };
    assert_eq!(
        form.validation()
            .state(&2_u8)
            .run()
            .unwrap_err()
            .to_string(),
        "n: is invalid\nn: is invalid\nn: got 3\ntext: x is ${1 + 1} {field}\nabsent: is missing"
    );
}

#[test]
fn check_and_same_as_see_none() {
    #[derive(Validate)]
    struct Passwords {
        #[check(self.first.is_some())]
        first: Option<String>,
        #[same_as(first)]
        second: Option<String>,
    }

    let violations = Passwords {
        first: None,
        second: Some("x".into()),
    }
    .validate()
    .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "first: is invalid\nsecond: must be the same as first"
    );
    assert_eq!(violations[1].invalid_value().unwrap().to_string(), "x");
}

#[test]
fn variants_see_their_fields_as_references() {
    #[derive(Validate)]
    enum Shape {
        #[check(from <= to)]
        Line {
            #[max(to)]
            from: u8,
            to: u8,
            #[same_as(to, when = *from > 0)]
            end: u8,
        },
        Pair(#[positive] i8, #[same_as(0)] i8),
        #[check(ctx.state::<bool>().is_some())]
        Dot,
    }

    assert_eq!(
        found(
            Shape::Line {
                from: 2,
                to: 1,
                end: 0
            }
            .validate()
        ),
        ["from max", "end same_as", "check"]
    );
    assert_eq!(
        found(Shape::Pair(0, 1).validate()),
        ["0 positive", "1 same_as"]
    );
    assert_eq!(found(Shape::Dot.validate()), ["check"]);
}

#[test]
fn each_and_keys_nest_and_go_on_after_a_failure() {
    #[derive(Validate)]
    struct Board {
        #[size(max = 1)]
        #[each(not_empty, each(min(0), max(-5)))]
        rows: Vec<Vec<i8>>,
        #[keys(size(min = 2))]
        #[each(not_null, when = !self.rows.is_empty())]
        names: Option<BTreeMap<String, Option<u8>>>,
    }

    let board = Board {
        rows: vec![vec![], vec![-1]],
        names: Some([("a".into(), None)].into()),
    };
    assert_eq!(
        found(board.validate()),
        [
            "rows size",
            "rows[0] not_empty",
            "rows[1][0] min",
            "rows[1][0] max",
            "names[a].<map key> size",
            "names[a] not_null"
        ]
    );
}

#[test]
fn user_code_runs_once() {
    #[derive(Default, Validate)]
    #[getter(total, min(1), max(-1))]
    #[check(self.tick())]
    #[custom(Self::tick)]
    struct Counted {
        calls: Cell<u8>,
        #[not_null(when = !self.tick())]
        absent: Option<u8>,
    }

    impl Counted {
        fn tick(&self) -> bool {
            self.calls.update(|calls| calls + 1);
            false
        }

        fn total(&self) -> i8 {
            self.tick().into()
        }
    }

    let counted = Counted::default();
    assert_eq!(
        found(counted.validate()),
        [
            "absent not_null",
            "total min",
            "total max",
            "check",
            "custom"
        ]
    );
    assert_eq!(counted.calls.get(), 4);
}

#[test]
fn via_takes_functions_and_closures() {
    struct Opaque(String);

    #[derive(Validate)]
    struct Login {
        #[validate(via = str::trim, size(min = 2))]
        name: String,
        #[validate(via = |opaque| opaque.0.split(',').collect::<Vec<_>>(), each(not_blank))]
        roles: Opaque,
    }

    assert_eq!(
        found(
            Login {
                name: " a ".into(),
                roles: Opaque("a,".into())
            }
            .validate()
        ),
        ["name size", "roles[1] not_blank"]
    );
}

#[test]
fn stop_at_first_reports_one_violation_a_field() {
    #[derive(Validate)]
    #[validate(stop_at_first, exhaustive)]
    struct Post {
        #[validate(not_blank, size(min = 3))]
        title: String,
        #[each(min(1))]
        votes: Vec<u8>,
        #[validate(skip)]
        _id: u8,
    }

    let violations = Post {
        title: String::new(),
        votes: vec![1, 0, 0],
        _id: 0,
    }
    .validate()
    .unwrap_err();
    assert!(!violations.is_truncated());
    assert_eq!(found(Err(violations)), ["title not_blank", "votes[1] min"]);
}

#[test]
fn nothing_in_or_below_a_sensitive_field_is_kept() {
    #[derive(Validate)]
    struct Token(#[size(max = 1, message = "${validatedValue}")] String);

    #[derive(Validate)]
    struct Vault {
        #[validate(sensitive, custom(str::is_empty))]
        pin: String,
        #[validate(sensitive, valid)]
        tokens: BTreeMap<String, Token>,
    }

    let vault = Vault {
        pin: "secret".into(),
        tokens: [("secret".into(), Token("secret".into()))].into(),
    };
    let violations = vault.validate().unwrap_err();
    assert_eq!(violations.to_string(), "pin: is invalid\ntokens[***]: ***");
    assert!(
        violations
            .iter()
            .all(|violation| violation.invalid_value().is_none())
    );
}

#[test]
fn unit_structs_and_empty_enums_derive() {
    #[derive(Validate)]
    struct Unit;
    #[derive(Validate)]
    enum Never {}

    assert_eq!(found((Unit, None::<Never>).validate()), NOTHING);
}
