//! Two texts, with a space between them, compare and divide as big decimals do.

#![no_main]

use std::str::FromStr;
use std::sync::LazyLock;

use bigdecimal::{BigDecimal, Zero, num_bigint::BigInt};
use regex::Regex;
use validate_core::constraints::{Digits, Finite, Max, Min, MultipleOf};
use validate_core::{ConstraintValidator, Numeric};

static NUMBER: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$").unwrap());

libfuzzer_sys::fuzz_target!(|input: &str| check(input));

fn check(input: &str) {
    let (value, bound) = input.split_once(' ').unwrap_or((input, "1"));
    assert_eq!(Finite.accepts(value), NUMBER.is_match(value));
    let ordered = Min::new(bound).accepts(value) || Max::new(bound).accepts(value);
    assert_eq!(ordered, NUMBER.is_match(value) && NUMBER.is_match(bound));
    assert!(!MultipleOf::new(bound).accepts(value) || ordered);

    let (Some(exact_value), Some(exact_bound)) = (exact(value), exact(bound)) else {
        return;
    };
    compare(value, &exact_value, bound, &exact_bound);
    if let Ok(integer) = value.parse::<i128>() {
        compare(&integer, &exact_value, bound, &exact_bound);
    }
    let float: f64 = value.parse().unwrap();
    if let Some(shortest) = exact(&format!("{float:e}")) {
        compare(&float, &shortest, bound, &exact_bound);
    }

    if !exact_value.is_zero() {
        let scale = exact_value.fractional_digit_count();
        let integer = (exact_value.digits().cast_signed() - scale)
            .max(0)
            .cast_unsigned();
        let fraction = scale.max(0).cast_unsigned();
        assert!(Digits::new(integer, fraction).accepts(value));
        assert!(integer == 0 || !Digits::new(integer - 1, fraction).accepts(value));
        assert!(fraction == 0 || !Digits::new(integer, fraction - 1).accepts(value));
    }
}

fn compare<T: Numeric + ?Sized>(
    value: &T,
    exact: &BigDecimal,
    bound: &str,
    exact_bound: &BigDecimal,
) {
    assert_eq!(Min::new(bound).accepts(value), exact >= exact_bound);
    assert_eq!(Max::new(bound).accepts(value), exact <= exact_bound);
    if !exact_bound.is_zero() && exact_bound.normalized().digits() <= 38 {
        assert_eq!(
            MultipleOf::new(bound).accepts(value),
            (exact % exact_bound).is_zero()
        );
    }
}

/// The number, unless its exponent makes it too large to write out.
fn exact(text: &str) -> Option<BigDecimal> {
    NUMBER.find(text)?;
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = exponent
        .parse()
        .ok()
        .filter(|exponent| (-999..=999_i64).contains(exponent))?;
    let mantissa = BigInt::from_str(&format!("{whole}{fraction}")).unwrap();
    Some(BigDecimal::new(mantissa, fraction.len() as i64 - exponent))
}
