//! Each built-in constraint on valid values, beside its counterparts where the peers have one.

use std::sync::LazyLock;
use std::time::{Duration, SystemTime};

use fastrand::Rng;
use regex::Regex;

use super::text::{self, DIGITS, LOWER, WIDE, word};
use super::{POOL, pool};
use crate::race::{GARDE, OURS, Race, VALIDATOR};

macro_rules! race {
    ($name:literal, $ty:ty, $make:expr, $ours:meta $(, garde($($garde:tt)*))? $(, validator($($validator:tt)*))?) => {{
        let make: fn(&mut Rng) -> $ty = $make;
        #[derive(validate_core::Validate)]
        struct Ours {
            #[$ours]
            value: $ty,
        }
        let race = Race::new($name, 0).with(OURS, pool(POOL, |random| Ours { value: make(random) }), super::ours);
        $(
            #[derive(garde::Validate)]
            struct Garde {
                #[garde($($garde)*)]
                value: $ty,
            }
            let race = race.with(GARDE, pool(POOL, |random| Garde { value: make(random) }), super::garde);
        )?
        $(
            #[derive(validator::Validate)]
            struct Validator {
                #[validate($($validator)*)]
                value: $ty,
            }
            let race = race.with(VALIDATOR, pool(POOL, |random| Validator { value: make(random) }), super::validator);
        )?
        race
    }};
}

static SLUG: LazyLock<Regex> = LazyLock::new(|| Regex::new("^[a-z0-9]+(-[a-z0-9]+)*$").unwrap());
static LETTERS: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"^\p{L}+$").unwrap());

fn short(random: &mut Rng) -> String {
    word(random, LOWER, 8..=24)
}

fn wide(random: &mut Rng) -> String {
    word(random, WIDE, 8..=24)
}

fn framed(random: &mut Rng) -> String {
    format!("id-{}-ok", short(random))
}

fn host(random: &mut Rng) -> String {
    format!("www.{}.example", short(random))
}

fn price(random: &mut Rng) -> String {
    format!("{}.{:02}", random.u32(1..9999), random.u32(..20) * 5)
}

fn one_of(random: &mut Rng, texts: &[&str]) -> String {
    texts[random.usize(..texts.len())].into()
}

fn card(random: &mut Rng) -> String {
    one_of(
        random,
        &["4111111111111111", "5555555555554444", "378282246310005"],
    )
}

fn book(random: &mut Rng) -> String {
    one_of(random, &["9780000000002", "9781111111113"])
}

#[rustfmt::skip]
pub fn all() -> Vec<Race> {
    vec![
        race!("not_null", Option<u32>, |random| Some(random.u32(..)), not_null, garde(required), validator(required)),
        race!("size", String, short, size(min = 3, max = 30), garde(length(chars, min = 3, max = 30)), validator(length(min = 3, max = 30))),
        race!("size, non-ASCII", String, wide, size(min = 3, max = 30), garde(length(chars, min = 3, max = 30)), validator(length(min = 3, max = 30))),
        race!("size, graphemes", String, wide, size(min = 3, max = 30, unit = graphemes), garde(length(graphemes, min = 3, max = 30))),
        race!("range, integer", i64, |random| random.i64(1..100), range(min = 1, max = 100), garde(range(min = 1, max = 100)), validator(range(min = 1, max = 100))),
        race!("range, float", f64, Rng::f64, range(min = 0.0, max = 1.0), garde(range(min = 0.0, max = 1.0)), validator(range(min = 0.0, max = 1.0))),
        race!("pattern, slug", String, framed, pattern("[a-z0-9]+(-[a-z0-9]+)*"), garde(pattern("^[a-z0-9]+(-[a-z0-9]+)*$")), validator(regex(path = *SLUG))),
        race!("pattern, Unicode letters", String, wide, pattern(r"\p{L}+"), garde(pattern(r"^\p{L}+$")), validator(regex(path = *LETTERS))),
        race!("email", String, |random| text::email(random, LOWER), email, garde(email), validator(email)),
        race!("url", String, |random| format!("https://{}/{}", host(random), short(random)), url, garde(url), validator(url)),
        race!("ip_address", String, |random| std::net::Ipv4Addr::from(random.u32(..)).to_string(), ip_address, garde(ip), validator(ip)),
        race!("credit_card", String, card, credit_card, garde(credit_card), validator(credit_card)),
        race!("contains", String, framed, contains("-ok"), garde(contains("-ok")), validator(contains(pattern = "-ok"))),
        race!("not_contains", String, framed, not_contains("--"), validator(does_not_contain(pattern = "--"))),
        race!("starts_with", String, framed, starts_with("id-"), garde(prefix("id-"))),
        race!("ends_with", String, framed, ends_with("-ok"), garde(suffix("-ok"))),
        race!("ascii", String, short, ascii, garde(ascii)),
        race!("alphanumeric", String, short, alphanumeric, garde(alphanumeric)),
        race!("no_control", String, short, no_control, validator(non_control_character)),
        race!("not_blank", String, short, not_blank),
        race!("one_of", String, |random| one_of(random, &["draft", "live", "gone"]), one_of("draft", "live", "gone")),
        race!("decimal_min, text", String, price, decimal_min("0.01")),
        race!("digits, float", f64, |random| price(random).parse().unwrap(), digits(integer = 4, fraction = 2)),
        race!("multiple_of, float", f64, |random| price(random).parse().unwrap(), multiple_of(0.05)),
        race!("past", SystemTime, |random| SystemTime::UNIX_EPOCH + Duration::from_secs(random.u64(..1 << 30)), past),
        race!("duration_max", Duration, |random| Duration::from_millis(random.u64(..1000)), duration_max(Duration::from_secs(1))),
        race!("unique_elements, 20 numbers", Vec<u64>, |random| (0..20).map(|_| random.u64(..)).collect(), unique_elements),
        race!("hostname", String, host, hostname),
        race!("domain", String, host, domain),
        race!("uuid", String, |random| [8, 4, 4, 4, 12].map(|length| word(random, DIGITS, length..=length)).join("-"), uuid),
        race!("luhn", String, card, luhn),
        race!("ean", String, book, ean),
        race!("isbn", String, book, isbn),
        race!("iban", String, |random| one_of(random, &["DE89370400440532013000", "GB82 WEST 1234 5698 7654 32"]), iban),
    ]
}
