//! `iban`.

use super::declare::plain_constraint;
use super::scan::compact;

plain_constraint! {
    /// `#[iban]`: the text is an international bank account number.
    ///
    /// It has a country of the IBAN registry, letters and digits where that country has them, and
    /// right check digits. Any letter case will do, and single spaces may stand between the
    /// characters.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Iban};
    ///
    /// assert!(Iban.accepts("GB82 WEST 1234 5698 7654 32"));
    /// assert!(!Iban.accepts("GB82 WEST 1234 5698 7654 23"));
    /// ```
    Iban, "iban", "must be a valid IBAN", "`iban` does not apply to `{Field}`",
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
    layout_in([first, second].map(|letter| letter.to_ascii_uppercase()))
        .is_some_and(|layout| has_layout(account, layout))
        && (2..=98).contains(&((tens - b'0') * 10 + (ones - b'0')))
        && mod_97(account.iter().chain(start)) == Some(1)
}

/// The remainder of the number in which `A` to `Z` stand for 10 to 35.
#[inline]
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

/// Whether each character is of its kind. [`mod_97`] refuses those that are of none.
#[inline]
fn has_layout(account: &[u8], layout: &[u8]) -> bool {
    // No early exit, so that this compiles to vector instructions.
    let fits = |fits, (character, kind): (&u8, &u8)| {
        let other_kind = if character.is_ascii_digit() {
            b'a'
        } else {
            b'n'
        };
        fits & (*kind != other_kind)
    };
    account.len() == layout.len() && account.iter().zip(layout).fold(true, fits)
}

/// What follows the check digits: `n` is a digit, `a` a letter and `c` either.
///
/// Source: release 101 of SWIFT's IBAN registry, as python-stdnum 2.2 (2026-01-04) carries it.
/// schwifty 2026.11.4, which is later, agrees but for Brazil, where its wider layout is taken.
#[inline]
fn layout_in(country: [u8; 2]) -> Option<&'static [u8]> {
    Some(match &country {
        b"NO" => b"nnnnnnnnnnn",
        b"BE" => b"nnnnnnnnnnnn",
        b"NL" => b"aaaannnnnnnnnn",
        b"FK" => b"aannnnnnnnnnnn",
        b"DK" | b"FI" | b"FO" | b"GL" | b"SD" => b"nnnnnnnnnnnnnn",
        b"MK" => b"nnnccccccccccnn",
        b"SI" => b"nnnnnnnnnnnnnnn",
        b"KZ" | b"LU" => b"nnnccccccccccccc",
        b"AT" | b"BA" | b"EE" | b"LT" | b"MN" | b"XK" => b"nnnnnnnnnnnnnnnn",
        b"LV" => b"aaaaccccccccccccc",
        b"CH" | b"LI" => b"nnnnncccccccccccc",
        b"HR" => b"nnnnnnnnnnnnnnnnn",
        b"BH" => b"aaaacccccccccccccc",
        b"BG" => b"aaaannnnnncccccccc",
        b"GB" | b"IE" => b"aaaannnnnnnnnnnnnn",
        b"GE" => b"aannnnnnnnnnnnnnnn",
        b"CR" | b"DE" | b"ME" | b"RS" | b"VA" => b"nnnnnnnnnnnnnnnnnn",
        b"GI" => b"aaaaccccccccccccccc",
        b"IQ" => b"aaaannnnnnnnnnnnnnn",
        b"OM" => b"nnncccccccccccccccc",
        b"AE" | b"IL" | b"SO" | b"TL" => b"nnnnnnnnnnnnnnnnnnn",
        b"PK" | b"RO" => b"aaaacccccccccccccccc",
        b"VG" => b"aaaannnnnnnnnnnnnnnn",
        b"MD" => b"cccccccccccccccccccc",
        b"SA" => b"nncccccccccccccccccc",
        b"AD" => b"nnnnnnnncccccccccccc",
        b"CZ" | b"ES" | b"SE" | b"SK" | b"TN" => b"nnnnnnnnnnnnnnnnnnnn",
        b"LY" | b"PT" | b"ST" => b"nnnnnnnnnnnnnnnnnnnnn",
        b"TR" => b"nnnnnncccccccccccccccc",
        b"IS" => b"nnnnnnnnnnnnnnnnnnnnnn",
        b"IT" | b"SM" => b"annnnnnnnnncccccccccccc",
        b"GR" => b"nnnnnnncccccccccccccccc",
        b"FR" | b"MC" => b"nnnnnnnnnncccccccccccnn",
        b"BI" | b"DJ" | b"MR" => b"nnnnnnnnnnnnnnnnnnnnnnn",
        b"AZ" => b"aaaacccccccccccccccccccc",
        b"HN" | b"NI" | b"SV" => b"aaaannnnnnnnnnnnnnnnnnnn",
        b"GT" => b"cccccccccccccccccccccccc",
        b"BY" => b"ccccnnnncccccccccccccccc",
        b"DO" => b"ccccnnnnnnnnnnnnnnnnnnnn",
        b"LB" => b"nnnncccccccccccccccccccc",
        b"AL" | b"CY" => b"nnnnnnnncccccccccccccccc",
        b"HU" | b"PL" => b"nnnnnnnnnnnnnnnnnnnnnnnn",
        b"PS" | b"QA" => b"aaaaccccccccccccccccccccc",
        b"UA" => b"nnnnnnccccccccccccccccccc",
        b"BR" => b"ccccccccnnnnnnnnnnnnnnncc",
        b"EG" => b"nnnnnnnnnnnnnnnnnnnnnnnnn",
        b"KW" => b"aaaacccccccccccccccccccccc",
        b"JO" | b"YE" => b"aaaannnncccccccccccccccccc",
        b"MU" => b"aaaannnnnnnnnnnnnnnnnnnaaa",
        b"MT" => b"aaaannnnncccccccccccccccccc",
        b"SC" => b"aaaannnnnnnnnnnnnnnnnnnnaaa",
        b"LC" => b"aaaacccccccccccccccccccccccc",
        b"RU" => b"nnnnnnnnnnnnnnccccccccccccccc",
        _ => return None,
    })
}
