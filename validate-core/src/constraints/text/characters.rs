//! `not_blank`, `ascii`, `alphanumeric` and `no_control`.

use super::declare::{only_text, plain_constraint};
use super::unicode::is_visible;
use crate::constraints::declare::{demands, mapped, unit_constraint};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::{Constraint, Params};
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
    NotBlank, "not_blank", "must not be blank",
    demands: [
        Demand::NotNull,
        Demand::SOME_SIZE,
        Demand::NotBlank,
    ]
}

impl ConstraintValidator<str> for NotBlank {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, text: &str, _ctx: &mut Context<'_>) -> bool {
        // The first byte nearly always decides.
        text.as_bytes().first().is_some_and(u8::is_ascii_graphic) || !text.trim_start().is_empty()
    }

    #[inline]
    fn is_null_valid(&self, _ctx: &mut Context<'_>) -> bool {
        false
    }

    #[inline]
    fn snapshot(&self, text: &str) -> Snapshot {
        Snapshot::text(text)
    }
}

only_text!(for NotBlank, "`not_blank` does not apply to `{Field}`");
mapped!(NotBlank, |args| match args
    .take_named("visible")
    .map(|given| given.parse())
    .transpose()?
{
    Some(true) => Test::on(NotBlankVisible),
    _ => Test::on(NotBlank),
});

/// `#[not_blank(visible)]`: there is a text, with a character that is neither white space, a control
/// nor default-ignorable.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::NotBlankVisible};
///
/// assert!(NotBlankVisible.accepts("\u{200B}a"));
/// assert!(!NotBlankVisible.accepts("\u{200B} \u{3164}"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct NotBlankVisible;

impl Constraint for NotBlankVisible {
    #[inline]
    fn code(&self) -> &'static str {
        NotBlank.code()
    }

    #[inline]
    fn message(&self) -> &'static str {
        NotBlank.message()
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        params.add("visible", true);
    }

    demands!(|_| NotBlank.__demands());
}

impl ConstraintValidator<str> for NotBlankVisible {
    #[inline]
    fn is_valid(&self, text: &str, _ctx: &mut Context<'_>) -> bool {
        text.chars()
            .any(|character| character.is_ascii_graphic() || is_visible(character))
    }

    #[inline]
    fn is_null_valid(&self, _ctx: &mut Context<'_>) -> bool {
        false
    }

    #[inline]
    fn snapshot(&self, text: &str) -> Snapshot {
        Snapshot::text(text)
    }
}

only_text!(for NotBlankVisible, "`not_blank` does not apply to `{Field}`");

plain_constraint! {
    /// `#[ascii]`: every character is ASCII.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Ascii};
    ///
    /// assert!(Ascii.accepts("Zurich"));
    /// assert!(!Ascii.accepts("Zürich"));
    /// ```
    Ascii, "ascii", "must contain only ASCII characters",
    "`ascii` does not apply to `{Field}`",
    |text| text.is_ascii(),
    demands: [Demand::Matches(r"[\x00-\x7F]*".into()), Demand::Narrow]
}

plain_constraint! {
    /// `#[alphanumeric]`: every character is an ASCII letter or digit.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Alphanumeric};
    ///
    /// assert!(Alphanumeric.accepts("R2D2"));
    /// assert!(!Alphanumeric.accepts("R2-D2"));
    /// ```
    Alphanumeric, "alphanumeric", "must contain only ASCII letters and digits",
    "`alphanumeric` does not apply to `{Field}`",
    |text| text.as_bytes().iter().all(u8::is_ascii_alphanumeric),
    demands: [Demand::Matches("[a-zA-Z0-9]*".into()), Demand::Narrow]
}

plain_constraint! {
    /// `#[no_control]`: no character is a control. Tabs and line breaks are controls.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::NoControl};
    ///
    /// assert!(NoControl.accepts("one line"));
    /// assert!(!NoControl.accepts("two\nlines"));
    /// ```
    NoControl, "no_control", "must not contain control characters",
    "`no_control` does not apply to `{Field}`",
    |text| !text.contains(char::is_control),
    demands: [Demand::Matches(r"[^\x00-\x1F\x7F-\x9F]*".into())]
}
