//! A flattened `Option` is `None` if anything in it fails, so a form that seems to fit may have lost
//! what was typed. This finds the failures that serde has kept to itself.

use crate::input::document::{Content, Document, MAX_NESTING};
use crate::input::explain::refine;
use crate::input::outline::{Assignments, Outline, Placement, ReadRequest};
use crate::input::reader::{Misread, Reader, View};

pub(super) fn has_flatten(outline: &Outline) -> bool {
    let records = outline.reachable().into_iter().filter_map(|it| it.record);
    let mut fields = records.flat_map(|record| record.layout.fields());
    fields.any(|field| field.placement == Placement::Flattened)
}

/// In a document that has nothing else to mend, at most `limit` of them.
pub(super) fn failures(document: &Document<'_>, outline: &Outline, limit: usize) -> Vec<Misread> {
    let mut search = ForgivenSearch {
        document,
        assignments: Assignments::new(document),
        limit,
        found: Vec::new(),
    };
    search.look_into(&View::root(), outline, 0, false);
    search.found
}

struct ForgivenSearch<'a> {
    document: &'a Document<'a>,
    assignments: Assignments<'a>,
    limit: usize,
    found: Vec<Misread>,
}

impl ForgivenSearch<'_> {
    /// A value is `untried` if it lies in a flattened field that could not be read alone.
    fn look_into(&mut self, view: &View, outline: &Outline, depth: usize, untried: bool) {
        if !outline.has_record() || depth > MAX_NESTING || self.found.len() >= self.limit {
            return;
        }
        let parts = match (outline.own_record(), view.content(self.document)) {
            (_, Content::Null) => return,
            (Some(_), _) => return self.look_into_record(view, outline, depth, untried),
            (None, Content::List(elements)) => elements.clone(),
            (None, Content::Map(entries)) => entries.iter().map(|it| it.value).collect(),
            _ => return,
        };
        let element = outline.element();
        for node in parts {
            let member = outline.member_at(&self.document.tree, node);
            self.look_into(
                &view.of(node),
                member.unwrap_or(&element),
                depth + 1,
                untried,
            );
        }
    }

    fn look_into_record(
        &mut self,
        view: &View,
        outline: &Outline,
        depth: usize,
        mut untried: bool,
    ) {
        let Some(record) = outline.own_record() else {
            return;
        };
        let Some(assignment) = self.assignments.work_out(view, &record, None) else {
            return;
        };
        let mut views = assignment.fields.iter().filter_map(|it| it.view.as_ref());
        if untried && views.any(|view| self.is_filled(view)) {
            let whole = ReadRequest::Whole(Reader::new(self.document, view, self.limit));
            match record.read(whole, None) {
                Some(Err(misread)) => return self.add(misread, view, outline),
                read => untried = read.is_none(),
            }
        }
        for field in &assignment.fields {
            let Some(view) = &field.view else { continue };
            let (place, reader) = (
                field.layout.place,
                Reader::new(self.document, view, self.limit),
            );
            let outline = (record.outline)(place);
            let read = ((field.forgiving || untried) && self.is_filled(view))
                .then(|| record.try_field(assignment.variant, place, reader));
            match read.flatten() {
                Some(Err(misread)) => self.add(misread, view, &outline),
                Some(Ok(())) => self.look_into(view, &outline, depth + 1, false),
                None => self.look_into(view, &outline, depth + 1, untried || field.may_forgive),
            }
        }
    }

    fn add(&mut self, mut misread: Misread, view: &View, outline: &Outline) {
        refine(&mut misread, self.document, view, outline, self.limit);
        self.found.push(misread);
    }

    /// Whether this input, or any of this group, was filled in.
    fn is_filled(&self, view: &View) -> bool {
        let is_filled = |node| {
            !matches!(self.document.tree.content(node), Content::Null)
                && !self.document.is_left_empty(node)
        };
        match view.content(self.document) {
            Content::Map(entries) => entries.iter().any(|entry| is_filled(entry.value)),
            _ => is_filled(view.node),
        }
    }
}
