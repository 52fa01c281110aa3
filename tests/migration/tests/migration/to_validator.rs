use serde_json::json;
use validate_core::{Violation, Violations};
use validator::ValidationErrors;

use crate::found;

#[derive(validate_core::Validate)]
struct Line {
    #[min(1)]
    count: u8,
}

impl validator::Validate for Line {
    fn validate(&self) -> Result<(), ValidationErrors> {
        validate_core::Validate::validate(self).map_err(Into::into)
    }
}

#[test]
fn a_type_that_has_not_moved_nests_one_that_has() {
    use validator::Validate;

    #[derive(Validate)]
    struct Order {
        #[validate(nested)]
        lines: Vec<Line>,
    }

    let errors = Order {
        lines: vec![Line { count: 1 }, Line { count: 0 }],
    }
    .validate()
    .unwrap_err();
    let error = json!({"code": "min", "message": "must be greater than or equal to 1", "params": {"value": 1}});
    assert_eq!(json!(errors), json!({"lines": {"1": {"count": [error]}}}));
}

#[test]
fn a_field_keeps_its_own_errors_beside_those_below_it() {
    let at = |field| Violation::new("x", "x").at(field);
    let violations = Violations::result_of([
        at("tags"),
        at("tags").index(0),
        at("home"),
        at("home").at("zip"),
    ]);
    let errors = ValidationErrors::from(violations.unwrap_err());
    let x = json!([{"code": "x", "message": "x", "params": {}}]);
    assert_eq!(
        json!(errors),
        json!({"tags": x, "tags[0]": x, "home": {"__all__": x, "zip": x}})
    );
}

#[test]
fn nothing_is_lost_there_and_back() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..2_000 {
        let list = (0..random.usize(1..8)).map(|code| {
            let violation = Violation::new(code.to_string(), "x").at("root");
            (0..random.usize(..4)).fold(violation, |violation, _| match random.usize(..4) {
                0 => violation.at("a"),
                1 => violation.at("b"),
                index => violation.index(index),
            })
        });
        let outcome = Violations::result_of(list);
        let mut back = found(outcome.clone().map_err(ValidationErrors::from));
        let mut sent = found(outcome);
        back.sort();
        sent.sort();
        assert_eq!(back, sent);
    }
}

#[test]
fn a_long_path_does_not_overflow_the_stack() {
    let path = vec!["a"; 100_000].join(".");
    let sent =
        json!([{"path": path, "pointer": "/a".repeat(100_000), "code": "x", "message": "x"}]);
    let violations: Violations = serde_json::from_value(sent).unwrap();
    assert_eq!(
        ValidationErrors::from(violations).to_string(),
        format!("{path}: x")
    );
}
