//! `email`, against examples and against a plain reading of its grammar.

use std::net::{Ipv4Addr, Ipv6Addr};

use validate_core::ConstraintValidator;
use validate_core::constraints::{Domain, Email};

use crate::text_support::{assert_rule, fits_atom, fits_label, is_in, mutate, validator};

fn is_local_part(text: &str) -> bool {
    let in_atom =
        |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c) || fits_atom(c);
    let quoted = text
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    match quoted {
        Some(inner) => {
            inner.chars().all(|c| (' '..='~').contains(&c))
                && !inner.replace(r"\\", "x").replace("\\\"", "x").contains('"')
                && !inner.replace(r"\\", "x").ends_with('\\')
        }
        None => text
            .split('.')
            .all(|atom| !atom.is_empty() && atom.chars().all(in_atom)),
    }
}

fn is_label(text: &str) -> bool {
    (1..=63).contains(&text.chars().count())
        && text.trim_matches('-') == text
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || c == '-' || fits_label(c))
}

fn is_address(text: &str, require_tld: bool) -> bool {
    let Some((local, domain)) = text.rsplit_once('@') else {
        return false;
    };
    let has_tld = domain.rsplit_once('.').is_some_and(|(_, tld)| {
        tld.chars().count() >= 2 && !tld.chars().all(|c| c.is_ascii_digit())
    });
    let is_domain = match domain
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
    {
        Some(_) if require_tld => false,
        Some(literal) => match literal.strip_prefix("IPv6:") {
            Some(address) => address.parse::<Ipv6Addr>().is_ok(),
            None => literal.parse::<Ipv4Addr>().is_ok(),
        },
        None => domain.split('.').all(is_label) && (has_tld || !require_tld),
    };
    text.len() <= 254 && local.len() <= 64 && is_local_part(local) && is_domain
}

#[test]
fn email_agrees_with_its_grammar() {
    let (plain, with_tld) = (validator!(email), validator!(email(require_tld)));
    let label = "d".repeat(63);
    let samples = [
        "a@b",
        "first.last+tag@my-shop.example.co",
        "zoë@bücher.рф",
        r#""a\"b\\ @"@x.12a"#,
        "a@[192.0.2.1]",
        "a@[IPv6:2001:db8::1]",
        &format!("{}@{}.de", "é".repeat(32), "ü".repeat(63)),
        &format!("{}@{label}.{label}.{}", "a".repeat(64), "d".repeat(61)),
    ];
    let ascii: String = ('\0'..='\x7F').collect();
    let alphabets = [
        &ascii,
        "a1.-@\"\\[] ",
        "é😀\u{85}\u{A0}\u{AD}\u{200B}\u{2010}\u{202E}\u{2064}\u{FEFF}\u{2068}\u{FFFD}。€",
    ];
    let rng = &mut fastrand::Rng::with_seed(4);
    for sample in samples {
        assert!(plain(sample).is_ok(), "{sample}");
        for alphabet in alphabets.iter().cycle().take(3000) {
            let text = mutate(rng, sample, alphabet);
            assert_eq!(plain(&text).is_ok(), is_address(&text, false), "{text:?}");
            assert_eq!(with_tld(&text).is_ok(), is_address(&text, true), "{text:?}");
        }
    }
}

#[test]
fn each_wide_character_is_judged_by_its_properties() {
    // The `regex` crate may know an older Unicode, so what it has as unassigned is left out. So
    // is most of the private use area.
    let characters = ('\u{80}'..'\u{20010}')
        .chain('\u{DFFF0}'..'\u{E0200}')
        .chain('\u{10FFF0}'..=char::MAX);
    for c in characters.filter(|c| !is_in!(*c, r"[\p{Cn}--\p{DI}--\p{NChar}]")) {
        assert_eq!(
            Email::new().accepts(&format!("a{c}@b")),
            fits_atom(c),
            "{c:?}"
        );
        assert_eq!(Domain.accepts(&format!("a{c}.bc")), fits_label(c), "{c:?}");
    }
}

#[test]
fn email_refuses_what_came_along_with_a_copied_address() {
    assert_rule!(
        [email],
        [
            "a@उदाहरण.भारत",
            "a@ตัวอย่าง.ไทย",
            "a@col·legi.cat",
            "a@abc・商事.jp",
            "a@צה״ל.ישראל",
            "a@i❤.ws",
            "«a»@b"
        ],
        [
            "\u{2066}a@b\u{2069}",
            "a\u{61C}@b",
            "a\u{FFFD}@b",
            "a\u{3164}@b",
            "a@b.cd。",
            "a@example・org",
            "a@example·org",
            "a@例え.jp・",
            "a@b＠c",
            "a@b，cd",
            "a@b–c",
            "a@b”",
            "a@b™"
        ],
    );
}

#[test]
fn email_takes_the_rare_forms_too() {
    assert_rule!(
        [email],
        [
            "bob@localhost",
            "\"\"@a",
            "\"a b\"@a",
            "a@[IPv6:::1]",
            "a@[ipv6:::1]",
            "a@1.2.3.4"
        ],
        [
            "",
            "@",
            "a@",
            "@a",
            "a..b@c",
            "a@b.",
            "a@-b",
            "a@[::1]",
            "\"é\"@a",
            "\"a\".b@c",
            "a@b\n"
        ],
    );
}

#[test]
fn email_can_demand_a_domain_and_a_pattern() {
    assert_rule!(
        [email(
            require_tld,
            regexp = r".*@example\..*",
            flags(case_insensitive)
        )],
        ["a@Example.org"],
        ["a@example.o", "a@other.org", "a b@example.org"],
    );
}
