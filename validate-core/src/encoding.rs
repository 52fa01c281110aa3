//! Reads text files as people save them.

use std::borrow::Cow;
use std::str;

/// Why bytes are not text, and on which line.
#[derive(Debug, PartialEq)]
pub(crate) struct DecodeError {
    pub(crate) line: usize,
    pub(crate) reason: &'static str,
}

impl DecodeError {
    #[inline]
    fn after(text: &str, reason: &'static str) -> Self {
        let line = lines(text).count();
        Self { line, reason }
    }
}

/// Decodes UTF-8 with or without a byte-order mark, UTF-16 with one, or else Windows-1252. A file
/// that two editors have saved may have both, so that choice is made line by line.
#[inline]
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, DecodeError> {
    let text = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => marked_utf8(rest)?.into(),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        _ => match str::from_utf8(bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(_) => line_by_line(bytes).into(),
        },
    };
    match text.split_once('\0') {
        Some((before, _)) => Err(DecodeError::after(
            before,
            "found a NUL character; save the file as UTF-8, or as UTF-16 with a byte-order mark",
        )),
        None => Ok(text),
    }
}

/// Splits at `\n`, `\r\n` and a lone `\r`.
#[inline]
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let (line, end) = text.split_at(text.find(['\r', '\n']).unwrap_or(text.len()));
        rest = end.strip_prefix("\r\n").or(end.get(1..));
        Some(line)
    })
}

#[inline]
fn line_by_line(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|byte| matches!(byte, b'\r' | b'\n')) {
        match str::from_utf8(line) {
            Ok(line) => text.push_str(line),
            Err(_) => text.extend(line.iter().copied().map(windows_1252)),
        }
    }
    text
}

/// In a file that has both, the numbers of the lines that are read as Windows-1252 and not as UTF-8.
#[inline]
pub(crate) fn stray_lines(bytes: &[u8]) -> Vec<usize> {
    if matches!(bytes, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]) {
        return Vec::new();
    }
    let (mut stray, mut has_utf8) = (Vec::new(), false);
    let text = String::from_utf8_lossy(bytes);
    for (line, number) in lines(&text).zip(1..) {
        if matches!(text, Cow::Owned(_)) && line.contains(char::REPLACEMENT_CHARACTER) {
            stray.push(number);
        } else {
            has_utf8 |= !line.is_ascii();
        }
    }
    if has_utf8 { stray } else { Vec::new() }
}

#[inline]
fn marked_utf8(bytes: &[u8]) -> Result<&str, DecodeError> {
    str::from_utf8(bytes).map_err(|error| {
        DecodeError::after(
            &String::from_utf8_lossy(&bytes[..error.valid_up_to()]),
            "the byte-order mark says UTF-8, but the text is not",
        )
    })
}

#[inline]
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    const BROKEN: &str = "the byte-order mark says UTF-16, but the text is not";
    let pairs = bytes.chunks_exact(2);
    let odd_byte = pairs.remainder();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.map(|pair| unit([pair[0], pair[1]]))) {
        text.push(character.map_err(|_| DecodeError::after(&text, BROKEN))?);
    }
    match odd_byte {
        [] => Ok(text),
        _ => Err(DecodeError::after(&text, BROKEN)),
    }
}

/// ISO-8859-1, but for the characters that Windows has in place of the C1 controls.
#[inline]
fn windows_1252(byte: u8) -> char {
    const C1: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž',
        '\u{8F}', '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}',
        'ž', 'Ÿ',
    ];
    match byte {
        0x80..0xA0 => C1[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}
