//! What the tests of the rules on text share.

/// A function that validates a text in a struct whose only field has these rules.
macro_rules! validator {
    ($($rules:tt)*) => {{
        #[derive(validate_core::Validate)]
        struct Subject<'a> {
            #[validate($($rules)*)]
            text: &'a str,
        }
        |text: &str| validate_core::Validate::validate(&Subject { text })
    }};
}
pub(crate) use validator;

/// Asserts that a rule accepts the first texts and rejects the second.
macro_rules! assert_rule {
    ([$($rule:tt)*], $accepted:expr, $rejected:expr $(,)?) => {{
        let validate = $crate::text_support::validator!($($rule)*);
        for text in $accepted {
            assert!(validate(text).is_ok(), "`{}` rejects {text:?}", stringify!($($rule)*));
        }
        for text in $rejected {
            assert!(validate(text).is_err(), "`{}` accepts {text:?}", stringify!($($rule)*));
        }
    }};
}
pub(crate) use assert_rule;

/// The text after up to two insertions, removals or replacements.
pub(crate) fn mutate(rng: &mut fastrand::Rng, text: &str, alphabet: &str) -> String {
    let alphabet: Vec<char> = alphabet.chars().collect();
    let mut characters: Vec<char> = text.chars().collect();
    for _ in 0..rng.u8(..=2) {
        let start = rng.usize(..=characters.len());
        let end = characters.len().min(start + rng.usize(..=1));
        let inserted = rng.bool().then(|| alphabet[rng.usize(..alphabet.len())]);
        characters.splice(start..end, inserted);
    }
    characters.into_iter().collect()
}

/// Whether a character is in a class of the `regex` crate.
macro_rules! is_in {
    ($character:expr, $class:literal) => {{
        static CLASS: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| regex::Regex::new($class).unwrap());
        CLASS.is_match($character.encode_utf8(&mut [0; 4]))
    }};
}
pub(crate) use is_in;

/// The manual's characters beyond ASCII in the local part of an address.
pub(crate) fn fits_atom(c: char) -> bool {
    !is_in!(
        c,
        r"[\p{ASCII}\s\p{Cc}\p{Cf}\p{Co}\p{DI}\p{NChar}\u{FFF0}-\u{FFFF}]"
    )
}

/// The manual's characters beyond ASCII in a label, but for the signs that depend on their neighbours.
pub(crate) fn fits_label(c: char) -> bool {
    fits_atom(c) && is_in!(c, r"[\p{L}\p{M}\p{Nd}\p{Nl}[\p{Emoji}&&\p{So}--©®™]]")
}
