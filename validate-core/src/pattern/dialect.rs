//! The pattern dialect: the syntax of the `regex` crate, with Java's classes and leading
//! look-aheads.
//!
//! The macro and the library must agree on it, so `validate-derive` links to this file, which
//! depends on nothing but `regex-syntax`.

use std::ops::BitOr;
use std::{fmt, mem};

use regex_syntax::ast::{self, AssertionKind, Ast, ClassSet, ClassSetItem, Flag, Span};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Class, Hir, HirKind, Look};

/// The most memory that the automaton of one part of a pattern may take, in bytes.
pub(crate) const SIZE_LIMIT: usize = 10 << 20;
const MAX_PATTERN_BYTES: usize = 64 << 10;
const MAX_LOOK_AHEADS: usize = 32;

/// How a pattern is read. Combine flags with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PatternFlags(u8);

impl PatternFlags {
    /// No flag.
    pub const NONE: Self = Self(0);
    /// Letters match in either case, by Unicode's simple case folding. Inline: `(?i)`.
    pub const CASE_INSENSITIVE: Self = Self(1);
    /// `^` and `$` match at the start and the end of each line. Inline: `(?m)`.
    pub const MULTILINE: Self = Self(1 << 1);
    /// `.` matches `\n` and `\r` too. Inline: `(?s)`.
    pub const DOTALL: Self = Self(1 << 2);
    /// White space is ignored, and `#` starts a comment. Inline: `(?x)`.
    pub const COMMENTS: Self = Self(1 << 3);
    /// `\d`, `\w`, `\s` and `\b` cover Unicode, not just ASCII. Inline: `(?u)`.
    pub const UNICODE: Self = Self(1 << 4);

    /// In the order of their bits.
    pub(crate) const NAMES: [&str; 5] = [
        "case_insensitive",
        "multiline",
        "dotall",
        "comments",
        "unicode",
    ];

    /// The flag that has this name in `flags(…)`, such as `dotall`.
    pub fn from_name(name: &str) -> Option<Self> {
        let bit = Self::NAMES.iter().position(|known| *known == name)?;
        Some(Self(1 << bit))
    }

    /// The names of the flags that are set.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        let names = Self::NAMES.into_iter().enumerate();
        names.filter_map(move |(bit, name)| self.contains(Self(1 << bit)).then_some(name))
    }

    /// `self | other`, for constants.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every flag of `other` is set.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

impl BitOr for PatternFlags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

/// Why a pattern cannot be compiled.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PatternError(Mistake);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Mistake {
    /// `position` counts characters, from 1.
    Syntax {
        problem: String,
        position: usize,
    },
    TooLarge,
}

impl PatternError {
    pub(crate) const TOO_LARGE: Self = Self(Mistake::TooLarge);

    fn at(regexp: &str, span: &Span, problem: impl ToString) -> Self {
        Self(Mistake::Syntax {
            problem: problem.to_string(),
            position: regexp[..span.start.offset].chars().count() + 1,
        })
    }
}

impl fmt::Display for PatternError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Mistake::Syntax { problem, position } => {
                write!(f, "invalid pattern at character {position}: {problem}")
            }
            Mistake::TooLarge => f.write_str(
                "the pattern is too large; in place of a long repetition such as `{1,5000}`, \
                 write `+` and limit the length with `size`",
            ),
        }
    }
}

impl std::error::Error for PatternError {}

const MISPLACED_LOOK_AHEAD: &str = "a look-ahead works only at the start of the whole pattern; \
    move it there, as in `(?=a)(?:b|c)`, or use a second `pattern` or `custom(…)`";
const LOOK_BEHIND: &str = "look-behind is not supported; use a look-ahead at the start, as in \
    `(?!.*-$)`, a second `pattern` or `custom(…)`";
const BACK_REFERENCE: &str =
    "back-references cannot be matched in linear time; use `custom(…)` or `check(…)`";

/// What a pattern means, with its flags applied.
pub(crate) struct Parsed {
    pub(crate) look_aheads: Vec<LookAhead<Hir>>,
    /// What the whole text must match. It has no anchors but those that were written.
    pub(crate) main: Hir,
}

/// What the text must start with, or must not.
#[derive(Clone, Debug)]
pub(crate) struct LookAhead<T> {
    pub(crate) negated: bool,
    pub(crate) prefix: T,
}

