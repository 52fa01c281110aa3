//! Translates a pattern for JavaScript. It prints what the pattern means, so that its flags and
//! shorthands need no counterpart.

use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Look, Repetition};
use validate_syntax::pattern::{ParsedPattern, PatternFlags};

use crate::demand::javascript::{ANY, escape, literal};

const WORD: &str = "[a-zA-Z0-9_]";

pub(super) struct Translation {
    /// What the whole text must match. It has no anchors, and no `|` outside a group.
    pub(super) source: String,
    /// Whether the empty text is known not to match.
    pub(super) needs_text: bool,
    /// Whether every character that it matches is one UTF-16 unit.
    pub(super) narrow: bool,
}

/// Gives nothing for a malformed pattern, or for one with a Unicode word boundary.
pub(super) fn translate(regexp: &str, flags: PatternFlags) -> Option<Translation> {
    let parsed = ParsedPattern::new(regexp, flags).ok()?;
    let mut source = String::new();
    for ahead in &parsed.look_aheads {
        let sign = if ahead.negated { '!' } else { '=' };
        source += &format!("(?{sign}{})", print(&ahead.prefix)?);
    }
    for item in without_anchors(&parsed.main) {
        source += &print(item)?;
    }
    let required = parsed.look_aheads.iter().filter(|ahead| !ahead.negated);
    let mut required = required.map(|ahead| &ahead.prefix).chain([&parsed.main]);
    Some(Translation {
        source,
        needs_text: required.any(|part| part.properties().minimum_len() != Some(0)),
        // UTF-8 takes four bytes for just the characters that take two units in UTF-16.
        narrow: longest_character(&parsed.main) < 4,
    })
}

fn without_anchors(hir: &Hir) -> &[Hir] {
    let HirKind::Concat(items) = hir.kind() else {
        return std::slice::from_ref(hir);
    };
    let items = items
        .strip_prefix(&[Hir::look(Look::Start)])
        .unwrap_or(items);
    items.strip_suffix(&[Hir::look(Look::End)]).unwrap_or(items)
}

fn longest_character(hir: &Hir) -> usize {
    let longest = match hir.kind() {
        HirKind::Class(class) => class.maximum_len(),
        HirKind::Literal(text) => {
            let text = String::from_utf8_lossy(&text.0);
            text.chars().map(char::len_utf8).max()
        }
        other => other.subs().iter().map(longest_character).max(),
    };
    longest.unwrap_or(0)
}

fn print(hir: &Hir) -> Option<String> {
    Some(match hir.kind() {
        HirKind::Empty => String::new(),
        HirKind::Literal(text) => literal(std::str::from_utf8(&text.0).ok()?),
        HirKind::Class(Class::Unicode(class)) => print_class(class),
        HirKind::Class(Class::Bytes(class)) => print_class(&class.to_unicode_class()?),
        HirKind::Look(look) => print_look(*look)?,
        HirKind::Repetition(repetition) => print_repetition(repetition)?,
        HirKind::Capture(capture) => print(&capture.sub)?,
        HirKind::Concat(items) => items.iter().map(print).collect::<Option<_>>()?,
        HirKind::Alternation(choices) => {
            let choices: Vec<_> = choices.iter().map(print).collect::<Option<_>>()?;
            format!("(?:{})", choices.join("|"))
        }
    })
}

fn print_repetition(repetition: &Repetition) -> Option<String> {
    let count = match (repetition.min, repetition.max) {
        (0, Some(1)) => "?".into(),
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (min, None) => format!("{{{min},}}"),
        (min, Some(max)) if min == max => format!("{{{min}}}"),
        (min, Some(max)) => format!("{{{min},{max}}}"),
    };
    let sub = print(&repetition.sub)?;
    Some(if is_atom(&repetition.sub) {
        sub + &count
    } else {
        format!("(?:{sub}){count}")
    })
}

fn is_atom(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Class(_) | HirKind::Alternation(_) => true,
        HirKind::Literal(text) => text.0.len() == 1,
        HirKind::Capture(capture) => is_atom(&capture.sub),
        _ => false,
    }
}

fn print_class(class: &ClassUnicode) -> String {
    let mut class = class.clone();
    let negated = class.iter().any(|range| range.end() == char::MAX);
    if negated {
        class.negate();
    }
    let mut ranges = class.ranges().to_vec();
    // The order in which people write them.
    ranges.sort_by_key(|range| match range.start() {
        'a'..='z' => 0,
        'A'..='Z' => 1,
        '0'..='9' => 2,
        _ => 3,
    });
    let ranges = ranges.iter().map(|range| {
        let (start, end) = (escape(range.start(), true), escape(range.end(), true));
        match range.len() {
            1 => start,
            2 => start + &end,
            _ => format!("{start}-{end}"),
        }
    });
    match (ranges.collect::<String>().as_str(), negated) {
        ("", true) => ANY.into(),
        ("", false) => r"[^\s\S]".into(),
        (ranges, true) => format!("[^{ranges}]"),
        (ranges, false) => format!("[{ranges}]"),
    }
}

/// Spells out word boundaries, since validators outside JavaScript take `\b` to be Unicode.
fn print_look(look: Look) -> Option<String> {
    let start = format!("(?<!{WORD})(?={WORD})");
    let end = format!("(?<={WORD})(?!{WORD})");
    Some(match look {
        Look::Start => "^".into(),
        Look::End => "$".into(),
        Look::StartLF => r"(?<![^\n])".into(),
        Look::EndLF => r"(?![^\n])".into(),
        Look::StartCRLF => r"(?<![^\r\n])(?!(?<=\r)\n)".into(),
        Look::EndCRLF => r"(?![^\r\n])(?!(?<=\r)\n)".into(),
        Look::WordAscii => format!("(?:{start}|{end})"),
        Look::WordAsciiNegate => format!("(?!{start}|{end})"),
        Look::WordStartAscii => start,
        Look::WordEndAscii => end,
        Look::WordStartHalfAscii => format!("(?<!{WORD})"),
        Look::WordEndHalfAscii => format!("(?!{WORD})"),
        _ => return None,
    })
}
