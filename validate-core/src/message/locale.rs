//! Language tags, and the order in which they fall back.

use std::fmt;

/// The longest tag that is kept. RFC 5646 asks for room for 35 characters.
const CAPACITY: usize = 38;

/// A language tag in its usual spelling, such as `zh-Hant-TW`. The empty tag is the root locale.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Locale {
    bytes: [u8; CAPACITY],
    length: u8,
}

impl Locale {
    pub(crate) const ROOT: Self = Self {
        bytes: [0; CAPACITY],
        length: 0,
    };

    /// Reads as much of a text as is a language tag: `de_CH.UTF-8` gives `de-CH`.
    pub(crate) fn new(text: &str) -> Self {
        let end = text.find(['.', '@']).unwrap_or(text.len());
        let mut locale = Self::ROOT;
        for subtag in text[..end].trim().split(['-', '_']) {
            if !locale.push(subtag) {
                break;
            }
        }
        locale
    }

    /// Appends a subtag, unless it is malformed, starts an extension or does not fit.
    fn push(&mut self, subtag: &str) -> bool {
        let is_language = self.length == 0;
        let start = usize::from(self.length) + usize::from(!is_language);
        let end = start + subtag.len();
        let fits = |byte: u8| byte.is_ascii_alphabetic() || !is_language && byte.is_ascii_digit();
        if !(2..=8).contains(&subtag.len()) || end > CAPACITY || !subtag.bytes().all(fits) {
            return false;
        }
        self.bytes[usize::from(self.length)] = b'-';
        self.length = end as u8;
        let bytes = &mut self.bytes[start..end];
        bytes.copy_from_slice(subtag.as_bytes());
        bytes.make_ascii_lowercase();
        match bytes {
            _ if is_language => {}
            [_, _] => bytes.make_ascii_uppercase(),
            [initial, _, _, _] => initial.make_ascii_uppercase(),
            _ => {}
        }
        true
    }

    pub(crate) fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..usize::from(self.length)]).unwrap_or_default()
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
