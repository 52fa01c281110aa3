//! TOML, with the line of each value.

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;

use super::limits::check_depth;
use super::source::SourceText;
use crate::notation::{Content, Datum, Name, Result};

pub(super) fn parse(source: &SourceText) -> Result<Datum> {
    check_nesting(source)?;
    let root = DeTable::parse(&source.text).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        source
            .at(offset)
            .error(format_args!("malformed TOML: {}", error.message()))
    })?;
    Ok(Datum {
        content: table(root.get_ref(), source, 1)?,
        at: source.at(0),
    })
}

/// The parser limits brackets and dotted keys each on their own, and both together would overflow
/// the stack.
fn check_nesting(source: &SourceText) -> Result<()> {
    // For each open bracket: what closes it, and the depth outside it.
    let (mut open, mut depth) = (Vec::new(), 0);
    for token in toml_parser::Source::new(&source.text).lex() {
        match (token.kind(), open.last().copied()) {
            (TokenKind::LeftSquareBracket, _) => {
                open.push((TokenKind::RightSquareBracket, depth));
                depth += 1;
            }
            (TokenKind::LeftCurlyBracket, _) => {
                open.push((TokenKind::RightCurlyBracket, depth));
                depth += 1;
            }
            (TokenKind::Dot, _) => depth += 1,
            (TokenKind::Comma, Some((_, outside))) => depth = outside + 1,
            (TokenKind::Newline, None) => depth = 0,
            (kind, Some((closer, outside))) if kind == closer => {
                open.pop();
                depth = outside;
            }
            _ => {}
        }
        check_depth(depth, source.at(token.span().start()))?;
    }
    Ok(())
}

fn table(table: &DeTable<'_>, source: &SourceText, depth: usize) -> Result<Content> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    let entries = entries.into_iter().map(|(key, value)| {
        let name = Name::new(&**key.get_ref(), source.at(key.span().start));
        Ok((name, datum(value, source, depth + 1)?))
    });
    entries.collect::<Result<_>>().map(Content::Table)
}

fn datum(value: &Spanned<DeValue<'_>>, source: &SourceText, depth: usize) -> Result<Datum> {
    let at = source.at(value.span().start);
    check_depth(depth, at)?;
    let content = match value.get_ref() {
        DeValue::String(text) => Content::Text(text.to_string()),
        DeValue::Integer(integer) => {
            let decimal = i128::from_str_radix(integer.as_str(), integer.radix());
            Content::Bare(
                decimal.map_or_else(|_| integer.to_string(), |decimal| decimal.to_string()),
            )
        }
        DeValue::Float(float) => Content::Bare(float.to_string()),
        DeValue::Boolean(flag) => Content::Bare(flag.to_string()),
        DeValue::Datetime(time) => Content::Bare(time.to_string()),
        DeValue::Array(items) => Content::List(
            items
                .iter()
                .map(|item| datum(item, source, depth + 1))
                .collect::<Result<_>>()?,
        ),
        DeValue::Table(entries) => table(entries, source, depth)?,
    };
    Ok(Datum { content, at })
}
