//! How an error shows what was written, and what may have been meant.

use validate_syntax::nearest;

use crate::value::head;

/// Text from a mapping as an error shows it: short, on one line, and with a word on what in it
/// cannot be seen.
pub(crate) fn quoted(text: &str) -> String {
    let mut shown = String::from("`");
    for character in head(text).chars() {
        match character {
            '"' | '\'' | '\\' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown.push('`');
    if let Some(unseen) = unseen_character(head(text)) {
        shown += &format!(" (which has {unseen})");
    }
    shown
}

/// Names the first character of `text` that an editor does not show, or shows like another.
pub(super) fn unseen_character(text: &str) -> Option<String> {
    text.chars().find_map(|character| {
        let name = match character {
            '\t' | '\n' | '\r' | ' '..='~' => return None,
            '\u{A0}' | '\u{2007}' | '\u{202F}' => "a no-break space",
            '\u{AD}' => "a soft hyphen",
            '\u{200B}' => "a zero-width space",
            '\u{200C}' => "a zero-width non-joiner",
            '\u{200D}' => "a zero-width joiner",
            '\u{2060}' => "a word joiner",
            '\u{FEFF}' => "a byte-order mark",
            '\u{61C}'
            | '\u{200E}'
            | '\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{2066}'..='\u{2069}' => "an invisible mark of text direction",
            '\u{2018}'..='\u{201F}' => "a typographic quotation mark",
            '\u{2010}'..='\u{2015}' | '\u{2212}' => "a typographic dash",
            _ if character.is_whitespace() => "an unusual space",
            _ if character.is_control() => "a control character",
            // Fillers and variation selectors count as printable.
            '\u{34F}'
            | '\u{115F}'
            | '\u{1160}'
            | '\u{3164}'
            | '\u{FFA0}'
            | '\u{FE00}'..='\u{FE0F}' => "an invisible character",
            _ if is_unprintable(character) => "an invisible character",
            _ => return None,
        };
        Some(format!("{name}, U+{:04X}", u32::from(character)))
    })
}

/// After a letter, `escape_debug` leaves accents alone.
fn is_unprintable(character: char) -> bool {
    format!("a{character}").escape_debug().count() > 2
}

/// "did you mean `x`?" if one of the names is close, else the list of them.
pub(super) fn suggest(written: &str, names: &[&str]) -> String {
    if let Some(name) = nearest(written, names) {
        return format!("did you mean {}?", quoted(name));
    }
    let mut listed: Vec<_> = names.iter().map(|name| quoted(name)).collect();
    listed.sort_unstable();
    listed.dedup();
    match &listed[..] {
        [] => "there is none".into(),
        [only] => format!("expected {only}"),
        _ => format!("expected one of {}", listed.join(", ")),
    }
}

/// `zip_code` as Java spells it: `zipCode`.
pub(crate) fn camel_case(name: &str) -> String {
    let mut words = name.split('_');
    let mut camel = String::from(words.next().unwrap_or_default());
    for mut letters in words.map(str::chars) {
        camel.extend(letters.next().map(|first| first.to_ascii_uppercase()));
        camel.extend(letters);
    }
    camel
}
