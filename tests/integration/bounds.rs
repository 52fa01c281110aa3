//! What attributes take as bounds and choices, and what their violations say.

#![deny(warnings, clippy::pedantic)]

use std::num::NonZero;
use std::time::Duration;

use bigdecimal::BigDecimal;
use rust_decimal::Decimal;
use validate_core::prelude::*;

/// The rule holds for the first value, and rejects the second with that message.
macro_rules! cases {
    ($(#[$rule:meta] $kind:ty: $valid:expr, $invalid:expr => $message:literal;)*) => {$({
        #[derive(Validate)]
        struct Case(#[$rule] $kind);

        assert_eq!(Case($valid).validate().map_err(|found| found.to_string()), Ok(()), stringify!($rule));
        assert_eq!(Case($invalid).validate().unwrap_err().to_string(), $message);
    })*};
}

#[test]
fn literals_get_a_type_that_is_wide_enough() {
    cases! {
        #[max(5_000_000_000)] u64: 5_000_000_000, 5_000_000_001 => "must be less than or equal to 5000000000";
        #[max(1 << 40)] i64: 1 << 40, i64::MAX => "must be less than or equal to 1099511627776";
        #[min(-(2 * 1024) + 1)] i16: -2047, -2048 => "must be greater than or equal to -2047";
        #[min(1 << 64)] u128: 1 << 64, 0 => "must be greater than or equal to 18446744073709551616";
        #[min(340_282_366_920_938_463_463_374_607_431_768_211_455)] u128: u128::MAX, 0
            => "must be greater than or equal to 340282366920938463463374607431768211455";
        #[max(0.1_f32)] f64: 0.1, 0.100_000_001 => "must be less than or equal to 0.1";
        #[max(1.0 / 4.0)] u8: 0, 1 => "must be less than or equal to 0.25";
        #[max(0xFF)] NonZero<u16>: NonZero::<u16>::MIN, NonZero::<u16>::MAX => "must be less than or equal to 255";
        #[decimal_max("1e3", inclusive = false)] i32: 999, 1000 => "must be less than 1e3";
        #[size(min = 1, max = 5_000_000_000)] &'static str: "a", "" => "size must be between 1 and 5000000000";
    }
}

#[test]
fn each_shape_of_range_has_its_message() {
    cases! {
        #[range(min = 1, max = 2.5)] f32: 2.5, 0.9 => "must be between 1 and 2.5";
        #[range(min = 1)] u8: 1, 0 => "must be greater than or equal to 1";
        #[range(max = "1.50")] u8: 1, 2 => "must be less than or equal to 1.50";
        #[range(exclusive_min = 1)] u8: 2, 1 => "must be greater than 1";
        #[range(exclusive_max = 1)] u8: 0, 1 => "must be less than 1";
        #[range(exclusive_min = 0, max = 1)] u8: 1, 0 => "must be greater than 0 and at most 1";
        #[range(min = 0, exclusive_max = 1)] u8: 0, 1 => "must be at least 0 and less than 1";
        #[range(exclusive_min = 0, exclusive_max = 2)] u8: 1, 2 => "must be greater than 0 and less than 2";
        #[range(max = Duration::from_secs(1))] Duration: Duration::ZERO, Duration::from_secs(2)
            => "must be less than or equal to 1s";
    }
}

#[test]
fn bounds_may_be_any_expression() {
    const TWO: u8 = 2;
    const PRICE: &str = "9.90";
    struct Limits {
        max: BigDecimal,
    }
    fn limits() -> Limits {
        Limits { max: 5.into() }
    }
    cases! {
        #[size(max = TWO)] Vec<u8>: vec![1, 2], vec![1, 2, 3] => "size must be at most 2";
        #[digits(TWO, fraction = TWO - 1)] f64: 10.5, 10.55 => "numeric value out of bounds (<2 digits>.<1 digits> expected)";
        #[max(limits().max)] u8: 5, 6 => "must be less than or equal to 5";
        #[range(min = TWO, max = limits().max)] f64: 5.0, 5.1 => "must be between 2 and 5";
        #[decimal_min(PRICE, inclusive = TWO > 2)] f32: 9.91, 9.9 => "must be greater than 9.90";
        #[multiple_of(Decimal::new(5, 2))] f64: 1.15, 1.16 => "must be a multiple of 0.05";
        #[duration_max(Duration::from_millis(1500), inclusive = false)] Duration:
            Duration::ZERO, Duration::from_millis(1500) => "must be shorter than 1.5s";
    }
}

