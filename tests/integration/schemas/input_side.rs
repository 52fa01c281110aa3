//! A schema describes what is sent, which is not always what the rules see.

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use validate_core::prelude::*;
use validate_core::schema::{InputAttributes, json_schema_for};

/// The verdicts of the schema and of validation.
fn verdicts<T: DeserializeOwned + JsonSchema + Validate>(
    schema: &jsonschema::Validator,
    input: &Value,
) -> (bool, bool) {
    (
        schema.is_valid(input),
        Valid::new(T::deserialize(input).unwrap()).is_ok(),
    )
}

fn checker<T: JsonSchema + Validate>() -> jsonschema::Validator {
    jsonschema::validator_for(json_schema_for::<T>().as_value()).unwrap()
}

#[track_caller]
fn assert_both<T: DeserializeOwned + JsonSchema + Validate>(is_valid: bool, input: Value) {
    assert_eq!(
        verdicts::<T>(&checker::<T>(), &input),
        (is_valid, is_valid),
        "{input}"
    );
}

#[test]
fn code_that_only_writes_a_field_leaves_it_its_rules() {
    fn hidden<S: serde::Serializer>(_: &str, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_unit()
    }
    #[derive(Deserialize, JsonSchema, Validate)]
    struct Account {
        #[serde(serialize_with = "hidden")]
        #[size(min = 4)]
        pin: String,
    }
    assert_both::<Account>(true, json!({"pin": "1234"}));
    assert_both::<Account>(false, json!({"pin": "123"}));
}

#[test]
fn rules_stand_where_serde_reads_a_field_whatever_its_paths_say() {
    #[derive(Deserialize, JsonSchema, Validate)]
    struct Code(#[validate(rename = "code", size(max = 1))] String);

    #[derive(Deserialize, JsonSchema, Validate)]
    #[serde(rename_all_fields = "camelCase")]
    enum Change {
        Rename {
            #[validate(rename = "title", size(max = 1))]
            short_title: String,
            title: String,
        },
        Recode(#[validate(rename = "to", valid)] Code),
    }
    assert_both::<Change>(true, json!({"Rename": {"shortTitle": "a", "title": "abc"}}));
    assert_both::<Change>(
        false,
        json!({"Rename": {"shortTitle": "abc", "title": "a"}}),
    );
    assert_both::<Change>(true, json!({"Recode": "a"}));
    assert_both::<Change>(false, json!({"Recode": "abc"}));
}

#[test]
fn a_number_counts_as_the_f32_that_it_is_read_as() {
    macro_rules! near {
        ($rule:meta, $bound:literal) => {{
            #[derive(Deserialize, JsonSchema, Validate)]
            struct Single(#[$rule] f32);

            let (schema, mut refused) = (checker::<Single>(), 0);
            let unit = f64::max(f64::abs($bound) * 1.1e-8, 1.1e-46);
            for number in (-40..=40).map(|steps| $bound + f64::from(steps) * unit) {
                let (is_in_schema, is_valid) = verdicts::<Single>(&schema, &json!(number));
                assert!(
                    is_in_schema || !is_valid,
                    "{} refuses {number:e}",
                    stringify!($rule)
                );
                refused += usize::from(!is_in_schema);
            }
            refused
        }};
    }
    macro_rules! bounds {
        ($($rule:meta, $bound:literal;)*) => {$(
            assert!(near!($rule, $bound) > 20, "{} is too loose", stringify!($rule));
        )*};
    }
    bounds! {
        max(100), 100.0;
        min(100), 100.0;
        max(0.1), 0.1;
        min(-0.3), -0.3;
        min(0), 0.0;
        positive, 0.0;
        max(16_777_217), 16_777_217.0;
        range(exclusive_max = 0.7), 0.7;
        range(exclusive_min = 0.100_000_001), 0.1;
        range(exclusive_max = 0.100_000_001), 0.1;
    }
    assert_eq!(near!(one_of(0.5, 1), 0.5) + near!(multiple_of(0.5), 0.5), 0);
}

#[derive(Deserialize, JsonSchema, Validate, Default)]
#[serde(default)]
struct Tidied {
    #[normalize(trim)]
    #[validate(size(min = 2, max = 3), alphanumeric)]
    trimmed: Option<String>,
    #[normalize(uppercase)]
    #[validate(size(min = 2, max = 3), one_of("SS", "AB"))]
    upper: Option<String>,
    #[normalize(collapse_spaces, empty_to_none)]
    #[validate(size(min = 2), starts_with("a"))]
    optional: Option<String>,
    #[normalize(empty_to_none)]
    #[size(min = 2, max = 2)]
    pair: Option<Vec<u8>>,
    #[normalize(trim, lowercase)]
    #[validate(size(max = 1), each(not_blank, pattern("[a-z]+")))]
    tags: Vec<String>,
    #[normalize(with(|count: &mut u8| *count = (*count).min(9)))]
    #[max(9)]
    clamped: u8,
}

#[test]
fn rules_that_tidying_can_make_true_are_left_out() {
    for input in [
        json!({"trimmed": "  abc  "}),
        json!({"upper": "ß"}),
        json!({"upper": "ab"}),
        json!({"optional": ""}),
        json!({"optional": " \t a  b"}),
        json!({"pair": []}),
        json!({"tags": [" Rust "]}),
        json!({"clamped": 200}),
    ] {
        assert_both::<Tidied>(true, input);
    }
}

#[test]
fn rules_that_tidying_cannot_make_true_stay() {
    for input in [
        json!({"trimmed": "a"}),
        json!({"upper": ""}),
        json!({"upper": "abcd"}),
        json!({"pair": [1, 2, 3]}),
        json!({"tags": [" "]}),
        json!({"tags": ["a", "b"]}),
    ] {
        assert_both::<Tidied>(false, input);
    }
}

#[test]
fn a_form_leaves_them_out_too() {
    #[derive(Validate)]
    struct Signup {
        #[normalize(trim)]
        #[validate(size(min = 3, max = 20), pattern("[a-z]+"))]
        name: String,
    }
    let name = InputAttributes::of(&Signup::descriptor().fields()[0]);
    assert_eq!(name.to_string(), r#"type="text" required minlength="3""#);
}
