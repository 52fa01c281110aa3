//! Jakarta XML means what it does in Java. The verdicts are those of `String.matches` in JDK 17.

use std::time::Duration;

use validate_core::schema::json_schema_with;
use validate_core::{MappingError, Mappings, Messages, prelude::*};

use super::{lines, registered, validator};

#[derive(Validate, Default, schemars::JsonSchema)]
#[validate(mappable)]
struct Call {
    text: String,
    length: Duration,
}

fn load(field: &str, annotation: &str, inside: &str) -> Result<Mappings, MappingError> {
    let mut mappings = registered().with_type::<Call>();
    let xml = format!(
        "<constraint-mappings><bean class='Call'><field name='{field}'>
        <constraint annotation='{annotation}'>{inside}</constraint></field></bean></constraint-mappings>"
    );
    mappings.load_xml("call.xml", xml).map(|()| mappings)
}

fn pattern(regexp: &str, flags: &[&str]) -> Result<Mappings, MappingError> {
    let flags: String = flags
        .iter()
        .map(|flag| format!("<value>{flag}</value>"))
        .collect();
    let flags = if flags.is_empty() {
        flags
    } else {
        format!("<element name='flags'>{flags}</element>")
    };
    load(
        "text",
        "Pattern",
        &format!("<element name='regexp'><![CDATA[{regexp}]]></element>{flags}"),
    )
}

fn violations(mappings: Mappings, text: &str) -> Vec<String> {
    lines(validator(mappings).validate(&Call {
        text: text.into(),
        ..Call::default()
    }))
}

/// A pattern, a text that it matches, and one that it does not.
const CASES: &[(&str, &str, &str)] = &[
    (r"[\w-\.]+", "a-b.c", "a,b"),
    (r"[\s-z]+", " -z", "a"),
    (r"[+--]+", "+,-", "."),
    (r"[a~~b]+", "a~b", "c"),
    (r"[]a]+", "]a", "b"),
    (r"[[:alpha:]]+", ":alph", "b"),
    (r"[a-z&&[^aeiou]]+", "xyz", "abc"),
    (r"[a-c&&[b]&&a-b]", "b", "a"),
    (r"[\v-]+", "\x0B-", "\n"),
    (r"[\v-\r]+", "\x0B\x0C\r", "-"),
    (r"[\t-\v]+", "\t\n\x0B", "\r"),
    (r"[^a[0-9]]", "b", "1"),
    (r"\<i\>\§", "<i>§", "i§"),
    (r"\Q1+1\E{2}", "1+11", "111"),
    (r"\0101\cJ\e\x{42}\uD83D\uDE00", "A\n\x1BB😀", "A"),
    (r"[^\uD800-\uDFFF]", "😀", ""),
    (r"a}]", "a}]", "a"),
    (r"((?=.*\d)(?=.*[a-z]).{4,8})", "ab12", "abcd"),
    (r"^(?:(?=.*\d)(?!.*\s))(.+)$", "a1", "a 1"),
    (r"(?!root$)(?s).+", "roots", "root\n"),
    (r"\p{Punct}+", "$+<=>^`|~", "¡"),
    (r"[\p{Alnum}\p{Blank}]+", "a1 \t", "é"),
    (r"\P{Lower}", "é", "e"),
    (
        r"\p{XDigit}\p{Graph}\p{Print}\p{Space}",
        "f~ \x0B",
        "f~ \u{A0}",
    ),
    (r"(?U)\p{Alpha}\w\d", "éß\u{663}", "é-1"),
    (r"\p{IsAlphabetic}\p{IsLatin}\p{Lu}\pL", "яéÉя", "яяÉя"),
    (r"\p{InGreek}\p{javaLowerCase}", "αß", "aß"),
    (r"\h\v\R", "\u{A0}\u{2028}\r\n", "\n\n\n"),
    (r".", "\t", "\u{2028}"),
    (r"(?i)ék", "éK", "Ék"),
    (r"(?iu)é", "É", "e"),
    (r"(?i)[^k]\p{Upper}", "\u{212A}a", "Ka"),
    (r"(?:a(?i)b)c", "aBc", "aBC"),
    (r"(?x) a [ b ] \ # comment", "ab ", "a  "),
    (r"é\b.", "é ", "éa"),
    (r"(?<year>\d+?)-\d++", "1-2", "1-"),
];

