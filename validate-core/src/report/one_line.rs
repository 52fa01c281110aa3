//! Keeps text from input on one line, so that it cannot forge another in a log.

use std::fmt::{self, Write};

/// Passes text on with its controls and line separators escaped.
pub(crate) struct OneLine<W>(pub(crate) W);

impl<W: Write> Write for OneLine<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if is_plain(text.as_bytes()) {
            return self.0.write_str(text);
        }
        let mut rest = text;
        let breaks_out = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
        while let Some((at, c)) = rest.char_indices().find(|&(_, c)| breaks_out(c)) {
            write!(self.0, "{}{}", &rest[..at], c.escape_default())?;
            rest = &rest[at + c.len_utf8()..];
        }
        self.0.write_str(rest)
    }
}

/// Whole blocks without an early exit, so that each compiles to a few vector instructions.
#[inline]
fn is_plain(bytes: &[u8]) -> bool {
    let all_plain = |bytes: &[u8]| {
        let is_printable = |plain, byte: &u8| plain & matches!(byte, b' '..=b'~');
        bytes.iter().fold(true, is_printable)
    };
    let Some(last) = bytes.last_chunk::<16>() else {
        return all_plain(bytes);
    };
    let mut rest = bytes;
    while let Some((block, after)) = rest.split_first_chunk::<16>() {
        if !all_plain(block) {
            return false;
        }
        rest = after;
    }
    all_plain(last)
}

/// Like [`OneLine`] for several lines. It gathers their many short pieces on the stack, so that
/// each line is checked at once and the formatter is seldom called.
pub(super) struct Lines<'a, 'f> {
    out: &'a mut fmt::Formatter<'f>,
    buffer: [u8; 256],
    /// The buffer holds whole lines up to here, which need no escaping.
    checked: usize,
    filled: usize,
}

impl<'a, 'f> Lines<'a, 'f> {
    pub(super) fn new(out: &'a mut fmt::Formatter<'f>) -> Self {
        Self {
            out,
            buffer: [0; 256],
            checked: 0,
            filled: 0,
        }
    }

    /// The free end of the buffer, to write whole characters to and then [`advance`](Self::advance).
    pub(super) fn spare(&mut self) -> &mut [u8] {
        &mut self.buffer[self.filled..]
    }

    pub(super) fn advance(&mut self, written: usize) {
        self.filled += written;
    }

    pub(super) fn end_line(&mut self) -> fmt::Result {
        if self.filled == self.buffer.len() || !is_plain(&self.buffer[self.checked..self.filled]) {
            self.flush()?;
        }
        self.buffer[self.filled] = b'\n';
        self.filled += 1;
        self.checked = self.filled;
        Ok(())
    }

    pub(super) fn flush(&mut self) -> fmt::Result {
        let text = std::str::from_utf8(&self.buffer[..self.filled]).map_err(|_| fmt::Error)?;
        let (checked, unchecked) = text.split_at(self.checked);
        (self.checked, self.filled) = (0, 0);
        if is_plain(unchecked.as_bytes()) {
            return self.out.write_str(text);
        }
        self.out.write_str(checked)?;
        OneLine(&mut *self.out).write_str(unchecked)
    }
}

impl Write for Lines<'_, '_> {
    #[inline]
    fn write_char(&mut self, c: char) -> fmt::Result {
        match self.buffer.get_mut(self.filled) {
            Some(free) if c.is_ascii() => {
                *free = c as u8;
                self.filled += 1;
                Ok(())
            }
            _ => self.write_str(c.encode_utf8(&mut [0; 4])),
        }
    }

    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match self.buffer.get_mut(self.filled..self.filled + text.len()) {
            Some(free) => {
                free.copy_from_slice(text.as_bytes());
                self.filled += text.len();
                Ok(())
            }
            None => self
                .flush()
                .and_then(|()| OneLine(&mut *self.out).write_str(text)),
        }
    }
}
