//! Slots as the tree of a document.

use std::ops::Range;

use super::data::FormFile;
use super::slots::{Holds, Shown, SlotId, Slots};
use crate::input::document::{Content, MapEntry, NodeId, Tree};

/// Which slot each value of a tree stands for.
pub(super) struct Drawing {
    /// By node.
    slots: Vec<Option<SlotId>>,
}

impl Drawing {
    /// Replaces `tree`.
    pub(super) fn of(slots: &Slots<'_>, text: &str, tree: &mut Tree) -> Self {
        *tree = Tree::default();
        let mut drawer = TreeDrawer {
            slots,
            text,
            tree,
            drawn: Vec::new(),
        };
        drawer.value(Slots::ROOT);
        Self {
            slots: drawer.drawn,
        }
    }

    /// `None` for a key, and for the parts of a file.
    pub(super) fn slot(&self, node: NodeId) -> Option<SlotId> {
        *self.slots.get(node.index())?
    }
}

struct TreeDrawer<'a> {
    slots: &'a Slots<'a>,
    text: &'a str,
    tree: &'a mut Tree,
    drawn: Vec<Option<SlotId>>,
}

impl TreeDrawer<'_> {
    fn value(&mut self, id: SlotId) -> NodeId {
        let slot = &self.slots[id];
        let span = match (slot.pair, slot.holds) {
            (Some(pair), Holds::Value) => pair.value_span.clone(),
            (Some(pair), _) if id != Slots::ROOT => pair.name_span.clone(),
            _ => 0..0,
        };
        let node = self.tree.add(Content::Null, span.clone());
        self.drawn.resize(node.index(), None);
        self.drawn.push(Some(id));

        let mut set = |content| self.tree.set(node, content, span.clone());
        match (&slot.shown, slot.holds, slot.pair) {
            (Shown::Null, ..) | (Shown::AsSent, Holds::Value, None) => {}
            (Shown::As(content), ..) => set(content.clone()),
            (_, Holds::Value, pair) => match pair.and_then(|pair| pair.file) {
                Some(file) => self.file(node, file, span),
                None => set(Content::text(slot.text().unwrap_or_default(), self.text)),
            },
            (_, Holds::Elements, _) => {
                set(Content::List(Vec::new()));
                slot.children
                    .iter()
                    .for_each(|&child| _ = self.element(node, child));
            }
            _ => match self.slots.indexed(id) {
                Some(indexed) => {
                    set(Content::List(Vec::new()));
                    for (index, child) in indexed {
                        let element = self.element(node, child);
                        self.tree.indexes.insert(element, index);
                    }
                }
                None => {
                    set(Content::Map(Vec::new()));
                    slot.children
                        .iter()
                        .for_each(|&child| self.entry(node, child));
                }
            },
        }
        node
    }

    fn element(&mut self, list: NodeId, id: SlotId) -> NodeId {
        let element = self.value(id);
        self.tree.push_element(list, element);
        element
    }

    fn entry(&mut self, map: NodeId, id: SlotId) {
        let slot = &self.slots[id];
        match slot.shown {
            Shown::Withheld { .. } | Shown::Never => {}
            Shown::Spread => slot
                .children
                .iter()
                .for_each(|&child| self.entry(map, child)),
            _ => {
                let span = slot.pair.map_or(0..0, |pair| pair.name_span.clone());
                let key = self.tree.add(Content::text(slot.key, self.text), span);
                let value = self.value(id);
                self.tree.push_entry(map, MapEntry { key, value });
            }
        }
    }

    fn file(&mut self, map: NodeId, file: &FormFile, span: Range<usize>) {
        self.tree.set(map, Content::Map(Vec::new()), span.clone());
        let text = |text: &Option<Box<str>>| text.clone().map_or(Content::Null, Content::Text);
        for (name, content) in [
            ("file_name", text(&file.file_name)),
            ("content_type", text(&file.content_type)),
            ("bytes", Content::Bytes(file.bytes.clone())),
        ] {
            let key = self.tree.add(Content::Text(name.into()), span.clone());
            let value = self.tree.add(content, span.clone());
            self.tree.push_entry(map, MapEntry { key, value });
        }
    }
}
