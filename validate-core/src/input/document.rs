//! A document of any format as a tree, in which each value knows its place in the text.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

/// How many lists and maps may lie inside each other.
pub(super) const MAX_NESTING: usize = 128;

/// The format of a document.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Syntax {
    Json,
    Toml,
    Yaml,
    Form,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct NodeId(usize);

impl NodeId {
    pub(super) const ROOT: Self = Self(0);

    pub(super) fn index(self) -> usize {
        self.0
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct MapEntry {
    pub(super) key: NodeId,
    pub(super) value: NodeId,
}

#[derive(Clone)]
pub(super) enum Content {
    Null,
    Bool(bool),
    Unsigned(u64),
    Signed(i64),
    /// An integer beyond 64 bits, in decimal digits.
    Wide(Box<str>),
    Float(f64),
    /// Text that stands in the document as it is, so that it can be borrowed.
    Verbatim(Range<usize>),
    Text(Box<str>),
    #[cfg(feature = "toml")]
    Datetime(Box<toml_datetime::Datetime>),
    /// The content of a file in a form.
    Bytes(Arc<[u8]>),
    /// Well-formed, but of no type: `1e999`, or half a surrogate pair.
    Unfit,
    /// What only the format's own deserializer understands, such as YAML's `!!binary`.
    Foreign,
    List(Vec<NodeId>),
    Map(Vec<MapEntry>),
}

impl Content {
    pub(super) fn is_container(&self) -> bool {
        matches!(self, Self::List(_) | Self::Map(_))
    }

    /// An integer from its decimal digits.
    pub(super) fn integer(digits: &str) -> Self {
        (digits.parse().map(Self::Unsigned))
            .or_else(|_| digits.parse().map(Self::Signed))
            .unwrap_or_else(|_| Self::Wide(digits.into()))
    }

    /// `part`, which costs nothing if it is a slice of `document`.
    pub(super) fn text(part: &str, document: &str) -> Self {
        span_in(document, part).map_or_else(|| Self::Text(part.into()), Self::Verbatim)
    }
}

/// Where `part` lies, if it is a slice of `whole`.
pub(super) fn span_in(whole: &str, part: &str) -> Option<Range<usize>> {
    let start = part.as_ptr().addr().checked_sub(whole.as_ptr().addr())?;
    (start + part.len() <= whole.len()).then(|| start..start + part.len())
}

/// The start of the character that the byte at `offset` is part of.
pub(super) fn char_start(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len()))
        .rfind(|&at| text.is_char_boundary(at))
        .unwrap_or(0)
}

struct TreeNode {
    content: Content,
    span: Range<usize>,
    /// The root, and a node that is not in the tree, is its own parent.
    parent: NodeId,
    /// The position of its element or entry in the parent.
    position: usize,
}

/// The nodes of a document. The first that is added is the root.
#[derive(Default)]
pub(super) struct Tree {
    nodes: Vec<TreeNode>,
    /// The names in YAML's `!Variant value`, by that value.
    pub(super) tags: HashMap<NodeId, NodeId>,
    /// The values that YAML's `<<` would have added, had their keys not been there already.
    pub(super) overridden: Vec<NodeId>,
    /// The indexes that a form's names have for elements, which may leave gaps.
    pub(super) indexes: HashMap<NodeId, usize>,
}

impl Tree {
    pub(super) fn add(&mut self, content: Content, span: Range<usize>) -> NodeId {
        let id = NodeId(self.nodes.len());
        self.nodes.push(TreeNode {
            content,
            span,
            parent: id,
            position: 0,
        });
        id
    }

    pub(super) fn push_element(&mut self, list: NodeId, element: NodeId) {
        if let Content::List(elements) = &mut self.nodes[list.0].content {
            let position = elements.len();
            elements.push(element);
            self.adopt(list, position, element);
        }
    }

