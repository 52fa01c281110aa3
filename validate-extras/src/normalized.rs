//! Unicode's normalization forms.

use unicode_normalization::{is_nfc, is_nfd, is_nfkc, is_nfkd};

use crate::text_constraint::text_constraint;
use crate::texts;

/// The text is in a normalization form of Unicode, so that texts which mean the same are equal.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Normalized;
///
/// assert!(Normalized::nfc().accepts("Zo\u{EB}"));
/// assert!(!Normalized::nfc().accepts("Zoe\u{308}"));
/// assert!(!Normalized::nfkc().accepts("ﬁn"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Normalized(Form);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Form {
    Nfc,
    Nfd,
    Nfkc,
    Nfkd,
}

impl Normalized {
    /// Composed: the form of nearly all typed text.
    pub const fn nfc() -> Self {
        Self(Form::Nfc)
    }

    /// Decomposed.
    pub const fn nfd() -> Self {
        Self(Form::Nfd)
    }

    /// Composed, and without compatibility characters such as ligatures and full-width letters.
    pub const fn nfkc() -> Self {
        Self(Form::Nfkc)
    }

    /// Decomposed, and without compatibility characters.
    pub const fn nfkd() -> Self {
        Self(Form::Nfkd)
    }
}

text_constraint! {
    self: Normalized,
    code: "normalized",
    text: texts::NORMALIZED,
    params: |params| params.add("form", match self.0 {
        Form::Nfc => "NFC",
        Form::Nfd => "NFD",
        Form::Nfkc => "NFKC",
        Form::Nfkd => "NFKD",
    }),
    holds: |text| text.is_ascii() || match self.0 {
        Form::Nfc => is_nfc(text),
        Form::Nfd => is_nfd(text),
        Form::Nfkc => is_nfkc(text),
        Form::Nfkd => is_nfkd(text),
    },
}
