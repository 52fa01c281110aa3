//! YAML, by `serde-saphyr` and the events of its parser.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::ops::Range;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Visitor};
use serde_saphyr::granit_parser::{Event, Parser, ScalarStyle, Tag};
use serde_saphyr::{Error, NonFiniteFloatPolicy, Options, budget::BudgetBreach};

use super::{Rejection, SyntaxFault};
use crate::input::document::{Content, MapEntry, NodeId, Tree, char_start};

/// The limit of `serde-saphyr`. Unoptimized, twice as many overflow the stack of a thread.
const LEVELS: usize = 64;

/// What aliases may add to a document: events of the parser, and bytes of text.
const ALIAS_EVENTS: usize = 250_000;
const ALIAS_BYTES: usize = 64 << 20;

/// Limits what aliases add, and not the size of the document itself.
fn options(text: &str) -> Options {
    serde_saphyr::options! {
        with_snippet: false,
        alias_limits: serde_saphyr::alias_limits! { max_total_replayed_events: ALIAS_EVENTS },
        budget: serde_saphyr::budget! {
            max_depth: LEVELS,
            max_events: usize::MAX,
            max_nodes: usize::MAX,
            max_total_scalar_bytes: ALIAS_BYTES.saturating_add(text.len()),
            enforce_alias_anchor_ratio: false,
        },
    }
}

#[inline]
pub(super) fn deserialize<'de, S: DeserializeSeed<'de>>(
    text: &'de str,
    seed: S,
) -> Result<S::Value, Rejection> {
    serde_saphyr::with_deserializer_from_str_with_options(text, options(text), |yaml| {
        seed.deserialize(yaml)
    })
    .map_err(|error| reject(&error))
}

#[cold]
fn reject(error: &Error) -> Rejection {
    let offset = error.location().and_then(|at| at.span().byte_offset());
    let offset = offset
        .and_then(|offset| offset.try_into().ok())
        .unwrap_or(0);
    let broken = match (error.budget_breach(), error.original_error()) {
        (Some(BudgetBreach::Depth { .. }), _) => Some(SyntaxFault::too_deep(offset, LEVELS)),
        (Some(_), _)
        | (
            _,
            Error::AliasReplayLimitExceeded { .. } | Error::AliasReplayStackDepthExceeded { .. },
        ) => Some(over_budget(offset)),
        _ => None,
    };
    Rejection {
        offset,
        limit: broken.map(|broken| broken.reason),
    }
}

fn over_budget(offset: usize) -> SyntaxFault {
    SyntaxFault::at(offset, "anchors and aliases expand beyond their budget")
}

pub(super) fn parse(text: &str, tree: &mut Tree) -> Result<(), SyntaxFault> {
    let mut builder = YamlTree {
        text,
        tree,
        open: Vec::new(),
        anchors: HashMap::new(),
        copied_nodes: 0,
        copied_bytes: 0,
    };
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| {
            let offset = char_start(text, error.marker().byte_offset().unwrap_or(0));
            SyntaxFault::at(
                false_space_near(text, offset).unwrap_or(offset),
                error.info(),
            )
        })?;
        builder.take(event, span.byte_range().unwrap_or_default())?;
    }
    if tree.len() == 0 {
        tree.add(Content::Map(Vec::new()), 0..0);
    }
    Ok(())
}

/// A no-break space after a colon, in this line or the one before. It makes text of the key and its
/// value, and the parser fails only later.
fn false_space_near(text: &str, offset: usize) -> Option<usize> {
    let line_start = |end: usize| text[..end].rfind(['\r', '\n']).map_or(0, |at| at + 1);
    let start = line_start(text[..line_start(offset)].trim_end().len());
    let end = text[offset..]
        .find(['\r', '\n'])
        .map_or(text.len(), |len| offset + len);
    let mut after_colons = text[start..end]
        .match_indices(':')
        .map(|(at, _)| start + at + 1);
    after_colons.find(|&at| text[at..].starts_with(|it: char| it.is_whitespace() && !it.is_ascii()))
}

struct YamlTree<'a> {
    text: &'a str,
    tree: &'a mut Tree,
    open: Vec<Unfinished>,
    anchors: HashMap<usize, NodeId>,
    copied_nodes: usize,
    copied_bytes: usize,
}

/// A sequence or mapping that has not ended.
struct Unfinished {
    node: NodeId,
    anchor: usize,
    /// Of a mapping, keys and values in turn.
    children: Vec<NodeId>,
}

