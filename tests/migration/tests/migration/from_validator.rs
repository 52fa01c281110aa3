use serde_json::json;
use validate_core::{Violation, Violations};
use validator::{Validate, ValidationError, ValidationErrors};

use crate::found;

#[derive(Validate)]
#[validate(schema(function = closed, skip_on_field_errors = false))]
struct Line {
    #[validate(range(min = 1, max = 9))]
    count: u8,
}

fn closed(line: &Line) -> Result<(), ValidationError> {
    let closed = ValidationError::new("closed").with_message("is {closed}".into());
    if line.count == 0 { Err(closed) } else { Ok(()) }
}

#[derive(Validate)]
struct Order {
    #[validate(length(min = 3))]
    r#type: String,
    #[validate(nested)]
    lines: Vec<Vec<Line>>,
}

#[test]
fn the_tree_becomes_a_list_with_paths_codes_and_parameters() {
    let order = Order {
        r#type: "x".into(),
        lines: vec![vec![], vec![Line { count: 0 }]],
    };
    let violations = Violations::from(order.validate().unwrap_err());
    assert_eq!(
        violations.to_string(),
        "lines[1][0].count: must be between 1 and 9\nlines[1][0]: is {closed}\ntype: length must be at least 3"
    );
    assert_eq!(json!(violations[0].params()), json!({"min": 1, "max": 9}));
    assert_eq!(
        violations[0].message_in("de"),
        "muss zwischen 1 und 9 liegen"
    );
    assert_eq!(
        found(Err(violations)),
        [
            "lines[1][0].count range",
            "lines[1][0] closed",
            "type length"
        ]
    );
}

#[test]
fn no_rejected_value_comes_along() {
    #[derive(Validate)]
    struct Passwords {
        #[validate(length(min = 12), contains(pattern = "!"))]
        new: String,
        #[validate(must_match(other = new))]
        again: String,
        #[validate(must_match(other = new, code = "differs"))]
        once_more: String,
    }

    let passwords = Passwords {
        new: "hunter2".into(),
        again: "hunter3".into(),
        once_more: "hunter4".into(),
    };
    let violations = Violations::from(passwords.validate().unwrap_err());
    assert_eq!(violations.len(), 4);
    assert!(!json!(violations).to_string().contains("hunter"));
    assert!(
        violations
            .iter()
            .all(|violation| violation.invalid_value().is_none())
    );
}

#[test]
fn a_parameter_that_is_no_plain_value_is_kept_as_json() {
    let mut error = ValidationError::new("x");
    error.add_param("other".into(), &json!({"a": null}));
    error.add_param("sizes".into(), &[1.5, 2.0]);
    assert_eq!(
        json!(Violation::from(error).params()),
        json!({"other": r#"{"a":null}"#, "sizes": [1.5, 2.0]})
    );
}

#[test]
fn empty_errors_are_still_an_error() {
    assert_eq!(found(Err(ValidationErrors::new())), ["invalid"]);
}

#[test]
fn custom_cascades_into_a_type_that_has_not_moved() {
    #[derive(validate_core::Validate)]
    struct Moved {
        #[custom(validator::Validate::validate)]
        one: Line,
        #[custom(validator::Validate::validate)]
        many: Vec<Line>,
        #[custom(<Line as validator::Validate>::validate)]
        optional: Option<Line>,
    }

    let line = || Line { count: 10 };
    let moved = Moved {
        one: line(),
        many: vec![line()],
        optional: Some(line()),
    };
    let outcome = validate_core::Validate::validation(&moved)
        .locale("de")
        .run();
    assert_eq!(
        outcome.as_ref().unwrap_err()[0].message(),
        "muss zwischen 1 und 9 liegen"
    );
    assert_eq!(
        found(outcome),
        [
            "one.count range",
            "many[0].count range",
            "optional.count range"
        ]
    );
}
