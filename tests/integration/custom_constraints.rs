//! Users' own constraints, written out or composed.

use std::collections::HashMap;

use secrecy::{ExposeSecret, SecretString};
use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Group)]
struct Strict;

struct Severe;

#[test]
fn fields_are_parameters_as_far_as_they_can_be_shown() {
    struct Opaque;

    #[derive(Constraint)]
    #[constraint(message = "${least + 1} {host} {words} {maybe} {absent} {_opaque} {extra}")]
    struct ValidURLHost {
        least: usize,
        host: std::net::Ipv4Addr,
        words: &'static [&'static str],
        maybe: Option<bool>,
        absent: Option<bool>,
        _opaque: Opaque,
    }

    impl<T: ?Sized> ConstraintValidator<T> for ValidURLHost {
        fn is_valid(&self, _: &T, ctx: &mut Context) -> bool {
            ctx.param("extra", "${1}");
            false
        }
    }

    #[derive(Validate)]
    #[constraint(ValidURLHost { least: 1, host: [1; 4].into(), words: &["a", "b"], maybe: Some(true), absent: None, _opaque: Opaque })]
    struct Anything;

    let violations = Anything.validate().unwrap_err();
    assert_eq!(violations[0].code(), "valid_url_host");
    assert_eq!(
        violations.to_string(),
        "2 1.1.1.1 a, b true {absent} {_opaque} ${1}"
    );
}

#[test]
fn one_constraint_serves_many_types_and_the_outermost_wins() {
    #[derive(Constraint)]
    #[constraint(code = "odd")]
    struct Even;

    impl ConstraintValidator<u8> for Even {
        fn is_valid(&self, value: &u8, _: &mut Context) -> bool {
            value.is_multiple_of(2)
        }
    }

    impl ConstraintValidator<str> for Even {
        fn is_valid(&self, value: &str, _: &mut Context) -> bool {
            value.len().is_multiple_of(2)
        }
    }

    impl ConstraintValidator<Option<String>> for Even {
        fn is_valid(&self, value: &Option<String>, _: &mut Context) -> bool {
            value.is_some()
        }
    }

    #[derive(Validate)]
    struct Row(
        #[constraint(Even)] Option<u8>,
        #[constraint(Even)] String,
        #[constraint(Even)] Option<String>,
    );

    assert_eq!(
        found(Row(None, String::new(), Some("a".into())).validate()),
        NOTHING
    );
    let violations = Row(Some(1), "a".into(), None).validate().unwrap_err();
    assert_eq!(violations[0].invalid_value().unwrap().as_i64(), Some(1));
    assert_eq!(found(Err(violations)), ["0 odd", "1 odd", "2 odd"]);
}

#[test]
fn violations_of_a_constraints_own_making_replace_the_default_one() {
    #[derive(Constraint)]
    struct Consistent {
        holds: bool,
    }

    impl ConstraintValidator<Trip> for Consistent {
        fn is_valid(&self, _: &Trip, ctx: &mut Context) -> bool {
            ctx.violation("must be after {start}")
                .at("end_day")
                .code("order")
                .param("start", 3)
                .add();
            ctx.violation("{holds}")
                .at("stops")
                .index(1)
                .at("names")
                .key("x")
                .add();
            ctx.violation("whole").add();
            self.holds
        }
    }

    #[derive(Validate)]
    #[serde(rename_all = "camelCase")]
    #[constraint(Consistent { holds: self.end_day > 3 }, payload(Severe))]
    #[custom(|trip: &Trip| trip.end_day < 9)]
    struct Trip {
        end_day: u8,
        #[validate(sensitive)]
        #[expect(dead_code, reason = "only its name is used")]
        stops: (),
    }

    assert_eq!(
        found(
            Trip {
                end_day: 9,
                stops: ()
            }
            .validate()
        ),
        ["custom"]
    );
    let violations = [Trip {
        end_day: 0,
        stops: (),
    }]
    .validate()
    .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "[0].end_day: must be after 3\n[0].stops[1].names[***]: false\n[0]: whole"
    );
    assert_eq!(violations[0].path().to_pointer(), "/0/endDay");
    assert_eq!(
        violations.iter().map(Violation::code).collect::<Vec<_>>(),
        ["order", "consistent", "consistent"]
    );
    assert!(violations.iter().all(Violation::has_payload::<Severe>));
}

