//! The constraints on text.

mod barcode;
mod card;
mod characters;
mod directory;
mod email;
mod host;
mod iban;
#[cfg(feature = "regex")]
mod pattern;
mod scan;
mod substring;
#[cfg(feature = "url")]
mod url;
mod uuid;

pub use self::barcode::{Ean, Isbn};
pub use self::card::{CardBrand, CreditCard, Luhn};
pub use self::characters::{Alphanumeric, Ascii, NoControl, NotBlank};
pub use self::directory::{Directory, NotDirectory};
pub use self::email::Email;
pub use self::host::{Domain, Hostname, IpAddress};
pub use self::iban::Iban;
#[cfg(feature = "regex")]
pub use self::pattern::Pattern;
pub use self::substring::{Contains, EndsWith, NotContains, StartsWith};
#[cfg(feature = "url")]
pub use self::url::Url;
pub use self::uuid::Uuid;
#[cfg(feature = "regex")]
pub use crate::pattern::{PatternError, PatternFlags};

/// Implements `ConstraintValidator<str>` with an expression.
macro_rules! validates_text {
    ($constraint:ty, |$this:pat_param, $text:ident| $is_valid:expr) => {
        impl $crate::engine::ConstraintValidator<str> for $constraint {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_valid(&self, $text: &str, _ctx: &mut $crate::engine::Context<'_>) -> bool {
                let $this = self;
                $is_valid
            }

            fn snapshot(&self, text: &str) -> $crate::value::Snapshot {
                $crate::value::Snapshot::text(text)
            }
        }
    };
}
use validates_text;

/// Defines a constraint on text that has no parameters.
macro_rules! plain_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $message:ident, $misuse:literal, |$text:ident| $is_valid:expr) => {
        $crate::constraints::unit_constraint! {
            $(#[$doc])*
            $name, $code, $message
        }

        $crate::constraints::text::validates_text!($name, |_, $text| $is_valid);
        $crate::constraints::text::only_text!(for $name, $misuse);
    };
}
use plain_constraint;

/// Words the compile error for a field that is not text.
macro_rules! only_text {
    ($(impl[$($generics:tt)*])? for $constraint:ty, $message:literal) => {
        $crate::rule::explain_misuse!(
            $(impl[$($generics)*])? for $constraint,
            $message,
            "it applies to text; for the elements of a collection, put it in `each(…)`"
        );
    };
}
use only_text;
