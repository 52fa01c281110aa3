use std::time::{Duration, SystemTime};

use super::*;

#[derive(Validate)]
struct Price(#[max(-1_000_000_000)] f64);

#[test]
fn a_rule_can_word_its_message_by_the_value() {
    #[derive(Validate)]
    struct Offer {
        #[size(
            min = 5,
            message = r#""${validatedValue}" is ${validatedValue.length() < 2 ? 'an initial' : 'a nickname'}; we need {min} letters"#
        )]
        bidder: &'static str,
        #[future(message = "${formatter.format('%1$tY-%1$tm-%1$td', validatedValue)}")]
        #[future(message = "${formatter.format('%1$tF %1$tT %1$tH.%1$tM.%1$tS', validatedValue)}")]
        expires: SystemTime,
        #[decimal_min(
            "10.00",
            message = "Bidding starts at {value}, not at ${validatedValue}"
        )]
        price: f64,
    }
    let expires = SystemTime::UNIX_EPOCH + Duration::from_secs(86_400 * 33 + 3723);
    let offer = Offer {
        bidder: "J",
        expires,
        price: 4.99,
    };
    let violations = offer.validate().unwrap_err();
    let expected = [
        r#""J" is an initial; we need 5 letters"#,
        "1970-02-03",
        "1970-02-03 01:02:03 01.02.03",
        "Bidding starts at 10.00, not at 4.99",
    ];
    // The second round finds the expressions parsed.
    for _ in 0..2 {
        assert_eq!(
            Vec::from_iter(violations.iter().map(Violation::message)),
            expected
        );
    }
}

