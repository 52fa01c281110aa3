//! `contains`, `not_contains`, `starts_with` and `ends_with`.

use super::declare::{only_text, validates_text};
use crate::constraints::declare::{demands, mapped};
use crate::rule::{Constraint, Params};

macro_rules! substring_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $message:literal, $misuse:literal, |$text:ident, $value:ident| $is_valid:expr, in_schemas: |$part:ident| $pattern:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<'a> {
            value: &'a str,
        }

        impl<'a> $name<'a> {
            /// Looks for exactly this text, in this letter case.
            #[inline]
            pub const fn new(value: &'a str) -> Self {
                Self { value }
            }
        }

        impl Constraint for $name<'_> {
            #[inline]
            fn code(&self) -> &'static str {
                $code
            }

            #[inline]
            fn message(&self) -> &'static str {
                $message
            }

            #[inline]
            fn params(&self, params: &mut Params) {
                params.add("value", self.value);
            }

            demands!(|rule| {
                let $part = literal(rule.value);
                let ($text, $value) = ("", rule.value);
                let some_text = (!$is_valid).then_some(Demand::SomeText);
                [Demand::Matches($pattern)].into_iter().chain(some_text)
            });
        }

        validates_text!($name<'_>, |&$name { value: $value }, $text| $is_valid);
        only_text!(for $name<'_>, $misuse);
        mapped!($name<'_>, |args| {
            let value: String = args.required("value")?;
            Typed::lent::<str>(move |to| to(&$name::new(&value))).into()
        });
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
    Contains, "contains", "must contain \"{value}\"",
    "`contains` does not apply to `{Field}`",
    |text, value| text.contains(value),
    in_schemas: |part| format!("{ANY}*{part}{ANY}*")
}

substring_constraint! {
    /// `#[not_contains("..")]`: the text does not have this part.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::NotContains};
    ///
    /// assert!(NotContains::new("..").accepts("a/b"));
    /// assert!(!NotContains::new("..").accepts("../b"));
    /// ```
    NotContains, "not_contains", "must not contain \"{value}\"",
    "`not_contains` does not apply to `{Field}`",
    |text, value| !text.contains(value),
    in_schemas: |part| format!("(?!{ANY}*{part}){ANY}*")
}

substring_constraint! {
    /// `#[starts_with("ORD-")]`: the text has this prefix.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::StartsWith};
    ///
    /// assert!(StartsWith::new("ORD-").accepts("ORD-17"));
    /// assert!(!StartsWith::new("ORD-").accepts("17"));
    /// ```
    StartsWith, "starts_with", "must start with \"{value}\"",
    "`starts_with` does not apply to `{Field}`",
    |text, value| text.starts_with(value),
    in_schemas: |part| format!("{part}{ANY}*")
}

substring_constraint! {
    /// `#[ends_with(".pdf")]`: the text has this suffix.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::EndsWith};
    ///
    /// assert!(EndsWith::new(".pdf").accepts("bill.pdf"));
    /// assert!(!EndsWith::new(".pdf").accepts("bill.PDF"));
    /// ```
    EndsWith, "ends_with", "must end with \"{value}\"",
    "`ends_with` does not apply to `{Field}`",
    |text, value| text.ends_with(value),
    in_schemas: |part| format!("{ANY}*{part}")
}
