//! `pattern`: the dialect, and the matchers that the macro emits.

use regex::Regex;
use validate_core::constraints::{Pattern, PatternFlags};
use validate_core::prelude::*;

use crate::text_support::{assert_rule, mutate, validator};

/// Holds a literal against the `regex` crate's reading of `$reference`, on texts near a match.
macro_rules! assert_agrees {
    ($regexp:tt, $reference:literal, $sample:literal) => {{
        let validate = validator!(pattern($regexp));
        let reference = Regex::new(concat!("^(?:", $reference, ")$")).unwrap();
        let rng = &mut fastrand::Rng::with_seed(3);
        let mut matches = 0;
        for _ in 0..1000 {
            let text = mutate(rng, $sample, "abzAZ059_-.:@ \n\r\0\x7Fé٣😀");
            let expected = reference.is_match(&text);
            assert_eq!(validate(&text).is_ok(), expected, "{} on {text:?}", $regexp);
            matches += usize::from(expected);
        }
        assert!(
            (100..1000).contains(&matches),
            "{}: {matches} matches",
            $regexp
        );
    }};
}

#[test]
fn sequences_of_classes_agree_with_the_regex_crate() {
    assert_agrees!("", "", "");
    assert_agrees!(r"[A-Z]{3}-\d{4}", "[A-Z]{3}-[0-9]{4}", "ABC-1234");
    assert_agrees!("[a-z][a-z0-9_]*", "[a-z][a-z0-9_]*", "a_1");
    assert_agrees!(r"^\w{2,4}\.\d$", r"[0-9A-Za-z_]{2,4}\.[0-9]", "abc.1");
    assert_agrees!(r"[\x00-\x7F]+a", r"[\x00-\x7F]+a", "aa");
}

#[test]
fn tables_agree_with_the_regex_crate() {
    assert_agrees!(r"\d{5}(-\d{4})?", "[0-9]{5}(-[0-9]{4})?", "12345-6789");
    assert_agrees!("[a-z]+(-[a-z]+)*", "[a-z]+(-[a-z]+)*", "a-bc-d");
    assert_agrees!("a|ab|abz", "a|ab|abz", "ab");
    assert_agrees!(".{2,3}", r"[^\r\n]{2,3}", "é😀");
    assert_agrees!(
        r".*\bab\b.*",
        r"[^\r\n]*(?-u:\b)ab(?-u:\b)[^\r\n]*",
        "éab z"
    );
    assert_agrees!("(?!ab$)(?=a)[a-z]+", "a|a[ac-z]|a[a-z]{2,}", "abz");
}

#[test]
fn patterns_too_large_for_a_table_agree_with_the_regex_crate() {
    assert_agrees!(r"\p{Lu}\p{Ll}+\d", r"\p{Lu}\p{Ll}+[0-9]", "Été1");
    assert_agrees!("[ab]*a[ab]{12}z?", "[ab]*a[ab]{12}z?", "baabababababab");
    assert_agrees!(r"(?u)\w+\b.", r"\w+\b[^\r\n]", "é-");
    assert_agrees!(r"(?!\p{Lu}).+", r"[^\p{Lu}\r\n][^\r\n]*", "éZ");
}

#[test]
fn the_verdict_stands_where_the_lazy_automaton_gives_up() {
    // It has two million states, so random text keeps filling its cache.
    let thrashing = Pattern::new("[ab]*a[ab]{20}").unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    let noise: String = (0..150_000)
        .map(|_| ['a', 'b'][random.usize(..2)])
        .collect();
    assert!(thrashing.accepts(&format!("{noise}a{}", "b".repeat(20))));
    assert!(!thrashing.accepts(&format!("{noise}b{}", "a".repeat(20))));

    // Not even its first states fit the cache.
    let wide = Pattern::new("a{1,100000}").unwrap();
    assert!(wide.accepts("aaa"));
    assert!(!wide.accepts("aab"));
}

#[test]
fn classes_are_ascii_unless_unicode_is_asked_for() {
    assert_rule!(
        [pattern(r"\d\w\s")],
        ["1a ", "1_\x0B"],
        ["٣a ", "1é ", "1a\u{A0}"]
    );
    assert_rule!([pattern(r"\d\w\s", flags(unicode))], ["٣é\u{A0}"], ["aé "]);
    assert_rule!([pattern(r"(?u:\d)\d")], ["٣3"], ["3٣"]);
    assert_rule!([pattern(r"[^\W_]+")], ["a1"], ["_", "é"]);
}

#[test]
fn ignoring_case_folds_letters_but_not_ascii_classes() {
    assert_rule!(
        [pattern("[à-ü]k", flags(case_insensitive))],
        ["ÉK", "é\u{212A}"],
        ["ek"]
    );
    assert_rule!(
        [pattern(r"[\w-]", flags(case_insensitive))],
        ["k", "S"],
        ["\u{212A}", "ſ"]
    );
    assert_rule!(
        [pattern(r"[\W]", flags(case_insensitive))],
        ["\u{212A}"],
        ["k", "s"]
    );
    assert_rule!([pattern("(?i)[a-z&&[^B]](?-i)[c]")], ["Ac"], ["bc", "AC"]);
}

