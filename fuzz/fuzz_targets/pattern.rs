//! A pattern on the first line matches the other lines as it does in the `regex` crate.

#![no_main]

use regex::RegexBuilder;
use validate_core::ConstraintValidator;
use validate_core::constraints::{Pattern, PatternFlags};

libfuzzer_sys::fuzz_target!(|input: &str| check(input));

fn check(input: &str) {
    let (regexp, text) = input.split_once('\n').unwrap_or((input, "a"));
    let pattern = match Pattern::new(regexp) {
        Ok(pattern) => pattern,
        Err(error) => return assert!(!error.to_string().is_empty()),
    };
    let matches = pattern.accepts(text);

    // A comment would swallow what is put behind the pattern.
    let whole = format!(r"\A(?:{regexp})\z");
    let reference = RegexBuilder::new(&whole)
        .crlf(true)
        .size_limit(1 << 16)
        .build();
    let (Ok(reference), false) = (reference, regexp.contains('#')) else {
        return;
    };
    let expected = reference.is_match(text);
    // Only the classes differ, and only beyond ASCII.
    if input.is_ascii() && !regexp.contains(['p', 'P', 'x', 'u', 'U', '^']) {
        assert_eq!(matches, expected);
    }
    if let Ok(negated) = Pattern::with_flags(&format!("(?!{whole})(?s:.*)"), PatternFlags::UNICODE)
    {
        assert_eq!(negated.accepts(text), !expected);
    }
}
