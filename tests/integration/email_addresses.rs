//! `email`, against examples and against a plain reading of its grammar.

use std::net::{Ipv4Addr, Ipv6Addr};

use crate::text_support::{assert_rule, mutate, validator};

fn is_wide(c: char) -> bool {
    let invisible = [
        0xAD..=0xAD,
        0x200B..=0x200F,
        0x202A..=0x202E,
        0x2060..=0x2064,
        0xFEFF..=0xFEFF,
    ];
    !c.is_ascii()
        && !c.is_whitespace()
        && !c.is_control()
        && !invisible.iter().any(|range| range.contains(&u32::from(c)))
}

fn is_local_part(text: &str) -> bool {
    let in_atom =
        |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c) || is_wide(c);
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
            .all(|c| c.is_ascii_alphanumeric() || c == '-' || is_wide(c))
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
        "é😀\u{85}\u{A0}\u{AD}\u{200B}\u{2010}\u{202E}\u{2064}\u{FEFF}",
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
