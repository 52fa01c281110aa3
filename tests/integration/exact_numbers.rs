//! Numbers of every type, held against the exact arithmetic of `bigdecimal`.

use std::cmp::Ordering;
use std::num::NonZero;

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{BigDecimal, Zero};
use fastrand::Rng;
use rust_decimal::Decimal;
use validate_core::constraints::{
    DecimalMax, Digits, Finite, Max, Min, MultipleOf, Negative, NegativeOrZero, Positive,
    PositiveOrZero, Range,
};
use validate_core::{ConstraintValidator, Number, Numeric, ToValue};

/// A number in one of the supported types, and what it counts as.
struct Sample {
    value: Box<dyn Numeric>,
    exact: BigDecimal,
}

impl Sample {
    fn new(value: impl Numeric + 'static, counts_as: &str) -> Self {
        Self {
            value: Box::new(value),
            exact: counts_as.parse().unwrap(),
        }
    }

    fn number(&self) -> Number<'_> {
        self.value.to_number()
    }
}

fn digits(rng: &mut Rng, most: usize) -> String {
    let alphabet: &[u8] = rng
        .choice([&b"0123456789"[..], b"0", b"9", b"05", b"001"])
        .unwrap();
    (0..rng.usize(1..=most))
        .map(|_| char::from(*rng.choice(alphabet).unwrap()))
        .collect()
}

fn spelling(rng: &mut Rng) -> String {
    let limits = [
        1_u128 << 24,
        1 << 53,
        1 << 63,
        1 << 64,
        1 << 127,
        u128::MAX - 2,
    ];
    let most = rng.choice([1, 3, 8, 20, 45]).unwrap();
    let sign = rng.choice(["", "", "-"]).unwrap();
    let (integer, fraction) = (digits(rng, most), digits(rng, most));
    match rng.u8(..6) {
        0 => format!("{sign}{}", rng.choice(limits).unwrap() - 2 + rng.u128(..5)),
        1 => format!("{sign}{integer}"),
        2 => format!("{sign}0.{fraction}"),
        3 => format!("{sign}{integer}.{fraction}"),
        4 => format!("{sign}{integer}e{}", rng.i32(-50..50)),
        _ => format!("{sign}{integer}.{fraction}E{:+}", rng.i32(-9..9)),
    }
}

/// `text` in each type that can hold it or come close, with the neighbouring floats.
fn samples(text: &str) -> Vec<Sample> {
    let mut samples = vec![
        Sample::new(text.to_owned(), text),
        Sample::new(text.parse::<BigDecimal>().unwrap(), text),
    ];
    macro_rules! exactly {
        ($($kind:ty),*) => {$(
            samples.extend(text.parse::<$kind>().map(|value| Sample::new(value, &value.to_string())));
        )*};
    }
    exactly!(
        i8,
        u32,
        i64,
        u64,
        i128,
        u128,
        NonZero<i32>,
        NonZero<u128>,
        Decimal
    );
    macro_rules! nearly {
        ($($kind:ty),*) => {$(
            let float: $kind = text.parse().unwrap();
            let near = [float.next_down(), float, float.next_up()].into_iter().filter(|near| near.is_finite());
            samples.extend(near.map(|near| Sample::new(near, &format!("{near:e}"))));
        )*};
    }
    nearly!(f32, f64);
    samples
}

#[test]
fn comparisons_are_exact_across_types() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let mut pool = samples(&spelling(&mut rng));
        pool.extend(samples(&spelling(&mut rng)));
        for left in &pool {
            for right in &pool {
                let (a, b) = (left.number(), right.number());
                let order = left.exact.cmp(&right.exact);
                assert_eq!(a.partial_cmp(&b), Some(order), "{a:?} against {b:?}");
                assert_eq!(Min::new(b).accepts(&a), order.is_ge());
                assert_eq!(
                    DecimalMax::new(b).inclusive(false).accepts(&a),
                    order.is_lt()
                );
            }
        }
    }
}

