//! Classes in brackets, and the cases of characters.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::cursor::{PatternCursor, Translated};
use super::escape::{Escaped, escape};
use super::flags::JavaFlags;
use super::properties::NOTHING;

/// Reads a class after its `[`.
pub(super) fn class(cursor: &mut PatternCursor) -> Translated<String> {
    let is_negated = cursor.ahead(0) == Some('^') && cursor.eat('^');
    // What stands before, between and after each `&&`.
    let mut operands = vec![String::new()];
    let mut is_first = true;
    // Whether nothing but nested classes has followed the last `&&`.
    let mut is_after_and = false;
    loop {
        let next = cursor.take();
        let item = match next {
            None => return cursor.refuse("a class is not closed"),
            Some(']') if !is_first => break,
            Some('[') => cursor.nested(class)?,
            Some('&') if cursor.eat('&') => {
                operands.push(String::new());
                is_after_and = true;
                continue;
            }
            // Java ends the operand here, and adds what follows to the whole intersection.
            Some('&') if is_after_and => {
                return cursor.refuse("an `&` after `&&` is ambiguous; write `\\&`");
            }
            Some(character) => item(character, cursor)?,
        };
        is_first = false;
        is_after_and &= next == Some('[');
        if let Some(operand) = operands.last_mut() {
            *operand += &item;
        }
    }
    if operands.contains(&String::new()) {
        return cursor.refuse("`&&` needs characters on both sides");
    }
    let negation = if is_negated { "^" } else { "" };
    Ok(format!("[{negation}{}]", operands.join("&&")))
}

/// A character, a range, or an escape for a class, after which a hyphen is a plain character.
fn item(character: char, cursor: &mut PatternCursor) -> Translated<String> {
    let starts_range = cursor.ahead(1) == Some('-');
    let first = match member(character, starts_range, cursor)? {
        Escaped::CodePoint(first) => first,
        Escaped::Class(class) => return Ok(class),
    };
    if cursor.peek() != Some('-') || matches!(cursor.ahead(1), Some('[' | ']') | None) {
        return Ok(in_all_cases(first, first, cursor.flags));
    }
    cursor.skip(1);
    match cursor
        .take()
        .map(|last| member(last, true, cursor))
        .transpose()?
    {
        Some(Escaped::CodePoint(last)) if first <= last => {
            Ok(in_all_cases(first, last, cursor.flags))
        }
        _ => cursor.refuse("a range goes from a character to a later one"),
    }
}

fn member(character: char, in_range: bool, cursor: &mut PatternCursor) -> Translated<Escaped> {
    match character {
        // Beside a hyphen, `\v` still has its meaning of before Java 8: the vertical tab alone.
        '\\' if in_range && cursor.ahead(0) == Some('v') => {
            cursor.skip(1);
            Ok(Escaped::CodePoint(0xB))
        }
        '\\' => escape(cursor),
        _ => Ok(Escaped::CodePoint(character.into())),
    }
}

/// What matches one character.
pub(super) fn literal(code_point: u32, flags: JavaFlags) -> String {
    let inside = in_all_cases(code_point, code_point, flags);
    match char::from_u32(code_point).map(spelled) {
        Some(alone) if alone == inside => alone,
        _ => format!("[{inside}]"),
    }
}

/// A range, as the inside of a class. Java folds only ASCII, unless it is told otherwise.
fn in_all_cases(first: u32, last: u32, flags: JavaFlags) -> String {
    let first = char::from_u32(first).unwrap_or('\u{E000}');
    let last = char::from_u32(last).unwrap_or('\u{D7FF}');
    if first > last {
        return NOTHING.into();
    }
    let mut class = ClassUnicode::new([ClassUnicodeRange::new(first, last)]);
    if flags.case_insensitive {
        let limit = if flags.unicode_case {
            char::MAX
        } else {
            '\x7F'
        };
        let foldable = ClassUnicode::new([ClassUnicodeRange::new('\0', limit)]);
        let mut cases = class.clone();
        cases.intersect(&foldable);
        cases.case_fold_simple();
        cases.intersect(&foldable);
        class.union(&cases);
    }
    let ranges = class.iter().map(|range| match range.len() {
        1 => spelled(range.start()),
        _ => format!("{}-{}", spelled(range.start()), spelled(range.end())),
    });
    ranges.collect()
}

fn spelled(character: char) -> String {
    // To Java, `[:alpha:]` is no named class.
    if regex_syntax::is_meta_character(character) || character == ':' {
        format!("\\{character}")
    } else {
        character.into()
    }
}
