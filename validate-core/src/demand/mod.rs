//! What a built-in rule asks of a value, in terms that schemas and forms can translate.

pub(crate) mod javascript;

use crate::number::Side;
use crate::value::Value;

/// One thing that is true of every value that a rule accepts.
#[derive(Clone, Debug)]
pub enum Demand {
    NotNull,
    Null,
    Is(bool),
    Size(SizeLimits),
    /// Its number lies on this side of the value, if that is a number too.
    Bound(Side, Value),
    MultipleOf(Value),
    OneOf(Vec<Value>),
    DistinctElements,
    /// The whole text matches this pattern, which the user wrote.
    #[cfg(feature = "regex")]
    Pattern(String, validate_syntax::pattern::PatternFlags),
    /// The whole text matches this pattern in the dialect of [`javascript`].
    Matches(String),
    Format(TextFormat),
    /// The text has a character that is not white space.
    NotBlank,
    /// The text is not empty.
    SomeText,
    /// Every character is one UTF-16 unit.
    Narrow,
}

impl Demand {
    pub(crate) const SOME_SIZE: Self = Self::Size(SizeLimits {
        unit: SizeUnit::Natural,
        min: 1,
        max: None,
    });
}

#[derive(Clone, Copy, Debug)]
pub struct SizeLimits {
    pub(crate) unit: SizeUnit,
    pub(crate) min: u64,
    pub(crate) max: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SizeUnit {
    /// Code points or elements.
    Natural,
    Bytes,
    Utf16,
    Graphemes,
}

/// A format of JSON Schema.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextFormat {
    Email,
    Uri,
    Hostname,
    Uuid,
    Ipv4,
    Ipv6,
}

impl TextFormat {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Email => "email",
            Self::Uri => "uri",
            Self::Hostname => "hostname",
            Self::Uuid => "uuid",
            Self::Ipv4 => "ipv4",
            Self::Ipv6 => "ipv6",
        }
    }
}
