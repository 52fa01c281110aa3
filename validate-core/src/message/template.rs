//! The syntax of a template: text, `{names}` and `${expressions}`.

use std::ops::Range;

use super::expression::Expression;
use super::limits::MAX_EXPRESSION;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Piece {
    Text,
    /// `{name}`, with its braces.
    Name,
    /// `${…}`, with its dollar sign and braces.
    Expression,
}

/// Finds the pieces of a template, in linear time and without allocating.
pub(super) fn pieces(template: &str) -> impl Iterator<Item = (Piece, Range<usize>)> {
    let mut position = 0;
    std::iter::from_fn(move || {
        let rest = &template.as_bytes()[position..];
        let (piece, length) = match rest {
            [] => return None,
            [b'\\', b'{' | b'}' | b'$' | b'\\', ..] => {
                position += 1;
                (Piece::Text, text_length(&rest[1..]))
            }
            [b'{', ..] if let Some(length) = name_length(rest) => (Piece::Name, length),
            [b'$', b'{', ..] if let Some(length) = expression_length(rest) => {
                (Piece::Expression, length)
            }
            _ => (Piece::Text, text_length(rest)),
        };
        position += length;
        Some((piece, position - length..position))
    })
}

/// The first byte is text, whatever it is. The others are searched eight at a time.
fn text_length(bytes: &[u8]) -> usize {
    const SPECIAL: [u8; 3] = *b"{$\\";
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let (words, tail) = bytes[1..].as_chunks();
    for (index, word) in words.iter().enumerate() {
        // Subtracting 1 from a byte sets its top bit anew only if the byte is zero.
        let found = SPECIAL.iter().fold(0, |found, special| {
            let difference = u64::from_le_bytes(*word) ^ (ONES * u64::from(*special));
            found | (difference.wrapping_sub(ONES) & !difference & (ONES << 7))
        });
        if found != 0 {
            return 1 + 8 * index + found.trailing_zeros() as usize / 8;
        }
    }
    let plain = tail.iter().take_while(|byte| !SPECIAL.contains(byte));
    1 + 8 * words.len() + plain.count()
}

fn name_length(bytes: &[u8]) -> Option<usize> {
    let ends_name = |byte: &u8| matches!(byte, b'{' | b'}' | b'\\');
    let end = 1 + bytes[1..].iter().position(ends_name)?;
    (bytes[end] == b'}').then_some(end + 1)
}

/// A brace inside a string literal does not count.
fn expression_length(bytes: &[u8]) -> Option<usize> {
    let mut quote = None;
    let mut bytes = bytes.iter().enumerate().take(MAX_EXPRESSION).skip(2);
    loop {
        match (bytes.next()?, quote) {
            ((end, b'}'), None) => return Some(end + 1),
            ((_, b'{' | b'\\'), None) => return None,
            ((_, opening @ (b'\'' | b'"')), None) => quote = Some(opening),
            ((_, b'\\'), Some(_)) => _ = bytes.next(),
            ((_, byte), Some(opening)) if byte == opening => quote = None,
            _ => {}
        }
    }
}

/// What is between the braces of a [`Piece::Expression`].
pub(super) fn expression_source(written: &str) -> &str {
    &written[2..written.len() - 1]
}

/// A template that is parsed ahead of its use.
#[derive(Clone)]
pub(super) struct Template {
    pub(super) source: String,
    pub(super) pieces: Vec<(Piece, Range<usize>, Option<Expression>)>,
}

impl Template {
    pub(super) fn parse(source: String) -> Self {
        let parse = |(piece, range): (Piece, Range<usize>)| {
            let expression = (piece == Piece::Expression)
                .then(|| Expression::parse(expression_source(&source[range.clone()])));
            (piece, range, expression)
        };
        let pieces = pieces(&source).map(parse).collect();
        Self { source, pieces }
    }
}
