//! Alternatives, groups, repetitions and anchors.

use validate_syntax::pattern::{MAX_PATTERN_BYTES, ParsedPattern};

use super::class::{class, literal};
use super::cursor::{PatternCursor, Translated, refuse_at};
use super::escape::{Escaped, escape};
use super::flags::JavaFlags;
use super::properties::VERTICAL_SPACE;
use crate::notation::{At, LoadFindings};

/// The pattern in our dialect, where it means the same under any flags.
///
/// One that has no translation but is sound in our dialect is read as that, with a warning.
pub(in crate::mapping::check) fn for_our_dialect(
    java: &str,
    flags: JavaFlags,
    at: At,
    findings: &LoadFindings,
) -> String {
    if java.len() > MAX_PATTERN_BYTES {
        return java.into();
    }
    let mut translator = JavaTranslator {
        is_ahead: false,
        caveat: None,
    };
    let translated = translator
        .pattern(&mut PatternCursor::new(java, flags))
        .and_then(
            |translated| match ParsedPattern::new(&translated, flags.ours) {
                Ok(_) => Ok(translated),
                Err(_) => refuse_at(
                    1,
                    "the pattern is too large, or has more than 32 look-aheads",
                ),
            },
        );
    let reason = match translated {
        Ok(translated) => {
            if let Some(caveat) = translator.caveat {
                findings.warn(at, caveat);
            }
            return translated;
        }
        Err(reason) => reason,
    };
    if ParsedPattern::new(java, flags.ours).is_ok() {
        findings.warn(at, format_args!("the pattern is read in the syntax of `#[pattern]`, since as Java's it is an {reason}"));
        return java.into();
    }
    findings.mistake(at.error(reason).caused_by(java));
    String::new()
}

/// One item of a sequence. Groups that neither repeat nor choose are dissolved, which brings their
/// look-aheads to the start.
enum SequenceItem {
    Consuming(String),
    /// Stays at the start, so a look-ahead may follow it.
    Start(&'static str),
    /// With its position.
    LookAhead(String, usize),
}

/// Java's `^` of `MULTILINE`, which does not match at the end of the text, even of an empty one.
const LINE_START: &str = "(?m:^)";

const POSSESSIVE: &str =
    "a possessive repetition such as `a*+` is read as `a*`, and may accept more than in Java";
const INNER_END: &str =
    "a `$` inside the pattern matches only the end of the text; for a dollar sign, write `\\$`";

struct JavaTranslator {
    is_ahead: bool,
    /// Where the translation may not give Java's verdict.
    caveat: Option<&'static str>,
}

impl JavaTranslator {
    fn pattern(&mut self, cursor: &mut PatternCursor) -> Translated<String> {
        let mut terms = self.alternatives(cursor)?;
        if cursor.take().is_some() {
            return cursor.refuse("this closes no group");
        }
        let leading = terms
            .iter()
            .take_while(|term| !matches!(term, SequenceItem::Consuming(_)))
            .count();
        let mut pattern = String::from("(?-imsx)");
        for term in terms.drain(..leading) {
            match term {
                SequenceItem::LookAhead(ahead, _) => pattern += &ahead,
                SequenceItem::Start(LINE_START) => pattern += "(?=(?s:.))",
                _ => {}
            }
        }
        Ok(pattern + &joined(terms)?)
    }

    fn alternatives(&mut self, cursor: &mut PatternCursor) -> Translated<Vec<SequenceItem>> {
        let first = self.sequence(cursor)?;
        if cursor.peek() != Some('|') {
            return Ok(first);
        }
        let mut choices = vec![joined(first)?];
        while cursor.eat('|') {
            choices.push(joined(self.sequence(cursor)?)?);
        }
        Ok(vec![SequenceItem::Consuming(format!(
            "(?:{})",
            choices.join("|")
        ))])
    }

    fn sequence(&mut self, cursor: &mut PatternCursor) -> Translated<Vec<SequenceItem>> {
        let mut terms = Vec::new();
        while !matches!(cursor.peek(), None | Some('|' | ')')) {
            let atom = self.atom(cursor)?;
            match self.repetition(cursor)? {
                None => terms.extend(atom),
                Some(count) => {
                    terms.push(SequenceItem::Consuming(format!(
                        "(?:{}){count}",
                        joined(atom)?
                    )));
                }
            }
        }
        Ok(terms)
    }

    fn atom(&mut self, cursor: &mut PatternCursor) -> Translated<Vec<SequenceItem>> {
        // A count that follows another one repeats nothing.
        if cursor.peek() == Some('{') {
            return Ok(Vec::new());
        }
        let flags = cursor.flags;
        let consuming = match cursor.take().unwrap_or_default() {
            '(' => return cursor.nested(|cursor| self.group(cursor)),
            '[' => cursor.nested(class)?,
            '^' => {
                return Ok(vec![SequenceItem::Start(if flags.multiline {
                    LINE_START
                } else {
                    r"\A"
                })]);
            }
            '$' if flags.multiline && flags.unix_lines => "(?m-R:$)".into(),
            '$' if flags.multiline => "(?m:$)".into(),
            '$' => self.end(cursor),
            '.' if flags.dotall => "(?s:.)".into(),
            '.' => format!("[^{}]", flags.line_ends()),
            '*' | '+' | '?' => return cursor.refuse("there is nothing to repeat"),
            '\\' => return self.escaped(cursor).map(|term| vec![term]),
            character => literal(character.into(), flags),
        };
        Ok(vec![SequenceItem::Consuming(consuming)])
    }

