//! The way to a node, as the document spells it.

use super::secrets::{HIDDEN, Secrets};
use crate::input::document::{Document, NodeId, Tree};
use crate::report::Node;
use crate::value::head;

/// What the names on a stretch of the way are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stretch {
    /// Declared in the type, so never a secret.
    Declared,
    Names,
    Keys,
}

#[derive(Clone)]
pub(super) struct Trail<'a> {
    document: &'a Document<'a>,
    secrets: &'a Secrets,
    pub(super) node: NodeId,
    pub(super) steps: Vec<Node<'a>>,
}

impl<'a> Trail<'a> {
    pub(super) fn new(document: &'a Document<'a>, secrets: &'a Secrets) -> Self {
        Self {
            document,
            secrets,
            node: NodeId::ROOT,
            steps: Vec::new(),
        }
    }

    pub(super) fn tree(&self) -> &'a Tree {
        &self.document.tree
    }

    /// Goes down to `target`.
    pub(super) fn go(&mut self, target: NodeId, stretch: Stretch) {
        let (tree, start) = (&self.document.tree, self.steps.len());
        let mut node = target;
        while let Some((parent, position)) = tree.parent(node).filter(|_| node != self.node) {
            let position = tree.indexes.get(&node).copied().unwrap_or(position);
            self.steps
                .push(tree.entry_of(node).map_or(Node::Index(position), |entry| {
                    let is_hidden = stretch != Stretch::Declared && self.holds_secret(entry.key);
                    let name = if is_hidden {
                        HIDDEN
                    } else {
                        head(self.document.spelling(entry.key))
                    };
                    if stretch == Stretch::Keys {
                        Node::Key(name)
                    } else {
                        Node::Field(name)
                    }
                }));
            node = parent;
        }
        self.steps[start..].reverse();
        self.node = target;
    }

    /// In YAML, a key may be a list or a map, whose text is more than a name.
    fn holds_secret(&self, key: NodeId) -> bool {
        self.secrets.contains(key) || self.document.tree.content(key).is_container()
    }
}