#[test]
fn an_f32_beside_a_double_rounding_compares_as_its_shortest_decimal() {
    // Read as an `f64` and narrowed, this decimal lands on the next `f32`.
    let (narrow, wide) = (7.038531e-26_f32, 7.038531e-26_f64);
    assert_ne!(wide as f32, narrow);
    assert_eq!(
        narrow.to_number().partial_cmp(&wide.to_number()),
        Some(Ordering::Equal)
    );
}

#[test]
fn digits_are_counted_exactly() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1500 {
        for sample in samples(&spelling(&mut rng)) {
            let scale = sample.exact.fractional_digit_count();
            let integer = if sample.exact.is_zero() {
                0
            } else {
                sample.exact.digits() as i64 - scale
            };
            let (integer, fraction) = (integer.max(0) as u64, scale.max(0) as u64);
            let number = sample.number();
            let accepts = |integer, fraction| Digits::new(integer, fraction).accepts(&number);
            assert!(accepts(integer, fraction), "{number:?}");
            assert!(
                integer == 0 || !accepts(integer - 1, u64::MAX),
                "{number:?}"
            );
            assert!(
                fraction == 0 || !accepts(u64::MAX, fraction - 1),
                "{number:?}"
            );
        }
    }
}

#[test]
fn multiples_are_exact() {
    let mut rng = Rng::with_seed(3);
    let mut verdicts = [0, 0];
    for _ in 0..300 {
        let step = spelling(&mut rng);
        let factor: BigDecimal = spelling(&mut rng).parse().unwrap();
        let product = (step.parse::<BigDecimal>().unwrap() * factor).to_plain_string();
        let values = samples(&product);
        for step in samples(&step) {
            let significant = step.exact.normalized().into_bigint_and_scale().0;
            if significant.is_zero() || significant.bits() > 128 {
                continue;
            }
            for value in &values {
                let expected = (&value.exact % &step.exact).is_zero();
                let (value, step) = (value.number(), step.number());
                assert_eq!(
                    MultipleOf::new(step).accepts(&value),
                    expected,
                    "{value:?} of {step:?}"
                );
                verdicts[usize::from(expected)] += 1;
            }
        }
    }
    assert!(verdicts.iter().all(|count| *count > 1000), "{verdicts:?}");
}

#[test]
fn a_number_prints_as_what_it_counts_as() {
    let mut rng = Rng::with_seed(4);
    for sample in (0..300).flat_map(|_| samples(&spelling(&mut rng))) {
        let printed = sample.number().to_value().to_string();
        assert_eq!(printed.parse::<BigDecimal>().unwrap(), sample.exact);
    }
}

#[test]
fn text_is_a_number_where_a_float_could_be_read_from_its_digits() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..20_000 {
        let text: String = (0..rng.usize(..7))
            .map(|_| {
                rng.choice("0019..eE+- _٣".chars().collect::<Vec<_>>())
                    .unwrap()
            })
            .collect();
        assert_eq!(
            Finite.accepts(text.as_str()),
            text.parse::<f64>().is_ok(),
            "{text:?}"
        );
    }
    for word in ["inf", "NaN", "infinity", "0x10"] {
        assert!(!Finite.accepts(word));
    }
}

#[test]
fn nan_fails_every_rule_as_value_or_bound() {
    for nan in [
        f64::NAN.to_number(),
        f32::NAN.to_number(),
        "ten".to_number(),
    ] {
        for other in samples("10").iter().map(Sample::number) {
            for (value, bound) in [(nan, other), (other, nan)] {
                assert!(!Min::new(bound).accepts(&value));
                assert!(!Max::new(bound).accepts(&value));
                assert!(!Range::at_most(bound).accepts(&value));
                assert!(!MultipleOf::new(bound).accepts(&value));
            }
        }
        assert!(!PositiveOrZero.accepts(&nan) && !NegativeOrZero.accepts(&nan));
        assert!(!Finite.accepts(&nan) && !Digits::new(400, 400).accepts(&nan));
    }
}

