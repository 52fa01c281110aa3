use validate_core::ConstraintValidator;
use validate_core::constraints::{Ean, Isbn};
use validate_extras::{Mod10, Mod11};

use crate::assert_verdicts;

#[test]
fn the_defaults_agree_with_barcodes_and_book_numbers() {
    let rng = &mut fastrand::Rng::with_seed(2);
    for _ in 0..300 {
        let digits: String = (0..12).map(|_| rng.digit(10)).collect();
        for check in "0123456789X".chars() {
            let (ean, isbn) = (
                format!("{digits}{check}"),
                format!("{}{check}", &digits[..9]),
            );
            assert_eq!(Mod10.accepts(&ean), Ean::new().accepts(&ean), "{ean}");
            assert_eq!(Mod11.accepts(&isbn), Isbn::new().accepts(&isbn), "{isbn}");
        }
    }
}

#[test]
fn there_must_be_a_digit_to_check() {
    assert_verdicts(Mod10, &["00"], &["", "0", "abc0", "é"]);
    assert_verdicts(Mod11, &["00"], &["", "0", "X"]);
    assert_verdicts(Mod10::new().start_index(3).end_index(1), &[], &["00000"]);
}

#[test]
fn other_characters_are_ignored_on_request() {
    assert_verdicts(Mod10, &["1é2-36"], &["1236 "]);
    assert_verdicts(
        Mod10::new().ignore_non_digit_characters(false),
        &["1236"],
        &["12-36"],
    );
    assert_verdicts(Mod11, &["1236"], &["12-36"]);
    assert_verdicts(
        Mod11::new().ignore_non_digit_characters(true),
        &["12-36"],
        &["12-37"],
    );
}

#[test]
fn indexes_count_characters() {
    assert_verdicts(Mod11::new().start_index(2), &["é91236"], &["1236", "é"]);
    assert_verdicts(
        Mod11::new().end_index(3),
        &["1236", "1236é9"],
        &["123", "12376"],
    );
    assert_verdicts(Mod11::new().check_digit_index(0), &["6123"], &["1236"]);
    assert_verdicts(
        Mod11::new().end_index(2).check_digit_index(4),
        &["123/6"],
        &["1236", "123/7"],
    );
}

#[test]
fn weights_can_be_chosen() {
    // 3·7 + 2·2 + 1·7 = 32
    assert_verdicts(Mod10::new().multiplier(7).weight(2), &["1238"], &["1236"]);
    // 3·2 + 2·3 + 1·2 = 14
    assert_verdicts(Mod11::new().threshold(3), &["1238"], &["1236"]);
    // 1·2 + 2·3 + 3·4 = 20
    assert_verdicts(Mod11::new().left_to_right(), &["1232"], &["1236"]);
    // Every weight is 2, and the sum 12.
    assert_verdicts(Mod11::new().threshold(0), &["123X"], &["1230"]);
}

#[test]
fn ten_and_eleven_can_be_spelled() {
    let rule = Mod11::new().treat_check_10_as('K').treat_check_11_as('P');
    assert_verdicts(rule, &["6K", "14P"], &["6X", "6k", "140"]);
}

#[test]
fn large_sums_do_not_overflow() {
    let text = "9".repeat(100_000);
    let rule = Mod10::new().multiplier(u32::MAX).weight(u32::MAX);
    assert_verdicts(rule, &[&format!("{text}0")], &[&format!("{text}5")]);
}
