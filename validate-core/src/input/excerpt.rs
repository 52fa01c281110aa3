//! Lines and columns, and the piece of a line that a report shows.

use std::fmt;
use std::ops::Range;

use super::document::char_start;

/// How many code points are shown before a place, and from it on.
const BEFORE: usize = 60;
const AFTER: usize = 80;

/// A place in a document. It displays as `line:column`.
///
/// ```
/// # #[cfg(feature = "json")] {
/// use validate_core::{Validate, input::Input};
///
/// #[derive(Debug, serde::Deserialize, Validate)]
/// struct Crate {
///     größe: u8,
/// }
///
/// let error = Input::json("{\n  \"größe\": -1\n}").read::<Crate>().unwrap_err();
/// let position = error.position(&error.violations()[0]).unwrap();
/// assert_eq!((position.line(), position.column()), (2, 12));
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    line: usize,
    column: usize,
}

impl Position {
    /// The line, from 1.
    pub fn line(self) -> usize {
        self.line
    }

    /// The column in code points, from 1.
    pub fn column(self) -> usize {
        self.column
    }

    fn advance(&mut self, text: &str, passed: Range<usize>) {
        let bytes = text.as_bytes();
        for at in passed {
            match bytes[at] {
                b'\r' if bytes.get(at + 1) == Some(&b'\n') => {}
                b'\r' | b'\n' => (self.line, self.column) = (self.line + 1, 1),
                // The later bytes of a code point.
                0x80..0xC0 => {}
                _ => self.column += 1,
            }
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// What must not be shown.
pub(super) enum Masks {
    All,
    /// In order, and apart from each other.
    Spans(Vec<Range<usize>>),
}

/// A place, and the text around it. An error keeps these, and no secret.
#[derive(Clone)]
pub(super) struct Excerpt {
    pub(super) position: Position,
    /// With the part that is meant.
    pub(super) line: Option<(String, Range<usize>)>,
}

/// One for each of `spans`, in a single pass over the text.
pub(super) fn excerpts(text: &str, spans: &[Range<usize>], masks: &Masks) -> Vec<Excerpt> {
    let mut in_order: Vec<_> = spans.iter().enumerate().collect();
    in_order.sort_by_key(|(_, span)| span.start);
    let (mut position, mut passed) = (Position { line: 1, column: 1 }, 0);
    let mut excerpts = Vec::with_capacity(spans.len());
    for (index, span) in in_order {
        let start = char_start(text, span.start);
        position.advance(text, passed..start);
        passed = start;
        let line = match masks {
            Masks::All => None,
            Masks::Spans(masks) => {
                Some(line_around(text, start..char_start(text, span.end), masks))
            }
        };
        excerpts.push((index, Excerpt { position, line }));
    }
    excerpts.sort_unstable_by_key(|(index, _)| *index);
    excerpts.into_iter().map(|(_, excerpt)| excerpt).collect()
}

fn line_around(text: &str, span: Range<usize>, masks: &[Range<usize>]) -> (String, Range<usize>) {
    let in_line = |character: &char| !matches!(character, '\r' | '\n');
    let before = text[..span.start]
        .chars()
        .rev()
        .take_while(in_line)
        .take(BEFORE);
    let after = text[span.start..].chars().take_while(in_line).take(AFTER);
    let start = span.start - before.map(char::len_utf8).sum::<usize>();
    let end = span.start + after.map(char::len_utf8).sum::<usize>();
    let ellipsis = |next: Option<char>| {
        if next.is_some_and(|it| in_line(&it)) {
            "..."
        } else {
            ""
        }
    };

    let mut line = String::from(ellipsis(text[..start].chars().next_back()));
    let mut write = |part: Range<usize>| {
        let (first, mut at) = (
            masks.partition_point(|mask| mask.end <= part.start),
            part.start,
        );
        for mask in masks[first..]
            .iter()
            .take_while(|mask| !part.is_empty() && mask.start < part.end)
        {
            line.extend(text[at..mask.start.max(at)].chars().map(visible));
            line.push_str("***");
            at = mask.end.clamp(at, part.end);
        }
        line.extend(text[at..part.end].chars().map(visible));
        line.len()
    };
    let meant_end = span.end.clamp(span.start, end);
    let meant = write(start..span.start)..write(span.start..meant_end);
    write(meant_end..end);
    line.push_str(ellipsis(text[end..].chars().next()));
    (line, meant)
}

/// Keeps a document from steering the terminal that shows it.
fn visible(character: char) -> char {
    let steers = character.is_control() || matches!(character, '\u{2028}' | '\u{2029}');
    if steers && character != '\t' {
        char::REPLACEMENT_CHARACTER
    } else {
        character
    }
}