#[test]
fn flags_change_dots_anchors_and_white_space() {
    assert_rule!([pattern("a.b")], ["aéb"], ["a\nb", "a\rb"]);
    assert_rule!([pattern("a.b", flags(dotall))], ["a\nb", "a\rb"], ["ab"]);
    assert_rule!(
        [pattern(r"a$\s+^b", flags(multiline))],
        ["a\nb", "a\r\nb"],
        ["a b", "a\nb\n"]
    );
    assert_rule!(
        [pattern("a b # not (?=c)", flags(comments))],
        ["ab"],
        ["a b"]
    );
}

#[test]
fn leading_look_aheads_see_the_flags_before_them() {
    assert_rule!(
        [pattern(r"^(?=.*\d)(?!.*\s).{4,}$")],
        ["abc1"],
        ["abcd", "ab 1", "ab1"]
    );
    assert_rule!([pattern("(?i)(?!admin)[a-z]+")], ["Bob"], ["ADMINs"]);
    assert_rule!([pattern("(?!admin)(?i)[a-z]+")], ["ADMIN"], ["admin"]);
    assert_rule!([pattern("(?=a|b)(?:bc|cd)")], ["bc"], ["cd"]);
    assert_rule!([pattern(r"[(?=]\(?=")], ["==", "?(="], ["a="]);
}

#[test]
fn a_constant_is_compiled_at_its_first_use() {
    const CODE: &str = r"(?!0)[a-f\d]{3}";
    assert_rule!(
        [pattern(CODE, flags(case_insensitive))],
        ["1aF"],
        ["0aF", "1aF0"]
    );
    assert_rule!(
        [email(regexp = concat!(".*", "@example"))],
        ["a@example"],
        ["a@b"]
    );
}

#[test]
fn a_constant_may_belong_to_the_type() {
    #[derive(Validate)]
    struct Slug(#[pattern(Self::FORM)] &'static str);
    impl Slug {
        const FORM: &str = "[a-z-]+";
    }
    assert!(Slug("a-b").validate().is_ok());
    assert!(Slug("a b").validate().is_err());
}

#[test]
#[should_panic(expected = "cannot compile `a(`: invalid pattern at character 2: unclosed group")]
fn a_malformed_constant_panics() {
    const BROKEN: &str = "a(";
    let _ = validator!(pattern(BROKEN))("a");
}

#[test]
fn a_pattern_from_run_time_text_works_alone() {
    let flags = PatternFlags::CASE_INSENSITIVE | PatternFlags::DOTALL;
    let pattern = Pattern::with_flags(&String::from("a."), flags).unwrap();
    assert!(pattern.accepts("A\n"));
    assert!(!pattern.accepts("A\n\n"));
}

#[test]
fn a_bad_pattern_is_refused_with_its_cause() {
    for (regexp, cause) in [
        ("é[a", "at character 2: unclosed character class"),
        (
            r"(?i)[\p{Nope}]",
            "at character 6: Unicode property not found",
        ),
        (
            "(?=a)b|c",
            "at character 1: a look-ahead works only at the start",
        ),
        (
            "(?=a)b(?!c)",
            "at character 7: a look-ahead works only at the start",
        ),
        (
            "(?=(?=a))a",
            "at character 4: a look-ahead works only at the start",
        ),
        ("(?=a)*a", "a look-ahead works only at the start"),
        ("a(?<!b)", "look-behind is not supported"),
        (r"(a)\1", "back-references"),
        (r"(?<x>a)\k<x>", "back-references"),
        ("((a{1000}){1000}){1000}", "too large"),
        (&"a".repeat(65_537), "too large"),
        (&"(?=a)".repeat(33), "at most 32 look-aheads"),
        (
            &format!("{}{}", "(".repeat(10_000), ")".repeat(10_000)),
            "nested",
        ),
    ] {
        let error = Pattern::new(regexp).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn the_deepest_pattern_fits_the_stack() {
    let regexp = format!("{}a{}", "(".repeat(32), ")+".repeat(32));
    assert!(Pattern::new(&regexp).unwrap().accepts("aa"));
}

#[test]
fn nested_repetition_does_not_backtrack() {
    let run = "a".repeat(1_000_000);
    let spoiled = format!("{run}!");
    assert_rule!([pattern("(a+)+")], [&run], [&spoiled]);
    assert_rule!([pattern(r"(\p{L}+)+")], [&run], [&spoiled]);
}

#[test]
fn a_run_time_look_ahead_may_follow_flags_and_a_caret() {
    for regexp in [r"^(?=.*1)\w+", r"(?i)(?=.*1)\w+"] {
        let pattern = Pattern::new(regexp).unwrap();
        assert!(pattern.accepts("a1") && !pattern.accepts("a2"), "{regexp}");
    }
}

#[test]
fn a_class_inside_a_class_is_ascii_too() {
    let pattern = Pattern::new(r"[a[\d]]").unwrap();
    assert!(pattern.accepts("3") && !pattern.accepts("٣"));
}

#[test]
fn a_flag_given_twice_stays_set() {
    let twice = PatternFlags::DOTALL | PatternFlags::DOTALL;
    assert_eq!(Vec::from_iter(twice.names()), ["dotall"]);
}

#[test]
fn an_unknown_escape_is_not_taken_for_a_back_reference() {
    for regexp in [r"\k", r"\q<x>"] {
        assert_eq!(
            Pattern::new(regexp).unwrap_err().to_string(),
            "invalid pattern at character 1: unrecognized escape sequence"
        );
    }
}
