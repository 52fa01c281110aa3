//! `contains`, `not_contains`, `starts_with` and `ends_with`.

use super::{only_text, validates_text};
use crate::message::texts;
use crate::rule::{Constraint, Params};

macro_rules! substring_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $message:ident, $misuse:literal, |$text:ident, $value:ident| $is_valid:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<'a> {
            value: &'a str,
        }

        impl<'a> $name<'a> {
            /// Looks for exactly this text, in this letter case.
            pub const fn new(value: &'a str) -> Self {
                Self { value }
            }
        }

        impl Constraint for $name<'_> {
            fn code(&self) -> &'static str {
                $code
            }

            fn message(&self) -> &'static str {
                texts::$message
            }

            fn params(&self, params: &mut Params) {
                params.add("value", self.value);
            }
        }

        validates_text!($name<'_>, |&$name { value: $value }, $text| $is_valid);
        only_text!(for $name<'_>, $misuse);
    };
}

substring_constraint! {
    /// `#[contains("@")]`: the text has this part.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Contains};
    ///
    /// assert!(Contains::new("@").accepts("a@b"));
    /// ```
    Contains, "contains", CONTAINS, "`contains` does not apply to `{Self}`",
    |text, value| text.contains(value)
}

substring_constraint! {
    /// `#[not_contains("..")]`: the text does not have this part.
    NotContains, "not_contains", NOT_CONTAINS, "`not_contains` does not apply to `{Self}`",
    |text, value| !text.contains(value)
}

substring_constraint! {
    /// `#[starts_with("ORD-")]`: the text has this prefix.
    StartsWith, "starts_with", STARTS_WITH, "`starts_with` does not apply to `{Self}`",
    |text, value| text.starts_with(value)
}

substring_constraint! {
    /// `#[ends_with(".pdf")]`: the text has this suffix.
    EndsWith, "ends_with", ENDS_WITH, "`ends_with` does not apply to `{Self}`",
    |text, value| text.ends_with(value)
}