impl YamlTree<'_> {
    fn take(&mut self, event: Event<'_>, span: Range<usize>) -> Result<(), SyntaxFault> {
        let after_the_root = self.open.is_empty() && self.tree.len() > 0;
        let (node, anchor) = match event {
            // A closing `---` begins a document with nothing in it.
            Event::Scalar { ref value, .. }
                if after_the_root && (value.is_empty() || span.is_empty()) =>
            {
                return Ok(());
            }
            Event::Scalar { .. } | Event::SequenceStart { .. } | Event::MappingStart { .. }
                if after_the_root =>
            {
                return Err(SyntaxFault::at(span.start, "a second document begins here"));
            }
            Event::Scalar {
                value,
                style,
                anchor_id,
                tag,
                ..
            } => {
                let content = self.scalar(&value, style, tag.as_deref());
                (self.add(content, span, tag.as_deref()), anchor_id)
            }
            Event::SequenceStart { anchor_id, tag, .. } => {
                return self.begin(Content::List(Vec::new()), span, anchor_id, tag.as_deref());
            }
            Event::MappingStart { anchor_id, tag, .. } => {
                return self.begin(Content::Map(Vec::new()), span, anchor_id, tag.as_deref());
            }
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => {
                let Some(ended) = self.open.pop() else {
                    return Ok(());
                };
                self.end(&ended)?;
                (ended.node, ended.anchor)
            }
            Event::Alias { anchor_id, .. } => {
                let Some(&anchored) = self.anchors.get(&anchor_id) else {
                    return Err(SyntaxFault::at(
                        span.start,
                        "this alias lies inside its own anchor",
                    ));
                };
                (self.copy(anchored, self.open.len(), span.start)?, 0)
            }
            _ => return Ok(()),
        };
        if anchor != 0 {
            self.anchors.insert(anchor, node);
        }
        if let Some(parent) = self.open.last_mut() {
            parent.children.push(node);
        }
        Ok(())
    }

    fn add(&mut self, content: Content, span: Range<usize>, tag: Option<&Tag>) -> NodeId {
        let node = self.tree.add(content, span.clone());
        if let Some(tag) = tag {
            let name = self.tree.add(Content::Text(tag.suffix().into()), span);
            self.tree.tags.insert(node, name);
        }
        node
    }

    fn begin(
        &mut self,
        content: Content,
        span: Range<usize>,
        anchor: usize,
        tag: Option<&Tag>,
    ) -> Result<(), SyntaxFault> {
        if self.open.len() >= LEVELS {
            return Err(SyntaxFault::too_deep(span.start, LEVELS));
        }
        let (node, children) = (self.add(content, span, tag), Vec::new());
        self.open.push(Unfinished {
            node,
            anchor,
            children,
        });
        Ok(())
    }

    fn end(
        &mut self,
        &Unfinished {
            node, ref children, ..
        }: &Unfinished,
    ) -> Result<(), SyntaxFault> {
        if let Content::List(_) = self.tree.content(node) {
            children
                .iter()
                .for_each(|&element| self.tree.push_element(node, element));
            return Ok(());
        }
        let (mut names, mut merged) = (HashSet::new(), Vec::new());
        for (key, value) in children.chunks_exact(2).map(|pair| (pair[0], pair[1])) {
            let span = self.tree.span(key);
            if self.text.get(span.clone()) == Some("<<") {
                match self.tree.content(value) {
                    Content::List(maps) => merged.extend(maps),
                    _ => merged.push(value),
                }
            } else if self.name(key).is_some_and(|name| !names.insert(name)) {
                return Err(SyntaxFault::at(span.start, "this key is given twice"));
            } else {
                self.tree.push_entry(node, MapEntry { key, value });
            }
        }
        for map in merged {
            let at = self.tree.span(map).start;
            let entries = match self.tree.content(map) {
                Content::Map(entries) => entries.clone(),
                Content::Null => continue,
                _ => {
                    return Err(SyntaxFault::at(
                        at,
                        "`<<` takes a mapping, or a list of them",
                    ));
                }
            };
            for entry in entries {
                if self.name(entry.key).is_none_or(|name| names.insert(name)) {
                    self.tree.push_entry(node, entry);
                } else {
                    self.tree.overridden.push(entry.value);
                }
            }
        }
        Ok(())
    }

    /// What tells one scalar key from another.
    fn name(&self, key: NodeId) -> Option<(bool, Box<str>)> {
        Some(match self.tree.content(key) {
            Content::List(_) | Content::Map(_) => return None,
            Content::Text(text) => (true, text.clone()),
            Content::Verbatim(span) => (true, self.text[span.clone()].into()),
            _ => (false, self.text.get(self.tree.span(key))?.into()),
        })
    }

    /// A copy keeps the place of its original, which is where its text stands.
    fn copy(
        &mut self,
        original: NodeId,
        depth: usize,
        alias: usize,
    ) -> Result<NodeId, SyntaxFault> {
        let content = self.tree.content(original).clone();
        let shell = match &content {
            Content::List(_) | Content::Map(_) if depth >= LEVELS => {
                return Err(SyntaxFault::too_deep(alias, LEVELS));
            }
            Content::List(_) => Content::List(Vec::new()),
            Content::Map(_) => Content::Map(Vec::new()),
            scalar => {
                self.copied_bytes += self.tree.span(original).len();
                scalar.clone()
            }
        };
        self.copied_nodes += 1;
        if self.copied_nodes > ALIAS_EVENTS || self.copied_bytes > ALIAS_BYTES + self.text.len() {
            return Err(over_budget(alias));
        }
        let copy = self.tree.add(shell, self.tree.span(original));
        if let Some(&tag) = self.tree.tags.get(&original) {
            self.tree.tags.insert(copy, tag);
        }
        match content {
            Content::List(elements) => {
                for element in elements {
                    let element = self.copy(element, depth + 1, alias)?;
                    self.tree.push_element(copy, element);
                }
            }
            Content::Map(entries) => {
                for entry in entries {
                    let key = self.copy(entry.key, depth + 1, alias)?;
                    let value = self.copy(entry.value, depth + 1, alias)?;
                    self.tree.push_entry(copy, MapEntry { key, value });
                }
            }
            _ => {}
        }
        Ok(copy)
    }

    fn scalar(&self, value: &str, style: ScalarStyle, tag: Option<&Tag>) -> Content {
        let core_tag = tag.filter(|tag| tag.handle() == "tag:yaml.org,2002:");
        let resolved = match core_tag.map(Tag::suffix) {
            Some("str") => None,
            Some("int" | "float" | "bool" | "null") => resolve(value),
            Some("binary" | "timestamp") => Some(Content::Foreign),
            _ if style.is_plain() => resolve(value),
            _ => None,
        };
        resolved.unwrap_or_else(|| Content::text(value, self.text))
    }
}

