//! The constraints on text.

mod barcode;
mod card;
mod characters;
mod declare;
mod directory;
mod email;
mod host;
mod iban;
#[cfg(feature = "regex")]
mod pattern;
mod regex;
mod scan;
mod substring;
mod unicode;
#[cfg(feature = "url")]
mod url;
mod uuid;

pub use self::barcode::{Ean, Isbn};
pub use self::card::{CardBrand, CreditCard, Luhn};
pub use self::characters::{Alphanumeric, Ascii, NoControl, NotBlank, NotBlankVisible};
pub use self::directory::{Directory, NotDirectory};
pub use self::email::Email;
pub use self::host::{Domain, Hostname, IpAddress};
pub use self::iban::Iban;
#[cfg(feature = "regex")]
pub use self::pattern::Pattern;
pub use self::regex::Regex;
pub use self::substring::{Contains, EndsWith, NotContains, StartsWith};
#[cfg(feature = "url")]
pub use self::url::Url;
pub use self::uuid::Uuid;
/// The error of [`Pattern::new`].
///
/// ```
/// use validate_core::constraints::Pattern;
///
/// assert!(Pattern::new(r"(a)\1").is_err_and(|error| error.to_string().contains("reference")));
/// ```
///
#[cfg(feature = "regex")]
pub use validate_syntax::pattern::PatternError;
/// The `flags(…)` of a [`Pattern`].
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_core::constraints::{Pattern, PatternFlags};
///
/// let flags = PatternFlags::CASE_INSENSITIVE | PatternFlags::DOTALL;
/// assert!(Pattern::with_flags("a.b", flags).unwrap().accepts("A\nB"));
/// ```
///
#[cfg(feature = "regex")]
pub use validate_syntax::pattern::PatternFlags;
