//! The text of a file, however it was saved.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::Range;

use encoding_rs::{Encoding, UTF_8};

use crate::encoding::{self, lines};
use crate::notation::{At, MappingError, Result, quoted};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::mapping) enum FileFormat {
    Toml,
    Json,
    Xml,
}

/// Decoded text whose lines all end in `\n`.
pub(super) struct SourceText {
    pub(super) text: String,
    line_breaks: Vec<usize>,
}

impl SourceText {
    pub(super) fn decode(bytes: &[u8], format: FileFormat) -> Result<Self> {
        let text = lines(&decode(bytes, format)?)
            .collect::<Vec<_>>()
            .join("\n");
        let line_breaks = text.match_indices('\n').map(|(offset, _)| offset).collect();
        Ok(Self { text, line_breaks })
    }

    pub(super) fn at(&self, offset: usize) -> At {
        At::line(
            1 + self
                .line_breaks
                .partition_point(|&line_break| line_break < offset),
        )
    }

    /// The offset of a line, counted from 1, and its text.
    pub(super) fn line(&self, number: usize) -> (usize, &str) {
        let before = number
            .checked_sub(2)
            .and_then(|line| self.line_breaks.get(line));
        let start = before.map_or(0, |line_break| line_break + 1);
        (
            start,
            self.text[start..].split('\n').next().unwrap_or_default(),
        )
    }

    /// An error of a parser. Parsers point at the start, the middle or the end of the word at fault.
    pub(super) fn malformed(&self, span: Range<usize>, reason: impl Display) -> MappingError {
        const REACH: usize = 64;
        let bytes = self.text.as_bytes();
        let (start, end) = (
            span.start.min(bytes.len()),
            span.end
                .clamp(span.start, span.start + REACH)
                .min(bytes.len()),
        );
        let is_in_word = |byte: &&u8| !b" \t\n\"'".contains(byte);
        let before = bytes[..start]
            .iter()
            .rev()
            .take(REACH)
            .take_while(is_in_word)
            .count();
        let after = bytes[end..]
            .iter()
            .take(REACH)
            .take_while(is_in_word)
            .count();
        let word = String::from_utf8_lossy(&bytes[start - before..end + after]);
        self.at(start).error(reason).caused_by(&word)
    }
}

/// By the byte-order mark, else by what XML declares, else as UTF-8. A code page is never guessed.
fn decode(bytes: &[u8], format: FileFormat) -> Result<Cow<'_, str>> {
    if Encoding::for_bom(bytes).is_some() {
        return encoding::decode(bytes).map_err(|error| At::line(error.line).error(error.reason));
    }
    let encoding = match bytes {
        // Every format begins with an ASCII character.
        [0, 1..=127, ..] => encoding_rs::UTF_16BE,
        [1..=127, 0, ..] => encoding_rs::UTF_16LE,
        _ if format == FileFormat::Xml => declared(bytes)?,
        _ => UTF_8,
    };
    if encoding.is_single_byte() && !bytes.is_ascii() && std::str::from_utf8(bytes).is_ok() {
        return At::line(1).refuse(format_args!(
            "the file declares {}, but is UTF-8; correct the declaration",
            encoding.name()
        ));
    }
    let (text, is_broken) = encoding.decode_without_bom_handling(bytes);
    if is_broken {
        let before = text
            .split(char::REPLACEMENT_CHARACTER)
            .next()
            .unwrap_or_default();
        return At::line(lines(before).count()).refuse(format_args!(
            "this line is not {}; save the file as UTF-8",
            encoding.name()
        ));
    }
    Ok(text)
}

/// The encoding in `<?xml version="1.0" encoding="…"?>`.
fn declared(bytes: &[u8]) -> Result<&'static Encoding> {
    let declaration = bytes.split(|&byte| byte == b'>').next().unwrap_or_default();
    let declaration = String::from_utf8_lossy(declaration);
    let label = declaration
        .trim_start()
        .strip_prefix("<?xml")
        .and_then(|rest| rest.split_once("encoding"))
        .and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    let Some(label) = label else { return Ok(UTF_8) };
    match Encoding::for_label_no_replacement(label.as_bytes()) {
        // What says UTF-16 in single bytes has been converted since, to UTF-8.
        Some(encoding) => Ok(encoding.output_encoding()),
        None => At::line(1).refuse(format_args!(
            "{} is not a known encoding; save the file as UTF-8",
            quoted(label)
        )),
    }
}
