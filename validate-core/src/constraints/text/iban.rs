//! `iban`.

use super::declare::plain_constraint;
use super::scan::compact;

plain_constraint! {
    /// `#[iban]`: the text is an international bank account number.
    ///
    /// It has a country of the IBAN registry, that country's length, and right check digits. Any
    /// letter case will do, and single spaces may stand between the characters.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Iban};
    ///
    /// assert!(Iban.accepts("GB82 WEST 1234 5698 7654 32"));
    /// assert!(!Iban.accepts("GB82 WEST 1234 5698 7654 23"));
    /// ```
    Iban, "iban", "must be a valid IBAN", "`iban` does not apply to `{Self}`",
    |text| is_iban(text),
    demands: [Demand::SomeText]
}

#[inline]
fn is_iban(text: &str) -> bool {
    let mut buffer = [0; 34];
    let Some(iban @ &[first, second, tens @ b'0'..=b'9', ones @ b'0'..=b'9', ..]) =
        compact(text, b" ", &mut buffer)
    else {
        return false;
    };
    let (start, account) = iban.split_at(4);
    length_in([first, second].map(|letter| letter.to_ascii_uppercase())) == Some(iban.len())
        && (2..=98).contains(&((tens - b'0') * 10 + (ones - b'0')))
        && mod_97(account.iter().chain(start)) == Some(1)
}

/// The remainder of the number in which `A` to `Z` stand for 10 to 35.
fn mod_97<'a>(characters: impl Iterator<Item = &'a u8>) -> Option<u64> {
    let mut number = 0_u64;
    for &character in characters {
        let value = u64::from(char::from(character).to_digit(36)?);
        number = number * if value < 10 { 10 } else { 100 } + value;
        // Divides only when two more digits might overflow.
        if number >= u64::MAX / 100 {
            number %= 97;
        }
    }
    Some(number % 97)
}

/// Source: release 101 of SWIFT's IBAN registry, as python-stdnum 2.2 (2026-01-04) carries it.
/// schwifty 2026.11.4 has the same lengths.
#[inline]
fn length_in(country: [u8; 2]) -> Option<usize> {
    Some(match &country {
        b"NO" => 15,
        b"BE" => 16,
        b"DK" | b"FI" | b"FK" | b"FO" | b"GL" | b"NL" | b"SD" => 18,
        b"MK" | b"SI" => 19,
        b"AT" | b"BA" | b"EE" | b"KZ" | b"LT" | b"LU" | b"MN" | b"XK" => 20,
        b"CH" | b"HR" | b"LI" | b"LV" => 21,
        b"BG" | b"BH" | b"CR" | b"DE" | b"GB" | b"GE" | b"IE" | b"ME" | b"RS" | b"VA" => 22,
        b"AE" | b"GI" | b"IL" | b"IQ" | b"OM" | b"SO" | b"TL" => 23,
        b"AD" | b"CZ" | b"ES" | b"MD" | b"PK" | b"RO" | b"SA" | b"SE" | b"SK" | b"TN" | b"VG" => 24,
        b"LY" | b"PT" | b"ST" => 25,
        b"IS" | b"TR" => 26,
        b"BI" | b"DJ" | b"FR" | b"GR" | b"IT" | b"MC" | b"MR" | b"SM" => 27,
        b"AL" | b"AZ" | b"BY" | b"CY" | b"DO" | b"GT" | b"HN" | b"HU" | b"LB" | b"NI" | b"PL"
        | b"SV" => 28,
        b"BR" | b"EG" | b"PS" | b"QA" | b"UA" => 29,
        b"JO" | b"KW" | b"MU" | b"YE" => 30,
        b"MT" | b"SC" => 31,
        b"LC" => 32,
        b"RU" => 33,
        _ => return None,
    })
}
