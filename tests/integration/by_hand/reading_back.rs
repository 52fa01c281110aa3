use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value as Json, json};
use validate_core::prelude::*;

fn read_back(violations: &Violations) -> Violations {
    let sent = serde_json::to_string(violations).unwrap();
    let read: Violations =
        serde_json::from_str(&sent).unwrap_or_else(|error| panic!("{sent}: {error}"));
    assert_eq!(serde_json::to_string(&read).unwrap(), sent);
    read
}

fn refusal(document: Json) -> String {
    serde_json::from_value::<Violations>(document)
        .unwrap_err()
        .to_string()
}

#[derive(PartialEq, Eq, PartialOrd, Ord, Validate)]
struct Role {
    #[each(min(1))]
    levels: Vec<u8>,
}

#[derive(Validate)]
#[check(false, message = r"costs \{min\}")]
struct Account {
    #[range(min = 0.5, max = 2.0)]
    share: f64,
    #[one_of("a", "b")]
    kind: String,
    #[keys(size(max = 1))]
    #[each(min(1))]
    quotas: BTreeMap<String, u8>,
    #[valid]
    roles: BTreeSet<Role>,
}

#[test]
fn a_client_reads_what_the_server_found() {
    let account = Account {
        share: 3.0,
        kind: "c".into(),
        quotas: [("a].b/~\n".into(), 0)].into(),
        roles: [Role { levels: vec![0] }].into(),
    };
    let sent = account.validate().unwrap_err();
    let read = read_back(&sent);
    assert_eq!(read, sent);
    for (read, sent) in read.iter().zip(&sent) {
        assert!(read.params().iter().eq(sent.params().iter()), "{sent}");
    }
    assert_eq!(read.global().next().unwrap().message(), "costs {min}");
    assert_eq!(
        read.below("account")[0].path().to_pointer(),
        "/account/share"
    );
}

#[test]
fn the_paths_of_a_function_are_read_back() {
    #[validated(check(count != 1), returns(each(min(1))))]
    fn zeros(count: usize) -> Result<Vec<u8>, Violations> {
        Ok(vec![0; count])
    }

    for count in [1, 2] {
        read_back(&zeros(count).unwrap_err());
    }
}

#[test]
fn any_names_and_keys_are_read_back() {
    const PIECES: [&str; 13] = [
        "a",
        "0",
        "01",
        ".",
        "[",
        "]",
        "[]",
        "/",
        "~1",
        "\n",
        "\\n",
        "é",
        "<map key>",
    ];
    let mut random = fastrand::Rng::with_seed(17);
    for _ in 0..5_000 {
        let mut violation = Violation::new("x", "x");
        for _ in 0..random.usize(..4) {
            let text: String = (0..random.usize(..3))
                .map(|_| PIECES[random.usize(..13)])
                .collect();
            violation = match random.u8(..3) {
                0 => violation.at(text),
                1 => violation.key(text),
                _ => violation.index(random.usize(..20)),
            };
        }
        read_back(&violation.into());
    }
}

#[test]
fn a_long_name_of_a_parameter_is_kept() {
    let name = "n".repeat(100);
    let read = read_back(&Violation::new("x", "x").with_param(name.clone(), 1).into());
    assert_eq!(read[0].param(&name), Some(1.into()));
    assert_eq!(read[0].params().entries().next().unwrap().0, name);
}

#[test]
fn what_is_no_list_of_violations_is_refused_with_its_cause() {
    let with = |name: &str, value: Json| {
        let mut one = json!({"path": "a", "pointer": "/a", "code": "x", "message": "x", "more": 1});
        one[name] = value;
        refusal(json!([one]))
    };
    assert_eq!(
        refusal(json!([])),
        "invalid length 0, expected at least one violation"
    );
    assert_eq!(
        refusal(json!([{"path": "", "pointer": ""}])),
        "missing field `code`"
    );
    assert_eq!(
        with("pointer", json!("/b")),
        "`path` and `pointer` lead to different places"
    );
    let deep = (0..40).fold(json!(1), |inner, _| json!([inner]));
    assert_eq!(
        with("params", json!({"p": deep})),
        "a parameter is nested more than 32 levels deep"
    );
    // These names are too long to take room from the other tests.
    let many = (0..300).map(|n| (format!("{n:040}"), json!(n))).collect();
    assert!(with("params", Json::Object(many)).contains("at most 256 parameters"));
}
