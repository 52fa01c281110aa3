//! The documented grammar of names, written for clarity and with no thought of speed.

/// Whether a character beyond ASCII may stand in an address.
pub fn is_wide(c: char) -> bool {
    let invisible = matches!(
        c,
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2064}' | '\u{FEFF}'
    );
    !(c.is_ascii() || c.is_whitespace() || c.is_control() || invisible)
}

/// Whether the text is labels joined by single dots.
pub fn is_labels(text: &str) -> bool {
    text.split('.').all(|label| {
        (1..=63).contains(&label.chars().count())
            && label.trim_matches('-') == label
            && label
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || c == '-' || is_wide(c))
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