#[test]
fn operators_bind_and_coerce_as_in_java() {
    assert_renders(
        &bid("J"),
        &[
            ("${2 + 3 * 4 - -1} ${(2 + 3) * 4} ${9 - 4 - 3}", "15 20 2"),
            (
                "${4 / 2} ${1 div 8} ${-7 % 4} ${7.5 mod 2} ${1 / 0}",
                "2.0 0.125 -3 1.5 Infinity",
            ),
            ("${1e2} ${.5} ${2.5E-1}", "100.0 0.5 0.25"),
            ("${9223372036854775807 + 1}", "9223372036854775808"),
            ("${'2' * 3} ${null + 1} ${'1.5' + 1}", "6 1 2.5"),
            ("${min += max + 1 += null == '511'}", "true"),
            (
                "${'10' > 9} ${'10' > '9'} ${true == 'TRUE'}",
                "true false true",
            ),
            (
                "${min le 5} ${min lt 5} ${max ge 10} ${null < 1} ${null == null}",
                "true false true false true",
            ),
            (
                "${true ? false ? 1 : 2 : 3} ${false ? 1 : false ? 2 : 3}",
                "2 3",
            ),
            (
                "${true or nothing} ${false and nothing} ${true && 'x'}",
                "true false false",
            ),
            (
                "${empty null} ${empty 0} ${not empty ' '}",
                "true false true",
            ),
            (r#"${'}{' += "it's" += '\'\\'}"#, r"}{it's'\"),
            ("${' Ab '.trim().toLowerCase().substring(1, 2)}", "b"),
        ],
    );
}

#[test]
fn an_expression_that_fails_is_left_as_written() {
    assert_left_as_written(
        &bid("J"),
        &[
            "${1 2}",
            "${(1}",
            "${1 ? 2 : 3}",
            "${true ? 1}",
            "${'a' * 2}",
            "${1 % 0}",
            "${1.2.3}",
            "${min.length()}",
            "${validatedValue.substring(2)}",
            "${validatedValue.substring(1, 0)}",
            "${validatedValue.trim(1)}",
            "${validatedValue.bytes}",
            "${min = 1}",
            "${formatter}",
            "${formatter.format()}",
            "${formatter.format('%d', 1.5)}",
            "${formatter.format('%f', 'a')}",
            "${formatter.format('%0$s', 1)}",
            "${formatter.format('%-d', 1)}",
            "${formatter.format('%,s', 1)}",
            "${formatter.format('%.1d', 1)}",
            "${formatter.format('%tY', 1)}",
            "${formatter.format('%é', 1)}",
            "${formatter.format('1%')}",
        ],
    );
}

#[test]
fn decimals_stay_exact() {
    #[derive(Validate)]
    struct Cheap(#[decimal_max("0.10")] u64);
    assert_renders(
        &Cheap(u64::MAX),
        &[
            (
                "${value * 3} ${-value} ${value * value} ${value == 0.1}",
                "0.30 -0.10 0.0100 true",
            ),
            ("${validatedValue - value}", "18446744073709551614.90"),
            (
                "${formatter.format('%,d %1$x', validatedValue)}",
                "18,446,744,073,709,551,615 ffffffffffffffff",
            ),
        ],
    );
}

#[test]
fn the_formatter_rounds_the_shortest_decimal_half_up() {
    for (format, number, expected) in [
        ("%.2f", 1.005, "1.01"),
        ("%.2f", 999.995, "1000.00"),
        ("%.0f", 0.5, "1"),
        ("%.0f", 0.49, "0"),
        ("%f", 1e-7, "0.000000"),
        ("%.1f", 1e21, "1000000000000000000000.0"),
        ("%+,012.1f", 1234.56, "+00001,234.6"),
        ("%5f", f64::NAN, "  NaN"),
        ("%-4.2s|%1$b|%%", 1.25, "1.  |true|%"),
    ] {
        let template = format!("${{formatter.format('{format}', validatedValue)}}");
        assert_eq!(render(&template, &Price(number)), expected, "{format}");
    }
}

#[test]
fn the_formatter_uses_the_separators_of_the_locale() {
    let violation = violation_with(
        "${formatter.format('%,.2f', validatedValue)}",
        &Price(12345.5),
    );
    for (locale, expected) in [
        ("ja", "12,345.50"),
        ("de-DE", "12.345,50"),
        ("de-CH", "12’345.50"),
        ("es", "12.345,50"),
        ("es-CU", "12,345.50"),
        ("es-CR", "12\u{A0}345,50"),
        ("es-Latn-MX", "12,345.50"),
        ("pt-AO", "12\u{A0}345,50"),
        ("fr-LU", "12.345,50"),
        ("is", "12.345,50"),
        ("sq-XK", "12\u{A0}345,50"),
        ("in", "12.345,50"),
        ("kk-Arab-CN", "12,345.50"),
        ("tlh", "12,345.50"),
        ("fr", "12\u{202F}345,50"),
        ("ru", "12\u{A0}345,50"),
    ] {
        assert_eq!(violation.message_in(locale), expected);
    }
}

#[test]
fn long_text_is_cut_but_keeps_its_length() {
    let head = "é".repeat(256);
    assert_renders(
        &bid(&"é".repeat(300)),
        &[
            ("${validatedValue}", &format!("{head}…")),
            (
                "${validatedValue.length()} ${validatedValue.toUpperCase().length()}",
                "300 300",
            ),
            (
                "${validatedValue.substring(0, 2)} ${validatedValue.substring(254)}",
                "éé éé…",
            ),
        ],
    );
}

#[test]
fn null_prints_as_nothing() {
    #[derive(Validate)]
    struct Name(#[not_null] Option<String>);
    let template = "[${validatedValue}${validatedValue.trim()}] ${empty validatedValue}";
    assert_eq!(render(template, &Name(None)), "[] true");
}

#[test]
fn nothing_about_a_sensitive_value_shows() {
    #[derive(Validate)]
    struct Login {
        #[size(min = 12)]
        #[validate(sensitive)]
        password: &'static str,
    }
    for password in ["", "hunter2"] {
        assert_renders(
            &Login { password },
            &[
                (
                    "${validatedValue} ${min - validatedValue.length()}",
                    "*** ***",
                ),
                ("${empty validatedValue ? 'none' : 'some'}", "***"),
                (
                    "${validatedValue.substring(5)} ${'hunter2'.contains(validatedValue)}",
                    "*** ***",
                ),
                (
                    "${'<' += validatedValue} ${formatter.format('%.1s %1$b', validatedValue)}",
                    "<*** *** ***",
                ),
            ],
        );
    }
}
