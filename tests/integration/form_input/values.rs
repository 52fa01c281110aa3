//! What a value means, and what it means that there is none.

use super::*;

#[test]
fn a_checkbox_is_ticked_or_not() {
    for (form, expected) in [
        ("v=on", true),
        ("v=true", true),
        ("v=1", true),
        ("v=off", false),
        ("v=false", false),
        ("v=0", false),
        ("", false),
    ] {
        assert_eq!(value::<bool>(form), expected, "{form}");
    }
    assert_eq!(problems::<One<bool>>("v=yes"), ["v: invalid_type"]);
    assert_eq!(problems::<One<bool>>("v="), ["v: missing"]);
    assert_eq!(value::<Option<bool>>(""), None);
}

#[test]
fn a_number_is_read_as_an_input_sends_it() {
    for (form, expected) in [
        ("v=-7", -7),
        ("v=007", 7),
        ("v=7.0", 7),
        ("v=1e3", 1000),
        ("v=%2B7", 7),
    ] {
        assert_eq!(value::<i32>(form), expected, "{form}");
    }
    for form in [
        "v=1.5",
        "v=1e-999",
        "v=1.0000000000000000001",
        "v=1e30",
        "v=inf",
        "v=7+",
        "v=0x7",
    ] {
        assert_eq!(problems::<One<i64>>(form), ["v: invalid_type"], "{form}");
    }
    assert_eq!(problems::<One<u8>>("v=256"), ["v: invalid_type"]);
    assert_eq!(value::<u128>(&format!("v={}", u128::MAX)), u128::MAX);
    assert_eq!(value::<f32>("v=.5"), 0.5);
    assert_eq!(value::<String>("v=007"), "007");
}

fn seven<T: From<u8>>() -> T {
    7.into()
}

fn yes() -> bool {
    true
}

fn nobody() -> String {
    "nobody".into()
}

#[derive(Debug, Deserialize, PartialEq, Validate)]
struct Defaults {
    #[serde(default = "seven")]
    optional: Option<u8>,
    #[serde(default = "seven")]
    number: u32,
    #[serde(default = "nobody")]
    name: String,
    #[serde(default = "yes")]
    ticked: bool,
    #[serde(alias = "comment")]
    note: String,
}

#[test]
fn an_empty_input_is_none_else_the_default_else_the_empty_text() {
    let blank: Defaults = read("optional=&number=&name=&ticked=&note=");
    let (name, note) = (nobody(), String::new());
    assert_eq!(
        blank,
        Defaults {
            optional: None,
            number: 7,
            name,
            ticked: true,
            note
        }
    );
    assert_eq!(
        read::<Defaults>("note="),
        Defaults {
            optional: Some(7),
            ..blank
        }
    );
    assert_eq!(problems::<Defaults>(""), ["note: missing"]);
    assert_eq!(problems::<One<u8>>("v="), ["v: missing"]);
    assert_eq!(problems::<One<chrono::NaiveDate>>("v="), ["v: missing"]);
}

#[test]
fn a_list_has_any_number_of_values() {
    for (form, expected) in [
        ("", &[][..]),
        ("v=", &[]),
        ("v=1", &[1]),
        ("v[]=1", &[1]),
        ("v=1&x=y&v=2", &[1, 2]),
        ("v%5B%5D=1&v=2", &[1, 2]),
    ] {
        assert_eq!(value::<Vec<u8>>(form), expected, "{form}");
    }
    assert_eq!(value::<Option<Vec<u8>>>(""), None);
    assert_eq!(value::<Option<Vec<u8>>>("v=1"), Some(vec![1]));
    assert_eq!(value::<Vec<String>>("v=a&v="), ["a", ""]);
    assert_eq!(value::<Vec<Option<u8>>>("v=&v=2"), [None, Some(2)]);
    assert_eq!(value::<(u8, bool)>("v=1&v=on"), (1, true));
    assert_eq!(problems::<One<Vec<u8>>>("v=x"), ["v[0]: invalid_type"]);
    assert_eq!(
        problems::<One<Vec<u8>>>("v=1&v=&v=x"),
        ["v[1]: missing", "v[2]: invalid_type"]
    );
}

#[test]
fn one_value_cannot_be_given_twice() {
    assert_eq!(problems::<One<u8>>("v=1&v=2"), ["v: malformed"]);
    assert_eq!(problems::<One<String>>("v=1&v.a=2")[0], "v: malformed");
    assert_eq!(problems::<One<String>>("v.a=2"), ["v: invalid_type"]);
}

#[test]
fn text_is_decoded_or_borrowed() {
    #[derive(Deserialize, Validate)]
    struct Borrowing<'a> {
        plain: &'a str,
        escaped: String,
    }
    let form: Borrowing = Input::form("&plain=a=b&&escaped=%C3%A9+%26%")
        .read()
        .unwrap();
    assert_eq!((form.plain, &*form.escaped), ("a=b", "é &%"));
}

#[test]
fn a_problem_is_at_its_value() {
    let error = Input::form("x=é&v=ten").read::<One<u8>>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "1:7: v: has the wrong type or format (expected a whole number from 0 to 255)"
    );
}
