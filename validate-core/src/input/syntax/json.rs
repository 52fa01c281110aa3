//! JSON, by `serde_json`. A raw value is a slice of the text, which tells where it is.

use std::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::{Rejection, SyntaxFault};
use crate::input::document::{Content, MAX_NESTING, MapEntry, NodeId, Tree, span_in};

/// The limit of `serde_json`.
const LEVELS: usize = MAX_NESTING - 1;

#[inline]
pub(super) fn deserialize<'de, S: DeserializeSeed<'de>>(
    text: &'de str,
    seed: S,
) -> Result<S::Value, Rejection> {
    let mut json = serde_json::Deserializer::from_str(text);
    let value = seed
        .deserialize(&mut json)
        .map_err(|error| reject(text, &error))?;
    json.end().map_err(|error| reject(text, &error))?;
    Ok(value)
}

#[cold]
fn reject(text: &str, error: &serde_json::Error) -> Rejection {
    let offset = offset(text, error);
    let too_deep = error.is_syntax() && error.to_string().starts_with("recursion limit");
    Rejection {
        offset,
        limit: too_deep.then(|| SyntaxFault::too_deep(offset, LEVELS).reason),
    }
}

/// `serde_json` counts bytes, up to and with the one that it stopped at.
fn offset(text: &str, error: &serde_json::Error) -> usize {
    if error.is_eof() {
        return text.len();
    }
    let lines_before = text
        .split_inclusive('\n')
        .take(error.line().saturating_sub(1));
    (lines_before.map(str::len).sum::<usize>() + error.column()).saturating_sub(1)
}

pub(super) fn parse(text: &str, tree: &mut Tree) -> Result<(), SyntaxFault> {
    let mut builder = JsonTree {
        text,
        tree,
        cursor: 0,
        depth: 0,
        open: NodeId::ROOT,
    };
    let mut json = serde_json::Deserializer::from_str(text);
    let parsed = builder.next(|_, _| ()).deserialize(&mut json);
    parsed.and_then(|()| json.end()).map_err(|error| {
        let (mut offset, message) = (offset(text, &error), error.to_string());
        let reason = message
            .rsplit_once(" at line ")
            .map_or(&*message, |(reason, _)| reason);
        let before = text.get(..offset).unwrap_or_default().trim_end();
        let reason = match text.as_bytes().get(offset) {
            None if before.is_empty() => "the document is empty",
            None => "the document ends too early",
            Some(b'/' | b'#') => "JSON has no comments",
            Some(b'\'') => "JSON has only double quotes",
            Some(b']' | b'}') if before.ends_with(',') => {
                offset = before.len() - 1;
                "JSON allows no comma after the last item"
            }
            Some(b'N' | b'I') if reason == "expected value" || before.ends_with('-') => {
                "JSON has no NaN, Infinity or text without quotes"
            }
            _ if reason == "expected ident" => "expected `true`, `false`, `null` or text in quotes",
            _ => reason,
        };
        SyntaxFault {
            node: Some(builder.open),
            ..SyntaxFault::at(offset, reason)
        }
    })
}

pub(super) fn check_nesting(tree: &Tree) -> Result<(), SyntaxFault> {
    let mut nodes = tree.ids();
    match nodes.find(|&node| matches!(tree.content(node), Content::Foreign)) {
        Some(node) => Err(SyntaxFault::too_deep(tree.span(node).start, LEVELS)),
        None => Ok(()),
    }
}

struct JsonTree<'a> {
    text: &'a str,
    tree: &'a mut Tree,
    /// The end of the last token that the parser has passed.
    cursor: usize,
    depth: usize,
    /// The innermost value that has begun and not ended.
    open: NodeId,
}

/// Reads the next value, after `attach` has put it into its list or map.
struct NextValue<'b, 'a, F>(&'b mut JsonTree<'a>, F);

impl<'a> JsonTree<'a> {
    fn next<F: FnOnce(&mut Tree, NodeId)>(&mut self, attach: F) -> NextValue<'_, 'a, F> {
        NextValue(self, attach)
    }

    /// Moves to the next token that is no separator. The parser checks what lies between.
    fn skip_separators(&mut self) {
        let rest = self.text.as_bytes().get(self.cursor..).unwrap_or_default();
        let is_separator = |byte: &&u8| matches!(byte, b' ' | b'\t' | b'\r' | b'\n' | b',' | b':');
        self.cursor += rest.iter().take_while(is_separator).count();
    }

    fn fill(&mut self, node: NodeId, raw: &RawValue) {
        let raw = raw.get();
        let span = span_in(self.text, raw).unwrap_or_default();
        let content = match raw.as_bytes() {
            [b'n', ..] => Content::Null,
            [first @ (b't' | b'f'), ..] => Content::Bool(*first == b't'),
            [b'"', ..] if !raw.contains('\\') => Content::Verbatim(span.start + 1..span.end - 1),
            [b'"', ..] => serde_json::from_str(raw).map_or(Content::Unfit, Content::Text),
            // Nested too deeply, which is no fault where the type ignores it.
            [b'[' | b'{', ..] => Content::Foreign,
            _ if raw != "-0" && !raw.contains(['.', 'e', 'E']) => Content::integer(raw),
            _ => serde_json::from_str(raw).map_or(Content::Unfit, Content::Float),
        };
        self.cursor = span.end;
        self.tree.set(node, content, span);
    }
}

impl<'de, F: FnOnce(&mut Tree, NodeId)> DeserializeSeed<'de> for NextValue<'_, '_, F> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        let Self(builder, attach) = self;
        builder.skip_separators();
        let start = builder.cursor;
        let content = match builder.text.as_bytes().get(start) {
            _ if builder.depth >= LEVELS => Content::Null,
            Some(b'[') => Content::List(Vec::new()),
            Some(b'{') => Content::Map(Vec::new()),
            _ => Content::Null,
        };
        let is_container = content.is_container();
        let node = builder.tree.add(content, start..start);
        attach(builder.tree, node);
        let outer = std::mem::replace(&mut builder.open, node);
        if is_container {
            builder.cursor += 1;
            builder.depth += 1;
            json.deserialize_any(&mut *builder)?;
            builder.depth -= 1;
            builder.skip_separators();
            builder.cursor += 1;
            builder.tree.end_at(node, builder.cursor);
        } else {
            builder.fill(node, Deserialize::deserialize(json)?);
        }
        builder.open = outer;
        Ok(())
    }
}

impl<'de> Visitor<'de> for &mut JsonTree<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut array: A) -> Result<(), A::Error> {
        let list = self.open;
        let attach = |tree: &mut Tree, element| tree.push_element(list, element);
        while array.next_element_seed(self.next(attach))?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let map = self.open;
        while let Some(raw) = object.next_key()? {
            let key = self.tree.add(Content::Null, 0..0);
            self.fill(key, raw);
            let attach = |tree: &mut Tree, value| tree.push_entry(map, MapEntry { key, value });
            object.next_value_seed(self.next(attach))?;
        }
        Ok(())
    }
}
