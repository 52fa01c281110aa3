//! Finds the parts of a document that must not be repeated.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::input::document::{Content, Document, MAX_NESTING, NodeId};
use crate::input::outline::{Assignment, Assignments, Holding, Outline, Record};
use crate::input::reader::View;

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
        };
        if document.tree.len() > 0 && has_secrets(outline) {
            search.marked = vec![false; document.tree.len()];
            search.look_into(&View::root(), outline);
        }
        Self {
            marked: search.marked,
        }
    }

    pub(super) fn contains(&self, node: NodeId) -> bool {
        self.marked.get(node.index()) == Some(&true)
    }

    /// Where their text stands, in order.
    pub(super) fn spans(&self, document: &Document<'_>) -> Vec<Range<usize>> {
        let tree = &document.tree;
        let nodes = tree.ids().take(self.marked.len());
        let leaves =
            nodes.filter(|&node| self.contains(node) && !tree.content(node).is_container());
        let mut spans: Vec<_> = leaves
            .map(|node| tree.span(node))
            .filter(|span| !span.is_empty())
            .collect();
        spans.sort_unstable_by_key(|span| span.start);
        spans.dedup();
        spans
    }
}

/// Whether a `sensitive` field is, or may be, anywhere in the type.
pub(super) fn has_secrets(outline: &Outline) -> bool {
    let (mut seen, mut unseen) = (HashSet::new(), vec![outline.clone()]);
    while let Some(outline) = unseen.pop() {
        if outline.sealed {
            return true;
        }
        if let Some(record) = outline
            .record
            .filter(|record| seen.insert(record.type_name))
        {
            if record
                .layout
                .owner
                .places
                .iter()
                .any(|place| place.sensitive)
            {
                return true;
            }
            unseen.extend(
                record
                    .layout
                    .fields()
                    .map(|field| (record.outline)(field.place)),
            );
        }
    }
    false
}

struct SecretSearch<'a> {
    document: &'a Document<'a>,
    assignments: &'a Assignments<'a>,
    marked: Vec<bool>,
    by_type: HashMap<&'static str, bool>,
    depth: usize,
}

impl SecretSearch<'_> {
    fn look_into(&mut self, view: &View, outline: &Outline) {
        // A newtype that holds itself would go on for ever at one node.
        if self.depth == MAX_TYPE_NESTING {
            return self.mark(view);
        }
        self.depth += 1;
        match (
            outline.record,
            outline.holders.first(),
            view.content(self.document),
        ) {
            (None, ..) if outline.sealed => self.mark(view),
            (None, ..) | (_, _, Content::Null) => {}
            (_, Some(Holding::List), Content::List(elements)) => {
                let element = outline.element();
                elements
                    .iter()
                    .for_each(|&node| self.look_into(&view.of(node), &element));
            }
            (_, Some(Holding::Map), Content::Map(entries)) => {
                let element = outline.element();
                entries
                    .iter()
                    .for_each(|entry| self.look_into(&view.of(entry.value), &element));
            }
            (Some(record), holder, _) => {
                let assignment = holder
                    .is_none()
                    .then(|| self.assignments.work_out(view, &record, None));
                if let Some(assignment) = assignment.flatten() {
                    self.look_into_fields(&record, &assignment);
                } else if *self
                    .by_type
                    .entry(record.type_name)
                    .or_insert_with(|| has_secrets(outline))
                {
                    self.mark(view);
                }
            }
        }
        self.depth -= 1;
    }

    fn look_into_fields(&mut self, record: &Record, assignment: &Assignment) {
        let repeats = assignment.fields.iter().flat_map(|field| &field.repeats);
        for stray in assignment.unknown.iter().chain(repeats) {
            self.mark_node(stray.value);
        }
        for field in &assignment.fields {
            match &field.view {
                Some(view) if record.layout.place(field.layout).sensitive => self.mark(view),
                Some(view) => self.look_into(view, &(record.outline)(field.layout.place)),
                None => {}
            }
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
