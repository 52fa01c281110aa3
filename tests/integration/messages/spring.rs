//! Bundles that were written for Spring, or for Hibernate Validator before the standard.

use std::time::Duration;

use super::*;

#[derive(Validate)]
struct Guest {
    #[not_blank]
    first_name: &'static str,
}

fn guest_with(bundle: &str) -> String {
    first_message(&with_bundles(&[("", bundle)]), &Guest { first_name: "" })
}

/// Each of the entries wins over all that follow it.
#[track_caller]
fn assert_order(always: &str, keys: &[&str]) {
    for start in 0..keys.len() {
        let entries = keys[start..].iter().map(|key| format!("{key}={key}\n"));
        assert_eq!(
            guest_with(&(String::from_iter(entries) + always)),
            keys[start]
        );
    }
}

#[test]
fn springs_keys_and_hibernates_older_ones_come_after_the_others() {
    assert_order(
        "",
        &[
            "not_blank",
            "jakarta.validation.constraints.NotBlank.message",
            "javax.validation.constraints.NotBlank.message",
            "NotBlank.guest.firstName",
            "NotBlank.guest.first_name",
            "NotBlank.firstName",
            "NotBlank",
            "org.hibernate.validator.constraints.NotBlank.message",
        ],
    );
    assert_eq!(
        guest_with("NotBlank.host.firstName=x\nNotBlanks=y"),
        "must not be blank"
    );
}

#[test]
fn an_older_key_can_be_named_and_can_wrap_the_built_in_text() {
    const KEY: &str = "org.hibernate.validator.constraints.NotBlank.message";
    assert_eq!(
        guest_with(&format!("not_blank={{{KEY}}}")),
        "must not be blank"
    );
    assert_eq!(
        guest_with(&format!("{KEY}=({{{KEY}}})")),
        "(must not be blank)"
    );
}

#[test]
fn argument_zero_is_the_label() {
    let labels = [
        "label.Guest.first_name",
        "label.first_name",
        "guest.firstName",
        "firstName",
    ];
    assert_order("not_blank={0}", &labels);
    assert_eq!(guest_with("not_blank={0}"), "first_name");
    assert_eq!(guest_with("not_blank={field}\nfirstName=x"), "first_name");
    assert_eq!(guest_with("not_blank={0}\n0=an entry"), "an entry");
}

#[test]
fn a_message_is_not_its_own_label() {
    #[derive(Validate)]
    struct Contact {
        #[email]
        email: &'static str,
    }
    assert_eq!(
        render("{0} is wrong", &Contact { email: "x" }),
        "email is wrong"
    );
}

#[test]
fn the_message_of_a_rule_is_no_label_for_a_field_of_that_name() {
    #[derive(Validate)]
    struct Contact {
        #[not_blank]
        email: &'static str,
    }
    for (bundle, expected) in [
        (
            "not_blank={0} is needed\nemail=is no address",
            "email is needed",
        ),
        (
            "NotBlank={0} is needed\nemail={0} is no address",
            "email is needed",
        ),
        ("NotBlank={0} is needed\nemail=E-mail", "E-mail is needed"),
        (
            "not_blank={0} is needed\nemail=no\ncontact.email=E-mail",
            "E-mail is needed",
        ),
    ] {
        let validator = with_bundles(&[("", bundle)]);
        assert_eq!(first_message(&validator, &Contact { email: "" }), expected);
    }
}

#[test]
fn the_other_arguments_are_javas_attributes_by_the_alphabet() {
    #[derive(Constraint)]
    #[constraint(message = "is off")]
    struct Within {
        width: u8,
        depth: u8,
    }
    impl ConstraintValidator<u8> for Within {
        fn is_valid(&self, value: &u8, _: &mut Context) -> bool {
            *value < self.width.min(self.depth)
        }
    }
    #[derive(Validate)]
    struct All {
        #[size(min = 2)]
        #[length(min = 3, max = 4)]
        #[pattern("b+")]
        text: &'static str,
        #[decimal_min("9.5")]
        #[range(min = 10, max = 20)]
        #[max(1)]
        #[constraint(Within { width: 1, depth: 2 })]
        number: u8,
        #[digits(integer = 1, fraction = 2)]
        price: f64,
        #[duration_max(Duration::from_secs(3660))]
        time: Duration,
    }
    let bundle = "Size={2} to {1}\nLength={2} to {1}\nPattern={2}\nDecimalMin={1} ${2}\n\
        Range={2,number,#} to {1} {3}\nMax={1}\nWithin.all.number={1} by {2}\nDigits={2}.{1}\n\
        DurationMax={2}:{5}";
    let all = All {
        text: "a",
        number: 5,
        price: 10.0,
        time: Duration::MAX,
    };
    let violations = with_bundles(&[("", bundle)]).validate(&all).unwrap_err();
    assert_eq!(
        Vec::from_iter(violations.iter().map(Violation::message)),
        [
            "2 to 2147483647",
            "3 to 4",
            "b+",
            "true $9.5",
            "10 to 20 {3}",
            "1",
            "2 by 1",
            "1.2",
            "1:1"
        ]
    );
}

#[test]
fn two_apostrophes_are_one_where_there_are_arguments() {
    assert_renders(
        &bid("''"),
        &[
            ("''{0}'' n'a qu''{2}", "'bidder' n'a qu'5"),
            ("{0} ${validatedValue}${''}", "bidder ''"),
            ("''{min}''", "''5''"),
        ],
    );
    assert_eq!(guest_with("NotBlank=can''t be"), "can't be");
    assert_eq!(
        guest_with("NotBlank={0}\nfirstName=Nom d''usage"),
        "Nom d'usage"
    );
}

#[test]
fn the_count_of_a_quoted_pattern_is_no_argument() {
    assert_left_as_written(&bid("J"), &["like [A-Z]{2}", r"like \d{1} or (ab){2}"]);

    #[derive(Validate)]
    struct Code(
        #[size(min = 2, message = "like a{2}")]
        #[size(min = 2, message = "{0}: {2}")]
        &'static str,
    );
    let violations = Code("").validate().unwrap_err();
    assert_eq!(violations[0].message(), "like a{2}");
    assert!(violations[1].message().ends_with(": 2"), "{violations}");
}

#[test]
fn type_mismatch_is_the_key_of_invalid_type() {
    #[derive(Validate)]
    struct Stay {
        #[max(0, code = "invalid_type")]
        check_in: u8,
    }
    let validator = with_bundles(&[("", "typeMismatch=no\ntypeMismatch.checkIn={0}: a date")]);
    assert_eq!(
        first_message(&validator, &Stay { check_in: 1 }),
        "check_in: a date"
    );
}

#[test]
fn the_count_of_a_quoted_pattern_is_no_argument_whatever_it_repeats() {
    #[derive(Validate)]
    struct Code(#[pattern("x")] &'static str);

    for (entry, expected) in [
        (r"like .{2}", r"like .{2}"),
        (r"like \\p{L}{2}", r"like \p{L}{2}"),
        (r"like A{2}\\s{1}", r"like A{2}\s{1}"),
        (r"like ({2})", r"like (x)"),
        (r"格式{2}", r"格式x"),
    ] {
        let validator = with_bundles(&[("", &format!("pattern={entry}"))]);
        assert_eq!(first_message(&validator, &Code("")), expected);
    }
}