#[test]
fn a_pattern_gets_the_verdict_of_java() {
    for (regexp, matching, other) in CASES {
        let mappings = pattern(regexp, &[]).unwrap_or_else(|error| panic!("{regexp}: {error}"));
        assert_eq!(mappings.warnings(), [""; 0], "{regexp}");
        assert_eq!(violations(mappings.clone(), matching), [""; 0]);
        assert_eq!(
            violations(mappings, other),
            [format!("text: must match \"{regexp}\"")]
        );
    }
}

#[test]
fn flags_are_those_of_java() {
    let accepts =
        |regexp, flags: &[&str], text| violations(pattern(regexp, flags).unwrap(), text).is_empty();
    assert!(accepts("a", &["CASE_INSENSITIVE"], "A") && !accepts("é", &["CASE_INSENSITIVE"], "É"));
    assert!(accepts("é", &["CASE_INSENSITIVE", "UNICODE_CASE"], "É"));
    assert!(accepts(".", &["UNIX_LINES"], "\r") && accepts(".", &["DOTALL"], "\n"));
    assert!(
        accepts(r"a\ b c", &["COMMENTS"], "a bc") && !accepts("(?-i)a", &["CASE_INSENSITIVE"], "A")
    );
}

#[test]
fn a_schema_gets_the_same_pattern() {
    let descriptor = validator(pattern(r"\p{Alpha}+", &[]).unwrap()).descriptor::<Call>();
    let schema = json_schema_with::<Call>(&descriptor);
    assert_eq!(
        schema.pointer("/properties/text/pattern").unwrap(),
        "^[a-zA-Z]+$"
    );
}

#[test]
fn a_pattern_that_cannot_get_that_verdict_is_refused_or_warned_of() {
    for (regexp, reason) in [
        (
            r"a(?=b).",
            "at character 2: a look-ahead works only at the start",
        ),
        (r".*(?<!-)", "look-behind is not supported"),
        (r"(a)\1", "at character 5: back-references"),
        (r"[z-a]", "a range goes from a character to a later one"),
        (&"(".repeat(10_000), "nests at most 64 levels"),
        (&"[".repeat(10_000), "nests at most 64 levels"),
    ] {
        let error = pattern(regexp, &[]).unwrap_err();
        assert!(error.reason().contains(reason), "{error}");
    }
    for (regexp, text, warning) in [
        (r"\p{Greek}", "α", "syntax of `#[pattern]`"),
        ("a*+a", "aa", "possessive"),
        ("[a&&&a]", "a", "an `&` after `&&`"),
        ("[a&&[a]&b]", "a", "an `&` after `&&`"),
    ] {
        let mappings = pattern(regexp, &[]).unwrap();
        assert!(mappings.warnings().concat().contains(warning), "{regexp}");
        assert_eq!(violations(mappings, text), [""; 0]);
    }
}

#[test]
fn a_message_reads_the_elements_as_they_are_written() {
    let duration = "<message>{hours} h {minutes} minute${minutes == 1 ? '' : 's'}</message>
        <element name='minutes'>90</element>";
    assert_eq!(
        violations(load("length", "DurationMin", duration).unwrap(), ""),
        ["length: 0 h 90 minutes"]
    );
    let url = "<message>needs {protocol}</message><element name='protocol'>https</element>";
    assert_eq!(
        violations(load("text", "URL", url).unwrap(), ""),
        ["text: needs https"]
    );
    let isbn = "<message>is no {type}</message>";
    assert_eq!(
        violations(load("text", "ISBN", isbn).unwrap(), ""),
        ["text: is no ISBN_13"]
    );
}

#[test]
fn a_bundle_reads_a_duration_in_the_units_of_the_file() {
    let key = "org.hibernate.validator.constraints.time.DurationMin.message";
    for entry in [
        format!("{key}={{hours}} h {{minutes}} min"),
        "DurationMin={2} h {5} min".into(),
    ] {
        let messages = Messages::new().with_properties("", entry).unwrap();
        let mappings = load(
            "length",
            "DurationMin",
            "<element name='minutes'>90</element>",
        );
        let validator = Validator::builder()
            .mappings(mappings.unwrap())
            .messages(messages)
            .build();
        assert_eq!(
            lines(validator.validate(&Call::default())),
            ["length: 0 h 90 min"]
        );
    }
}