    fn escaped(&mut self, cursor: &mut PatternCursor) -> Translated<SequenceItem> {
        let term = match cursor.ahead(0) {
            Some('A' | 'G') => SequenceItem::Start(r"\A"),
            Some('b') => SequenceItem::Consuming(r"(?u:\b)".into()),
            Some('B') => SequenceItem::Consuming(r"(?u:\B)".into()),
            Some('R') => SequenceItem::Consuming(format!(r"(?:\r\n|[{VERTICAL_SPACE}])")),
            Some('z') => SequenceItem::Consuming(r"\z".into()),
            Some('Z') => {
                cursor.skip(1);
                return Ok(SequenceItem::Consuming(self.end(cursor)));
            }
            _ => {
                return Ok(SequenceItem::Consuming(match escape(cursor)? {
                    Escaped::CodePoint(code_point) => literal(code_point, cursor.flags),
                    Escaped::Class(class) => class,
                }));
            }
        };
        cursor.skip(1);
        Ok(term)
    }

    /// `$` also matches before a last line break. Only a look-ahead can leave one over.
    fn end(&mut self, cursor: &mut PatternCursor) -> String {
        if !matches!(cursor.peek(), None | Some('|' | ')' | '$')) {
            self.caveat = Some(INNER_END);
        }
        let flags = cursor.flags;
        match (self.is_ahead, flags.unix_lines) {
            (false, _) => r"\z".into(),
            (true, true) => r"\n?\z".into(),
            (true, false) => format!(r"(?:\r\n|[{}])?\z", flags.line_ends()),
        }
    }

    /// Reads a group after its `(`.
    fn group(&mut self, cursor: &mut PatternCursor) -> Translated<Vec<SequenceItem>> {
        let (position, outer_flags, was_ahead) = (cursor.position(), cursor.flags, self.is_ahead);
        let mut look_ahead = None;
        if cursor.eat('?') {
            match cursor.take() {
                Some(sign @ ('=' | '!')) => (look_ahead, self.is_ahead) = (Some(sign), true),
                Some('>') => {
                    return cursor.refuse("an atomic group is not supported; write `(?:…)`");
                }
                Some('<') => skip_group_name(cursor)?,
                first => {
                    if read_flags(first, cursor)? == ')' {
                        return Ok(Vec::new());
                    }
                }
            }
        }
        let terms = self.alternatives(cursor)?;
        if !cursor.eat(')') {
            return refuse_at(position, "a group is not closed");
        }
        (cursor.flags, self.is_ahead) = (outer_flags, was_ahead);
        Ok(match look_ahead {
            Some(sign) => vec![SequenceItem::LookAhead(
                format!("(?{sign}{})", joined(terms)?),
                position,
            )],
            None => terms,
        })
    }

    fn repetition(&mut self, cursor: &mut PatternCursor) -> Translated<Option<String>> {
        let count = match cursor.peek() {
            Some('?' | '*' | '+') => cursor.take().into_iter().collect(),
            Some('{') => {
                cursor.skip(1);
                let min = cursor.number(10, usize::MAX).map(|(min, _)| min);
                let max = if cursor.eat(',') {
                    cursor.number(10, usize::MAX).map(|(max, _)| max)
                } else {
                    min
                };
                match (min, max, cursor.eat('}')) {
                    (Some(min), None, true) => format!("{{{min},}}"),
                    (Some(min), Some(max), true) if min <= max => format!("{{{min},{max}}}"),
                    _ => return cursor.refuse("expected a count such as `{2}`, `{2,}` or `{2,5}`"),
                }
            }
            _ => return Ok(None),
        };
        // Reluctance changes which match is found, and not whether there is one. Nor does
        // possession, where nothing follows.
        let is_possessive = !cursor.eat('?') && cursor.eat('+');
        if is_possessive && !matches!(cursor.peek(), None | Some('$')) {
            self.caveat = Some(POSSESSIVE);
        }
        Ok(Some(count))
    }
}

fn joined(terms: Vec<SequenceItem>) -> Translated<String> {
    let texts = terms.into_iter().map(|term| match term {
        SequenceItem::Consuming(text) => Ok(text),
        SequenceItem::Start(anchor) => Ok(anchor.into()),
        SequenceItem::LookAhead(_, position) => refuse_at(
            position,
            "a look-ahead works only at the start of the whole pattern; \
             move it there, as in `(?=a)(?:b|c)`, or use a second `Pattern`",
        ),
    });
    texts.collect()
}

fn skip_group_name(cursor: &mut PatternCursor) -> Translated<()> {
    match cursor.take() {
        Some('=' | '!') => {
            return cursor.refuse(
                "look-behind is not supported; use a look-ahead at the start, as in `(?!.*-$)`",
            );
        }
        Some(first) if first.is_ascii_alphabetic() => {}
        _ => return cursor.refuse("the name of a group starts with a letter"),
    }
    loop {
        match cursor.take() {
            Some('>') => return Ok(()),
            Some(letter) if letter.is_ascii_alphanumeric() => {}
            _ => return cursor.refuse("the name of a group has only letters and digits"),
        }
    }
}

/// Reads the flags of `(?i-s)` or `(?i-s:`, and gives the character that ends them.
fn read_flags(first: Option<char>, cursor: &mut PatternCursor) -> Translated<char> {
    let (mut next, mut on) = (first, true);
    loop {
        match next {
            Some(end @ (')' | ':')) => return Ok(end),
            Some('-') if on => on = false,
            Some(letter) if cursor.flags.set(letter, on) => {}
            _ => {
                return cursor
                    .refuse("expected one of the flags `i`, `d`, `m`, `s`, `u`, `x` and `U`");
            }
        }
        next = cursor.take();
    }
}
