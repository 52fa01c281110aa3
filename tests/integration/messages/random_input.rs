//! Seeded property tests of the parsers.

use fastrand::Rng;

use super::*;

fn rounds(mut test: impl FnMut(&mut Rng)) {
    let mut rng = Rng::with_seed(380);
    (0..2000).for_each(|_| test(&mut rng));
}

/// Up to twelve of the parts, which are separated by `~`.
fn soup(rng: &mut Rng, parts: &str) -> String {
    let parts: Vec<_> = parts.split('~').collect();
    (0..rng.usize(..=12))
        .map(|_| parts[rng.usize(..parts.len())])
        .collect()
}

#[test]
fn escaped_text_renders_as_itself() {
    rounds(|rng| {
        let text = soup(rng, r"{~}~$~\~{min}~${1}~é~plain words~ ~'~z|%#[]");
        let escape = |c: char| {
            if r"{}$\".contains(c) {
                format!("\\{c}")
            } else {
                c.into()
            }
        };
        let template: String = text.chars().map(escape).collect();
        assert_eq!(
            render(&format!("{template}{{max}}"), &bid("J")),
            text + "10"
        );
    });
}

#[test]
fn a_broken_expression_never_affects_the_text_around_it() {
    const TOKENS: &str = "1~0~.5~1e999~170141183460469231731687303715884105727~'é'~''~null~true~max ~\
        validatedValue~+~-~*~/~%~+=~==~<~&&~||~!~empty ~?~:~(~)~,~.~.trim()~.size()~.substring(~é";
    const FORMATS: &str = "%~%~%~1$~2$~-~0~,~+~7~.~.2~s~d~f~x~b~t~tF~é";
    rounds(|rng| {
        let format = soup(rng, FORMATS);
        let formatted = format!("formatter.format('{format}', -1234, 0.995, null)");
        for source in [soup(rng, TOKENS), formatted] {
            let written = format!("${{ {source}}}");
            let message = render(&format!("<{written}>{{min}}"), &bid("Jö"));
            let inner = message
                .strip_prefix('<')
                .and_then(|rest| rest.strip_suffix(">5"));
            let inner = inner.expect(&written);
            assert!(inner == written || !inner.contains("${"), "{written}");
        }
    });
}

/// An expression with only the parentheses that it needs, its value and how tightly it binds.
fn arithmetic(rng: &mut Rng, depth: u8) -> (String, i128, u8) {
    if depth == 0 || rng.u8(..4) == 0 {
        let number = rng.i128(-20..20);
        return (number.to_string(), number, 3);
    }
    let (left, a, left_power) = arithmetic(rng, depth - 1);
    let (right, b, right_power) = arithmetic(rng, depth - 1);
    let (operator, value, power) = match rng.u8(..5) {
        0 => {
            return (
                format!("({left} < {right} ? 1 : 2)"),
                2 - i128::from(a < b),
                3,
            );
        }
        1 => ("+", a + b, 1),
        2 => ("-", a - b, 1),
        3 if b != 0 => ("mod", a % b, 2),
        _ => ("*", a * b, 2),
    };
    let group = |text: String, needed| if needed { format!("({text})") } else { text };
    let (left, right) = (
        group(left, left_power < power),
        group(right, right_power <= power),
    );
    (format!("{left} {operator} {right}"), value, power)
}

#[test]
fn arithmetic_agrees_with_rust() {
    rounds(|rng| {
        let (source, value, _) = arithmetic(rng, 4);
        assert_eq!(
            render(&format!("${{{source}}}"), &bid("J")),
            value.to_string(),
            "{source}"
        );
    });
}

#[test]
fn any_spelling_of_an_entry_gives_its_text() {
    rounds(|rng| {
        let text = soup(rng, "a~ä~😀~=~:~#~!~u~ ~\n~\t");
        let mut bundle = format!("size{}", [" = ", ":", "\t="][rng.usize(..3)]);
        for character in text.chars() {
            if rng.u8(..4) == 0 {
                bundle += ["\\\n", "\\\r\n  ", "\\\r\t"][rng.usize(..3)];
            }
            if character.is_whitespace() || rng.bool() {
                for unit in character.encode_utf16(&mut [0; 2]) {
                    bundle += &format!("\\u{unit:04x}");
                }
            } else {
                bundle.push(character);
            }
        }
        assert_eq!(message_with(&bundle), text, "{bundle:?}");
    });
}

