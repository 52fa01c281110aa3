//! What the built-in rules say about the value that they reject.

use bigdecimal::BigDecimal;
use bigdecimal::num_bigint::BigInt;
use rust_decimal::Decimal;
use validate_core::Measurable;
use validate_core::constraints::Exactly;
use validate_core::prelude::*;

use crate::support::found;

/// The value that the first violation has kept.
fn kept(value: &impl Validate) -> Option<String> {
    let violations = value.validate().unwrap_err();
    violations[0].invalid_value().map(|value| value.to_string())
}

#[test]
fn rules_without_arguments_have_a_code_and_a_message() {
    #[derive(Validate)]
    struct Reading(
        #[null] Option<u8>,
        #[finite] f64,
        #[unique_elements] [u8; 2],
    );

    let outcome = Reading(Some(1), f64::INFINITY, [1, 1]).validate();
    assert_eq!(
        found(outcome.clone()),
        ["0 null", "1 finite", "2 unique_elements"]
    );
    assert_eq!(
        outcome.unwrap_err().to_string(),
        "0: must be null\n1: must be a finite number\n2: must not contain duplicates"
    );
}

#[test]
fn a_decimal_is_kept_with_its_scale() {
    #[derive(Validate)]
    struct Small(#[positive] Decimal);
    #[derive(Validate)]
    struct Big(#[negative] BigDecimal);

    assert_eq!(kept(&Small(Decimal::new(0, 2))).unwrap(), "0.00");
    assert_eq!(kept(&Small(Decimal::new(-5, 2))).unwrap(), "-0.05");

    let forty_digits = "1234567890".repeat(4).parse::<BigInt>().unwrap();
    for (scale, text) in [
        (0, "1234567890123456789012345678901234567890"),
        (2, "12345678901234567890123456789012345678.90"),
        (40, "1234567890123456789012345678901234567890e-40"),
        (-3, "1234567890123456789012345678901234567890e3"),
    ] {
        let big = BigDecimal::new(forty_digits.clone(), scale);
        assert_eq!(kept(&Big(big)).unwrap(), text);
    }
}

#[test]
fn a_decimal_too_long_to_print_quickly_is_not_kept() {
    #[derive(Validate)]
    struct Big(#[negative] BigDecimal);

    let of_bits = |bits: u32| Big((BigInt::from(1) << (bits - 1)).into());
    assert_eq!(kept(&of_bits(32_768)).unwrap().len(), 256);
    assert_eq!(kept(&of_bits(32_769)), None);
}

#[test]
fn one_of_shows_other_types_by_their_debug_form() {
    #[derive(Debug, PartialEq)]
    enum Suit {
        Hearts,
        Spades,
    }
    #[derive(Validate)]
    struct Trump(#[one_of(Suit::Hearts)] Suit);

    assert_eq!(kept(&Trump(Suit::Spades)).unwrap(), "Spades");
    assert_eq!(
        format!("{:?}", Exactly::new(&Suit::Hearts)),
        "Exactly(Hearts)"
    );
}

#[test]
fn a_message_can_tell_the_size_of_what_was_rejected() {
    struct Queue(usize);

    impl Measurable for Queue {
        fn measure(&self) -> usize {
            self.0
        }
    }

    struct Job;

    const HAS: &str = "has ${validatedValue.size()}";

    #[derive(Validate)]
    struct Plant(
        #[size(max = 1, message = HAS)] Queue,
        #[unique_elements(message = HAS)] Vec<u8>,
        #[custom(|_: &[Job]| false, message = HAS)] Vec<Job>,
    );

    let plant = Plant(Queue("né€😀".measure()), vec![1, 1, 2], vec![Job, Job]);
    assert_eq!(
        plant.validate().unwrap_err().to_string(),
        "0: has 4\n1: has 3\n2: has 2"
    );
}
