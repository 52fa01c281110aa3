//! Language tags, and the order in which they fall back.

mod accept;
mod separators;

use std::fmt;

pub(super) use accept::negotiate;
pub(super) use separators::Separators;

/// The longest tag that is kept. RFC 5646 asks for room for 35 characters.
const CAPACITY: usize = 38;

/// A language tag in its usual spelling, such as `zh-Hant-TW`. The empty tag is the root locale.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Locale {
    bytes: [u8; CAPACITY],
    length: u8,
}

/// How well texts in one locale serve a reader of another. The nearest is the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Distance {
    /// The reader's tag, without so many bytes at its end.
    Shortened(u8),
    SameRegion,
    SameScript,
    SameLanguage,
    Root,
    English,
}

impl Locale {
    pub(super) const ROOT: Self = Self::known("");
    pub(super) const ENGLISH: Self = Self::known("en");

    /// A tag that is already in its usual spelling.
    pub(super) const fn known(tag: &str) -> Self {
        let mut bytes = [0; CAPACITY];
        let (used, _) = bytes.split_at_mut(tag.len());
        used.copy_from_slice(tag.as_bytes());
        let length = tag.len() as u8;
        Self { bytes, length }
    }

    /// Reads a text that is a language tag as a whole, or empty.
    pub(super) fn exact(text: &str) -> Option<Self> {
        Some(Self::new(text)).filter(|locale| locale.as_bytes().len() == text.len())
    }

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
        str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    fn as_bytes(&self) -> &[u8] {
        &self.bytes[..usize::from(self.length)]
    }

    fn subtags(&self) -> impl Iterator<Item = &[u8]> {
        self.as_bytes().split(|byte| *byte == b'-')
    }

    fn language(&self) -> &[u8] {
        self.subtags().next().unwrap_or_default()
    }

    fn region(&self) -> Option<&[u8]> {
        self.subtags().skip(1).find(|subtag| subtag.len() <= 3)
    }

    /// The script that is named or, for Chinese, implied.
    fn script(&self) -> Option<&[u8]> {
        let named = self.subtags().nth(1).filter(|subtag| subtag.len() == 4);
        named.or(match (self.language(), self.region()) {
            (b"zh", Some(b"TW" | b"HK" | b"MO")) => Some(b"Hant"),
            (b"zh", _) => Some(b"Hans"),
            _ => None,
        })
    }

    /// Whether this is `other` with no or more subtags added.
    fn extends(&self, other: &Self) -> bool {
        let added = self.as_bytes().strip_prefix(other.as_bytes());
        matches!(added, Some([] | [b'-', ..]))
    }

    /// Where `offered` comes in this locale's order of fallback, if it does.
    pub(super) fn distance(&self, offered: &Self) -> Option<Distance> {
        if self == offered {
            Some(Distance::Shortened(0))
        } else if offered.length == 0 {
            Some(Distance::Root)
        } else if self.bytes[0] != offered.bytes[0] || self.language() != offered.language() {
            (*offered == Self::ENGLISH).then_some(Distance::English)
        } else if offered.as_bytes() == self.language() {
            Some(Distance::SameLanguage)
        } else if self.extends(offered) {
            Some(Distance::Shortened(self.length - offered.length))
        } else {
            let same_region = self.region().is_some() && self.region() == offered.region();
            match (self.script(), offered.script()) {
                (Some(ours), Some(theirs)) if ours != theirs => None,
                (Some(_), _) if same_region => Some(Distance::SameRegion),
                (Some(_), Some(_)) => Some(Distance::SameScript),
                _ => None,
            }
        }
    }

    /// As [`Self::distance`], without the fallbacks that leave the language.
    pub(super) fn distance_in_language(&self, offered: &Self) -> Option<Distance> {
        self.distance(offered)
            .filter(|distance| *distance < Distance::Root)
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
