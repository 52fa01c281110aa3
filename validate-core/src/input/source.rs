//! The bytes of a document, and how they become text.

use std::borrow::Cow;
use std::fmt;

use crate::encoding;

/// The text or bytes of a document: a reference to either, a `String` or a `Vec<u8>`.
///
/// A value can borrow only from a reference, and only if it is UTF-8.
///
/// ```
/// # #[cfg(feature = "json")] {
/// use validate_core::{Validate, input::Input};
///
/// #[derive(serde::Deserialize, Validate)]
/// struct Word<'a>(#[not_blank] &'a str);
///
/// let word: Word = Input::json(br#""hello""#).read().unwrap();
/// assert_eq!(word.0, "hello");
/// # }
/// ```
#[derive(Clone)]
pub struct InputSource<'a>(Cow<'a, [u8]>);

impl<'a, T: AsRef<[u8]> + ?Sized> From<&'a T> for InputSource<'a> {
    fn from(source: &'a T) -> Self {
        Self(Cow::Borrowed(source.as_ref()))
    }
}

impl From<Vec<u8>> for InputSource<'_> {
    fn from(bytes: Vec<u8>) -> Self {
        Self(Cow::Owned(bytes))
    }
}

impl From<String> for InputSource<'_> {
    fn from(text: String) -> Self {
        text.into_bytes().into()
    }
}

/// Leaves out the content, which may be sensitive.
impl fmt::Debug for InputSource<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bytes", self.0.len())
    }
}

/// Bytes that are no text.
pub(super) struct Undecodable {
    /// What comes before them.
    pub(super) before: String,
    pub(super) reason: &'static str,
}

const UTF_8_MARK: &[u8] = "\u{FEFF}".as_bytes();

impl<'a> InputSource<'a> {
    /// The text without its byte-order mark. A code page is never guessed.
    #[inline]
    pub(super) fn decode(self) -> Result<Cow<'a, str>, Undecodable> {
        match self.0[..] {
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => utf16(&self.0),
            // No format has NUL, so beside an ASCII character it gives UTF-16 away.
            [1..=127, 0, ..] => utf16(&[&[0xFF, 0xFE], &*self.0].concat()),
            [0, 1..=127, ..] => utf16(&[&[0xFE, 0xFF], &*self.0].concat()),
            _ => utf8(self.0),
        }
    }
}

#[inline]
fn utf8(bytes: Cow<'_, [u8]>) -> Result<Cow<'_, str>, Undecodable> {
    let undecodable = |bytes: &[u8], valid: usize| Undecodable {
        before: String::from_utf8_lossy(&bytes[..valid]).into_owned(),
        reason: "this is not UTF-8; save the file as UTF-8",
    };
    match bytes {
        Cow::Borrowed(bytes) => {
            let bytes = bytes.strip_prefix(UTF_8_MARK).unwrap_or(bytes);
            (std::str::from_utf8(bytes).map(Cow::Borrowed))
                .map_err(|error| undecodable(bytes, error.valid_up_to()))
        }
        Cow::Owned(mut bytes) => {
            if bytes.starts_with(UTF_8_MARK) {
                bytes.drain(..UTF_8_MARK.len());
            }
            (String::from_utf8(bytes).map(Cow::Owned))
                .map_err(|error| undecodable(error.as_bytes(), error.utf8_error().valid_up_to()))
        }
    }
}

fn utf16(marked: &[u8]) -> Result<Cow<'static, str>, Undecodable> {
    match encoding::decode(marked) {
        Ok(text) => Ok(Cow::Owned(text.into_owned())),
        Err(error) => Err(Undecodable {
            before: "\n".repeat(error.line.saturating_sub(1)),
            reason: error.reason,
        }),
    }
}
