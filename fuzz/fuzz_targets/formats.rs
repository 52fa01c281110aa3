//! The formats agree with a plain reading of their definitions.

#![no_main]

use std::net::IpAddr;

use validate_core::ConstraintValidator;
use validate_core::constraints::{
    CreditCard, Domain, Ean, Hostname, Iban, IpAddress, Isbn, Luhn, Uuid,
};
use validate_fuzz::grammar::{is_covered, is_domain, is_hostname};

libfuzzer_sys::fuzz_target!(|text: &str| check(text));

fn check(text: &str) {
    assert_eq!(Hostname.accepts(text), is_hostname(text));
    assert!(Domain.accepts(text) == is_domain(text) || !is_covered(text));
    assert_eq!(
        IpAddress::new().accepts(text),
        text.parse::<IpAddr>().is_ok()
    );
    assert_eq!(Uuid::new().accepts(text), is_uuid(text));
    assert_eq!(Luhn.accepts(text), is_luhn(text));
    assert_eq!(Ean::new().accepts(text), is_ean(text));

    let joined = join(text, &[' ', '-']);
    assert_eq!(
        CreditCard::new().accepts(text),
        (12..=19).contains(&joined.len()) && is_luhn(&joined) && joined.contains(|c| c != '0')
    );
    assert_eq!(Isbn::new().accepts(text), is_isbn(&joined));
    // The layouts of the countries are the library's to know, so this goes one way only.
    assert!(!Iban.accepts(text) || passes_mod_97(&join(text, &[' '])));
    assert_eq!(Iban.accepts(text), Iban.accepts(&text.to_ascii_lowercase()));
}

/// The text without single separators; empty if one is doubled or at an end.
fn join(text: &str, separators: &[char]) -> String {
    let parts = text
        .split(separators)
        .map(|part| (!part.is_empty()).then_some(part));
    parts.collect::<Option<_>>().unwrap_or_default()
}

/// The sum of the digits, each weighed by its place from the right.
fn sum(text: &str, weigh: fn(u32, u32) -> u32) -> Option<u32> {
    text.chars()
        .rev()
        .zip(0..)
        .map(|(c, place)| Some(weigh(c.to_digit(10)?, place)))
        .sum()
}

fn is_uuid(text: &str) -> bool {
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
        && text.chars().all(|c| c == '-' || c.is_ascii_hexdigit())
}

fn is_luhn(text: &str) -> bool {
    let weigh = |digit: u32, place: u32| (digit << (place % 2)) % 10 + (digit << (place % 2)) / 10;
    text.len() >= 2 && sum(text, weigh).is_some_and(|sum| sum % 10 == 0)
}

fn is_ean(text: &str) -> bool {
    text.len() == 13
        && sum(text, |digit, place| digit * (1 + place % 2 * 2)).is_some_and(|sum| sum % 10 == 0)
}

fn is_isbn(text: &str) -> bool {
    if text.len() != 10 {
        return is_ean(text) && (text.starts_with("978") || text.starts_with("979"));
    }
    let total = match text.strip_suffix(['X', 'x']) {
        Some(body) => sum(body, |digit, place| digit * (place + 2)).map(|sum| sum + 10),
        None => sum(text, |digit, place| digit * (place + 1)),
    };
    total.is_some_and(|total| total % 11 == 0)
}

fn passes_mod_97(text: &str) -> bool {
    let rotated = text.chars().skip(4).chain(text.chars().take(4));
    let append = |rest: u32, value: u32| (rest * if value < 10 { 10 } else { 100 } + value) % 97;
    rotated
        .map(|c| c.to_digit(36))
        .try_fold(0, |rest, value| Some(append(rest, value?)))
        == Some(1)
}