#[derive(Constraint)]
#[constraint(target(str), all(not_null, size(min = self.len, max = self.len), pattern(r"\d*", code = "digits")))]
struct Postcode {
    len: usize,
}

#[test]
fn each_part_reports_with_the_groups_and_payload_of_the_place_of_use() {
    #[derive(Validate)]
    struct Address {
        #[constraint(Postcode { len: 2 }, groups(Strict), payload(Severe))]
        zip: Option<String>,
    }

    let strict = |zip: Option<&str>| {
        Address {
            zip: zip.map(String::from),
        }
        .validation()
        .group::<Strict>()
        .run()
    };
    assert_eq!(found(Address { zip: None }.validate()), NOTHING);
    assert_eq!(found(strict(Some("12"))), NOTHING);
    assert_eq!(found(strict(None)), ["zip not_null"]);
    let violations = strict(Some("x")).unwrap_err();
    assert_eq!(
        violations.to_string(),
        "zip: size must be between 2 and 2\nzip: must match \"\\d*\""
    );
    assert_eq!(
        (
            violations[1].code(),
            violations[1].invalid_value().unwrap().to_string().as_str()
        ),
        ("digits", "x")
    );
    assert!(violations.iter().all(Violation::has_payload::<Severe>));
}

#[test]
fn single_violation_any_and_none_report_one() {
    #[derive(Constraint)]
    #[constraint(target(str), all(not_blank, constraint(Postcode { len: 1 })), single_violation, message = "bad zip")]
    struct Zip;

    #[derive(Constraint)]
    #[constraint(target(str), any(email, all(starts_with("+"), size(min = 3))))]
    struct Contact;

    #[derive(Constraint)]
    #[constraint(target(str, u8), none(min(100), max(9, when = self.strict)))]
    struct TwoDigits {
        strict: bool,
    }

    #[derive(Validate)]
    struct Form<'a> {
        #[constraint(Zip)]
        zip: Option<&'a str>,
        #[constraint(Contact)]
        contact: &'a str,
        #[each(constraint(TwoDigits { strict: false }))]
        numbers: [Option<u8>; 3],
        #[constraint(TwoDigits { strict: true })]
        text: &'a str,
    }

    let numbers = [None, Some(1), Some(99)];
    assert_eq!(
        found(
            Form {
                zip: Some("1"),
                contact: "+41",
                numbers,
                text: "10"
            }
            .validate()
        ),
        NOTHING
    );
    let violations = Form {
        zip: None,
        contact: "+4",
        numbers: [None, Some(100), None],
        text: "9",
    }
    .validate()
    .unwrap_err();
    assert_eq!(violations[0].message(), "bad zip");
    assert_eq!(
        found(Err(violations)),
        [
            "zip zip",
            "contact contact",
            "numbers[1] two_digits",
            "text two_digits"
        ]
    );
}

#[test]
fn parts_nest_and_may_be_any_rule() {
    #[derive(Validate)]
    struct Note(#[not_blank] String);

    #[derive(Constraint)]
    #[constraint(target(HashMap<String, Note>), all(
        keys(constraint(Postcode { len: 1 })),
        valid,
        any(size(max = 0), size(min = 2), message = "none or several"),
        custom(|map: &HashMap<String, Note>| map.contains_key("0")),
    ))]
    struct Notes;

    #[derive(Validate)]
    struct Book {
        #[constraint(Notes)]
        notes: HashMap<String, Note>,
    }

    let violations = Book {
        notes: [("x".into(), Note(String::new()))].into(),
    }
    .validate()
    .unwrap_err();
    assert_eq!(violations[2].message(), "none or several");
    assert_eq!(
        found(Err(violations)),
        [
            "notes[x].<map key> digits",
            "notes[x] not_blank",
            "notes notes",
            "notes custom"
        ]
    );
}

