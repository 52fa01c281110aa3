//! Puts any text into a bundle.

/// A line of a `.properties` file, with all that could be syntax as `\u` escapes.
pub fn entry(key: &str, text: &str) -> String {
    let escape = |c: char| match c {
        '\0'..=' ' | '\\' => format!("\\u{:04x}", u32::from(c)),
        _ => c.into(),
    };
    format!("{key}={}\n", text.chars().map(escape).collect::<String>())
}

/// A template that renders as this text.
pub fn literal(text: &str) -> String {
    let escape = |c: char| match c {
        '{' | '}' | '$' | '\\' => format!("\\{c}"),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}
