//! The characters of a Java pattern, without its quoting and its comments.

use std::fmt::Display;

use super::flags::JavaFlags;

/// How deep groups and classes may nest, as in our dialect.
const MAX_DEPTH: usize = 64;

/// Why a pattern has no translation.
pub(super) type Translated<T> = Result<T, String>;

pub(super) struct PatternCursor {
    /// Each with its position in the pattern, from 1.
    characters: Vec<(char, usize)>,
    next: usize,
    depth: usize,
    pub(super) flags: JavaFlags,
}

impl PatternCursor {
    /// As in Java, `\Q…\E` is turned into escapes before anything else.
    pub(super) fn new(pattern: &str, flags: JavaFlags) -> Self {
        let (mut characters, mut is_quoted) = (Vec::new(), false);
        let mut rest = pattern.chars().zip(1..).peekable();
        while let Some((character, position)) = rest.next() {
            let switch = if is_quoted { 'E' } else { 'Q' };
            if character == '\\' && rest.next_if(|(next, _)| *next == switch).is_some() {
                is_quoted = !is_quoted;
            } else if is_quoted {
                let escape = format!("\\x{{{:X}}}", u32::from(character));
                characters.extend(escape.chars().map(|part| (part, position)));
            } else {
                characters.push((character, position));
                characters.extend(rest.next_if(|_| character == '\\'));
            }
        }
        Self {
            characters,
            next: 0,
            depth: 0,
            flags,
        }
    }

    /// The character so far ahead, even if it is white space or in a comment.
    pub(super) fn ahead(&self, distance: usize) -> Option<char> {
        Some(self.characters.get(self.next + distance)?.0)
    }

    pub(super) fn skip(&mut self, count: usize) {
        self.next += count;
    }

    pub(super) fn peek(&mut self) -> Option<char> {
        let mut in_comment = false;
        while self.flags.comments {
            match self.ahead(0)? {
                '\n' => in_comment = false,
                '\r' | '\u{85}' | '\u{2028}' | '\u{2029}'
                    if in_comment && !self.flags.unix_lines =>
                {
                    in_comment = false;
                    continue;
                }
                '#' => in_comment = true,
                '\t'..='\r' | ' ' => {}
                _ if in_comment => {}
                _ => break,
            }
            self.next += 1;
        }
        self.ahead(0)
    }

    pub(super) fn take(&mut self) -> Option<char> {
        self.peek().inspect(|_| self.next += 1)
    }

    pub(super) fn eat(&mut self, wanted: char) -> bool {
        self.peek() == Some(wanted) && self.take().is_some()
    }

    /// The number of up to `most` digits.
    pub(super) fn number(&mut self, radix: u32, most: usize) -> Option<(u32, usize)> {
        let (mut number, mut count) = (0_u32, 0);
        while let Some(digit) = self
            .peek()
            .and_then(|next| next.to_digit(radix))
            .filter(|_| count < most)
        {
            number = number.saturating_mul(radix).saturating_add(digit);
            (self.next, count) = (self.next + 1, count + 1);
        }
        (count > 0).then_some((number, count))
    }

    /// Reads the inside of a group or a class.
    pub(super) fn nested<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Translated<T>,
    ) -> Translated<T> {
        if self.depth == MAX_DEPTH {
            return self.refuse(format_args!(
                "a pattern nests at most {MAX_DEPTH} levels deep"
            ));
        }
        self.depth += 1;
        let inside = read(self);
        self.depth -= 1;
        inside
    }

    /// The position of the character that was taken last.
    pub(super) fn position(&self) -> usize {
        let taken = &self.characters[..self.next.min(self.characters.len())];
        taken.last().map_or(1, |(_, position)| *position)
    }

    pub(super) fn refuse<T>(&self, problem: impl Display) -> Translated<T> {
        refuse_at(self.position(), problem)
    }
}

pub(super) fn refuse_at<T>(position: usize, problem: impl Display) -> Translated<T> {
    Err(format!(
        "invalid pattern at character {position}: {problem}"
    ))
}
