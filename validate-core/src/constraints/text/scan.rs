//! Reading bytes, for the formats.

/// A `[bool; 256]` that says which bytes meet a condition.
macro_rules! byte_set {
    (|$byte:ident| $condition:expr) => {{
        let mut set = [false; 256];
        let mut at = 0;
        while at < set.len() {
            let $byte = at as u8;
            set[at] = $condition;
            at += 1;
        }
        set
    }};
}
pub(super) use byte_set;

/// Judges a character beyond ASCII, with the text before it and the text after.
type CharacterTest = fn(&str, char, &str) -> bool;

/// Where the run ends that starts at `at`: of bytes of `set`, and of wide characters that `fit`.
#[inline]
pub(super) fn end_of_word(
    text: &str,
    mut at: usize,
    set: &[bool; 256],
    fit: CharacterTest,
) -> usize {
    while let Some(&byte) = text.as_bytes().get(at) {
        if set[usize::from(byte)] {
            at += 1;
        } else if byte.is_ascii() {
            break;
        } else if let Some(width) = wide_character(text, at, fit) {
            at += width;
        } else {
            break;
        }
    }
    at
}

/// The length in bytes of the character at `at`, if it fits.
#[cold]
#[inline]
fn wide_character(text: &str, at: usize, fits: CharacterTest) -> Option<usize> {
    let mut rest = text[at..].chars();
    let character = rest.next()?;
    fits(&text[..at], character, rest.as_str()).then(|| character.len_utf8())
}

/// Copies a number as people type it into `buffer`, without the single separators between its
/// characters. `None` if it does not fit, or if a separator is doubled or at an end.
#[inline]
pub(super) fn compact<'a>(text: &str, separators: &[u8], buffer: &'a mut [u8]) -> Option<&'a [u8]> {
    let mut length = 0;
    let mut after_character = false;
    for byte in text.bytes() {
        let is_character = !separators.contains(&byte);
        if is_character {
            *buffer.get_mut(length)? = byte;
            length += 1;
        } else if !after_character {
            return None;
        }
        after_character = is_character;
    }
    after_character.then_some(&buffer[..length])
}

/// Whether `number` is all digits and their sum is a multiple of ten, where every second digit
/// from the right counts as its entry in `weighted`.
#[inline]
pub(super) fn passes_mod_10(number: &[u8], weighted: &[u8; 10]) -> bool {
    let mut sum = 0;
    let mut is_second = number.len() % 2 == 0;
    for byte in number {
        let digit = byte.wrapping_sub(b'0');
        if digit > 9 {
            return false;
        }
        sum += u64::from(if is_second {
            weighted[usize::from(digit)]
        } else {
            digit
        });
        is_second = !is_second;
    }
    sum % 10 == 0
}
