//! The flags of a pattern.

use std::ops::BitOr;

/// The words that `flags` takes, in the order of their bits.
pub const FLAG_NAMES: [&str; 5] = [
    "case_insensitive",
    "multiline",
    "dotall",
    "comments",
    "unicode",
];

/// How a pattern is read. Combine flags with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PatternFlags(u8);

impl PatternFlags {
    /// No flag.
    pub const NONE: Self = Self(0);
    /// Letters match in either case, by Unicode's simple case folding. Inline: `(?i)`.
    pub const CASE_INSENSITIVE: Self = Self(1);
    /// `^` and `$` match at the start and the end of each line. Inline: `(?m)`.
    pub const MULTILINE: Self = Self(1 << 1);
    /// `.` matches `\n` and `\r` too. Inline: `(?s)`.
    pub const DOTALL: Self = Self(1 << 2);
    /// White space is ignored, and `#` starts a comment. Inline: `(?x)`.
    pub const COMMENTS: Self = Self(1 << 3);
    /// `\d`, `\w`, `\s` and `\b` cover Unicode, not just ASCII. Inline: `(?u)`.
    pub const UNICODE: Self = Self(1 << 4);

    /// The flag that has this name in `flags(…)`, such as `dotall`.
    #[inline]
    pub fn from_name(name: &str) -> Option<Self> {
        let bit = FLAG_NAMES.iter().position(|known| *known == name)?;
        Some(Self(1 << bit))
    }

    /// The names of the flags that are set.
    #[inline]
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        let names = FLAG_NAMES.into_iter().enumerate();
        names.filter_map(move |(bit, name)| self.contains(Self(1 << bit)).then_some(name))
    }

    /// `self | other`, for constants.
    #[must_use]
    #[inline]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every flag of `other` is set.
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

impl BitOr for PatternFlags {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}
