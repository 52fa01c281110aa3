//! Finds the parts of a document that must not be repeated.

use std::collections::HashMap;

use crate::input::document::{Content, Document, MAX_NESTING, MapEntry, NodeId, Tree};
use crate::input::outline::{Assignment, Assignments, Holding, Outline, Record};
use crate::input::reader::View;
use crate::report::Segment;

/// Stands for input that must not be repeated.
pub(super) const HIDDEN: &str = "***";

const MAX_TYPE_NESTING: usize = 4 * MAX_NESTING;

/// All that is in or below a `sensitive` field, and all that might have been meant for one.
pub(super) struct Secrets {
    /// By node. Empty if the type has no such field.
    marked: Vec<bool>,
}

impl Secrets {
    pub(super) fn find(
        document: &Document<'_>,
        assignments: &Assignments<'_>,
        outline: &Outline,
    ) -> Self {
        let mut search = SecretSearch {
            document,
            assignments,
            marked: Vec::new(),
            by_type: HashMap::new(),
            depth: 0,
            strays: Vec::new(),
            taken: Vec::new(),
        };
        if let Some(names) = secret_names(outline).filter(|_| document.tree.len() > 0) {
            search.marked = vec![false; document.tree.len()];
            search.taken = search.marked.clone();
            search.look_into(&View::root(), outline);
            search.mark_strays();
            search.mark_misplaced(&names);
            search.mark_overridden();
        }
        Self {
            marked: search.marked,
        }
    }

    /// Adds these nodes, and all that is in them.
    pub(super) fn add(&mut self, nodes: &[NodeId], tree: &Tree) {
        for &node in nodes {
            self.marked.resize(tree.len(), false);
            if !self.contains(node) {
                tree.for_all_in(node, &mut |node| self.marked[node.index()] = true);
            }
        }
    }

    pub(super) fn contains(&self, node: NodeId) -> bool {
        self.marked.get(node.index()) == Some(&true)
    }

    /// The step of a path for the key of a map.
    pub(super) fn segment(&self, document: &Document<'_>, key: NodeId) -> Segment {
        Segment::key(&if self.contains(key) {
            HIDDEN
        } else {
            document.spelling(key)
        })
    }

    /// Whether the type has no such field.
    pub(super) fn is_empty(&self) -> bool {
        self.marked.is_empty()
    }
}

/// Whether a `sensitive` field is, or may be, anywhere in the type.
pub(super) fn has_secrets(outline: &Outline) -> bool {
    secret_names(outline).is_some()
}

/// The names and aliases of those fields. `None` if there surely is no such field.
fn secret_names(outline: &Outline) -> Option<Vec<&'static str>> {
    let reachable = outline.reachable();
    let mut names = reachable.iter().any(|it| it.sealed).then(Vec::new);
    for Record { layout, .. } in reachable.iter().filter_map(|it| it.record) {
        for field in layout.fields().filter(|it| layout.place(it).sensitive) {
            names.get_or_insert_with(Vec::new).extend(field.names);
        }
    }
    names
}

struct SecretSearch<'a> {
    document: &'a Document<'a>,
    assignments: &'a Assignments<'a>,
    marked: Vec<bool>,
    by_type: HashMap<&'static str, bool>,
    depth: usize,
    /// The entries that a struct had no field for. One that is flattened beside it may have.
    strays: Vec<MapEntry>,
    /// By node: whether a field has taken it.
    taken: Vec<bool>,
}

impl SecretSearch<'_> {
    fn look_into(&mut self, view: &View, outline: &Outline) {
        // A newtype that holds itself would go on for ever at one node.
        if self.depth == MAX_TYPE_NESTING {
            return self.mark(view);
        }
        self.depth += 1;
        let has_parts = outline.record.is_some() || !outline.members.is_empty();
        match (outline.holders.first(), view.content(self.document)) {
            _ if outline.sealed => self.mark(view),
            (_, Content::Null) => {}
            _ if !has_parts => {}
            (Some(Holding::List), Content::List(elements)) => {
                let element = outline.element();
                for &node in elements {
                    self.look_into(&view.of(node), &element);
                }
            }
            (Some(Holding::Map), Content::Map(entries)) => {
                let element = outline.element();
                for entry in entries {
                    self.look_into(&view.of(entry.value), &element);
                }
            }
            (None, Content::List(nodes))
                if outline.record.is_none() && nodes.len() == outline.members.len() =>
            {
                for (&node, member) in nodes.iter().zip(&outline.members) {
                    self.look_into(&view.of(node), member);
                }
            }
            _ => {
                let record = outline.own_record();
                match record.and_then(|it| Some((it, self.assignments.work_out(view, &it, None)?)))
                {
                    Some((record, assignment)) => self.look_into_fields(view, &record, &assignment),
                    None if self.may_hold_secrets(outline) => self.mark(view),
                    None => {}
                }
            }
        }
        self.depth -= 1;
    }

    fn may_hold_secrets(&mut self, outline: &Outline) -> bool {
        match outline.record {
            Some(record) => {
                *(self.by_type.entry(record.type_name)).or_insert_with(|| has_secrets(outline))
            }
            None => outline.sealed || outline.members.iter().any(|it| self.may_hold_secrets(it)),
        }
    }

    fn look_into_fields(&mut self, whole: &View, record: &Record, assignment: &Assignment) {
        let beside_tag = self.assignments.beside_tag(whole, record);
        let strays = assignment.unknown.iter().chain(&beside_tag);
        self.strays.extend(strays);
        for field in &assignment.fields {
            field
                .repeats
                .iter()
                .for_each(|repeat| self.mark_node(repeat.value));
            let Some(view) = &field.view else { continue };
            self.taken[view.node.index()] |=
                view.node != whole.node && view.node != assignment.body;
            if record.layout.place(field.layout).sensitive {
                self.mark(view);
            } else {
                self.look_into(view, &(record.outline)(field.layout.place));
            }
        }
    }

    fn mark_strays(&mut self) {
        for MapEntry { key, value } in std::mem::take(&mut self.strays) {
            if self.is_unclaimed(value) {
                self.mark_node(value);
                // To YAML, `{pin:1234}` is a name without a value.
                if self.document.tree.span(value).is_empty() {
                    self.mark_node(key);
                }
            }
        }
    }

    /// What has the name of a secret and stands elsewhere, as after a slip of indentation.
    fn mark_misplaced(&mut self, names: &[&str]) {
        let document = self.document;
        for node in document.tree.ids() {
            let entry = document.tree.entry_of(node).filter(|it| it.value == node);
            let is_named = entry.is_some_and(|it| names.contains(&document.spelling(it.key)));
            if is_named && self.is_unclaimed(node) {
                self.mark_node(node);
            }
        }
    }

    fn is_unclaimed(&self, value: NodeId) -> bool {
        !self.taken[value.index()] && !self.marked[value.index()]
    }

    /// What YAML's `<<` has brought in for a key that was there already belongs to no field.
    fn mark_overridden(&mut self) {
        for &value in &self.document.tree.overridden {
            self.mark_node(value);
        }
    }

    fn mark(&mut self, view: &View) {
        match view.content(self.document) {
            // It may be flattened, and have only some of the entries.
            Content::Map(entries) => entries.iter().for_each(|entry| {
                self.mark_node(entry.key);
                self.mark_node(entry.value);
            }),
            _ => self.mark_node(view.node),
        }
    }

    fn mark_node(&mut self, node: NodeId) {
        self.document
            .tree
            .for_all_in(node, &mut |node| self.marked[node.index()] = true);
    }
}
