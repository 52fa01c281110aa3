//! `range` on characters and on types that have only their `PartialOrd`.

use std::cmp::Ordering;
use std::fmt;
use std::net::Ipv4Addr;
use std::time::Duration;

use validate_core::prelude::*;
use validate_core::{Ranged, ToValue, Value};

fn report(value: &impl Validate) -> String {
    value
        .validate()
        .map_or_else(|violations| violations.to_string(), |()| String::new())
}

#[test]
fn characters_lie_between_characters() {
    #[derive(Validate)]
    struct Grade<T> {
        worst: char,
        #[range(min = 'A', max = self.worst)]
        given: Option<char>,
        #[range(exclusive_max = '5')]
        generic: T,
    }
    let grade = |given, generic| Grade {
        worst: 'F',
        given: Some(given),
        generic: Box::new(generic),
    };

    assert_eq!(report(&grade('F', '4')), "");
    assert_eq!(
        report(&grade('G', '5')),
        "given: must be between A and F\ngeneric: must be less than 5"
    );
}

#[derive(Debug, PartialEq, PartialOrd)]
enum Level {
    Low,
    Mid,
    High,
}

#[test]
fn a_bound_is_shown_as_one_of_would() {
    #[derive(PartialEq, PartialOrd)]
    struct Opaque(u8);

    #[derive(PartialEq, PartialOrd)]
    struct Percent(u8);

    impl ToValue for Percent {
        fn to_value(&self) -> Value {
            format!("{} %", self.0).into()
        }
    }

    #[derive(Validate)]
    struct Everything {
        #[range(max = Percent(100))]
        converted: Percent,
        #[range(min = Ipv4Addr::new(10, 0, 0, 0), exclusive_max = Ipv4Addr::new(11, 0, 0, 0))]
        displayed: Ipv4Addr,
        #[each(range(exclusive_min = Level::Low, max = Level::Mid))]
        debugged: Vec<Option<Level>>,
        #[range(min = (1, 2))]
        tuple: (u8, u8),
        #[range(min = Opaque(2))]
        written: Opaque,
    }
    let everything = Everything {
        converted: Percent(101),
        displayed: Ipv4Addr::new(11, 0, 0, 0),
        debugged: vec![Some(Level::Low), Some(Level::Mid), None],
        tuple: (1, 1),
        written: Opaque(1),
    };

    let expected = [
        "converted: must be less than or equal to 100 %",
        "displayed: must be at least 10.0.0.0 and less than 11.0.0.0",
        "debugged[0]: must be greater than Low and at most Mid",
        "tuple: must be greater than or equal to (1, 2)",
        "written: must be greater than or equal to Opaque(2)",
    ];
    assert_eq!(report(&everything), expected.join("\n"));
    let violations = everything.validate().unwrap_err();
    assert_eq!(violations[1].code(), "range");
    assert_eq!(
        violations[1].invalid_value().unwrap().to_string(),
        "11.0.0.0"
    );
}

#[test]
fn a_value_that_has_no_order_to_the_bound_fails() {
    #[derive(PartialEq)]
    struct Money(&'static str, u32);

    impl PartialOrd for Money {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            (self.0 == other.0).then(|| self.1.cmp(&other.1))
        }
    }

    #[derive(Validate)]
    struct Price(
        #[range(min = Money("EUR", 1))]
        #[range(max = Money("EUR", 9))]
        Money,
    );

    assert_eq!(Price(Money("EUR", 5)).validate(), Ok(()));
    assert_eq!(Price(Money("USD", 5)).validate().unwrap_err().len(), 2);
}

#[test]
fn a_bound_may_be_a_reference_or_generic() {
    #[derive(Validate)]
    #[validate(bound = "T: PartialOrd + fmt::Debug")]
    struct Span<'a, T> {
        from: &'a T,
        #[range(min = self.from)]
        to: T,
    }

    assert_eq!(
        report(&Span {
            from: &Level::Mid,
            to: Level::High
        }),
        ""
    );
    assert_eq!(
        report(&Span {
            from: &Level::Mid,
            to: Level::Low
        }),
        "to: must be greater than or equal to Mid"
    );
}

#[test]
fn generic_code_that_names_ranged_needs_no_other_order() {
    #[derive(Validate)]
    #[validate(bound = "T: for<'a> Ranged<&'a T> + for<'a> Ranged<&'a Duration>")]
    struct Wait<T> {
        least: T,
        #[range(min = self.least, max = Duration::from_secs(2))]
        time: T,
    }
    let wait = |seconds| {
        Wait {
            least: Duration::from_secs(1),
            time: Duration::from_secs(seconds),
        }
        .validate()
    };

    assert_eq!(
        [0, 1, 2, 3].map(|seconds| wait(seconds).is_ok()),
        [false, true, true, false]
    );
}
