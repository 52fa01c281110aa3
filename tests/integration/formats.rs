//! The rules that know a format, from `hostname` to `iban`, and those on paths.

use std::path::{Path, PathBuf};

use validate_core::constraints::{Iban, Luhn};
use validate_core::prelude::*;

use crate::text_support::{assert_rule, validator};

#[test]
fn url_and_uuid_apply_to_their_parsed_types() {
    #[derive(Validate)]
    struct Hook {
        #[url(schemes("https"))]
        target: url::Url,
        #[uuid(version = 4)]
        id: Option<uuid::Uuid>,
    }
    let hook = |target: &str, id: &str| Hook {
        target: target.parse().unwrap(),
        id: Some(id.parse().unwrap()),
    };

    assert!(
        hook(
            "https://example.com",
            "01234567-89ab-4def-b123-456789abcdef"
        )
        .validate()
        .is_ok()
    );
    for id in [
        "01234567-89ab-7def-8123-456789abcdef",
        "01234567-89ab-4def-c123-456789abcdef",
    ] {
        let violations = hook("http://example.com", id).validate().unwrap_err();
        let values: Vec<_> = violations
            .iter()
            .map(|violation| violation.invalid_value().unwrap().to_string())
            .collect();
        assert_eq!(values, ["http://example.com/", id]);
    }
}

#[test]
fn host_names_and_domains_have_labels_of_limited_length() {
    let longest = format!("{0}.{0}.{0}.{1}", "a".repeat(63), "a".repeat(61));
    let (too_long, long_label) = (format!("{longest}a"), format!("{}.de", "a".repeat(64)));
    assert_rule!(
        [hostname],
        ["a", "3com.a-b", &longest],
        [
            "",
            "a.",
            "-a",
            "a-",
            "a_b",
            "a.1",
            "bücher.de",
            &too_long,
            &long_label
        ],
    );
    assert_rule!(
        [domain],
        [
            "a.bc",
            "пример.рф",
            "a.1b",
            &longest,
            &longest.replace('a', "ü")
        ],
        [
            "",
            "localhost",
            "a.b",
            "a.é",
            "a.12",
            "a..bc",
            "a\u{200B}.bc",
            &too_long,
            &long_label
        ],
    );
}

#[test]
fn ip_address_can_demand_a_version() {
    assert_rule!(
        [ip_address],
        ["192.0.2.1", "::1"],
        ["", "192.0.2.01", "[::1]"]
    );
    assert_rule!([ip_address(v4)], ["192.0.2.1"], ["::ffff:192.0.2.1"]);
    assert_rule!([ip_address(v6)], ["::ffff:192.0.2.1"], ["192.0.2.1"]);
}

#[test]
fn uuid_is_hyphenated_hex() {
    assert_rule!(
        [uuid],
        ["01234567-89AB-cdef-0123-456789abcdef"],
        [
            "",
            "0123456789abcdef0123456789abcdef",
            "0123456-789ab-cdef-0123-456789abcdef",
            "01234567-89ab-cdef-0123-456789abcde-",
            "01234567-89ab-cdef-0123-456789abcdé",
        ],
    );
    assert_rule!(
        [uuid(version = 7)],
        [
            "01234567-89ab-7def-8123-456789abcdef",
            "01234567-89ab-7def-B123-456789abcdef"
        ],
        [
            "01234567-89ab-4def-8123-456789abcdef",
            "01234567-89ab-7def-7123-456789abcdef"
        ],
    );
}

#[test]
fn luhn_is_digits_alone() {
    assert_rule!(
        [luhn],
        ["00", "18", "79927398713"],
        ["", "0", "19", "1 8", "79927398731", "١٨"]
    );
}

/// A number of this length that passes the Luhn check.
fn card(prefix: &str, length: usize) -> String {
    let mut numbers = (0..10).map(|check| format!("{prefix:0<0$}{check}", length - 1));
    numbers.find(|number| Luhn.accepts(number)).unwrap()
}

#[test]
fn credit_card_takes_single_separators() {
    assert_rule!(
        [credit_card],
        ["4111 1111-1111 1111", &card("9", 12), &card("9", 19)],
        [
            "",
            " 4111111111111111",
            "4111111111111111-",
            "4111 -111111111111",
            "4111111111111112",
            "0000 0000 0000 0000",
            &card("9", 11),
            &card("9", 20)
        ],
    );
}

#[test]
fn credit_card_knows_prefixes_and_lengths() {
    assert_rule!(
        [credit_card(brands(visa))],
        &[card("4", 16), card("49", 19)],
        &[card("4", 15), card("5", 16)]
    );
    assert_rule!(
        [credit_card(brands(mastercard))],
        &["2221", "272099", "51", "5599"].map(|prefix| card(prefix, 16)),
        &["222099", "2721", "5099", "56"].map(|prefix| card(prefix, 16)),
    );
    assert_rule!(
        [credit_card(brands(amex, diners))],
        &[
            card("34", 15),
            card("37", 15),
            card("305", 14),
            card("36", 19)
        ],
        &[
            card("34", 16),
            card("35", 15),
            card("306", 14),
            card("36", 13)
        ],
    );
    assert_rule!(
        [credit_card(brands(discover))],
        &[card("6011", 16), card("644", 17), card("6599", 19)],
        &[card("6012", 16), card("643", 16), card("65", 15)],
    );
}

