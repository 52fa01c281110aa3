//! `not_blank`, `ascii`, `alphanumeric` and `no_control`.

use super::{only_text, plain_constraint};
use crate::constraints::unit_constraint;
use crate::engine::{ConstraintValidator, Context};
use crate::value::Snapshot;

unit_constraint! {
    /// `#[not_blank]`: there is a text, with a character that is not Unicode `White_Space`.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::NotBlank};
    ///
    /// assert!(NotBlank.accepts(" a "));
    /// assert!(!NotBlank.accepts(" \t\u{A0}"));
    /// ```
    NotBlank, "not_blank", NOT_BLANK
}

impl ConstraintValidator<str> for NotBlank {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, text: &str, _ctx: &mut Context<'_>) -> bool {
        // The first byte nearly always decides.
        text.as_bytes().first().is_some_and(u8::is_ascii_graphic) || !text.trim_start().is_empty()
    }

    #[inline]
    fn is_null_valid(&self, _ctx: &mut Context<'_>) -> bool {
        false
    }

    fn snapshot(&self, text: &str) -> Snapshot {
        Snapshot::text(text)
    }
}

only_text!(for NotBlank, "`not_blank` does not apply to `{Self}`");

plain_constraint! {
    /// `#[ascii]`: every character is ASCII.
    Ascii, "ascii", ASCII, "`ascii` does not apply to `{Self}`",
    |text| text.is_ascii()
}

plain_constraint! {
    /// `#[alphanumeric]`: every character is an ASCII letter or digit.
    Alphanumeric, "alphanumeric", ALPHANUMERIC, "`alphanumeric` does not apply to `{Self}`",
    |text| text.as_bytes().iter().all(u8::is_ascii_alphanumeric)
}

plain_constraint! {
    /// `#[no_control]`: no character is a control. Tabs and line breaks are controls.
    NoControl, "no_control", NO_CONTROL, "`no_control` does not apply to `{Self}`",
    |text| !text.contains(char::is_control)
}