    pub(super) fn push_entry(&mut self, map: NodeId, entry: MapEntry) {
        if let Content::Map(entries) = &mut self.nodes[map.0].content {
            let position = entries.len();
            entries.push(entry);
            self.adopt(map, position, entry.key);
            self.adopt(map, position, entry.value);
        }
    }

    fn adopt(&mut self, parent: NodeId, position: usize, child: NodeId) {
        let child = &mut self.nodes[child.0];
        (child.parent, child.position) = (parent, position);
    }

    pub(super) fn set(&mut self, node: NodeId, content: Content, span: Range<usize>) {
        let node = &mut self.nodes[node.0];
        (node.content, node.span) = (content, span);
    }

    pub(super) fn end_at(&mut self, node: NodeId, end: usize) {
        self.nodes[node.0].span.end = end;
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = NodeId> + use<> {
        (0..self.nodes.len()).map(NodeId)
    }

    pub(super) fn content(&self, node: NodeId) -> &Content {
        &self.nodes[node.0].content
    }

    pub(super) fn span(&self, node: NodeId) -> Range<usize> {
        self.nodes[node.0].span.clone()
    }

    /// The list or map that holds `node`, and the position in it.
    pub(super) fn parent(&self, node: NodeId) -> Option<(NodeId, usize)> {
        let located = &self.nodes[node.0];
        (located.parent != node).then_some((located.parent, located.position))
    }

    /// The entry whose key or value `node` is.
    pub(super) fn entry_of(&self, node: NodeId) -> Option<MapEntry> {
        let (parent, position) = self.parent(node)?;
        match self.content(parent) {
            Content::Map(entries) => Some(entries[position]),
            _ => None,
        }
    }

    pub(super) fn is_key(&self, node: NodeId) -> bool {
        self.entry_of(node).is_some_and(|entry| entry.key == node)
    }

    /// Visits `node` and all that is in it, keys too.
    pub(super) fn for_all_in(&self, node: NodeId, visit: &mut impl FnMut(NodeId)) {
        visit(node);
        match self.content(node) {
            Content::List(elements) => elements.iter().for_each(|&it| self.for_all_in(it, visit)),
            Content::Map(entries) => entries.iter().for_each(|entry| {
                self.for_all_in(entry.key, visit);
                self.for_all_in(entry.value, visit);
            }),
            _ => {}
        }
    }
}

pub(super) struct Document<'de> {
    pub(super) syntax: Syntax,
    /// Only borrowed text is lent to the values that are read.
    pub(super) text: Cow<'de, str>,
    pub(super) tree: Tree,
}

impl Document<'_> {
    /// The text of a string.
    pub(super) fn string(&self, node: NodeId) -> Option<&str> {
        match self.tree.content(node) {
            Content::Verbatim(span) => Some(&self.text[span.clone()]),
            Content::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The text of a string, or any other value as it is written.
    pub(super) fn spelling(&self, node: NodeId) -> &str {
        (self.string(node)).unwrap_or_else(|| self.text.get(self.tree.span(node)).unwrap_or(""))
    }

    /// Whether this is an input of a form that has no value.
    pub(super) fn is_left_empty(&self, node: NodeId) -> bool {
        self.syntax == Syntax::Form
            && self.string(node) == Some("")
            && self.tree.entry_of(node).is_none_or(|it| it.value == node)
    }

    /// The name of an externally tagged variant, and its content if it has any.
    pub(super) fn variant(
        &self,
        node: NodeId,
        content: &Content,
        is_variant: impl Fn(&str) -> bool,
    ) -> Option<(NodeId, Option<NodeId>)> {
        match (self.tree.tags.get(&node), content) {
            (Some(&tag), _) if is_variant(self.spelling(tag)) => Some((tag, Some(node))),
            (_, Content::Map(entries)) => match entries[..] {
                [only] => Some((only.key, Some(only.value))),
                _ => None,
            },
            (_, Content::List(_)) => None,
            _ => {
                (self.syntax == Syntax::Yaml || self.string(node).is_some()).then_some((node, None))
            }
        }
    }
}
