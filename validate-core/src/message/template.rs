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
            [b'{', ..] => match name_length(rest) {
                Some(length) => (Piece::Name, length),
                None => (Piece::Text, text_length(rest)),
            },
            [b'$', b'{', ..] => match expression_length(rest) {
                Some(length) => (Piece::Expression, length),
                None => (Piece::Text, text_length(rest)),
            },
            _ => (Piece::Text, text_length(rest)),
        };
        position += length;
        Some((piece, position - length..position))
    })
}

/// The first byte is text, whatever it is.
fn text_length(bytes: &[u8]) -> usize {
    let mut length = 1;
    while length < bytes.len() && !matches!(bytes[length], b'{' | b'$' | b'\\') {
        length += 1;
    }
    length
}

fn name_length(bytes: &[u8]) -> Option<usize> {
    let mut end = 1;
    loop {
        match bytes.get(end)? {
            b'}' => return Some(end + 1),
            b'{' | b'\\' => return None,
            _ => end += 1,
        }
    }
}

/// A brace inside a string literal does not count.
fn expression_length(bytes: &[u8]) -> Option<usize> {
    let mut quote = None;
    let mut end = 2;
    while end < MAX_EXPRESSION {
        match (*bytes.get(end)?, quote) {
            (b'}', None) => return Some(end + 1),
            (b'{' | b'\\', None) => return None,
            (opening @ (b'\'' | b'"'), None) => quote = Some(opening),
            (b'\\', Some(_)) => end += 1,
            (byte, Some(opening)) if byte == opening => quote = None,
            _ => {}
        }
        end += 1;
    }
    None
}

/// The number of Spring's `{1}` or `{1,number,#}`, from what is between the braces.
pub(super) fn argument_number(name: &str) -> Option<usize> {
    let [digit @ b'0'..=b'9', format @ ..] = name.as_bytes() else {
        return None;
    };
    let is_number = |format: &[u8]| format.trim_ascii().starts_with(b"number");
    match format {
        [] => {}
        [b',', format @ ..] if is_number(format) => {}
        _ => return None,
    }
    Some(usize::from(digit - b'0'))
}

/// Whether a template has `{0}`, by which Spring tells that it is to be filled with arguments.
pub(super) fn has_label_argument(template: &str) -> bool {
    if template.contains("{0}") {
        for (piece, range) in pieces(template) {
            if piece == Piece::Name && &template[range] == "{0}" {
                return true;
            }
        }
    }
    false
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
    /// Whether its numbers in braces are Spring's arguments.
    pub(super) has_arguments: bool,
}

impl Template {
    #[inline]
    pub(super) fn parse(source: String) -> Self {
        let parse = |(piece, range): (Piece, Range<usize>)| {
            let expression = (piece == Piece::Expression)
                .then(|| Expression::parse(expression_source(&source[range.clone()])));
            (piece, range, expression)
        };
        // The `{4}` of `[0-9]{4}`, `\d{4}`, `\p{L}{4}` or `.{4}` quotes a pattern.
        let is_argument = |(piece, range): (Piece, Range<usize>)| {
            let before = &source.as_bytes()[..range.start];
            piece == Piece::Name
                && argument_number(&source[range.start + 1..range.end - 1]).is_some()
                && !before
                    .last()
                    .is_some_and(|last| last.is_ascii_alphanumeric() || b"])}.".contains(last))
        };
        Self {
            pieces: pieces(&source).map(parse).collect(),
            has_arguments: has_label_argument(&source) || pieces(&source).any(is_argument),
            source,
        }
    }
}
