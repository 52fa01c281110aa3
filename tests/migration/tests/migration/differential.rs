//! One source under validator's derive and under ours. Each field on which they disagree must be a
//! case that `docs/migrating.md` lists, and each such case must occur.

use std::collections::{BTreeMap, BTreeSet};

use validate_core::{Node, Violations};

macro_rules! source {
    ($derive:path) => {
        use std::sync::LazyLock;

        use fastrand::Rng;
        use regex::Regex;
        use validator::ValidationError;
        use $derive;

        use super::inputs::*;

        const MAX_NAME: u64 = 4;
        const MIN_AGE: u8 = 3;
        static SKU: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"a\d|^b\s").unwrap());

        #[derive(Debug, Validate)]
        #[validate(schema(function = shares_are_whole))]
        pub struct Split {
            #[validate(range(min = 1))]
            parts: u8,
            total: u8,
        }

        #[derive(Debug, Validate)]
        #[validate(schema(function = "ascends", skip_on_field_errors = false))]
        pub struct Span {
            #[validate(range(exclusive_max = 5))]
            from: u8,
            to: u8,
        }

        #[derive(Debug, Validate)]
        pub struct Form {
            #[validate(length(min = 1, max = "MAX_NAME"))]
            name: String,
            #[validate(length(equal = 2))]
            pin: Option<String>,
            #[validate(length(max = "1"))]
            tags: Option<Vec<u8>>,
            #[validate(range(min = "MIN_AGE", max = 6))]
            age: Option<u8>,
            #[validate(range(exclusive_min = 0.0, max = 1.0))]
            pub share: f64,
            #[validate(range(min = 0.0))]
            pub weight: f64,
            #[validate(required)]
            pub patch: Option<Option<u8>>,
            #[validate(contains(pattern = "a"))]
            with_a: Option<String>,
            #[validate(does_not_contain(pattern = "a"))]
            without_a: Option<String>,
            #[validate(non_control_character)]
            line: String,
            #[validate(must_match(other = "name"))]
            again: String,
            #[validate(regex(path = *SKU))]
            sku: Option<String>,
            #[validate(regex(path = "*SKU"))]
            quoted_sku: String,
            #[validate(custom(function = is_ascii))]
            plain: Option<String>,
            #[validate(custom(function = "is_even"))]
            even: Option<u8>,
            #[validate(ip)]
            ip: String,
            #[validate(ip(v4 = true))]
            ipv4: String,
            #[validate(email)]
            pub email: String,
            #[validate(url)]
            pub url: String,
            #[validate(credit_card)]
            pub card: String,
            #[validate(nested)]
            split: Option<Split>,
            #[validate(nested)]
            spans: Vec<Span>,
            #[validate(skip)]
            _skipped: Split,
        }

        fn holds(condition: bool) -> Result<(), ValidationError> {
            condition.then_some(()).ok_or(ValidationError::new("own"))
        }

        fn is_ascii(text: &str) -> Result<(), ValidationError> {
            holds(text.is_ascii())
        }

        fn is_even(number: u8) -> Result<(), ValidationError> {
            holds(number % 2 == 0)
        }

        /// It panics unless it waits for the rule on `parts`.
        fn shares_are_whole(split: &Split) -> Result<(), ValidationError> {
            holds(split.total % split.parts == 0)
        }

        fn ascends(span: &Span) -> Result<(), ValidationError> {
            holds(span.from <= span.to)
        }

        pub fn form(random: &mut Rng) -> Form {
            let split = |random: &mut Rng| Split {
                parts: small(random),
                total: small(random),
            };
            Form {
                name: text(random),
                pin: maybe(random, text),
                tags: maybe(random, |random| vec![0; random.usize(..3)]),
                age: maybe(random, small),
                share: float(random),
                weight: float(random),
                patch: maybe(random, |random| maybe(random, small)),
                with_a: maybe(random, text),
                without_a: maybe(random, text),
                line: text(random),
                again: text(random),
                sku: maybe(random, text),
                quoted_sku: text(random),
                plain: maybe(random, text),
                even: maybe(random, small),
                ip: joined(random, IP),
                ipv4: joined(random, IP),
                email: joined(random, EMAIL),
                url: joined(random, URL),
                card: joined(random, CARD),
                split: maybe(random, split),
                spans: (0..random.usize(..3))
                    .map(|_| Span {
                        from: small(random),
                        to: small(random),
                    })
                    .collect(),
                _skipped: split(random),
            }
        }

        pub fn violations(form: &Form) -> Option<validate_core::Violations> {
            form.validate().err().map(Into::into)
        }
    };
}

mod theirs {
    source!(validator::Validate);
}

mod ours {
    source!(validate_core::Validate);
}

mod inputs {
    use fastrand::Rng;

