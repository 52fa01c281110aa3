#![allow(
    clippy::result_large_err,
    reason = "a `Violation` as the error is what is tested"
)]

use std::collections::BTreeMap;

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

fn taken(name: &str) -> Result<(), Violation> {
    let taken = Violation::new("taken", "is taken by {owner}").with_param("owner", "ada");
    if name == "admin" { Err(taken) } else { Ok(()) }
}

fn no_zeros(counts: &BTreeMap<&str, u8>, _: &Context<'_>) -> Result<(), Violations> {
    let zeros = counts.iter().filter(|(_, count)| **count == 0);
    Violations::result_of(zeros.map(|(key, _)| Violation::from_text("zero", "is {zero}").key(key)))
}

#[test]
fn codes_parameters_and_paths_are_kept_below_the_rule() {
    #[derive(Validate)]
    struct Team {
        #[each(custom(taken))]
        names: Vec<&'static str>,
        #[custom(no_zeros)]
        counts: Option<BTreeMap<&'static str, u8>>,
    }

    let team = Team {
        names: vec!["bob", "admin"],
        counts: Some([("a", 0), ("b", 1), ("c", 0)].into()),
    };
    let violations = team.validate().unwrap_err();
    assert_eq!(
        violations.to_string(),
        "names[1]: is taken by ada\ncounts[a]: is {zero}\ncounts[c]: is {zero}"
    );
    assert_eq!(violations[0].param("owner"), Some("ada".into()));
    assert_eq!(
        found(Err(violations)),
        ["names[1] taken", "counts[a] zero", "counts[c] zero"]
    );
}

#[test]
fn the_arguments_of_the_rule_apply_to_them() {
    struct Severe;

    #[derive(Validate)]
    struct Name(
        #[custom(
            taken,
            code = "reserved",
            message = "belongs to {owner}",
            payload(Severe)
        )]
        String,
    );

    let violations = Name("admin".into()).validate().unwrap_err();
    assert_eq!(
        (violations[0].code(), &*violations[0].message()),
        ("reserved", "belongs to ada")
    );
    assert!(violations[0].has_payload::<Severe>());
}

#[test]
fn on_a_type_a_named_field_keeps_its_wire_name_and_its_secrecy() {
    #[derive(serde::Deserialize, Validate)]
    #[serde(rename_all = "camelCase")]
    #[custom(refuse_first_key)]
    struct Account {
        #[validate(sensitive)]
        api_keys: BTreeMap<String, u8>,
    }

    fn refuse_first_key(account: &Account) -> Result<(), Violations> {
        let refuse = |key| Violation::new("x", "x").at("api_keys").key(key);
        Violations::result_of(account.api_keys.keys().take(1).map(refuse))
    }

    let violations = Account {
        api_keys: [("hunter2".into(), 1)].into(),
    }
    .validate()
    .unwrap_err();
    assert_eq!(violations[0].path().to_wire(), "apiKeys[***]");
}

#[test]
fn a_copy_value_may_be_taken_by_value() {
    fn even(number: u8) -> bool {
        number.is_multiple_of(2)
    }

    fn below_state(number: u8, ctx: &Context<'_>) -> bool {
        ctx.state::<u8>().is_none_or(|limit| number < *limit)
    }

    #[derive(Validate)]
    struct Numbers(
        #[custom(even)]
        #[custom(below_state)]
        u8,
        #[custom(even)] Option<u8>,
    );

    assert_eq!(found(Numbers(2, None).validate()), NOTHING);
    assert_eq!(
        found(Numbers(2, Some(1)).validation().state(&2_u8).run()),
        ["0 custom", "1 custom"]
    );
}

#[test]
fn a_function_that_returns_violations_can_be_a_part() {
    #[derive(Constraint)]
    #[constraint(target(str), all(ascii, custom(taken)))]
    struct Login;

    #[derive(Validate)]
    struct User(#[constraint(Login)] String);

    assert_eq!(
        User("admin".into()).validate().unwrap_err().to_string(),
        "is taken by ada"
    );
    assert!(!Login.accepts("admin"));
}
