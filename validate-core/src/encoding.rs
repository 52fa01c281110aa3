//! Reads text files as people save them.

use std::borrow::Cow;

/// Why bytes are not text, and on which line.
#[derive(Debug, PartialEq)]
pub(crate) struct DecodeError {
    pub(crate) line: usize,
    pub(crate) reason: &'static str,
}

impl DecodeError {
    fn after(text: &str, reason: &'static str) -> Self {
        let line = lines(text).count();
        Self { line, reason }
    }
}

/// Decodes UTF-8 with or without a byte-order mark, UTF-16 with one, or else Windows-1252.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, DecodeError> {
    let text = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => marked_utf8(rest)?.into(),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        _ => match str::from_utf8(bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(_) => bytes.iter().copied().map(windows_1252).collect(),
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
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let (line, end) = text.split_at(text.find(['\r', '\n']).unwrap_or(text.len()));
        rest = end.strip_prefix("\r\n").or(end.get(1..));
        Some(line)
    })
}

fn marked_utf8(bytes: &[u8]) -> Result<&str, DecodeError> {
    str::from_utf8(bytes).map_err(|error| {
        DecodeError::after(
            &String::from_utf8_lossy(&bytes[..error.valid_up_to()]),
            "the byte-order mark says UTF-8, but the text is not",
        )
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    const BROKEN: &str = "the byte-order mark says UTF-16, but the text is not";
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| DecodeError::after(&text, BROKEN))?);
    }
    match odd_byte {
        [] => Ok(text),
        _ => Err(DecodeError::after(&text, BROKEN)),
    }
}

/// ISO-8859-1, but for the characters that Windows has in place of the C1 controls.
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
