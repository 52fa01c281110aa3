//! The text of a file, however it was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};

use crate::encoding::{self, lines};
use crate::notation::{At, Result, quoted};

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
