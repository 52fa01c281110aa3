//! The options of a run and of a validator.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, SystemTime};

use validate_core::prelude::*;
use validate_core::{Clock, PropertyError, TraversableResolver, Traversal};

use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Address {
    #[not_null]
    zip: Option<u32>,
}

#[derive(Validate)]
#[getter(initial, not_null)]
#[check(false)]
struct Person<'a> {
    #[validate(size(min = 2), size(min = self.age), pattern("x", when = ctx.state::<bool>().is_some()))]
    name: &'a str,
    #[min(18)]
    age: u8,
    #[validate(valid, size(max = 0), each(null))]
    homes: Vec<Address>,
    r#type: char,
}

impl Person<'_> {
    fn initial(&self) -> Option<char> {
        self.name
            .chars()
            .next()
            .filter(|initial| *initial != self.r#type)
    }
}

fn person() -> Person<'static> {
    Person {
        name: "",
        age: 1,
        homes: vec![Address { zip: None }],
        r#type: ' ',
    }
}

#[test]
fn fail_fast_stops_at_the_first_violation() {
    let violations = person().validation().fail_fast().run().unwrap_err();
    assert_eq!((violations.len(), violations.is_truncated()), (1, false));
    assert_eq!(
        found(
            Validator::builder()
                .fail_fast(true)
                .build()
                .validate(&person())
        ),
        ["name size"]
    );
}

#[test]
fn a_property_is_checked_alone_and_without_its_cascade() {
    let property = |name| {
        found(
            Box::new(person())
                .validation()
                .property(name)
                .unwrap()
                .run(),
        )
    };
    assert_eq!(property("age"), ["age min"]);
    assert_eq!(property("homes"), ["homes size", "homes[0] null"]);
    assert_eq!(property("initial"), ["initial not_null"]);
    assert_eq!(property("type"), NOTHING);
}

#[test]
fn an_unknown_property_names_those_that_exist() {
    let error = person().validation().property("agee").err().unwrap();
    assert_eq!(
        error.to_string(),
        "`Person` has no property \"agee\"; it has `name`, `age`, `homes`, `type`, `initial`"
    );
}

#[test]
fn a_value_is_checked_without_an_instance() {
    assert_eq!(
        found(Person::validate_value("name", &"").unwrap().run()),
        ["name size"]
    );
    assert_eq!(
        found(
            Person::validate_value("name", &"ab")
                .unwrap()
                .state(&true)
                .run()
        ),
        ["name pattern"]
    );
    assert_eq!(
        found(
            Person::validate_value("homes", &person().homes)
                .unwrap()
                .run()
        ),
        ["homes size", "homes[0] null"]
    );
    assert_eq!(
        found(Person::validate_value("type", &'x').unwrap().run()),
        NOTHING
    );
    assert!(matches!(
        Person::validate_value("nope", &1_u8),
        Err(PropertyError::Unknown(_))
    ));
    let error = Person::validate_value("age", &1_i64).err().unwrap();
    assert_eq!(
        error.to_string(),
        "the property `age` is not a field of type `i64`"
    );
}

#[test]
fn a_value_finds_the_variant_whose_field_has_its_type() {
    #[derive(Validate)]
    #[expect(dead_code, reason = "there is no instance")]
    enum Id {
        Number {
            #[positive]
            id: u8,
        },
        Text {
            #[validate(not_blank, size(min = least))]
            id: String,
            least: usize,
        },
    }

    assert_eq!(
        found(Id::validate_value("id", &0_u8).unwrap().run()),
        ["id positive"]
    );
    assert_eq!(
        found(Id::validate_value("id", &String::new()).unwrap().run()),
        ["id not_blank"]
    );
}

