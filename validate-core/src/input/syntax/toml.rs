//! TOML, by the `toml` crate.

use std::ops::Range;

use serde::de::DeserializeSeed;
use toml::de::{DeTable, DeValue, Deserializer, Error};

use super::{Rejection, SyntaxFault};
use crate::input::document::{Content, MAX_NESTING, MapEntry, NodeId, Tree};

#[inline]
pub(super) fn deserialize<'de, S: DeserializeSeed<'de>>(
    text: &'de str,
    seed: S,
) -> Result<S::Value, Rejection> {
    let read = Deserializer::parse(text).and_then(|toml| seed.deserialize(toml));
    read.map_err(|error| Rejection {
        offset: offset(&error),
        limit: None,
    })
}

fn offset(error: &Error) -> usize {
    error.span().map_or(0, |span| span.start)
}

pub(super) fn parse(text: &str, tree: &mut Tree) -> Result<(), SyntaxFault> {
    let root =
        DeTable::parse(text).map_err(|error| SyntaxFault::at(offset(&error), error.message()))?;
    add(&DeValue::Table(root.into_inner()), 0..0, text, tree, 1).map(drop)
}

fn add(
    value: &DeValue<'_>,
    span: Range<usize>,
    text: &str,
    tree: &mut Tree,
    depth: usize,
) -> Result<NodeId, SyntaxFault> {
    let content = content(value, text);
    if content.is_container() && depth > MAX_NESTING {
        return Err(SyntaxFault::too_deep(span.start, MAX_NESTING));
    }
    let node = tree.add(content, span);
    match value {
        DeValue::Array(elements) => {
            for element in elements {
                let element = add(element.get_ref(), element.span(), text, tree, depth + 1)?;
                tree.push_element(node, element);
            }
        }
        DeValue::Table(table) => {
            for (key, value) in table {
                let key = tree.add(Content::text(key.get_ref(), text), key.span());
                let value = add(value.get_ref(), value.span(), text, tree, depth + 1)?;
                tree.push_entry(node, MapEntry { key, value });
            }
        }
        _ => {}
    }
    Ok(node)
}

fn content(value: &DeValue<'_>, text: &str) -> Content {
    match value {
        DeValue::String(string) => Content::text(string, text),
        DeValue::Integer(integer) => {
            let (digits, radix) = (integer.as_str(), integer.radix());
            (i64::from_str_radix(digits, radix).map(Content::Signed))
                .or_else(|_| {
                    i128::from_str_radix(digits, radix).map(|it| Content::integer(&it.to_string()))
                })
                .or_else(|_| {
                    u128::from_str_radix(digits, radix).map(|it| Content::integer(&it.to_string()))
                })
                .unwrap_or(Content::Unfit)
        }
        DeValue::Float(float) => match float.as_str().parse::<f64>() {
            Ok(number) if !number.is_infinite() || float.as_str().contains("inf") => {
                Content::Float(number)
            }
            _ => Content::Unfit,
        },
        DeValue::Boolean(boolean) => Content::Bool(*boolean),
        DeValue::Datetime(datetime) => Content::Datetime(Box::new(*datetime)),
        DeValue::Array(elements) => Content::List(Vec::with_capacity(elements.len())),
        DeValue::Table(table) => Content::Map(Vec::with_capacity(table.len())),
    }
}
