//! The rules on characters and parts of a text, and what every rule on text reports.

use validate_core::prelude::*;

use crate::text_support::{assert_rule, validator};

#[test]
fn not_blank_wants_a_character_that_is_not_white_space() {
    #[derive(Validate)]
    struct Note {
        #[not_blank]
        #[email]
        text: Option<String>,
    }
    assert_rule!(
        [not_blank],
        ["a", " a", "\0", "\u{200B}"],
        ["", " \t\r\n", "\u{A0}\u{3000}"]
    );
    assert_eq!(
        Note { text: None }.validate().unwrap_err().to_string(),
        "text: must not be blank"
    );
}

#[test]
fn character_rules_look_at_every_character() {
    assert_rule!([ascii], ["", "a\0\x7F"], ["a\u{80}"]);
    assert_rule!([alphanumeric], ["", "aZ09"], ["a_", "a b", "é", "٣"]);
    assert_rule!([no_control], ["", "a é\u{A0}"], ["a\t", "\x7F", "é\u{9F}"]);
}

#[test]
fn parts_are_plain_text() {
    assert_rule!([contains(".*")], ["a.*b"], ["", "ab"]);
    assert_rule!([not_contains('@')], ["", "a"], ["a@"]);
    assert_rule!([starts_with("ab")], ["ab", "abc"], ["Ab", "cab"]);
    assert_rule!([ends_with(value = "é")], ["café"], ["éa"]);
}

#[test]
fn arguments_may_be_constants_and_fields() {
    const SUFFIX: &str = ".pdf";
    #[derive(Validate)]
    struct Link {
        host: String,
        port: u16,
        #[url(host = self.host, port = self.port)]
        #[contains(self.host)]
        #[starts_with(format!("https://{}", self.host))]
        #[ends_with(SUFFIX)]
        target: &'static str,
    }
    let link = |target| Link {
        host: "a.example".into(),
        port: 443,
        target,
    };

    assert!(link("https://a.example/x.pdf").validate().is_ok());
    assert_eq!(
        link("https://b.example/x")
            .validate()
            .unwrap_err()
            .to_string(),
        "target: must be a valid URL\n\
         target: must contain \"a.example\"\n\
         target: must start with \"https://a.example\"\n\
         target: must end with \".pdf\""
    );
}

#[test]
fn every_rule_reports_its_code_message_and_value() {
    let validate = validator!(
        not_blank,
        pattern(r"\d{2}"),
        email,
        contains("{a}"),
        not_contains("\n"),
        starts_with("b"),
        ends_with("c"),
        ascii,
        alphanumeric,
        no_control,
        url,
        hostname,
        domain,
        ip_address,
        ip_address(v6),
        uuid,
        uuid(version = 4),
        luhn,
        credit_card,
        ean,
        isbn,
        isbn(length = 10),
        iban,
        directory,
        not_directory,
    );
    let violations = validate("\u{A0}\n").unwrap_err();
    let reports: Vec<_> = violations
        .iter()
        .map(|violation| format!("{}: {}", violation.code(), violation.message()))
        .collect();
    assert_eq!(
        reports,
        [
            "not_blank: must not be blank",
            r#"pattern: must match "\d{2}""#,
            "email: must be a well-formed email address",
            "contains: must contain \"{a}\"",
            "not_contains: must not contain \"\n\"",
            "starts_with: must start with \"b\"",
            "ends_with: must end with \"c\"",
            "ascii: must contain only ASCII characters",
            "alphanumeric: must contain only ASCII letters and digits",
            "no_control: must not contain control characters",
            "url: must be a valid URL",
            "hostname: must be a valid host name",
            "domain: must be a valid domain name",
            "ip_address: must be a valid IP address",
            "ip_address: must be a valid IPv6 address",
            "uuid: must be a valid UUID",
            "uuid: must be a valid UUID of version 4",
            "luhn: must have a valid check digit",
            "credit_card: must be a valid credit card number",
            "ean: must be a valid EAN-13 barcode",
            "isbn: must be a valid ISBN",
            "isbn: must be a valid ISBN-10",
            "iban: must be a valid IBAN",
            "directory: must be an existing directory",
            "not_directory: must exist and not be a directory",
        ]
    );
    for violation in violations.iter() {
        assert_eq!(
            violation.invalid_value().unwrap().as_str(),
            Some("\u{A0}\n")
        );
    }
}

#[test]
fn every_argument_is_a_parameter() {
    let validate = validator!(
        email(require_tld, regexp = "a+", flags(dotall, case_insensitive)),
        url(schemes("ws", "wss"), host = "example.com", port = 8080),
        credit_card(brands(amex, visa)),
    );
    let violations = validate("").unwrap_err();
    for (rule, name, expected) in [
        (0, "require_tld", "true"),
        (0, "regexp", "a+"),
        (0, "flags", "case_insensitive, dotall"),
        (1, "schemes", "ws, wss"),
        (1, "host", "example.com"),
        (1, "port", "8080"),
        (2, "brands", "amex, visa"),
    ] {
        assert_eq!(violations[rule].param(name).unwrap().to_string(), expected);
    }
}

#[test]
fn rules_read_ten_megabytes_to_the_end() {
    let validate = validator!(
        ascii,
        alphanumeric,
        no_control,
        not_contains("a\u{85}"),
        starts_with("a"),
        ends_with("a"),
        pattern("a*"),
        pattern("(aa)*"),
        pattern(r"\p{L}*"),
    );
    let mut text = "a".repeat(10_000_000);
    assert!(validate(&text).is_ok());
    text.push('\u{85}');
    assert_eq!(validate(&text).unwrap_err().len(), 8);
    assert!(validator!(not_blank, contains(" a"))(&format!("{}a", " ".repeat(10_000_000))).is_ok());
}

#[test]
fn not_blank_can_demand_a_visible_character() {
    let unseen = [
        "\u{200B}",
        "\0",
        " \u{FEFF}\n",
        "\u{3164}",
        "\u{AD}\u{FE0F}\u{E0041}",
    ];
    assert_rule!([not_blank], unseen, ["", " "]);
    assert_rule!(
        [not_blank(visible)],
        ["a", "\u{200B}é", "❤\u{FE0F}", "\u{FFFD}"],
        unseen
    );
    assert_rule!([not_blank(visible = false)], unseen, [" "]);

    #[derive(Validate)]
    struct Name(#[not_blank(visible)] Option<String>);
    for name in [None, Some(String::new())] {
        let violations = Name(name).validate().unwrap_err();
        assert_eq!(violations[0].code(), "not_blank");
        assert_eq!(violations[0].message(), "must not be blank");
    }
}
