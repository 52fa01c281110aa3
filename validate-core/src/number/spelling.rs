//! The grammar of a number in text. It is `const`, so that a literal bound is read at compile time.

use super::fixed::Fixed;

/// A larger exponent counts as this one, which leaves room to add any length to it.
const MAX_EXPONENT: i128 = 10_i128.pow(30);

/// How many digits always fit an `i64`.
const SHORT_DIGITS: usize = 18;

/// The parts of `-12.50e3`.
pub(super) struct Spelling<'a> {
    pub(super) negative: bool,
    pub(super) integer: &'a [u8],
    pub(super) fraction: &'a [u8],
    pub(super) exponent: i128,
}

impl<'a> Spelling<'a> {
    #[inline]
    pub(super) const fn scan(text: &'a [u8]) -> Option<Self> {
        let (negative, rest) = split_sign(text);
        let (integer, rest) = split_digits(rest);
        let (fraction, rest) = match rest {
            [b'.', rest @ ..] => split_digits(rest),
            _ => rest.split_at(0),
        };
        if integer.is_empty() && fraction.is_empty() {
            return None;
        }
        let exponent = match rest {
            [] => Some(0),
            [b'e' | b'E', rest @ ..] => scan_exponent(rest),
            _ => None,
        };
        match exponent {
            Some(exponent) => Some(Self {
                negative,
                integer,
                fraction,
                exponent,
            }),
            None => None,
        }
    }

    /// How many digits stand after the point, trailing zeros included.
    #[inline]
    pub(super) const fn scale(&self) -> i128 {
        self.fraction.len() as i128 - self.exponent
    }

    #[inline]
    pub(super) const fn to_fixed(&self) -> Option<Fixed> {
        let scale = self.scale();
        if self.integer.len() + self.fraction.len() > SHORT_DIGITS || scale.abs() > i64::MAX as i128
        {
            return None;
        }
        let magnitude = append(append(0, self.integer), self.fraction) as i128;
        Some(Fixed {
            mantissa: if self.negative { -magnitude } else { magnitude },
            scale: scale as i64,
        })
    }
}

#[inline]
const fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

#[inline]
const fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    let mut end = 0;
    while end < text.len() && text[end].is_ascii_digit() {
        end += 1;
    }
    text.split_at(end)
}

#[inline]
const fn append(mut number: i64, mut digits: &[u8]) -> i64 {
    while let [digit, rest @ ..] = digits {
        number = number * 10 + (*digit - b'0') as i64;
        digits = rest;
    }
    number
}

const fn scan_exponent(text: &[u8]) -> Option<i128> {
    let (negative, rest) = split_sign(text);
    let (mut digits @ [_, ..], []) = split_digits(rest) else {
        return None;
    };
    let mut exponent = 0;
    while let [digit, rest @ ..] = digits {
        exponent = exponent * 10 + (*digit - b'0') as i128;
        if exponent > MAX_EXPONENT {
            exponent = MAX_EXPONENT;
            break;
        }
        digits = rest;
    }
    Some(if negative { -exponent } else { exponent })
}
