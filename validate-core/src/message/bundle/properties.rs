//! Java's `.properties` syntax.

use std::borrow::Cow;
use std::ops::RangeInclusive;
use std::str::{self, Chars};

use super::error::BundleFault;
use crate::encoding;

const BLANKS: [char; 3] = [' ', '\t', '\x0C'];

/// The text of a file. A byte-order mark demands UTF-8 of its entries, but not of its comments.
#[inline]
pub(super) fn decode(file: &[u8]) -> Result<Cow<'_, str>, BundleFault> {
    let is_harmless = |line: &[u8]| {
        matches!(line.trim_ascii_start(), [b'#' | b'!', ..]) || str::from_utf8(line).is_ok()
    };
    let unmarked = file.strip_prefix("\u{FEFF}".as_bytes()).filter(|rest| {
        rest.split(|byte| matches!(byte, b'\r' | b'\n'))
            .all(is_harmless)
    });
    Ok(encoding::decode(unmarked.unwrap_or(file))?)
}

/// The keys and texts of a file, in order.
#[inline]
pub(super) fn parse(file: &str) -> Result<Vec<(String, String)>, BundleFault> {
    let properties = parse_with_lines(file)?.into_iter();
    Ok(properties.map(|found| (found.key, found.text)).collect())
}

/// An entry of a file.
pub(super) struct Property {
    pub(super) key: String,
    pub(super) text: String,
    /// The numbers of the lines that it is written on.
    pub(super) lines: RangeInclusive<usize>,
}

#[inline]
pub(super) fn parse_with_lines(file: &str) -> Result<Vec<Property>, BundleFault> {
    let mut entries = Vec::new();
    let mut entry = LogicalLine::default();
    // The empty line ends an entry that the last line continues.
    for (line, number) in encoding::lines(file).chain([""]).zip(1..) {
        // Files that were joined have byte-order marks in their middle.
        let line = line.trim_start_matches('\u{FEFF}');
        let line = line.trim_start_matches(BLANKS);
        if entry.text.is_empty() && (line.is_empty() || line.starts_with(['#', '!'])) {
            continue;
        }
        entry.lines.push((entry.text.len(), number));
        entry.text.push_str(line);
        let backslashes = line.len() - line.trim_end_matches('\\').len();
        if backslashes % 2 == 1 {
            entry.text.pop();
        } else {
            entries.push(std::mem::take(&mut entry).parse()?);
        }
    }
    Ok(entries)
}

/// A line with its continuations.
#[derive(Default)]
struct LogicalLine {
    text: String,
    /// Where each line starts in `text`, and its number in the file.
    lines: Vec<(usize, usize)>,
}

impl LogicalLine {
    #[inline]
    fn parse(&self) -> Result<Property, BundleFault> {
        let mut rest = self.text.as_str();
        let key = self.unescape(&mut rest, &[' ', '\t', '\x0C', '=', ':'])?;
        rest = rest.trim_start_matches(BLANKS);
        rest = rest.strip_prefix(['=', ':']).unwrap_or(rest);
        rest = rest.trim_start_matches(BLANKS);
        // A no-break space pasted beside a key cannot be seen, and would hide the entry.
        let key = key.trim_matches('\u{A0}').to_owned();
        let text = self.unescape(&mut rest, &[])?;
        let lines = self.lines[0].1..=self.lines[self.lines.len() - 1].1;
        Ok(Property { key, text, lines })
    }

    /// Reads from `rest` up to the first of `ends` that is not escaped.
    #[inline]
    fn unescape(&self, rest: &mut &str, ends: &[char]) -> Result<String, BundleFault> {
        let mut text = String::new();
        let mut chars = rest.chars();
        while let Some(character) = chars.next().filter(|next| !ends.contains(next)) {
            text.push(match character {
                '\\' => escape(&mut chars).map_err(|reason| self.fault(rest, reason))?,
                _ => character,
            });
            *rest = chars.as_str();
        }
        Ok(text)
    }

    #[inline]
    fn fault(&self, rest: &str, reason: &'static str) -> BundleFault {
        let offset = self.text.len() - rest.len();
        let line = self.lines.iter().rfind(|(start, _)| *start <= offset);
        let line = line.map_or(1, |(_, number)| *number);
        BundleFault::Malformed { line, reason }
    }
}

/// Reads what follows a backslash.
#[inline]
fn escape(chars: &mut Chars<'_>) -> Result<char, &'static str> {
    Ok(match chars.next() {
        Some('t') => '\t',
        Some('n') => '\n',
        Some('r') => '\r',
        Some('f') => '\x0C',
        Some('u') => {
            let first = code_unit(chars)?;
            let is_pair = (0xD800..0xDC00).contains(&first) && chars.as_str().starts_with("\\u");
            let second = if is_pair {
                chars.nth(1);
                code_unit(chars)?
            } else {
                0
            };
            let decoded = char::decode_utf16([first, second]).next();
            decoded
                .and_then(Result::ok)
                .ok_or("a `\\u` escape is half of a surrogate pair")?
        }
        other => other.unwrap_or('\\'),
    })
}

#[inline]
fn code_unit(chars: &mut Chars<'_>) -> Result<u16, &'static str> {
    (0..4)
        .try_fold(0, |unit, _| {
            Some(unit << 4 | chars.next()?.to_digit(16)? as u16)
        })
        .ok_or("`\\u` needs four hexadecimal digits; for a backslash, write `\\\\`")
}
