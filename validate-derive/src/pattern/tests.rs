//! Holds every kind of matcher against the `regex` crate, on generated patterns.

use fastrand::Rng;
use regex::Regex;
use validate_core::__private::matchers::Matcher;
use validate_core::ConstraintValidator;
use validate_core::constraints::Pattern;
use validate_syntax::pattern::{ParsedPattern, PatternFlags};

use super::precompile::precompile;
use super::sequence::Sequence;
use super::table::Table;

/// Each in our dialect, and as the `regex` crate would have it spelled.
const ATOMS: &[(&str, &str)] = &[
    ("a", "a"),
    ("k", "k"),
    ("-", "-"),
    ("[a-k]", "[a-k]"),
    ("[K1]", "[K1]"),
    (r"\d", "[0-9]"),
    (r"\w", "(?-i:[0-9A-Za-z_])"),
    (r"\s", r"[\t-\r ]"),
    (r"[^\W\d]", "(?-i:[A-Za-z_])"),
    (r"[\dk]", "[0-9k]"),
    // From here on, none is a class of ASCII characters.
    ("é", "é"),
    (".", r"[^\r\n]"),
    ("[^k]", "[^k]"),
    (r"\W", "(?-i:[^0-9A-Za-z_])"),
    (r"[^\sé]", r"[^\t-\r é]"),
    (r"\b", r"(?-u:\b)"),
    (r"\B", r"(?-u:\B)"),
    ("^", "^"),
    ("$", "$"),
    ("(?m:^)", "(?mR:^)"),
    ("(?m:$)", "(?mR:$)"),
];
const ASCII_ATOMS: usize = 10;
const REPEATS: &[&str] = &[
    "", "", "", "", "?", "*", "+", "+?", "{2}", "{0}", "{1,2}", "{2,}",
];
/// With the Kelvin sign, which is `k` in another case, and a digit beyond ASCII.
const ALPHABET: &[char] = &[
    'a', 'a', 'k', 'k', 'K', '1', '-', ' ', '\n', '\r', 'é', 'É', '\u{212A}', '٣',
];

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

fn generate(rng: &mut Rng, atoms: &[(&str, &str)], depth: u32) -> (String, String) {
    let (mut ours, mut theirs) = (String::new(), String::new());
    for _ in 0..rng.usize(1..=3) {
        let (our_atom, their_atom) = if depth > 0 && rng.u8(..4) == 0 {
            let (open, between) = (pick(rng, &["(", "(?:", "(?i:"]), pick(rng, &["|", ""]));
            let (left, right) = (generate(rng, atoms, depth - 1), generate(rng, atoms, 0));
            (
                format!("{open}{}{between}{})", left.0, right.0),
                format!("{open}{}{between}{})", left.1, right.1),
            )
        } else {
            let (ours, theirs) = pick(rng, atoms);
            (ours.to_owned(), theirs.to_owned())
        };
        let repeat = pick(rng, REPEATS);
        ours += &(our_atom + repeat);
        theirs += &(their_atom + repeat);
    }
    (ours, theirs)
}

fn texts(rng: &mut Rng) -> Vec<String> {
    (0..120)
        .map(|_| (0..rng.usize(..5)).map(|_| pick(rng, ALPHABET)).collect())
        .collect()
}

#[test]
fn every_matcher_agrees_with_the_regex_crate() {
    let rng = &mut Rng::with_seed(1);
    let (mut sequences, mut tables, mut matches) = (0, 0, 0);
    for round in 0..600 {
        let atoms = if round % 3 == 0 {
            &ATOMS[..ASCII_ATOMS]
        } else {
            ATOMS
        };
        let (ours, theirs) = generate(rng, atoms, 2);
        let reference = Regex::new(&format!("^(?:{theirs})$")).unwrap();
        let parsed = ParsedPattern::new(&ours, PatternFlags::NONE).unwrap();
        let sequence = Sequence::new(&parsed.main).map(Sequence::leak);
        let table = Table::new(&parsed.main_to_end()).unwrap().map(Table::leak);
        let compiled = Pattern::new(&ours).unwrap();
        sequences += usize::from(sequence.is_some());
        tables += usize::from(table.is_some());

        for text in &texts(rng) {
            let expected = reference.is_match(text);
            matches += usize::from(expected);
            let verdicts = [
                sequence.map(|sequence| sequence.is_match(text)),
                table.map(|table| table.is_match(text)),
                Some(compiled.accepts(text)),
            ];
            assert!(
                !verdicts.contains(&Some(!expected)),
                "{ours} on {text:?}: {verdicts:?}"
            );
        }
    }
    assert!(
        sequences > 100 && tables > 400 && matches > 3000,
        "{sequences}, {tables}, {matches}"
    );
}

#[test]
fn look_aheads_agree_with_prefix_matches_of_the_regex_crate() {
    let rng = &mut Rng::with_seed(2);
    let mut matches = 0;
    for _ in 0..200 {
        let (ours, theirs) = generate(rng, ATOMS, 1);
        let reference = Regex::new(&format!("^(?:{theirs})")).unwrap();
        let negated = rng.bool();
        let regexp = format!("(?{}{ours})(?s).*", if negated { '!' } else { '=' });
        let parsed = ParsedPattern::new(&regexp, PatternFlags::NONE).unwrap();
        let table = Table::new(&parsed.look_aheads[0].prefix)
            .unwrap()
            .map(Table::leak);
        let compiled = Pattern::new(&regexp).unwrap();

        for text in &texts(rng) {
            let expected = reference.is_match(text);
            matches += usize::from(expected);
            assert_eq!(
                compiled.accepts(text),
                expected != negated,
                "{regexp} on {text:?}"
            );
            assert!(
                table.is_none_or(|table| table.is_match(text) == expected),
                "{regexp} on {text:?}"
            );
        }
    }
    assert!(matches > 3000, "{matches}");
}

#[test]
fn a_pattern_gets_the_fastest_matcher_that_can_express_it() {
    for (regexp, expected) in [
        (r"[A-Z]{3}-\d{4}", "ClassSequence"),
        (r"^[a-z][a-z0-9_]{2,15}$", "ClassSequence"),
        (r"(\d{2}:){2}\d+\.\d", "ClassSequence"),
        ("", "ClassSequence"),
        (r"\d{5}(-\d{4})?", "TransitionTable"),
        (r"[^@\s]+@[^@\s]+", "TransitionTable"),
        (r"(?=.*\d)(?!.*\s).{8,}", "LookAheads<TransitionTable>"),
        (r"(?!admin$)\w+", "LookAheads<ClassSequence>"),
        (r"\p{L}+", "none"),
        (r"(?u)\bx", "none"),
        ("[ab]*a[ab]{12}c?", "none"),
        (r"(?=\p{L})\w+", "none"),
    ] {
        let matcher = precompile(regexp, PatternFlags::NONE).unwrap();
        let ty = matcher.map_or("none".into(), |matcher| matcher.ty.to_string());
        let ty = ty
            .replace(' ', "")
            .replace("__validate::__private::matchers::", "");
        assert_eq!(ty, expected, "{regexp}");
    }
}
