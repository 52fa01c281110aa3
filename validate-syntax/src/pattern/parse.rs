//! Reads a pattern, and takes its look-aheads apart from the rest.

use std::mem;

use regex_syntax::ast::{self, AssertionKind, Ast, Span};
use regex_syntax::hir::{Hir, Look};

use super::ascii_classes::translate;
use super::error::{PatternError, TOO_LARGE};
use super::flags::PatternFlags;

/// The most memory that the automaton of one part of a pattern may take, in bytes.
pub const SIZE_LIMIT: usize = 10 << 20;
/// The longest pattern.
pub const MAX_PATTERN_BYTES: usize = 64 << 10;
const MAX_LOOK_AHEADS: usize = 32;

const MISPLACED_LOOK_AHEAD: &str = "a look-ahead works only at the start of the whole pattern; \
    move it there, as in `(?=a)(?:b|c)`, or use a second `pattern` or `custom(…)`";
const LOOK_BEHIND: &str = "look-behind is not supported; use a look-ahead at the start, as in \
    `(?!.*-$)`, a second `pattern` or `custom(…)`";
const BACK_REFERENCE: &str =
    "back-references cannot be matched in linear time; use `custom(…)` or `check(…)`";

/// What a pattern means, with its flags applied.
#[derive(Debug)]
pub struct ParsedPattern {
    /// Those at its start.
    pub look_aheads: Vec<LookAhead<Hir>>,
    /// What the whole text must match. It has no anchors but those that were written.
    pub main: Hir,
}

/// What the text must start with, or must not.
#[derive(Clone, Debug)]
pub struct LookAhead<T> {
    /// Whether it must not.
    pub negated: bool,
    /// The pattern inside it.
    pub prefix: T,
}

impl ParsedPattern {
    /// Reads a pattern.
    pub fn new(regexp: &str, flags: PatternFlags) -> Result<Self, PatternError> {
        if regexp.len() > MAX_PATTERN_BYTES {
            return Err(TOO_LARGE);
        }
        let (mut ast, mut marks) = parse(regexp, flags)?;
        let span = *ast.span();
        let items = match &mut ast {
            Ast::Concat(concat) => mem::take(&mut concat.asts),
            _ => vec![ast],
        };
        let translate = |asts| translate(regexp, flags, Ast::concat(ast::Concat { span, asts }));

        let mut look_aheads = Vec::new();
        let mut main = Vec::new();
        let mut items = items.into_iter().peekable();
        while let (Some(mark), Some(item)) = (marks.last(), items.peek()) {
            if matches!(item, Ast::Group(_)) && item.span().start == mark.prefix.start {
                // Inline flags before the look-ahead hold inside it.
                let prefix = translate(main.iter().cloned().chain(items.next()).collect())?;
                look_aheads.push(LookAhead {
                    negated: mark.negated,
                    prefix,
                });
                marks.pop();
            } else if stays_at_start(item) {
                main.extend(items.next());
            } else {
                break;
            }
        }
        if let Some(mark) = marks.last() {
            return Err(PatternError::at(regexp, &mark.prefix, MISPLACED_LOOK_AHEAD));
        }
        main.extend(items);
        Ok(Self {
            look_aheads,
            main: translate(main)?,
        })
    }

    /// The main part as a prefix that reaches the end of the text.
    pub fn main_to_end(&self) -> Hir {
        Hir::concat(vec![self.main.clone(), Hir::look(Look::End)])
    }
}

fn stays_at_start(item: &Ast) -> bool {
    match item {
        Ast::Flags(_) => true,
        Ast::Assertion(assertion) => {
            matches!(
                assertion.kind,
                AssertionKind::StartLine | AssertionKind::StartText
            )
        }
        _ => false,
    }
}

/// Parses with each look-ahead as a plain group, and says where those are, the last one first.
///
/// The parser stops at a look-ahead, which makes it the judge of what is one and what is only
/// `(?=` in a class or a comment.
fn parse(regexp: &str, flags: PatternFlags) -> Result<(Ast, Vec<LookAhead<Span>>), PatternError> {
    let mut source = regexp.to_owned();
    let mut marks = Vec::new();
    loop {
        let mut parser = ast::parse::ParserBuilder::new()
            .ignore_whitespace(flags.contains(PatternFlags::COMMENTS))
            .nest_limit(64)
            .build();
        let error = match parser.parse(&source) {
            Ok(ast) => return Ok((ast, marks)),
            Err(error) => error,
        };
        let span = *error.span();
        let (written, after) =
            source[span.start.offset..].split_at(span.end.offset - span.start.offset);
        let problem = match error.kind() {
            ast::ErrorKind::UnsupportedLookAround
                if written.ends_with("<=") || written.ends_with("<!") =>
            {
                LOOK_BEHIND.to_owned()
            }
            ast::ErrorKind::UnsupportedLookAround if marks.len() == MAX_LOOK_AHEADS => {
                format!("a pattern may have at most {MAX_LOOK_AHEADS} look-aheads")
            }
            ast::ErrorKind::UnsupportedLookAround => {
                marks.insert(
                    0,
                    LookAhead {
                        negated: written.ends_with('!'),
                        prefix: span,
                    },
                );
                source.replace_range(span.end.offset - 1..span.end.offset, ":");
                continue;
            }
            ast::ErrorKind::UnsupportedBackreference => BACK_REFERENCE.to_owned(),
            ast::ErrorKind::EscapeUnrecognized if written == r"\k" && after.starts_with('<') => {
                BACK_REFERENCE.to_owned()
            }
            other => other.to_string(),
        };
        return Err(PatternError::at(regexp, &span, problem));
    }
}