/// What a scalar without quotes is, unless it is text. All but the plainest are put to the format.
fn resolve(plain: &str) -> Option<Content> {
    match plain.as_bytes() {
        [] => return Some(Content::Null),
        b"true" | b"false" => return Some(Content::Bool(plain == "true")),
        [b'1'..=b'9', rest @ ..] if rest.len() < 19 && rest.iter().all(u8::is_ascii_digit) => {
            return Some(Content::integer(plain));
        }
        [b'0'..=b'9' | b'+' | b'-' | b'.' | b'~', ..] => {}
        word if word.len() <= "false".len() => {}
        _ => return None,
    }
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"+-._~".contains(&byte);
    if !plain.bytes().all(is_plain) || matches!(plain, "-" | "---" | "...") {
        return None;
    }
    let options = serde_saphyr::options! {
        with_snippet: false,
        non_finite_float_policy: NonFiniteFloatPolicy::PassThrough,
    };
    serde_saphyr::from_str_with_options(plain, options)
        .ok()
        .map(|Resolved(content)| content)
}

/// A scalar that is not text.
struct Resolved(Content);

impl<'de> Deserialize<'de> for Resolved {
    fn deserialize<D: Deserializer<'de>>(yaml: D) -> Result<Self, D::Error> {
        yaml.deserialize_any(Self(Content::Null))
    }
}

macro_rules! resolve_to {
    ($($visit:ident($ty:ty) => $content:expr;)*) => {$(
        fn $visit<E>(self, value: $ty) -> Result<Self, E> {
            Ok(Self($content(value)))
        }
    )*};
}

impl Visitor<'_> for Resolved {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("null, a boolean or a number")
    }

    fn visit_unit<E>(self) -> Result<Self, E> {
        Ok(self)
    }

    resolve_to! {
        visit_bool(bool) => Content::Bool;
        visit_u64(u64) => Content::Unsigned;
        visit_i64(i64) => Content::Signed;
        visit_u128(u128) => |wide: u128| Content::integer(&wide.to_string());
        visit_i128(i128) => |wide: i128| Content::integer(&wide.to_string());
        visit_f64(f64) => Content::Float;
    }
}
