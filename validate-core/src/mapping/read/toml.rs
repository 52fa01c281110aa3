//! TOML, with the line of each value.

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;

use super::limits::check_depth;
use super::source::SourceText;
use crate::notation::{Datum, DatumValue, LoadFindings, Name, Result};

pub(super) fn parse(source: &SourceText, findings: &LoadFindings) -> Result<Datum> {
    check_nesting(source)?;
    let (root, errors) = DeTable::parse_recoverable(&source.text);
    let mut errors: Vec<_> = errors
        .iter()
        .map(|error| (error.span().unwrap_or_default(), error.message()))
        .collect();
    // What follows a mistake on its line is seldom a second one.
    errors.sort_by_key(|(span, _)| span.start);
    errors.dedup_by_key(|(span, _)| source.at(span.start));
    let mut errors = errors
        .into_iter()
        .map(|(span, reason)| source.malformed(span, format_args!("malformed TOML: {reason}")));
    if let Some(last) = errors.next_back() {
        findings.each(errors, Err::<(), _>);
        return Err(last);
    }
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

fn table(table: &DeTable<'_>, source: &SourceText, depth: usize) -> Result<DatumValue> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    let entries = entries.into_iter().map(|(key, value)| {
        let name = Name::new(&**key.get_ref(), source.at(key.span().start));
        Ok((name, datum(value, source, depth + 1)?))
    });
    entries.collect::<Result<_>>().map(DatumValue::Table)
}

fn datum(value: &Spanned<DeValue<'_>>, source: &SourceText, depth: usize) -> Result<Datum> {
    let at = source.at(value.span().start);
    check_depth(depth, at)?;
    let content = match value.get_ref() {
        DeValue::String(text) => DatumValue::Text(text.to_string()),
        DeValue::Integer(integer) => {
            let decimal = i128::from_str_radix(integer.as_str(), integer.radix());
            DatumValue::Bare(
                decimal.map_or_else(|_| integer.to_string(), |decimal| decimal.to_string()),
            )
        }
        DeValue::Float(float) => DatumValue::Bare(float.to_string()),
        DeValue::Boolean(flag) => DatumValue::Bare(flag.to_string()),
        DeValue::Datetime(time) => DatumValue::Bare(time.to_string()),
        DeValue::Array(items) => DatumValue::List(
            items
                .iter()
                .map(|item| datum(item, source, depth + 1))
                .collect::<Result<_>>()?,
        ),
        DeValue::Table(entries) => table(entries, source, depth)?,
    };
    Ok(Datum { content, at })
}
