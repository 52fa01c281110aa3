//! Language tags, and what depends on them.

mod accept;
mod cldr;
mod fallback;
mod separators;

use std::fmt;

pub(super) use accept::AcceptLanguage;
pub(super) use fallback::Distance;
pub(super) use separators::Separators;

/// The longest tag that is kept. RFC 5646 asks for room for 35 characters.
const CAPACITY: usize = 38;

/// Unicode's extension for another region's conventions, as in `de-DE-u-rg-chzzzz`.
const REGION_OVERRIDE: &str = "-u-rg-";

/// A language tag in its usual spelling, such as `zh-Hant-TW`. The empty tag is the root locale.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Locale {
    bytes: [u8; CAPACITY],
    length: u8,
}

impl Locale {
    pub(super) const ROOT: Self = Self::known("");
    pub(super) const ENGLISH: Self = Self::known("en");

    /// A tag that is already in its usual spelling.
    pub(super) const fn known(tag: &str) -> Self {
        let mut locale = Self {
            bytes: [0; CAPACITY],
            length: 0,
        };
        while (locale.length as usize) < tag.len() {
            locale.bytes[locale.length as usize] = tag.as_bytes()[locale.length as usize];
            locale.length += 1;
        }
        locale
    }

    /// Reads a text that is a language tag as a whole, or empty.
    #[inline]
    pub(super) fn exact(text: &str) -> Option<Self> {
        Some(Self::new(text)).filter(|locale| locale.as_bytes().len() == text.len())
    }

    /// Reads as much of a text as is a language tag: `de_CH.UTF-8` gives `de-CH`.
    pub(crate) fn new(text: &str) -> Self {
        let end = text.find(['.', '@']).unwrap_or(text.len());
        let mut locale = Self::ROOT;
        let mut subtags = text[..end].trim().split(['-', '_']);
        while let Some(subtag) = subtags.next() {
            if !locale.push(subtag) {
                if let ("u", Some("rg"), Some(region)) = (subtag, subtags.next(), subtags.next()) {
                    return locale.with_numbers_of(region.trim_end_matches("zzzz"));
                }
                break;
            }
        }
        locale
    }

    /// This locale's texts, with numbers as `region` writes them, unless that does not fit.
    pub(super) fn with_numbers_of(&self, region: &str) -> Self {
        let region = region.to_ascii_lowercase();
        let tag = format!("{}{REGION_OVERRIDE}{region}zzzz", self.as_str());
        let is_region = matches!(
            region.as_bytes(),
            [b'a'..=b'z', b'a'..=b'z'] | [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9']
        );
        if is_region && self.length > 0 && tag.len() <= CAPACITY {
            Self::known(&tag)
        } else {
            self.clone()
        }
    }

    /// The region whose way to write numbers counts, in any letter case. Empty if there is none.
    fn region_of_numbers(&self) -> &str {
        match self.as_str().split_once(REGION_OVERRIDE) {
            Some((_, region)) => region.trim_end_matches("zzzz"),
            None => self.region(),
        }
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
        std::str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    fn as_bytes(&self) -> &[u8] {
        &self.bytes[..usize::from(self.length)]
    }

    /// The subtag at `place`, or nothing.
    fn subtag(&self, place: usize) -> &str {
        let (mut start, mut dashes) = (0, 0);
        for (end, byte) in self.as_bytes().iter().enumerate() {
            if *byte == b'-' {
                if dashes == place {
                    return &self.as_str()[start..end];
                }
                (start, dashes) = (end + 1, dashes + 1);
            }
        }
        if dashes == place {
            &self.as_str()[start..]
        } else {
            ""
        }
    }

    pub(super) fn language(&self) -> &str {
        self.subtag(0)
    }

    /// The language alone.
    pub(super) fn bare(&self) -> Self {
        Self::known(self.language())
    }

    /// Empty if there is none.
    fn named_script(&self) -> &str {
        let second = self.subtag(1);
        if second.len() == 4 { second } else { "" }
    }

    /// Empty if there is none.
    pub(super) fn region(&self) -> &str {
        let subtag = self.subtag(if self.named_script().is_empty() { 1 } else { 2 });
        if matches!(subtag.len(), 2 | 3) {
            subtag
        } else {
            ""
        }
    }

    /// The script that is named or, for Chinese, implied.
    fn script(&self) -> &str {
        match (self.named_script(), self.language(), self.region()) {
            ("", "zh", "TW" | "HK" | "MO") => "Hant",
            ("", "zh", _) => "Hans",
            (named, ..) => named,
        }
    }

    /// Whether the tag is in a list of [`cldr`].
    fn is_among(&self, tags: &str) -> bool {
        let mut word = [b' '; CAPACITY + 2];
        let length = usize::from(self.length);
        word[1..=length].copy_from_slice(self.as_bytes());
        tags.contains(std::str::from_utf8(&word[..length + 2]).unwrap_or_default())
    }

    /// Whether this is a language with the region where it is most likely spoken: `de-DE`.
    #[inline]
    pub(super) fn is_likely_region(&self) -> bool {
        self.is_among(cldr::LIKELY_REGIONS)
    }

    /// Whether a language can have this code. Those of three letters are too many to list.
    #[inline]
    pub(super) fn has_plausible_language(&self) -> bool {
        match self.language() {
            code if code.len() == 2 => cldr::LIKELY_REGIONS.contains(&format!(" {code}-")),
            code => code.len() <= 3,
        }
    }

    /// Whether this is `other` with no or more subtags added.
    fn extends(&self, other: &Self) -> bool {
        let added = self.as_bytes().strip_prefix(other.as_bytes());
        matches!(added, Some([] | [b'-', ..]))
    }
}

impl fmt::Debug for Locale {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