#[test]
fn barcodes_have_a_length_and_a_check_digit() {
    const SHORT: usize = 8;
    assert_rule!(
        [ean],
        ["4006381333931"],
        ["", "4006381333932", "96385074", "400638 1333931"]
    );
    assert_rule!(
        [ean(length = SHORT)],
        ["96385074"],
        ["96385075", "4006381333931"]
    );
    assert_rule!(
        [isbn],
        ["0-8044-2957-X", "080442957x", "978 0 306 40615 7"],
        [
            "",
            "0-8044-2957-9",
            "X000000018",
            "X000000001",
            "0--8044-2957-X",
            "4006381333931",
            "9780306406158"
        ],
    );
    assert_rule!([isbn(length = 10)], ["0306406152"], ["9780306406157"]);
}

#[test]
fn iban_has_a_country_its_length_and_check_digits() {
    assert_rule!(
        [iban],
        [
            "DE89370400440532013000",
            "gb82 west 1234 5698 7654 32",
            "NO9386011117947"
        ],
        [
            "",
            "DE89",
            "DE89370400440532013001",
            "DE89  370400440532013000",
            "DE89-370400440532013000",
            "DÉ89370400440532013000"
        ],
    );
}

#[test]
fn an_iban_has_letters_and_digits_where_its_country_does() {
    let exists = |country: &str, account: &str| {
        (2..=98).any(|check| Iban.accepts(&format!("{country}{check:02}{account}")))
    };
    // `X` marks where either will do.
    let layouts = [
        ("NO", "11111111111"),
        ("NL", "AAAA1111111111"),
        ("CH", "11111XXXXXXXXXXXX"),
        ("DE", "111111111111111111"),
        ("GB", "AAAA11111111111111"),
        ("FR", "1111111111XXXXXXXXXXX11"),
        ("IT", "A1111111111XXXXXXXXXXXX"),
        ("MU", "AAAA1111111111111111111AAA"),
        ("RU", "11111111111111XXXXXXXXXXXXXXX"),
    ];
    for (country, layout) in layouts {
        assert!(!exists(country, &layout[1..]), "{country}");
        assert!(!exists(country, &format!("{layout}1")), "{country}");
        for (at, kind) in layout.char_indices() {
            let with = |character| {
                exists(
                    country,
                    &format!("{}{character}{}", &layout[..at], &layout[at + 1..]),
                )
            };
            assert_eq!(
                ['0', 'O', 'o', '_'].map(with),
                [kind != 'A', kind != '1', kind != '1', false],
                "{country} {at}"
            );
        }
    }
}

#[test]
fn an_iban_has_the_one_length_of_its_country() {
    let countries = "NO15 BE16 SI19 AT20 CH21 DE22 IL23 ES24 PT25 TR26 FR27 PL28 BR29 RU33";
    for (country, length) in countries.split(' ').map(|entry| entry.split_at(2)) {
        let exists = |length: &usize| {
            let account = "1".repeat(length - 4);
            (2..=98).any(|check| Iban.accepts(&format!("{country}{check:02}{account}")))
        };
        let lengths: Vec<_> = (14..=35).filter(exists).collect();
        assert_eq!(lengths, [length.parse::<usize>().unwrap()], "{country}");
    }
}

#[test]
fn exactly_one_pair_of_check_digits_fits_an_account() {
    let rng = &mut fastrand::Rng::with_seed(5);
    for _ in 0..400 {
        let account: String = (0..29)
            .map(|at| rng.digit(if at < 14 { 10 } else { 36 }))
            .collect();
        let digits: String = format!("{account}RU00")
            .chars()
            .map(|c| c.to_digit(36).unwrap().to_string())
            .collect();
        let expected = 98
            - digits
                .bytes()
                .fold(0, |rest, digit| (rest * 10 + u32::from(digit - b'0')) % 97);
        let accepted: Vec<_> = (0..100)
            .filter(|check| Iban.accepts(&format!("RU{check:02}{account}")))
            .collect();
        assert_eq!(accepted, [expected], "{account}");
    }
}

#[test]
fn directory_rules_ask_the_file_system() {
    #[derive(Validate)]
    struct Job<'a> {
        #[directory]
        folder: PathBuf,
        #[not_directory]
        file: &'a Path,
    }
    let folder = env!("CARGO_MANIFEST_DIR");
    let (file, missing) = (format!("{folder}/Cargo.toml"), format!("{folder}/missing"));

    assert_rule!([directory], [folder], ["", "\0", &file, &missing]);
    assert_rule!([not_directory], [&file], ["", "\0", folder, &missing]);
    assert!(
        Job {
            folder: folder.into(),
            file: file.as_ref()
        }
        .validate()
        .is_ok()
    );
    let swapped = Job {
        folder: file.into(),
        file: folder.as_ref(),
    };
    assert_eq!(swapped.validate().unwrap_err().len(), 2);
}

#[test]
fn formats_end_on_ten_megabytes() {
    let validate = validator!(
        email,
        url,
        hostname,
        domain,
        ip_address,
        uuid,
        credit_card,
        ean,
        isbn,
        iban,
        directory,
        not_directory
    );
    for unit in ["a", "0", "é", "1 ", "a."] {
        let text = unit.repeat(10_000_000 / unit.len());
        assert_eq!(validate(&text).unwrap_err().len(), 12, "{unit}");
    }
    assert!(Luhn.accepts(&"9".repeat(10_000_000)));
    assert!(validator!(url)(&format!("https://example.com/{}", "a".repeat(10_000_000))).is_ok());
}
