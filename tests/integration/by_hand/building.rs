use validate_core::Node;
use validate_core::prelude::*;

#[derive(serde::Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
struct Address {
    #[size(min = 4)]
    #[ascii]
    zip_code: String,
}

fn bad_address() -> Address {
    Address {
        zip_code: "é".into(),
    }
}

#[test]
fn a_template_is_rendered_with_its_parameters() {
    let taken = Violation::new(String::from("taken"), "{field} is taken by {owner}")
        .with_param("owner", "bob")
        .with_param(String::from("owner"), "${1 + 1}")
        .at("email");
    assert_eq!(taken.code(), "taken");
    assert_eq!(taken.to_string(), "email: email is taken by ${1 + 1}");
    assert_eq!(taken.params().iter().count(), 1);
    assert_eq!(taken.invalid_value(), None);
}

#[test]
fn a_built_in_wording_is_translated() {
    let blank = Violation::new("blank", "must not be blank");
    assert_eq!(
        blank.message_in("de"),
        "darf nicht leer sein oder nur aus Leerzeichen bestehen"
    );
}

#[test]
fn text_is_never_rendered() {
    let text = r"{max} ${1 + 1} \{ \\ must not be blank";
    let said = Violation::from_text("upstream", text).with_param("max", 3);
    assert_eq!(said.message(), text);
    assert_eq!(said.message_in("de"), text);
    assert_eq!(said.params().entries().count(), 1);

    let again = Violation::new("again", said.template().leak()).with_param("max", 3);
    assert_eq!(again.message(), text);
}

#[test]
fn text_and_names_cannot_forge_a_line() {
    let said = Violation::from_text("upstream", "a\nb").at("c\nd");
    assert_eq!(said.to_string(), r"c\nd: a\nb");
}

#[test]
fn steps_are_added_at_the_end_and_below_in_front() {
    let violation = Violation::new("x", "x").at("lines").index(2).key("a/b");
    let violations = Violations::from(violation).below("order");
    let path = violations[0].path();
    let expected = [
        Node::Field("order"),
        Node::Field("lines"),
        Node::Index(2),
        Node::Key("a/b"),
    ];
    assert!(path.nodes().eq(expected));
    assert_eq!(path.to_pointer(), "/order/lines/2/a~1b");
}

#[test]
fn violations_of_a_run_keep_what_they_know_when_joined() {
    let german = bad_address().validation().locale("de").run().unwrap_err();
    let mut violations = Violations::from(Violation::new("closed", "is closed"));
    violations.extend(german.clone().below("home"));
    violations.push(german[0].clone().with_param("hint", "four"));

    assert_eq!(violations.len(), 4);
    assert_eq!(violations[1].path().to_wire(), "home.zipCode");
    assert_eq!(violations[1].message(), german[0].message());
    assert_eq!(violations[3], german[0]);
    assert_eq!(violations[3].param("min"), Some(4.into()));
    assert_eq!(violations[3].param("hint"), Some("four".into()));
    assert!(!violations.is_truncated());
}

#[test]
fn a_list_that_takes_in_a_truncated_one_is_truncated() {
    let validator = Validator::builder().max_violations(1).build();
    let cut = validator.validate(&bad_address()).unwrap_err();
    assert!(cut.is_truncated());

    let mut violations = Violations::from(Violation::new("closed", "is closed"));
    violations.extend(cut.clone().below("home"));
    assert!(violations.is_truncated());
    assert_eq!(Violations::result_of(cut.clone()), Err(cut));
}

#[test]
fn an_empty_list_is_a_good_result() {
    assert_eq!(Violations::result_of(Vec::new()), Ok(()));
}
