//! Patterns in JavaScript's dialect, written to mean the same under the `u` flag of JSON Schema and
//! the `v` flag of HTML.

/// Any code point.
pub(crate) const ANY: &str = r"[\s\S]";

/// A pattern for exactly this text.
pub(crate) fn literal(text: &str) -> String {
    text.chars().map(|letter| escape(letter, false)).collect()
}

pub(crate) fn escape(letter: char, in_class: bool) -> String {
    match letter {
        '\\' | '^' | '(' | ')' | '[' | ']' | '{' | '}' | '|' => format!("\\{letter}"),
        '-' | '/' if in_class => format!("\\{letter}"),
        '$' | '.' | '*' | '+' | '?' if !in_class => format!("\\{letter}"),
        '\t' | '\n' | '\r' => letter.escape_default().to_string(),
        // The escape for a letter beyond 16 bits is one that many validators do not know.
        ' '..='~' | '\u{10000}'.. => letter.into(),
        ..='\u{FF}' => format!("\\x{:02X}", u32::from(letter)),
        _ => format!("\\u{:04X}", u32::from(letter)),
    }
}