#[test]
fn a_cascade_inside_a_part_keeps_to_the_depth_limit() {
    #[derive(Constraint)]
    #[constraint(target(Link), all(valid))]
    struct Sound;

    #[derive(Validate)]
    struct Link(#[constraint(Sound)] Option<Box<Link>>);

    let chain = Box::leak(Box::new(
        (0..10_000).fold(Link(None), |next, _| Link(Some(Box::new(next)))),
    ));
    assert_eq!(found(chain.validate()), ["too_deep"]);
}

#[test]
fn a_cascade_inside_a_part_runs_under_a_redefined_default() {
    #[derive(Group)]
    struct Late;
    #[derive(Validate)]
    struct Item(#[positive] u8);
    #[derive(Constraint)]
    #[constraint(target(Item), all(valid))]
    struct Sound;

    #[derive(Validate)]
    #[validate(group_sequence(Self, Late))]
    struct Holder {
        #[constraint(Sound)]
        item: Item,
    }

    assert_eq!(
        found(Holder { item: Item(0) }.validate()),
        ["item positive"]
    );
}

#[test]
fn via_opens_a_secret_from_another_crate() {
    #[derive(Validate)]
    struct Login {
        #[validate(via = ExposeSecret::expose_secret, sensitive, size(min = 8))]
        password: SecretString,
    }

    let violations = Login {
        password: "short".into(),
    }
    .validate()
    .unwrap_err();
    assert_eq!(violations.to_string(), "password: size must be at least 8");
    assert!(violations[0].invalid_value().is_none());
}

#[test]
fn a_violation_about_a_part_does_not_keep_the_whole_value() {
    fn no_zero(_: &str, ctx: &mut Context) -> bool {
        ctx.violation("has a zero").add();
        ctx.violation("is zero").index(1).add();
        false
    }

    #[derive(Validate)]
    struct Pin(#[custom(no_zero)] &'static str);

    let violations = Pin("10").validate().unwrap_err();
    assert_eq!(violations[0].invalid_value().unwrap().to_string(), "10");
    assert!(violations[1].invalid_value().is_none());
}

#[test]
fn a_rule_on_an_enum_names_the_fields_of_the_variant_at_hand() {
    fn blame(_: &Payment, ctx: &mut Context) -> bool {
        for field in ["numbers", "due_date", "bank"] {
            ctx.violation("is unknown").at(field).key("1234").add();
        }
        false
    }

    #[derive(serde::Deserialize, Validate)]
    #[serde(tag = "kind", rename_all_fields = "camelCase")]
    #[custom(blame)]
    enum Payment {
        Card {
            #[serde(rename = "pans")]
            numbers: (),
            due_date: (),
        },
        Transfer {
            #[validate(sensitive)]
            numbers: (),
            due_date: (),
            #[serde(rename = "bic")]
            bank: (),
        },
    }

    let transfer = Payment::Transfer {
        numbers: (),
        due_date: (),
        bank: (),
    };
    let violations = transfer.validate().unwrap_err();
    assert_eq!(
        Vec::from_iter(violations.iter().map(|it| it.path().to_wire())),
        ["numbers[***]", "dueDate[1234]", "bic[1234]"]
    );
    let violations = Payment::Card {
        numbers: (),
        due_date: (),
    }
    .validate()
    .unwrap_err();
    assert_eq!(violations[0].path().to_wire(), "pans[1234]");
}

#[test]
fn a_constraint_brings_translations_of_its_own_message_alone() {
    #[derive(Constraint)]
    #[constraint(message = "must be below {0}", translations = &[("pt", "abaixo de {0}"), ("pt-PT", "inferior a {0}")])]
    struct Below(u8);

    impl ConstraintValidator<u8> for Below {
        fn is_valid(&self, value: &u8, ctx: &mut Context) -> bool {
            if *value == u8::MAX {
                ctx.violation("is off the scale").code("off_scale").add();
            }
            *value < self.0
        }
    }

    #[derive(Validate)]
    struct Level(#[constraint(Below(5))] u8);

    let message = |level, locale| Level(level).validate().unwrap_err()[0].message_in(locale);
    assert_eq!(message(5, "pt-BR"), "abaixo de 5");
    assert_eq!(message(5, "pt-PT"), "inferior a 5");
    assert_eq!(message(5, "de"), "must be below 5");
    assert_eq!(message(u8::MAX, "pt"), "is off the scale");
}
