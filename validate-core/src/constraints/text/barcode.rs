//! `ean` and `isbn`.

use super::declare::{only_text, validates_text};
use super::scan::{compact, passes_mod_10};
use crate::constraints::declare::{demands, mapped};
use crate::rule::{Constraint, Params};

const TRIPLED: &[u8; 10] = &[0, 3, 6, 9, 12, 15, 18, 21, 24, 27];

/// `#[ean]` or `#[ean(length = 8)]`: the text is 13 digits, or 8, with a right check digit.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Ean};
///
/// assert!(Ean::new().accepts("4006381333931"));
/// assert!(Ean::with_length(8).unwrap().accepts("96385074"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Ean {
    length: usize,
}

impl Ean {
    /// Accepts EAN-13.
    #[inline]
    pub const fn new() -> Self {
        Self { length: 13 }
    }

    /// Accepts EAN-8 or EAN-13. `None` for any other length.
    #[inline]
    pub const fn with_length(length: usize) -> Option<Self> {
        match length {
            8 | 13 => Some(Self { length }),
            _ => None,
        }
    }
}

impl Default for Ean {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl Constraint for Ean {
    #[inline]
    fn code(&self) -> &'static str {
        "ean"
    }

    #[inline]
    fn message(&self) -> &'static str {
        "must be a valid EAN-{length} barcode"
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        params.add("length", self.length);
    }

    demands!(|_| [Demand::SomeText]);
}

validates_text!(Ean, |rule, text| text.len() == rule.length
    && passes_mod_10(text.as_bytes(), TRIPLED));
only_text!(for Ean, "`ean` does not apply to `{Field}`");
mapped!(Ean, |args| {
    let length = args.number_among("length", validate_syntax::arguments::EAN_LENGTHS)?;
    Test::on(length.and_then(Ean::with_length).unwrap_or_default())
});

/// `#[isbn]` or `#[isbn(length = 13)]`: the text is an ISBN with a right check digit.
///
/// Single spaces or hyphens may stand between its characters.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Isbn};
///
/// assert!(Isbn::new().accepts("0-8044-2957-X"));
/// assert!(!Isbn::with_length(13).unwrap().accepts("0-8044-2957-X"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Isbn {
    length: Option<usize>,
}

impl Isbn {
    /// Accepts both ISBN-10 and ISBN-13.
    #[inline]
    pub const fn new() -> Self {
        Self { length: None }
    }

    /// Accepts only ISBN-10 or only ISBN-13. `None` for any other length.
    #[inline]
    pub const fn with_length(length: usize) -> Option<Self> {
        match length {
            10 | 13 => Some(Self {
                length: Some(length),
            }),
            _ => None,
        }
    }
}

impl Constraint for Isbn {
    #[inline]
    fn code(&self) -> &'static str {
        "isbn"
    }

    #[inline]
    fn message(&self) -> &'static str {
        self.length
            .map_or("must be a valid ISBN", |_| "must be a valid ISBN-{length}")
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        if let Some(length) = self.length {
            params.add("length", length);
        }
    }

    demands!(|_| [Demand::SomeText]);
}

validates_text!(Isbn, |rule, text| {
    compact(text, b" -", &mut [0; 13])
        .is_some_and(|isbn| rule.length.is_none_or(|length| isbn.len() == length) && is_isbn(isbn))
});
only_text!(for Isbn, "`isbn` does not apply to `{Field}`");
mapped!(Isbn, |args| {
    let length = args.number_among("length", validate_syntax::arguments::ISBN_LENGTHS)?;
    Test::on(length.and_then(Isbn::with_length).unwrap_or_default())
});

#[inline]
fn is_isbn(isbn: &[u8]) -> bool {
    match isbn.len() {
        10 => passes_mod_11(isbn),
        13 => matches!(isbn, [b'9', b'7', b'8' | b'9', ..]) && passes_mod_10(isbn, TRIPLED),
        _ => false,
    }
}

#[inline]
fn passes_mod_11(isbn: &[u8]) -> bool {
    let mut sum = 0_u32;
    for (weight, &byte) in (1..=10).rev().zip(isbn) {
        sum += match byte {
            b'0'..=b'9' => weight * u32::from(byte - b'0'),
            b'X' | b'x' if weight == 1 => 10,
            _ => return false,
        };
    }
    sum % 11 == 0
}
