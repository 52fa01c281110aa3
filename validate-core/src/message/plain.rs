//! The short way for most messages: English text with parameters, written into a buffer.
//!
//! It gives up on anything else, and `rendering` starts over. A test holds the two together.

use crate::rule::Params;
use crate::value::{Repr, Value};

/// Fills in `template` and gives its length, if it has only text and parameters, and fits.
#[inline]
pub(crate) fn write(template: &str, params: &Params, buffer: &mut [u8]) -> Option<usize> {
    let (mut rest, size, mut free) = (template.as_bytes(), buffer.len(), buffer);
    loop {
        let length = copy_text(rest, free)?;
        free = &mut free[length..];
        let named = match rest.split_at(length) {
            (_, []) => return Some(size - free.len()),
            ([.., b'$'], _) | (_, [b'\\', ..] | [b'{', b'0'..=b'9', ..]) => return None,
            (_, [_, named @ ..]) => named,
        };
        let value;
        (value, rest) = params.entries().find_map(|(name, value)| {
            match named.split_at_checked(name.len())? {
                (written, [b'}', after @ ..]) if written == name.as_bytes() => Some((value, after)),
                _ => None,
            }
        })?;
        let length = write_value(value, free)?;
        free = &mut free[length..];
    }
}

/// Copies what comes before the first `{` or `\`, and gives its length. It searches and copies
/// eight bytes at a time, so it needs room for all of `text`, and may write more than it counts.
#[inline]
fn copy_text(text: &[u8], buffer: &mut [u8]) -> Option<usize> {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let buffer = buffer.get_mut(..text.len())?;
    let mut start = 0;
    let Some(last_start) = text.len().checked_sub(8) else {
        while start < text.len() && !matches!(text[start], b'{' | b'\\') {
            buffer[start] = text[start];
            start += 1;
        }
        return Some(start);
    };
    loop {
        let word = *text[start..].first_chunk()?;
        *buffer[start..].first_chunk_mut()? = word;
        // Subtracting 1 from a byte sets its top bit anew only if the byte is zero.
        let find = |special: u8| {
            let difference = u64::from_le_bytes(word) ^ (ONES * special as u64);
            difference.wrapping_sub(ONES) & !difference
        };
        let found = (find(b'{') | find(b'\\')) & (ONES << 7);
        if found != 0 {
            return Some(start + found.trailing_zeros() as usize / 8);
        }
        if start == last_start {
            return Some(text.len());
        }
        start = last_start.min(start + 8);
    }
}

#[inline]
fn write_value(value: &Value, buffer: &mut [u8]) -> Option<usize> {
    match &value.0 {
        Repr::Text(text) | Repr::Decimal(text) => {
            buffer
                .get_mut(..text.len())?
                .copy_from_slice(text.as_bytes());
            Some(text.len())
        }
        Repr::Int(number) => {
            let mut rest = u32::try_from(*number).ok()?;
            let digits = buffer.get_mut(..rest.checked_ilog10().unwrap_or(0) as usize + 1)?;
            for digit in digits.iter_mut().rev() {
                *digit = b'0' + (rest % 10) as u8;
                rest /= 10;
            }
            Some(digits.len())
        }
        _ => None,
    }
}