impl Parsed {
    pub(crate) fn new(regexp: &str, flags: PatternFlags) -> Result<Self, PatternError> {
        if regexp.len() > MAX_PATTERN_BYTES {
            return Err(PatternError::TOO_LARGE);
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
    pub(crate) fn main_to_end(&self) -> Hir {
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

fn translate(regexp: &str, flags: PatternFlags, mut ast: Ast) -> Result<Hir, PatternError> {
    let mut scope = Scope {
        regexp,
        case_insensitive: flags.contains(PatternFlags::CASE_INSENSITIVE),
        narrows: !flags.contains(PatternFlags::UNICODE),
    };
    scope.narrow(&mut ast)?;
    to_hir(regexp, flags, &ast)
}

fn to_hir(regexp: &str, flags: PatternFlags, ast: &Ast) -> Result<Hir, PatternError> {
    TranslatorBuilder::new()
        .case_insensitive(flags.contains(PatternFlags::CASE_INSENSITIVE))
        .multi_line(flags.contains(PatternFlags::MULTILINE))
        .dot_matches_new_line(flags.contains(PatternFlags::DOTALL))
        .crlf(true)
        .build()
        .translate(regexp, ast)
        .map_err(|error| PatternError::at(regexp, error.span(), error.kind()))
}

/// Narrows `\d`, `\w`, `\s` and `\b` to ASCII, while `.`, `[^…]` and `\p{…}` stay Unicode.
#[derive(Clone, Copy)]
struct Scope<'a> {
    regexp: &'a str,
    case_insensitive: bool,
    /// False once `u` is set or cleared: both then mean what they do in the `regex` crate.
    narrows: bool,
}

impl Scope<'_> {
    fn set(&mut self, flags: &ast::Flags) {
        self.case_insensitive = flags
            .flag_state(Flag::CaseInsensitive)
            .unwrap_or(self.case_insensitive);
        self.narrows &= flags.flag_state(Flag::Unicode).is_none();
    }

    fn narrow(&mut self, ast: &mut Ast) -> Result<(), PatternError> {
        match ast {
            Ast::Flags(set) => self.set(&set.flags),
            Ast::Group(group) => {
                let mut inner = *self;
                if let Some(flags) = group.flags() {
                    inner.set(flags);
                }
                inner.narrow(&mut group.ast)?;
            }
            Ast::Repetition(repetition) => self.narrow(&mut repetition.ast)?,
            Ast::Concat(concat) => concat
                .asts
                .iter_mut()
                .try_for_each(|ast| self.narrow(ast))?,
            Ast::Alternation(choice) => choice
                .asts
                .iter_mut()
                .try_for_each(|ast| self.narrow(ast))?,
            Ast::Assertion(_) if self.narrows => clear(Flag::Unicode, ast),
            Ast::ClassPerl(class) if self.narrows => {
                *ast = bracket(ClassSetItem::Perl((**class).clone()));
                self.narrow(ast)?;
            }
            Ast::ClassBracketed(class) if self.narrows => {
                self.narrow_set(&mut class.kind)?;
                // Folding would add the Kelvin sign to `\w`, so the other items are folded alone.
                clear(Flag::CaseInsensitive, ast);
            }
            _ => {}
        }
        Ok(())
    }

    fn narrow_set(self, set: &mut ClassSet) -> Result<(), PatternError> {
        match set {
            ClassSet::Item(item) => self.narrow_item(item),
            ClassSet::BinaryOp(operation) => {
                self.narrow_set(&mut operation.lhs)?;
                self.narrow_set(&mut operation.rhs)
            }
        }
    }

    fn narrow_item(self, item: &mut ClassSetItem) -> Result<(), PatternError> {
        match item {
            ClassSetItem::Perl(class) => {
                let kind = match class.kind {
                    ast::ClassPerlKind::Digit => ast::ClassAsciiKind::Digit,
                    ast::ClassPerlKind::Space => ast::ClassAsciiKind::Space,
                    ast::ClassPerlKind::Word => ast::ClassAsciiKind::Word,
                };
                *item = ClassSetItem::Ascii(ast::ClassAscii {
                    span: class.span,
                    kind,
                    negated: class.negated,
                });
            }
            ClassSetItem::Bracketed(class) => self.narrow_set(&mut class.kind)?,
            ClassSetItem::Union(union) => union
                .items
                .iter_mut()
                .try_for_each(|item| self.narrow_item(item))?,
            _ if self.case_insensitive => *item = self.fold(item)?,
            _ => {}
        }
        Ok(())
    }

    /// The characters of the item in every letter case.
    fn fold(self, item: &ClassSetItem) -> Result<ClassSetItem, PatternError> {
        let folded = to_hir(
            self.regexp,
            PatternFlags::CASE_INSENSITIVE,
            &bracket(item.clone()),
        )?;
        let HirKind::Class(Class::Unicode(class)) = folded.kind() else {
            // One character that has no case, or none at all.
            return Ok(item.clone());
        };
        let span = *item.span();
        let literal = |c| ast::Literal {
            span,
            kind: ast::LiteralKind::Verbatim,
            c,
        };
        let ranges = class.iter().map(|range| {
            ClassSetItem::Range(ast::ClassSetRange {
                span,
                start: literal(range.start()),
                end: literal(range.end()),
            })
        });
        Ok(ClassSetItem::Union(ast::ClassSetUnion {
            span,
            items: ranges.collect(),
        }))
    }
}

/// `[item]`
fn bracket(item: ClassSetItem) -> Ast {
    Ast::class_bracketed(ast::ClassBracketed {
        span: *item.span(),
        negated: false,
        kind: ClassSet::Item(item),
    })
}

/// Turns `ast` into `(?-flag:ast)`.
fn clear(flag: Flag, ast: &mut Ast) {
    let span = *ast.span();
    let kinds = [ast::FlagsItemKind::Negation, ast::FlagsItemKind::Flag(flag)];
    let items = kinds.map(|kind| ast::FlagsItem { span, kind }).into();
    *ast = Ast::group(ast::Group {
        span,
        kind: ast::GroupKind::NonCapturing(ast::Flags { span, items }),
        ast: Box::new(mem::replace(ast, Ast::empty(span))),
    });
}