    /// A text is one choice from each list.
    type Parts = &'static [&'static [&'static str]];

    pub const IP: Parts = &[
        &["", "", " ", "::ffff:"],
        &["10.0.0.1", "256.0.0.1", "01.0.0.1", "::1", "1.2.3"],
    ];
    pub const EMAIL: Parts = &[
        &[
            "ada", "a.b+c", "", "a..b", ".a", "a.", "a b", "\"a b\"", "zoë",
        ],
        &["@", "@", "@", "", "@@"],
        &[
            "example.org",
            "localhost",
            "bücher.de",
            "-a.org",
            "a..org",
            "a.org.",
            "a_b.org",
            "[10.0.0.1]",
            "[::1]",
            "[IPv6:::1]",
            "x[::1]",
        ],
    ];
    pub const URL: Parts = &[
        &[
            "https://",
            "http://",
            "ftp://",
            "postgres://",
            "wss://",
            "mailto:",
            "https:",
            " https://",
            "",
        ],
        &[
            "example.org",
            "user@example.org:8080",
            "[::1]",
            "exa mple.org",
            "example.org:99999",
        ],
        &["", "/a?b#c", "/a b", "\\a", "\n"],
    ];
    pub const CARD: Parts = &[&[
        "4111111111111111",
        "4111111111111112",
        "378282246310005",
        "4111 1111 1111 1111",
        "1111111111111117",
        "",
        "card",
    ]];

    pub fn joined(random: &mut Rng, parts: Parts) -> String {
        parts
            .iter()
            .map(|choices| choices[random.usize(..choices.len())])
            .collect()
    }

    pub fn text(random: &mut Rng) -> String {
        let letters = ['a', 'b', '1', '٣', ' ', '\n', '\u{85}', '\u{a0}', 'é', '🦀'];
        (0..random.usize(..6))
            .map(|_| letters[random.usize(..letters.len())])
            .collect()
    }

    pub fn small(random: &mut Rng) -> u8 {
        random.u8(..8)
    }

    pub fn float(random: &mut Rng) -> f64 {
        [
            -1.0,
            -0.0,
            0.0,
            0.5,
            1.0,
            1.5,
            f64::INFINITY,
            f64::NEG_INFINITY,
            f64::NAN,
        ][random.usize(..9)]
    }

    pub fn maybe<T>(random: &mut Rng, value: impl FnOnce(&mut Rng) -> T) -> Option<T> {
        (random.u8(..4) > 0).then(|| value(random))
    }
}

/// The words of the manual for a difference, and whether it explains that only we, or only they,
/// refuse a field.
type Listed = (&'static str, fn(&ours::Form, &str, Refuser) -> bool);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Refuser {
    We,
    They,
}

const LISTED: &[Listed] = {
    use Refuser::{They, We};
    &[
        ("NaN fails `range`", |form, field, by| {
            by == We
                && (field == "weight" && form.weight.is_nan()
                    || field == "share" && form.share.is_nan())
        }),
        ("refuses `Some(None)`", |form, field, by| {
            (field, by) == ("patch", We) && form.patch == Some(None)
        }),
        (
            "`postgres://`, `wss://` and `mailto:`",
            |form, field, by| {
                (field, by) == ("url", We)
                    && ["postgres:", "wss:", "mailto:"]
                        .iter()
                        .any(|scheme| form.url.starts_with(scheme))
            },
        ),
        (
            "white space, a backslash or a missing `//`",
            |form, field, by| {
                (field, by) == ("url", We)
                    && (form.url.contains([' ', '\n', '\\']) || !form.url.contains("//"))
            },
        ),
        (
            "a dot at either end of the name, or two in a row",
            |form, field, by| {
                (field, by) == ("email", We)
                    && ["a..b@", ".a@", "a.@"]
                        .iter()
                        .any(|name| form.email.starts_with(name))
            },
        ),
        ("an IPv6 address without its tag", |form, field, by| {
            (field, by) == ("email", We) && form.email.ends_with("[::1]")
        }),
        (
            "a quoted name, a name beyond ASCII and `[IPv6:…]`",
            |form, field, by| {
                (field, by) == ("email", They)
                    && ["\"", "zoë", "[IPv6:"]
                        .iter()
                        .any(|part| form.email.contains(part))
            },
        ),
        ("any issuer, and spaces or hyphens", |form, field, by| {
            (field, by) == ("card", They) && (form.card.contains(' ') || form.card.starts_with('1'))
        }),
    ]
};

/// Each path that is refused, after its field.
fn refused(violations: Option<Violations>) -> BTreeSet<(String, String)> {
    let place = |violation: validate_core::Violation| match violation.path().nodes().next() {
        Some(Node::Field(field)) => (field.to_owned(), violation.path().to_string()),
        _ => panic!("{violation} is at no field"),
    };
    violations.into_iter().flatten().map(place).collect()
}

#[test]
fn every_difference_in_verdict_is_one_that_the_manual_lists() {
    const ROUNDS: u64 = 4_000;
    let mut seen = BTreeSet::new();
    let mut refusals = BTreeMap::<String, BTreeSet<u64>>::new();
    for seed in 0..ROUNDS {
        let form = ours::form(&mut fastrand::Rng::with_seed(seed));
        let by_us = refused(ours::violations(&form));
        let by_them = refused(theirs::violations(&theirs::form(
            &mut fastrand::Rng::with_seed(seed),
        )));
        for place @ (field, path) in by_us.symmetric_difference(&by_them) {
            let by = if by_us.contains(place) {
                Refuser::We
            } else {
                Refuser::They
            };
            let listed = LISTED
                .iter()
                .find(|(_, explains)| explains(&form, field, by));
            seen.insert(
                listed
                    .unwrap_or_else(|| panic!("only {by:?} refuse {path} of {form:#?}"))
                    .0,
            );
        }
        for (field, _) in by_us.intersection(&by_them) {
            refusals.entry(field.clone()).or_default().insert(seed);
        }
    }

    assert_eq!(
        refusals.len(),
        22,
        "a field is never refused: {:?}",
        refusals.keys()
    );
    assert!(
        refusals.values().all(|seeds| seeds.len() < ROUNDS as usize),
        "a field is always refused"
    );
    let manual = include_str!("../../../../docs/migrating.md");
    for (words, _) in LISTED {
        assert!(seen.contains(words), "no input shows: {words}");
        assert!(manual.contains(words), "the manual does not say: {words}");
    }
}
