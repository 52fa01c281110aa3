//! The classes of characters beyond ASCII that the rules on text tell apart.

mod tables;

/// Whether it is neither white space, a control nor default-ignorable.
#[inline]
pub(super) fn is_visible(character: char) -> bool {
    !character.is_whitespace()
        && !character.is_control()
        && !contains(tables::DEFAULT_IGNORABLE, character)
}

/// Whether a character beyond ASCII may stand before the `@` of an address.
#[inline]
pub(super) fn fits_atom(character: char) -> bool {
    is_visible(character) && !contains(tables::NOT_TEXT, character)
}

/// Whether a character beyond ASCII may stand in a label of a domain, between these texts.
#[inline]
pub(super) fn fits_label(before: &str, character: char, after: &str) -> bool {
    let is_wide_letter = |wide: char| !wide.is_ascii() && !contains(tables::SIGNS, wide);
    // RFC 5892 admits these signs to the words of their scripts. Elsewhere they are a mistyped dot.
    match character {
        '·' => before.ends_with(['l', 'L']) && after.starts_with(['l', 'L']),
        '\u{375}' | '\u{5F3}' | '\u{5F4}' | '\u{6FD}' | '\u{6FE}' | '\u{F0B}' | '・' => {
            before.ends_with(is_wide_letter) || after.starts_with(is_wide_letter)
        }
        _ => fits_atom(character) && !contains(tables::SIGNS, character),
    }
}

/// A table lists the code points at which membership begins and ends, in turn.
#[inline]
fn contains(table: &[u32], character: char) -> bool {
    table.partition_point(|edge| *edge <= u32::from(character)) % 2 == 1
}
