//! The number of Russia's Federal Tax Service.

use super::digits::{digits, has_check_digit, remainder_digit};
use crate::text_constraint::text_constraint;
use crate::texts;

/// The text is an INN (ИНН), Russia's tax number: 10 digits with one check digit for an
/// organization, or 12 with two for a person.
///
/// Single spaces may stand between them.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Inn;
///
/// assert!(Inn.accepts("1234567894"));
/// assert!(Inn.accepts("123456789047"));
/// assert!(!Inn.accepts("1234567890"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Inn;

text_constraint! {
    self: Inn,
    code: "inn",
    text: texts::INN,
    holds: |text| digits::<10>(text, b" ").is_some_and(|inn| ends_with_check_digit(&inn))
        || digits::<12>(text, b" ")
            .is_some_and(|inn| ends_with_check_digit(&inn[..11]) && ends_with_check_digit(&inn)),
}

/// Each check digit weighs the digits before it with the end of one list.
fn ends_with_check_digit(inn: &[u8]) -> bool {
    const WEIGHTS: [u32; 11] = [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8];
    has_check_digit(inn, &WEIGHTS[12 - inn.len()..], remainder_digit)
}
