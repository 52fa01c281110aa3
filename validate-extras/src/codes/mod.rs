//! The codes of countries and currencies.

mod lists;

use crate::text_constraint::text_constraint;
use crate::texts;

/// The text is an assigned ISO 3166-1 code, in capitals.
///
/// Reserved and private codes, such as `UK`, `EU` and `XK`, are not assigned.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Country;
///
/// assert!(Country::alpha2().accepts("GB"));
/// assert!(!Country::alpha2().accepts("UK"));
/// assert!(Country::alpha3().accepts("GBR"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Country {
    length: u8,
}

impl Country {
    /// Codes of two letters, such as `CH`.
    pub const fn alpha2() -> Self {
        Self { length: 2 }
    }

    /// Codes of three letters, such as `CHE`.
    pub const fn alpha3() -> Self {
        Self { length: 3 }
    }

    fn codes(self) -> &'static [&'static str] {
        match self.length {
            2 => lists::COUNTRIES_ALPHA_2,
            _ => lists::COUNTRIES_ALPHA_3,
        }
    }
}

text_constraint! {
    self: Country,
    code: "country",
    text: texts::COUNTRY,
    params: |params| params.add("length", self.length),
    holds: |text| self.codes().binary_search(&text).is_ok(),
}

/// The text is a current ISO 4217 code, in capitals.
///
/// That list has funds, metals, `XTS` for tests and `XXX` for no currency too.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Currency;
///
/// assert!(Currency.accepts("EUR"));
/// assert!(!Currency.accepts("DEM"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Currency;

text_constraint! {
    self: Currency,
    code: "currency",
    text: texts::CURRENCY,
    holds: |text| lists::CURRENCIES.binary_search(&text).is_ok(),
}
