//! The attributes of HTML inputs.

#![allow(dead_code, reason = "the types are only described")]

use rust_decimal::Decimal;
use validate_core::prelude::*;
use validate_core::schema::InputAttributes;

#[derive(Group)]
struct Update;

macro_rules! inputs {
    ($($test:ident { $($(#[$rule:meta])* $ty:ty => $html:literal;)* })*) => {$(
        #[test]
        fn $test() {$({
            #[derive(Validate)]
            struct Form {
                $(#[$rule])*
                field: $ty,
            }
            assert_eq!(InputAttributes::of(&Form::descriptor().fields()[0]).to_string(), $html);
        })*}
    )*};
}

inputs! {
    lengths_allow_for_characters_of_two_units {
        #[size(min = 5, max = 10)] String
            => r#"type="text" required minlength="5" maxlength="20" pattern="[\s\S]{0,10}""#;
        #[size(max = 10)] #[alphanumeric] String => r#"type="text" maxlength="10" pattern="[a-zA-Z0-9]*""#;
        #[size(max = 2)] #[pattern(".*")] String
            => r#"type="text" maxlength="4" pattern="(?=[^\n\r]*$)[\s\S]{0,2}""#;
        #[size(max = 10, unit = utf16)] String => r#"type="text" maxlength="10""#;
        #[size(min = 7, max = 9, unit = bytes)] String => r#"type="text" required minlength="3" maxlength="9""#;
        #[size(max = 10, unit = graphemes)] String => r#"type="text""#;
    }
    only_what_cannot_be_left_empty_is_required {
        #[not_empty] Option<String> => r#"type="text" required"#;
        #[not_null] Option<String> => r#"type="text""#;
        #[size(min = 2)] Option<String> => r#"type="text" minlength="2""#;
        #[not_empty] #[serde(default = "name")] String => r#"type="text""#;
        #[pattern("a*")] String => r#"type="text" pattern="a*""#;
        #[not_null] Option<chrono::NaiveDate> => r#"type="date" required"#;
        bool => r#"type="checkbox""#;
        #[assert_true] bool => r#"type="checkbox" required"#;
    }
    formats_get_a_type_only_if_it_is_no_stricter {
        #[email] String => r#"type="text" required inputmode="email" pattern="[\s\S]+@[^@]+""#;
        #[url] Option<String> => r#"type="url""#;
    }
    steps_start_from_a_valid_number {
        #[decimal_min("10.00")] Decimal => r#"type="number" required min="10.00" step="any""#;
        #[positive] Option<f64> => r#"type="number" min="0" step="any""#;
        #[range(exclusive_min = 0.5, exclusive_max = 10)] i32 => r#"type="number" required min="1" max="9""#;
        #[min(-7)] #[multiple_of(5)] i32 => r#"type="number" required min="-5" step="5""#;
        #[multiple_of(5)] i32 => r#"type="number" required step="any""#;
        u8 => r#"type="number" required min="0""#;
    }
    a_list_is_required_if_nothing_chosen_fails {
        Vec<u8> => "multiple";
        #[size(min = 1)] Vec<u8> => "required multiple";
        #[size(min = 1)] Option<Vec<u8>> => "multiple";
        #[not_null] Option<Vec<u8>> => "required multiple";
        #[not_empty] #[serde(default = "some")] Vec<u8> => "multiple";
    }
    values_are_escaped {
        #[one_of("\"><b>", "a.'&")] String
            => r#"type="text" required pattern="(?:&quot;&gt;&lt;b&gt;|a\.&#39;&amp;)""#;
    }
    rules_that_may_not_apply_stay_out {
        #[not_empty(when = false)] #[size(min = 2, groups(Update))] String => r#"type="text""#;
        #[validate(via = str::trim)] #[size(max = 2)] String => r#"type="text""#;
    }
}

#[test]
fn a_descriptor_for_a_group_gives_the_attributes_of_that_group() {
    #[derive(Validate)]
    struct User {
        #[not_null(groups(Update))]
        id: Option<u8>,
    }

    let id = InputAttributes::of(&User::descriptor().for_group::<Update>().fields()[0]);
    assert_eq!(
        id.without("type").iter().collect::<Vec<_>>(),
        [("required", ""), ("min", "0")]
    );
}

#[test]
fn the_choices_are_what_every_one_of_allows() {
    #[derive(Validate)]
    struct Shirt {
        #[one_of(38, 40, 42)]
        #[one_of(42, 40, 44)]
        size: u8,
        print: String,
        #[normalize(trim, lowercase, empty_to_none)]
        #[one_of("red", "blue")]
        colour: Option<String>,
        #[normalize(trim)]
        #[each(one_of("pocket"))]
        extras: Vec<String>,
    }
    let choices = |name| {
        InputAttributes::of(Shirt::descriptor().field(name).unwrap())
            .choices()
            .to_vec()
    };
    assert_eq!(choices("size"), ["40", "42"]);
    assert_eq!(choices("colour"), ["red", "blue"]);
    assert_eq!(choices("extras"), ["pocket"]);
    assert!(choices("print").is_empty());
}
