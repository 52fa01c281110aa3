use validate_core::ConstraintValidator;
use validate_extras::{Cnpj, Cpf, Inn, Nip, Pesel, Regon};

use crate::assert_verdicts;

/// How many endings of `digits` digits make `start` valid.
fn endings(rule: impl ConstraintValidator<str>, start: &str, digits: usize) -> usize {
    (0..10_u32.pow(digits as u32))
        .filter(|ending| rule.accepts(&format!("{start}{ending:0digits$}")))
        .count()
}

#[test]
fn exactly_one_ending_fits_a_number() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let mut digits = |count| (0..count).map(|_| rng.digit(10)).collect::<String>();
    for _ in 0..100 {
        assert_eq!(endings(Cpf, &digits(9), 2), 1);
        assert_eq!(endings(Cnpj, &digits(12), 2), 1);
        assert_eq!(endings(Pesel, &format!("850317{}", digits(4)), 1), 1);
        assert_eq!(endings(Regon, &digits(8), 1), 1);
        assert_eq!(endings(Regon, &format!("123456785{}", digits(4)), 1), 1);
        assert_eq!(endings(Inn, &digits(9), 1), 1);
        assert_eq!(endings(Inn, &digits(10), 2), 1);
    }
}

#[test]
fn separators_are_single_and_inside() {
    assert_verdicts(
        Cpf,
        &["12345678909", "123456789-09", "123 456 789 09"],
        &[
            "",
            "123..456.789-09",
            " 12345678909",
            "12345678909-",
            "123/456/789-09",
            "1234567890９",
            "123456789090",
        ],
    );
    assert_verdicts(
        Nip,
        &["1234563218", "123-45-63-218", "123 456 32 18"],
        &["PL1234563218", "123.456.32.18"],
    );
}

#[test]
fn placeholders_with_right_check_digits_fail() {
    for digit in 0..=9 {
        assert!(!Cpf.accepts(&digit.to_string().repeat(11)), "{digit}");
    }
    let zeros = |count| "0".repeat(count);
    assert_verdicts(Cnpj, &["00.000.000/0001-91"], &[&zeros(14)]);
    assert_verdicts(Nip, &[], &[&zeros(10)]);
    assert_verdicts(Regon, &[], &[&zeros(9), &zeros(14)]);
    assert_verdicts(Inn, &[], &[&zeros(10), &zeros(12)]);
}

#[test]
fn only_a_cnpj_holds_letters_and_only_capitals() {
    assert_verdicts(
        Cnpj,
        &["12.ABC.345/01DE-35"],
        &[
            "12.abc.345/01de-35",
            "12.ABD.345/01DE-35",
            "12.ABC.345/01DE-3F",
        ],
    );
    // `A` is 17, which leaves the remainder that 6 does.
    assert_verdicts(Cpf, &["12345678909"], &["12345A78909"]);
}

#[test]
fn a_pesel_starts_with_a_day_that_exists() {
    let exists = |date: &str| endings(Pesel, &format!("{date}1234"), 1) == 1;
    for date in ["991231", "002229", "040229", "968229", "014101", "017231"] {
        assert!(exists(date), "{date}");
    }
    for date in [
        "000229", "004229", "010229", "990431", "990100", "990001", "991301", "992001", "999301",
    ] {
        assert!(!exists(date), "{date}");
    }
}

#[test]
fn no_nip_has_the_remainder_ten() {
    assert_eq!(endings(Nip, "123456789", 1), 0);
}

#[test]
fn a_local_unit_belongs_to_a_valid_regon() {
    assert_eq!(endings(Regon, "1234567861234", 1), 0);
}
