//! The escapes that stand for characters, inside a class and outside.

use super::cursor::{PatternCursor, Translated};
use super::properties::{VERTICAL_SPACE, property, shorthand};

pub(super) enum Escaped {
    /// It may be a surrogate, which no text has.
    CodePoint(u32),
    /// In our dialect, in brackets.
    Class(String),
}

/// Reads what follows a backslash.
pub(super) fn escape(cursor: &mut PatternCursor) -> Translated<Escaped> {
    let Some(letter) = cursor.ahead(0) else {
        return cursor.refuse("a backslash ends the pattern");
    };
    cursor.skip(1);
    let class = |inside: &str| {
        let negation = if letter.is_uppercase() { "^" } else { "" };
        Ok(Escaped::Class(format!("[{negation}{inside}]")))
    };
    let code_point = match letter {
        'd' | 'D' | 's' | 'S' | 'w' | 'W' | 'h' | 'H' => {
            return class(shorthand(letter, cursor.flags));
        }
        'v' | 'V' => return class(VERTICAL_SPACE),
        'p' | 'P' => {
            let name = property_name(cursor)?;
            return match property(&name, cursor.flags) {
                Some(inside) => class(&inside),
                None => cursor.refuse(format_args!("the property `{name:.40}` is not supported")),
            };
        }
        'a' => Some(7),
        'e' => Some(0x1B),
        'f' => Some(0xC),
        'n' => Some(0xA),
        'r' => Some(0xD),
        't' => Some(9),
        'c' => cursor.take().map(|control| u32::from(control) ^ 64),
        '0' => {
            let digits = if matches!(cursor.peek(), Some('0'..='3')) {
                3
            } else {
                2
            };
            cursor.number(8, digits).map(|(number, _)| number)
        }
        'x' if cursor.eat('{') => {
            let number = cursor.number(16, usize::MAX).filter(|_| cursor.eat('}'));
            number
                .map(|(number, _)| number)
                .filter(|number| *number <= char::MAX.into())
        }
        'x' => hex(cursor, 2),
        'u' => utf16(cursor),
        '1'..='9' | 'k' => {
            return cursor
                .refuse("back-references cannot be matched in linear time; register a constraint");
        }
        _ if letter.is_ascii_alphabetic() => {
            return cursor.refuse(format_args!("`\\{letter}` is not supported here"));
        }
        _ => Some(letter.into()),
    };
    match code_point {
        Some(code_point) => Ok(Escaped::CodePoint(code_point)),
        None => cursor.refuse(format_args!("`\\{letter}` is incomplete")),
    }
}

fn property_name(cursor: &mut PatternCursor) -> Translated<String> {
    if !cursor.eat('{') {
        return Ok(cursor.take().into_iter().collect());
    }
    let mut name = String::new();
    loop {
        match cursor.take() {
            Some('}') => return Ok(name),
            Some(letter) => name.push(letter),
            None => return cursor.refuse("the name of a property is not closed"),
        }
    }
}

fn hex(cursor: &mut PatternCursor, digits: usize) -> Option<u32> {
    let (number, count) = cursor.number(16, digits)?;
    (count == digits).then_some(number)
}

/// Two escapes in a row may be the halves of one character.
fn utf16(cursor: &mut PatternCursor) -> Option<u32> {
    let high = hex(cursor, 4)?;
    let following: String = (0..6)
        .filter_map(|distance| cursor.ahead(distance))
        .collect();
    let low = following
        .strip_prefix("\\u")
        .map(|digits| u32::from_str_radix(digits, 16));
    match (high, low) {
        (0xD800..0xDC00, Some(Ok(low @ 0xDC00..0xE000))) => {
            cursor.skip(6);
            Some(0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00))
        }
        _ => Some(high),
    }
}
