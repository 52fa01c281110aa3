//! How a locale writes numbers.

use super::Locale;

/// What goes before the fraction, and between groups of three digits.
#[derive(Clone, Copy)]
pub(crate) struct Separators {
    pub(crate) decimal: char,
    pub(crate) group: char,
}

impl Separators {
    pub(crate) fn of(locale: &Locale) -> Self {
        const SPACE: char = '\u{A0}';
        const NARROW_SPACE: char = '\u{202F}';
        let (decimal, group) = match (locale.language(), locale.region().unwrap_or_default()) {
            (b"de" | b"it", b"CH" | b"LI") => ('.', '’'),
            (b"es", b"419" | b"MX" | b"US" | b"DO" | b"GT" | b"HN" | b"NI" | b"PA")
            | (b"es", b"PE" | b"PR" | b"SV") => ('.', ','),
            (b"de", b"AT") | (b"fr", b"CA") | (b"pt", b"PT") => (',', SPACE),
            (b"fr", _) => (',', NARROW_SPACE),
            (b"bg" | b"cs" | b"et" | b"fi" | b"hu" | b"lt" | b"lv" | b"nb" | b"nn", _)
            | (b"no" | b"pl" | b"ru" | b"sk" | b"sv" | b"uk", _) => (',', SPACE),
            (b"ca" | b"da" | b"de" | b"el" | b"es" | b"hr" | b"id" | b"it" | b"nl", _)
            | (b"pt" | b"ro" | b"sl" | b"sr" | b"tr" | b"vi", _) => (',', '.'),
            _ => ('.', ','),
        };
        Self { decimal, group }
    }
}