#[test]
fn the_runs_state_wins_over_the_validators() {
    #[derive(Validate)]
    struct Sum(#[max(ctx.state::<u8>().unwrap() + ctx.state::<String>().unwrap().len() as u8)] u8);

    let validator = Validator::builder()
        .state(1_u8)
        .state(String::from("ab"))
        .build();
    assert_eq!(found(validator.validate(&Sum(4))), ["max"]);
    assert_eq!(
        found(Sum(4).validation().state(&2_u8).using(&validator).run()),
        NOTHING
    );
}

#[test]
fn the_clock_is_read_at_most_once_a_run() {
    struct Counting(Arc<AtomicUsize>);

    impl Clock for Counting {
        fn now(&self) -> SystemTime {
            self.0.fetch_add(1, Ordering::Relaxed);
            SystemTime::UNIX_EPOCH
        }

        fn utc_offset(&self, _: SystemTime) -> i32 {
            0
        }
    }

    #[derive(Validate)]
    struct Times(#[each(future)] Vec<SystemTime>);

    let reads = Arc::new(AtomicUsize::new(0));
    let validator = Validator::builder()
        .clock(Counting(Arc::clone(&reads)))
        .build();
    assert_eq!(found(validator.validate(&Times(vec![]))), NOTHING);
    assert_eq!(reads.load(Ordering::Relaxed), 0);
    assert_eq!(
        found(validator.validate(&Times(vec![
            SystemTime::UNIX_EPOCH + Duration::from_secs(1);
            3
        ]))),
        NOTHING
    );
    assert_eq!(reads.load(Ordering::Relaxed), 1);
}

#[test]
fn a_resolver_vetoes_fields_and_cascades() {
    struct Veto;

    impl TraversableResolver for Veto {
        fn is_reachable(&self, to: &Traversal) -> bool {
            (to.type_name(), to.depth()) == ("Person", 1) && to.field() != "name"
        }

        fn is_cascadable(&self, to: &Traversal) -> bool {
            to.field() != "homes"
        }
    }

    struct NoVeto;
    impl TraversableResolver for NoVeto {}

    let outcome = Validator::builder()
        .traversable_resolver(Veto)
        .build()
        .validate(&person());
    assert_eq!(
        found(outcome),
        [
            "age min",
            "homes size",
            "homes[0] null",
            "initial not_null",
            "check"
        ]
    );
    assert_eq!(
        Validator::builder()
            .traversable_resolver(NoVeto)
            .build()
            .validate(&person()),
        person().validate()
    );
}

#[test]
fn a_panic_in_a_constraint_leaves_the_validator_usable() {
    #[derive(Validate)]
    struct Bomb(
        #[custom(|armed: &bool| if *armed { std::panic::resume_unwind(Box::new(())) } else { false })]
         bool,
    );

    let validator = Validator::default();
    assert!(std::panic::catch_unwind(|| validator.validate(&Bomb(true))).is_err());
    assert_eq!(found(validator.validate(&Bomb(false))), ["custom"]);
}

#[test]
fn a_value_meets_the_rules_of_its_own_field_among_fields_of_one_type() {
    #[derive(Validate)]
    struct Span {
        #[min(1)]
        from: u8,
        #[max(9)]
        to: u8,
    }

    let check = |field, value: u8| found(Span::validate_value(field, &value).unwrap().run());
    assert_eq!(check("from", 0), ["from min"]);
    assert_eq!(check("from", 10), NOTHING);
    assert_eq!(check("to", 10), ["to max"]);
    assert!(Span::validate_value("to", &10_u16).is_err());
}

#[test]
fn a_value_meets_the_rules_of_every_variant_that_has_its_field() {
    #[derive(Validate)]
    #[expect(dead_code, reason = "there is no instance")]
    enum Ticket {
        Child {
            #[max(12)]
            age: u8,
        },
        Free {
            age: u8,
        },
        Any {
            #[positive]
            #[multiple_of(2)]
            age: u8,
        },
    }

    let check = |age: u8| found(Ticket::validate_value("age", &age).unwrap().run());
    assert_eq!(check(2), NOTHING);
    assert_eq!(check(0), ["age positive"]);
    assert_eq!(check(13), ["age max", "age multiple_of"]);
}
