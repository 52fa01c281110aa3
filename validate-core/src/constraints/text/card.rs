//! `luhn` and `credit_card`.

use super::declare::{only_text, plain_constraint, validates_text};
use super::scan::{compact, passes_mod_10};
use crate::constraints::declare::{demands, mapped};
use crate::rule::{Constraint, Params};
use crate::value::Value;

/// The sum of the digits of twice each digit.
const DOUBLED: &[u8; 10] = &[0, 2, 4, 6, 8, 1, 3, 5, 7, 9];

plain_constraint! {
    /// `#[luhn]`: the text is two or more digits and nothing else, with a right check digit.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Luhn};
    ///
    /// assert!(Luhn.accepts("18"));
    /// assert!(!Luhn.accepts("19"));
    /// ```
    Luhn, "luhn", "must have a valid check digit", "`luhn` does not apply to `{Field}`",
    |text| text.len() >= 2 && passes_mod_10(text.as_bytes(), DOUBLED),
    demands: [Demand::SomeText]
}

/// A network that issues payment cards.
///
/// ```
/// use validate_core::constraints::{CardBrand, CreditCard};
/// use validate_core::prelude::*;
///
/// let only_visa = CreditCard::new().brands(&[CardBrand::Visa]);
/// assert!(only_visa.accepts("4111 1111 1111 1111"));
/// assert_eq!(CardBrand::from_name("visa"), Some(CardBrand::Visa));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CardBrand {
    /// Visa.
    Visa,
    /// Mastercard.
    Mastercard,
    /// American Express.
    Amex,
    /// Diners Club International.
    Diners,
    /// Discover.
    Discover,
}

impl CardBrand {
    const ALL: [Self; 5] = [
        Self::Visa,
        Self::Mastercard,
        Self::Amex,
        Self::Diners,
        Self::Discover,
    ];

    /// The brand that has this name in `brands(…)`, such as `amex`.
    #[inline]
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|brand| brand.name() == name)
    }

    /// Its name in `brands(…)`.
    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::Visa => "visa",
            Self::Mastercard => "mastercard",
            Self::Amex => "amex",
            Self::Diners => "diners",
            Self::Discover => "discover",
        }
    }

    /// Whether the brand has numbers of this length that start with these six digits.
    ///
    /// Sources, read on 2026-12-21: Braintree's `credit-card-type` 10.3.0 and "Issuer
    /// Identification Number" on ldapwiki.com (revised 2024-11-29), and for the lengths also
    /// `pydantic-extra-types` 2.11.1. What any of them lists is accepted, since a refused card
    /// costs more than one that the bank declines.
    #[inline]
    fn issues(self, prefix: u32, length: usize) -> bool {
        match self {
            Self::Visa => matches!((prefix, length), (400_000..500_000, 13 | 16 | 18 | 19)),
            Self::Mastercard => {
                matches!((prefix, length), (222_100..272_100 | 510_000..560_000, 16))
            }
            Self::Amex => matches!((prefix, length), (340_000..350_000 | 370_000..380_000, 15)),
            Self::Diners => matches!(
                (prefix, length),
                (
                    300_000..306_000 | 309_000..310_000 | 360_000..370_000 | 380_000..400_000,
                    14..=19,
                )
            ),
            Self::Discover => matches!(
                (prefix, length),
                (601_100..601_200 | 622_126..622_926 | 644_000..660_000, 16..=19)
            ),
        }
    }
}

/// `#[credit_card(brands(visa, amex))]`: the text is 12 to 19 digits that pass the Luhn check.
///
/// Single spaces or hyphens may stand between the digits, which are not all zeros.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_core::constraints::{CardBrand, CreditCard};
///
/// assert!(CreditCard::new().accepts("4111 1111 1111 1111"));
/// assert!(!CreditCard::new().brands(&[CardBrand::Amex]).accepts("4111 1111 1111 1111"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct CreditCard<'a> {
    brands: Option<&'a [CardBrand]>,
}

impl<'a> CreditCard<'a> {
    /// Accepts a number of any brand, known or not.
    #[inline]
    pub const fn new() -> Self {
        Self { brands: None }
    }

    /// Demands a prefix and a length of one of these brands.
    #[must_use]
    #[inline]
    pub const fn brands(self, brands: &'a [CardBrand]) -> Self {
        Self {
            brands: Some(brands),
        }
    }

    #[inline]
    fn allows(&self, number: &[u8]) -> bool {
        number.len() >= 12
            && passes_mod_10(number, DOUBLED)
            && number.iter().any(|digit| *digit != b'0')
            && self.brands.is_none_or(|brands| {
                let prefix = number[..6]
                    .iter()
                    .fold(0, |prefix, digit| prefix * 10 + u32::from(digit - b'0'));
                brands
                    .iter()
                    .any(|brand| brand.issues(prefix, number.len()))
            })
    }
}

impl Constraint for CreditCard<'_> {
    #[inline]
    fn code(&self) -> &'static str {
        "credit_card"
    }

    #[inline]
    fn message(&self) -> &'static str {
        "must be a valid credit card number"
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        if let Some(brands) = self.brands {
            params.add(
                "brands",
                brands.iter().map(|brand| brand.name()).collect::<Value>(),
            );
        }
    }

    demands!(|_| [Demand::SomeText]);
}

validates_text!(CreditCard<'_>, |rule, text| {
    compact(text, b" -", &mut [0; 19]).is_some_and(|number| rule.allows(number))
});
only_text!(for CreditCard<'_>, "`credit_card` does not apply to `{Field}`");
mapped!(CreditCard<'_>, |args| {
    let mut brands = Vec::new();
    for brand in args.items("brands") {
        let name = brand.word("a brand", &validate_syntax::arguments::CARD_BRANDS)?;
        brands.extend(CardBrand::from_name(name));
    }
    if brands.is_empty() {
        Test::on(CreditCard::new())
    } else {
        Typed::lent::<str>(move |to| to(&CreditCard::new().brands(&brands))).into()
    }
});
