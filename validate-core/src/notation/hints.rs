//! How an error shows what was written, and what may have been meant.

use validate_syntax::nearest;

use crate::value::head;

/// Text from a mapping as an error shows it: short, and on one line.
pub(crate) fn quoted(text: &str) -> String {
    let mut shown = String::from("`");
    for character in head(text).chars() {
        match character {
            '"' | '\'' | '\\' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown + "`"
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