#[test]
fn infinities_lie_beyond_every_number() {
    for text in [
        "0",
        "1e400",
        "-1e400",
        "340282366920938463463374607431768211455",
    ] {
        for number in samples(text).iter().map(Sample::number) {
            assert!(f32::INFINITY.to_number() > number && number > f64::NEG_INFINITY.to_number());
        }
    }
    assert!(f32::INFINITY.to_number() == f64::INFINITY.to_number());
    assert!(!Digits::new(400, 400).accepts(&f64::INFINITY));
    assert!(!MultipleOf::new(1).accepts(&f32::INFINITY));
}

#[test]
fn negative_zero_is_zero() {
    for zero in [
        (-0.0_f64).to_number(),
        (-0.0_f32).to_number(),
        "-0.00e7".to_number(),
    ] {
        assert!(PositiveOrZero.accepts(&zero) && NegativeOrZero.accepts(&zero));
        assert!(!Positive.accepts(&zero) && !Negative.accepts(&zero));
    }
}

#[test]
fn only_zero_is_a_multiple_of_zero() {
    assert!(MultipleOf::new(0).accepts(&0) && !MultipleOf::new(0).accepts(&1));
    assert!(MultipleOf::new(0.0).accepts("0e99") && !MultipleOf::new(0.0).accepts("1e99"));
}

#[test]
fn huge_exponents_are_never_expanded() {
    for exponent in [
        "999999999999".to_owned(),
        i64::MAX.to_string(),
        (1_u128 << 64).to_string(),
        "9".repeat(100),
    ] {
        let (huge, tiny) = (format!("1e{exponent}"), format!("1e-{exponent}"));
        assert!(Min::new(f64::MAX).accepts(&huge) && !Max::new(u128::MAX).accepts(&huge));
        assert!(Positive.accepts(&tiny) && Max::new(5e-324).accepts(&tiny));
        assert!(!Digits::new(1000, 1000).accepts(&huge) && !Digits::new(1000, 1000).accepts(&tiny));
        assert!(MultipleOf::new(1024).accepts(&huge) && !MultipleOf::new(3).accepts(&huge));
        assert!(!MultipleOf::new(0.1).accepts(&tiny));
    }
    for mantissa in [BigInt::from(7), BigInt::from(7) << 200_u32] {
        let huge = BigDecimal::new(mantissa.clone(), i64::MIN);
        let tiny = BigDecimal::new(mantissa, i64::MAX);
        assert!(Min::new(1e300).accepts(&huge) && Range::between(0, 1e-300).accepts(&tiny));
        assert!(Max::new(&huge).accepts(&tiny) && MultipleOf::new(7).accepts(&huge));
        assert!(!Digits::new(9, 9).accepts(&huge) && !Digits::new(9, 9).accepts(&tiny));
        assert!(
            huge.to_value()
                .to_string()
                .ends_with("e9223372036854775808")
        );
    }
}

#[test]
fn a_million_digits_are_read_to_the_last() {
    let zeros = "0".repeat(1_000_000);
    assert!(!Max::new(1).accepts(&format!("1.{zeros}1")));
    assert!(Max::new(1).accepts(&format!("{zeros}1.{zeros}")));
    assert!(Range::between(1, 1).accepts(&format!("1{zeros}e-1000000")));
    assert!(Digits::new(1_000_001, 0).accepts(&format!("1{zeros}")));
    assert!(MultipleOf::new(3).accepts(&format!("1{zeros}2")));
    assert!(!MultipleOf::new(3).accepts(&format!("1{zeros}1")));

    let long = BigDecimal::from(BigInt::from(1) << 3_400_000_u32);
    assert!(!Max::new(100).accepts(&long) && !Digits::new(1_000_000, 0).accepts(&long));
}
