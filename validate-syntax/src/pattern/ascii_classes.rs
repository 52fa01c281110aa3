//! Gives a syntax tree its meaning, in which the shorthand classes are ASCII.

use std::mem;

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem, Flag};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};

use super::error::PatternError;
use super::flags::PatternFlags;

pub(super) fn translate(
    regexp: &str,
    flags: PatternFlags,
    mut ast: Ast,
) -> Result<Hir, PatternError> {
    let mut scope = FlagScope {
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
struct FlagScope<'a> {
    regexp: &'a str,
    case_insensitive: bool,
    /// False once `u` is set or cleared: both then mean what they do in the `regex` crate.
    narrows: bool,
}

impl FlagScope<'_> {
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
