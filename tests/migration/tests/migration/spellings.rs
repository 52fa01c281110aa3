//! What the differential test cannot see: codes, messages and schemas.

use serde_json::json;
use validate_core::Validate;
use validator::ValidationError;

use crate::found;

fn reserved(_: &str) -> Result<(), ValidationError> {
    let mut error = ValidationError::new("reserved").with_message("is reserved".into());
    error.add_param("by".into(), &"us");
    Err(error)
}

#[test]
fn a_function_keeps_its_code_unless_the_rule_gives_one() {
    #[derive(Validate)]
    struct Names {
        #[validate(custom(function = reserved))]
        kept: String,
        #[validate(custom(function = "reserved", code = "taken", message = "is taken"))]
        replaced: String,
    }

    let violations = Names {
        kept: "a".into(),
        replaced: "a".into(),
    }
    .validate()
    .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "kept: is reserved\nreplaced: is taken"
    );
    assert!(
        violations
            .iter()
            .all(|violation| violation.param("by") == Some("us".into()))
    );
    assert_eq!(found(Err(violations)), ["kept reserved", "replaced taken"]);
}

#[test]
fn a_renamed_rule_keeps_its_message_and_has_the_code_of_its_counterpart() {
    #[derive(Validate)]
    struct Profile {
        #[validate(required(message = "is needed"))]
        name: Option<String>,
        #[validate(
            does_not_contain(pattern = "\n", code = "one_line"),
            non_control_character
        )]
        motto: String,
    }

    let outcome = Profile {
        name: None,
        motto: "\n".into(),
    }
    .validate();
    assert_eq!(outcome.as_ref().unwrap_err()[0].message(), "is needed");
    assert_eq!(
        found(outcome),
        ["name not_null", "motto one_line", "motto no_control"]
    );
}

#[test]
fn a_number_in_quotes_keeps_its_meaning() {
    #[derive(Validate)]
    struct Share(#[validate(range(min = "0.5"))] f64);

    assert_eq!(found(Share(0.25).validate()), ["range"]);
}

#[test]
fn a_bound_in_quotes_may_be_any_expression() {
    const STEP: i8 = 4;

    #[derive(Validate)]
    struct Offset(#[validate(range(min = "-STEP", max = "2 * STEP"))] i8);

    let holds = [-5, -4, 8, 9].map(|offset| Offset(offset).validate().is_ok());
    assert_eq!(holds, [false, true, true, false]);
}

#[test]
fn schemars_reads_the_spellings_as_it_did() {
    #[derive(schemars::JsonSchema, Validate)]
    struct Address {
        #[validate(required, length(equal = 4), contains(pattern = "0"))]
        zip: Option<String>,
    }

    let schema = json!(schemars::schema_for!(Address));
    assert_eq!(schema["required"], json!(["zip"]));
    assert_eq!(
        schema["properties"]["zip"],
        json!({"type": "string", "minLength": 4, "maxLength": 4, "pattern": "0"})
    );
    assert_eq!(
        found(
            Address {
                zip: Some("123".into())
            }
            .validate()
        ),
        ["zip length", "zip contains"]
    );
}
