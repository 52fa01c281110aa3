//! The numbers of Poland's registers.

use super::digits::{digits, has_check_digit, remainder_digit};
use crate::text_constraint::text_constraint;
use crate::texts;

const SEPARATORS: &[u8] = b"- ";

/// The text is a PESEL, Poland's number for a person: 11 digits, which start with a date of birth
/// that exists and end with a check digit.
///
/// Single hyphens or spaces may stand between them.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Pesel;
///
/// assert!(Pesel.accepts("02070803628"));
/// assert!(!Pesel.accepts("02070803682"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pesel;

text_constraint! {
    self: Pesel,
    code: "pesel",
    text: texts::PESEL,
    holds: |text| digits(text, SEPARATORS).is_some_and(is_pesel),
}

fn is_pesel(pesel: [u8; 11]) -> bool {
    let [year, month, day] = [0, 2, 4].map(|at| usize::from(pesel[at] * 10 + pesel[at + 1]));
    // The month has a multiple of 20 added, which names the century.
    let century = [1900, 2000, 2100, 2200, 1800][month / 20];
    let weights = [1, 3, 7, 9, 1, 3, 7, 9, 1, 3];
    (1..=days_in(century + year, month % 20)).contains(&day)
        && has_check_digit(&pesel, &weights, |sum| (10 - sum % 10) % 10)
}

fn days_in(year: usize, month: usize) -> usize {
    match month {
        1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
        4 | 6 | 9 | 11 => 30,
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        _ => 0,
    }
}

/// The text is a NIP, Poland's tax number: 10 digits, the last a check digit.
///
/// Single hyphens or spaces may stand between them. The `PL` of a VAT number is no part of it.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Nip;
///
/// assert!(Nip.accepts("123-456-32-18"));
/// assert!(!Nip.accepts("123-456-78-90"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Nip;

text_constraint! {
    self: Nip,
    code: "nip",
    text: texts::NIP,
    holds: |text| digits(text, SEPARATORS).is_some_and(is_nip),
}

fn is_nip(nip: [u8; 10]) -> bool {
    // A remainder of 10 equals no digit: such numbers are not issued.
    has_check_digit(&nip, &[6, 5, 7, 2, 3, 4, 5, 6, 7], |sum| sum % 11)
}

/// The text is a REGON, Poland's number for a business: 9 digits, or those and 5 more for a local
/// unit. Each part ends with a check digit.
///
/// Single hyphens or spaces may stand between them.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Regon;
///
/// assert!(Regon.accepts("123456785"));
/// assert!(Regon.accepts("123456785-12347"));
/// assert!(!Regon.accepts("123456789"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Regon;

text_constraint! {
    self: Regon,
    code: "regon",
    text: texts::REGON,
    holds: |text| digits::<9>(text, SEPARATORS).is_some_and(|regon| starts_with_business(&regon))
        || digits(text, SEPARATORS).is_some_and(is_local_unit),
}

fn starts_with_business(regon: &[u8]) -> bool {
    has_check_digit(regon, &[8, 9, 2, 3, 4, 5, 6, 7], remainder_digit)
}

fn is_local_unit(regon: [u8; 14]) -> bool {
    let weights = [2, 4, 8, 5, 0, 9, 7, 3, 6, 1, 2, 4, 8];
    starts_with_business(&regon) && has_check_digit(&regon, &weights, remainder_digit)
}
