//! The documented grammar of names, written for clarity and with no thought of speed.

use std::sync::LazyLock;

use regex::Regex;

macro_rules! class {
    ($class:literal) => {
        LazyLock::new(|| Regex::new($class).unwrap())
    };
}

static UNASSIGNED: LazyLock<Regex> = class!(r"[\p{Cn}--\p{DI}--\p{NChar}]");
static NOT_IN_ATOM: LazyLock<Regex> =
    class!(r"[\p{ASCII}\s\p{Cc}\p{Cf}\p{Co}\p{DI}\p{NChar}\u{FFF0}-\u{FFFF}]");
static IN_LABEL: LazyLock<Regex> = class!(r"[\p{L}\p{M}\p{Nd}\p{Nl}[\p{Emoji}&&\p{So}--©®™]]");
const IDNA_EXCEPTIONS: &str = "\u{B7}\u{375}\u{5F3}\u{5F4}\u{6FD}\u{6FE}\u{F0B}\u{30FB}";

/// Whether this grammar can judge every character. The `regex` crate may know an older Unicode than
/// the library, and the signs that RFC 5892 admits depend on their neighbours.
pub fn is_covered(text: &str) -> bool {
    !UNASSIGNED.is_match(text) && !text.contains(|c: char| IDNA_EXCEPTIONS.contains(c))
}

/// Whether a character beyond ASCII may stand in the local part of an address.
pub fn fits_atom(c: char) -> bool {
    !NOT_IN_ATOM.is_match(&c.to_string())
}

/// Whether a character beyond ASCII may stand in a label.
pub fn fits_label(c: char) -> bool {
    fits_atom(c) && IN_LABEL.is_match(&c.to_string())
}

/// Whether the text is labels joined by single dots.
pub fn is_labels(text: &str) -> bool {
    text.split('.').all(|label| {
        (1..=63).contains(&label.chars().count())
            && label.trim_matches('-') == label
            && label
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || c == '-' || fits_label(c))
    })
}

/// Whether `hostname` holds.
pub fn is_hostname(text: &str) -> bool {
    text.is_ascii() && is_name(text)
}

/// Whether `domain` holds.
pub fn is_domain(text: &str) -> bool {
    is_name(text)
        && text
            .rsplit_once('.')
            .is_some_and(|(_, last)| last.chars().count() > 1)
}

fn is_name(text: &str) -> bool {
    let last = text.rsplit('.').next().unwrap_or(text);
    is_labels(text) && text.chars().count() <= 253 && !last.bytes().all(|b| b.is_ascii_digit())
}
