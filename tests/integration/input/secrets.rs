//! What is never shown.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use validate_core::input::Input;
use validate_core::{Validate, Violations};

use super::{Line, error, problems};

#[derive(Deserialize, Validate)]
struct Login {
    #[validate(sensitive, size(min = 99))]
    #[serde(alias = "pw")]
    password: Option<String>,
    #[validate(sensitive, rename = "apiKeys", each(min(1)))]
    #[serde(default, alias = "tokens")]
    keys: BTreeMap<String, u8>,
    #[max(1)]
    tries: u8,
}

#[derive(Deserialize, Validate)]
#[serde(untagged)]
enum Either {
    Login(#[valid] Login),
}

#[derive(Deserialize, Validate)]
struct Service {
    #[serde(default)]
    logins: Vec<Login>,
    #[valid]
    either: Option<Either>,
    #[valid]
    pair: Option<(u8, Login)>,
    #[serde(flatten)]
    #[valid]
    own: Login,
}

#[test]
fn nothing_in_or_below_a_sensitive_field_is_shown() {
    let inputs = [
        Input::json(r#"{"pw": "s3cret", "tries": 2}"#),
        Input::json(r#"{"password": ["s3cret"], "tries": 2}"#),
        Input::json(r#"{"tries": 2, "pasword": "s3cret"}"#),
        Input::json(r#"{"pw": "s3cret", "password": "s3cret", "tries": 1}"#),
        Input::json(r#"{"tokens": {"s3cret": "s3cret", "s3cret2": 0}, "tries": 1}"#),
        Input::json(r#"{"keys": {"s3cret": 0}, "tries": 1}"#),
        Input::json(r#"{"logins": [{"pw": "s3cret"}], "tries": 1}"#),
        Input::json(r#"{"logins": {"pw": "s3cret"}, "tries": 1}"#),
        Input::json(r#"{"either": {"pw": "s3cret"}, "tries": 1}"#),
        Input::json(r#"{"pair": [1, {"keys": {"s3cret": ""}}], "tries": 1}"#),
        Input::json(r#"{"tokens": {"s3cret": s3cret}}"#),
        Input::json(r#"{"pw": "s3cret",}"#),
        Input::toml("tries = 1\n[tokens]\ns3cret = 's3cret'"),
        Input::toml("tokens.s3cret = 's3cret'"),
        Input::toml("pw = '''s3cret\ns3cret'''"),
        Input::toml("pw = s3cret"),
        Input::yaml("{shared: &a s3cret, tries: 2, pw: *a}"),
        Input::yaml("tries: 2\npw: |\n  s3cret\n  s3cret\n"),
        Input::yaml("tokens: {s3cret: 1, s3cret: 1}"),
    ];
    inputs.into_iter().for_each(assert_hidden::<Service>);
}

#[track_caller]
fn assert_hidden<T: DeserializeOwned + Validate>(input: Input<'_>) {
    let error = error::<T>(input);
    let violations = error.violations();
    let shown = format!(
        "{error}\n{}\n{violations}\n{}",
        error.report(),
        serde_json::json!(violations)
    );
    assert!(!shown.contains("s3cret"), "{shown}");
}

#[test]
fn a_secret_key_is_masked_wherever_the_format_repeats_it() {
    #[derive(Deserialize, Validate)]
    struct Vault {
        #[validate(sensitive)]
        keys: BTreeMap<String, BTreeMap<String, Vec<u8>>>,
        tries: u8,
    }
    [
        Input::toml("keys.s3cret.a = 1\nkeys.s3cret.b = 1"),
        Input::toml("keys.s3cret.a = 1\nkeys.\"s3cre\\u0074\".b = 1\nkeys.'s3cret'.c = 1"),
        Input::toml("[[keys.a.s3cret]]\n[[keys.a.s3cret]]"),
        Input::form("keys[a][s3cret]=1&keys[a][s3cret]=2&tries=x"),
    ]
    .into_iter()
    .for_each(assert_hidden::<Vault>);
}

#[test]
fn a_secret_is_masked_where_the_format_takes_it_for_something_else() {
    [
        Input::yaml("tries: 1\npw: !s3cret"),
        Input::yaml("{tries: 2, pw: &s3cret }"),
        Input::yaml("tries: 1\npw: a #s3cret"),
        Input::yaml("{tries: 2, pw: a,s3cret}"),
        Input::yaml("{tries: 2, pw:s3cret}"),
        Input::yaml("{<<: {pw: s3cret}, pw: a, tries: 2}"),
        Input::yaml("tries:\n  password: s3cret"),
        Input::toml("tries = 1\npw = 'a' # was s3cret"),
    ]
    .into_iter()
    .for_each(assert_hidden::<Login>);
}

#[test]
fn a_secret_beside_a_tag_is_masked_and_the_tag_is_named() {
    #[derive(Deserialize, Validate)]
    #[serde(tag = "t", content = "c")]
    enum Access {
        Login(#[valid] Login),
    }
    assert_hidden::<Access>(Input::json(r#"{"t": "Login", "c": {}, "pwd": "s3cret"}"#));
    assert_eq!(
        problems::<Access>(r#"{"t": "Logon", "c": {}}"#),
        ["/t invalid_type"]
    );
}

#[test]
fn a_secret_that_breaks_a_rule_is_masked_below_a_validate_written_by_hand() {
    #[derive(Deserialize)]
    enum Access {
        Tagged(Login),
        #[serde(untagged)]
        Bare(Login),
    }
    impl Validate for Access {
        fn validate(&self) -> Result<(), Violations> {
            let (Self::Tagged(login) | Self::Bare(login)) = self;
            login.validate()
        }
    }
    [
        Input::json(r#"{"password": "s3cret", "tries": 2}"#),
        Input::json(r#"{"pw": "s3cret", "tries": 2}"#),
        Input::json(r#"{"Tagged": {"keys": {"s3cret": 0}, "tries": 1}}"#),
    ]
    .into_iter()
    .for_each(assert_hidden::<Access>);
}

#[test]
fn what_a_flattened_sibling_or_a_tuple_takes_is_shown() {
    #[derive(Deserialize, Validate)]
    struct Pair(#[valid] (u8, Login));
    let report = error::<Pair>(Input::json(r#"[7, {"pw": "s3cret", "tries": 2}]"#)).report();
    assert!(
        report.contains(r#"[7, {"pw": ***, "tries": 2}]"#),
        "{report}"
    );

    #[derive(Deserialize, Validate)]
    struct Nested {
        #[serde(flatten)]
        login: Login,
    }
    #[derive(Deserialize, Validate)]
    struct Both {
        #[serde(flatten)]
        nested: Nested,
        #[serde(flatten)]
        line: Line,
    }
    let report = error::<Both>(Input::json(r#"{"pw": "s3cret", "count": -1}"#)).report();
    assert!(report.contains(r#"{"pw": ***, "count": -1}"#), "{report}");
}

#[test]
fn what_stands_beside_a_secret_is_shown() {
    let report = error::<Login>(Input::json(r#"{"pw": "s3cret", "tries": 2}"#)).report();
    assert!(
        report.contains(r#"1 | {"pw": ***, "tries": 2}"#),
        "{report}"
    );
}