#[test]
fn bounds_may_read_the_value_and_its_parameters() {
    #[derive(Validate)]
    struct Page<const N: usize> {
        limit: i64,
        ceiling: String,
        #[size(min = N, max = self.limit)]
        #[each(max(self.ceiling))]
        rows: Vec<u8>,
    }
    #[derive(Validate)]
    enum Upload {
        Part {
            limit: u32,
            patience: Duration,
            #[size(max = limit)]
            #[max(limit)]
            #[range(max = limit)]
            #[one_of(0, limit)]
            number: String,
            #[duration_max(patience)]
            took: Duration,
        },
    }

    let page = |limit, rows| Page::<0> {
        limit,
        ceiling: "7.5".into(),
        rows,
    };
    assert!(page(1, vec![7]).validate().is_ok());
    assert_eq!(
        page(1, vec![8]).validate().unwrap_err().to_string(),
        "rows[0]: must be less than or equal to 7.5"
    );
    assert_eq!(
        page(-1, vec![]).validate().unwrap_err().to_string(),
        "rows: size must be between 0 and -1"
    );

    let part = |number: &str, took| Upload::Part {
        limit: 1,
        patience: Duration::ZERO,
        number: number.into(),
        took,
    };
    assert!(part("1", Duration::ZERO).validate().is_ok());
    assert_eq!(part("10", Duration::MAX).validate().unwrap_err().len(), 5);
}

#[test]
fn one_of_takes_text_numbers_and_any_comparable_type() {
    const SMALL: &str = "S";
    const HUNDRED: u64 = 100;
    #[derive(Debug, PartialEq)]
    enum Status {
        Draft,
        Live,
        Gone,
    }
    #[derive(PartialEq)]
    enum Unprintable {
        Yes,
        No,
    }
    cases! {
        #[one_of("1", "2")] String: "1".into(), "1.0".into() => "must be one of 1, 2";
        #[one_of(SMALL, "M")] Box<str>: "S".into(), "L".into() => "must be one of S, M";
        #[one_of(1, 2.5, 300)] f32: 2.5, 2.0 => "must be one of 1, 2.5, 300";
        #[one_of(-1, HUNDRED)] Option<i8>: Some(100), Some(1) => "must be one of -1, 100";
        #[one_of('y', 'n')] char: 'n', 'x' => "must be one of y, n";
        #[one_of(Status::Draft, Status::Live)] Option<Status>: Some(Status::Live), Some(Status::Gone)
            => "must be one of Draft, Live";
        #[one_of(Unprintable::Yes)] Unprintable: Unprintable::Yes, Unprintable::No => "must be one of Unprintable::Yes";
    }
}

#[test]
fn a_violation_has_the_given_bounds_and_the_value() {
    #[derive(Validate)]
    struct Item {
        #[size(max = 1, unit = bytes)]
        name: String,
        #[decimal_max("9.90")]
        price: Decimal,
    }

    let violations = Item {
        name: "é".into(),
        price: Decimal::new(1050, 2),
    }
    .validate()
    .unwrap_err();
    let param = |index: usize, name| violations[index].param(name).map(|value| value.to_string());
    assert_eq!(
        [param(0, "min"), param(0, "max"), param(0, "unit")],
        [None, Some("1".into()), Some("bytes".into())]
    );
    assert_eq!(
        [param(1, "value"), param(1, "inclusive")],
        [Some("9.90".into()), Some("true".into())]
    );
    assert_eq!(violations[0].invalid_value().unwrap().to_string(), "é");
    assert_eq!(violations[1].invalid_value().unwrap().to_string(), "10.50");
}

#[test]
fn rules_on_generic_fields_ask_for_what_they_need() {
    #[derive(Validate)]
    struct Generic<N, S, U> {
        #[range(min = 1, max = 9)]
        number: Option<N>,
        #[size(max = 1)]
        sized: S,
        #[unique_elements]
        unique: U,
    }

    let list = || std::collections::VecDeque::from([1, 1]);
    assert_eq!(
        Generic {
            number: Some(0.5),
            sized: list(),
            unique: list()
        }
        .validate()
        .unwrap_err()
        .len(),
        3
    );
    let wrapped = Generic {
        number: Some("10"),
        sized: String::from("ab"),
        unique: vec![1, 1],
    };
    assert_eq!(wrapped.validate().unwrap_err().len(), 3);
}

#[test]
fn arguments_may_be_the_fields_of_a_variant() {
    #[derive(Validate)]
    enum Order {
        Limited {
            most: usize,
            closed: bool,
            usual: String,
            #[size(max = most)]
            items: Vec<u8>,
            #[decimal_min("2.5", inclusive = *closed)]
            price: f64,
            #[one_of(usual)]
            shop: &'static str,
        },
    }

    let found = |most, closed, shop| {
        let order = Order::Limited {
            most,
            closed,
            usual: "north".into(),
            items: vec![0; 3],
            price: 2.5,
            shop,
        };
        crate::support::found(order.validate())
    };
    assert_eq!(found(3, true, "north"), crate::support::NOTHING);
    assert_eq!(
        found(2, false, "south"),
        ["items size", "price decimal_min", "shop one_of"]
    );
}
