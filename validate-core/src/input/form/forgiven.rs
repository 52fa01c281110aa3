//! A flattened `Option` is `None` if anything in it fails, so a form that seems to fit may have lost
//! what was typed. This finds the failures that serde has kept to itself.

use crate::input::document::{Content, Document, MAX_NESTING, MapEntry};
use crate::input::explain::refine;
use crate::input::outline::{Assigned, Assignments, Outline, Placement, Record};
use crate::input::reader::{Misread, Reader, View};

pub(super) fn has_flatten(outline: &Outline) -> bool {
    let records = outline.reachable().into_iter().filter_map(|it| it.record);
    let mut fields = records.flat_map(|record| record.layout.fields());
    fields.any(|field| field.placement == Placement::Flattened)
}

/// In a document that has been read, at most `limit` of them.
pub(super) fn failures(document: &Document<'_>, outline: &Outline, limit: usize) -> Vec<Misread> {
    let mut search = ForgivenSearch {
        document,
        assignments: Assignments::new(document),
        limit,
        found: Vec::new(),
    };
    search.look_into(&View::root(), outline, 0);
    search.found
}

struct ForgivenSearch<'a> {
    document: &'a Document<'a>,
    assignments: Assignments<'a>,
    limit: usize,
    found: Vec<Misread>,
}

impl ForgivenSearch<'_> {
    fn look_into(&mut self, view: &View, outline: &Outline, depth: usize) {
        if !outline.has_record() || depth > MAX_NESTING || self.found.len() >= self.limit {
            return;
        }
        let parts = match (outline.own_record(), view.content(self.document)) {
            (_, Content::Null) => return,
            (Some(record), _) => return self.look_into_fields(view, &record, depth),
            (None, Content::List(elements)) => elements.clone(),
            (None, Content::Map(entries)) => entries.iter().map(|it| it.value).collect(),
            _ => return,
        };
        let element = outline.element();
        for node in parts {
            let member = outline.member_at(&self.document.tree, node);
            self.look_into(&view.of(node), member.unwrap_or(&element), depth + 1);
        }
    }

    fn look_into_fields(&mut self, view: &View, record: &Record, depth: usize) {
        let Some(assignment) = self.assignments.work_out(view, record, None) else {
            return;
        };
        for field in &assignment.fields {
            let Some(view) = &field.view else { continue };
            let (place, reader) = (
                field.layout.place,
                Reader::new(self.document, view, self.limit),
            );
            let outline = (record.outline)(place);
            let read = self
                .was_meant(field, view)
                .then(|| record.try_field(assignment.variant, place, reader));
            match read.flatten() {
                Some(Err(mut misread)) => {
                    refine(&mut misread, self.document, view, &outline, self.limit);
                    self.found.push(misread);
                }
                _ => self.look_into(view, &outline, depth + 1),
            }
        }
    }

    /// Whether this is such an `Option`, and any of its inputs was filled in.
    fn was_meant(&self, field: &Assigned, view: &View) -> bool {
        let is_filled = |entry: &MapEntry| {
            !matches!(self.document.tree.content(entry.value), Content::Null)
                && !self.document.is_left_empty(entry.value)
        };
        field.forgiving
            && matches!(view.content(self.document), Content::Map(entries) if entries.iter().any(is_filled))
    }
}