#[test]
fn any_bytes_load_or_name_a_line_of_theirs() {
    const BYTES: &[u8] = b"\\\\\\uuD8C0a= #\n\r\0\xE4\xD8";
    let (mut loaded, mut refused) = (0, 0);
    rounds(|rng| {
        let mut bytes =
            [&b""[..], b"\xFF\xFE", b"\xFE\xFF", b"\xEF\xBB\xBF"][rng.usize(..4)].to_vec();
        bytes.extend((0..rng.usize(..16)).map(|_| BYTES[rng.usize(..BYTES.len())]));
        let lines = bytes.split(|byte| b"\r\n".contains(byte)).count();
        match Messages::new().with_properties("", &bytes) {
            Ok(messages) => {
                // None of these keys is that of a rule.
                let validator = Validator::builder().messages(messages).build();
                assert_eq!(
                    first_message(&validator, &bid("J")),
                    "size must be between 5 and 10"
                );
                loaded += 1;
            }
            Err(error) => {
                assert!((1..=lines).contains(&error.line().unwrap()), "{bytes:?}");
                refused += 1;
            }
        }
    });
    assert!(loaded > 200 && refused > 200, "{loaded} and {refused}");
}

#[test]
fn any_header_gives_an_available_locale_that_it_names() {
    let (messages, mut chosen) = (Messages::new(), 0);
    rounds(|rng| {
        // Long soup is seldom a header at all, so half of it is cut short, after a good entry.
        let mut header = soup(rng, "de~fr~,~,~-CH~;q=0~;q=1~.5~;~ ~*~é~-");
        if rng.bool() {
            header = "fr;q=0.5,".chars().chain(header.chars().take(4)).collect();
        }
        if let Some(best) = messages.best_locale(&header) {
            assert!(header.contains(&best) || header.contains('*'), "{header}");
            assert_eq!(messages.best_locale(&best), Some(best));
            chosen += 1;
        }
    });
    assert!((200..1800).contains(&chosen), "{chosen}");
}

#[test]
fn a_well_formed_header_gives_the_available_language_with_the_greatest_weight() {
    let messages = Messages::new();
    rounds(|rng| {
        let (mut languages, mut weights) = (["de", "fr", "ja", "tlh", "zxx"], [0, 1, 4, 5, 9]);
        rng.shuffle(&mut languages);
        rng.shuffle(&mut weights);
        let entries: Vec<_> = weights
            .into_iter()
            .zip(languages)
            .take(rng.usize(1..=5))
            .collect();
        let spell = |(weight, language): &(u8, &str)| format!("{language};q=0.{weight}");
        let header = Vec::from_iter(entries.iter().map(spell)).join([",", ", "][rng.usize(..2)]);
        let on_offer = entries
            .iter()
            .filter(|(weight, language)| *weight > 0 && language.len() == 2);
        let expected = on_offer.max().map(|(_, language)| *language);
        assert_eq!(
            messages.best_locale(&header).as_deref(),
            expected,
            "{header}"
        );
    });
}

/// With a locale, even English, a message takes the long way.
#[test]
fn a_plain_message_reads_as_it_does_in_english() {
    rounds(|rng| {
        let parts =
            r"{~}~$~\~{n}~{n}~{text}~{nn}~{0}~{field}~''~é~\n~ordinary words, and many~ ~z|%[]";
        let template = soup(rng, parts)
            .replace(r"\n", "\n")
            .repeat(rng.usize(1..4));
        let number = rng.i64(-9..i64::MAX) >> rng.u8(..64);
        let violation = Violation::new("own", template.leak())
            .at("name")
            .with_param("n", number)
            .with_param("text", soup(rng, parts));
        let expected = violation.message_in("en");
        assert_eq!(violation.message(), expected);

        let line = format!("name: {}", expected.replace('\n', r"\n"));
        let mut violations = Violations::from(violation.clone());
        violations.push(violation);
        assert_eq!(violations.to_string(), format!("{line}\n{line}"));
    });
}
