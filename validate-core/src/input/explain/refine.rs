//! Takes apart the structs and variants that failed, and tries each field on its own.
//!
//! Serde cannot say which fields are missing but the first, nor where in a buffer it failed.

use crate::input::document::{Content, Document, MapEntry, NodeId};
use crate::input::outline::{
    Assigned, Assignment, Assignments, Framing, Outline, Placement, ReadRequest, Record,
};
use crate::input::reader::{Cause, Misread, Reader, View, Wanted};

pub(super) struct Refiner<'a> {
    pub(super) document: &'a Document<'a>,
    pub(super) assignments: &'a Assignments<'a>,
    pub(super) limit: usize,
    /// How many causes have been settled.
    pub(super) found: usize,
}

/// Refines the failure of a whole document.
#[cfg(feature = "form")]
pub(in crate::input) fn refine(
    misread: &mut Misread,
    document: &Document<'_>,
    outline: &Outline,
    limit: usize,
) {
    let mut refiner = Refiner {
        document,
        assignments: &Assignments::new(document),
        limit,
        found: 0,
    };
    refiner.refine(misread, &View::root(), outline);
}

impl Refiner<'_> {
    pub(super) fn refine(&mut self, misread: &mut Misread, view: &View, outline: &Outline) {
        match outline.own_record() {
            _ if self.found >= self.limit => {}
            Some(record) => {
                let strays = self.strays_beside_tag(misread, view, &record);
                self.take_apart(misread, view, &record);
                misread.0.inside.extend(strays);
            }
            None if outline.has_record() && !misread.0.inside.is_empty() => {
                self.try_later_members(misread, view, outline);
                let element = outline.element();
                for inner in &mut misread.0.inside {
                    let member = outline.member_at(&self.document.tree, inner.node());
                    self.refine(inner, &view.of(inner.node()), member.unwrap_or(&element));
                }
            }
            None => self.found += usize::from(misread.is_clear()),
        }
    }

    /// Serde does not get past a struct in a tuple that has failed, so those after it are tried alone.
    fn try_later_members(&self, misread: &mut Misread, view: &View, outline: &Outline) {
        let tree = &self.document.tree;
        let Content::List(nodes) = view.content(self.document) else {
            return;
        };
        let last_failed = misread.0.inside.iter().map(Misread::node).max();
        for &node in nodes.iter().take(outline.members.len()) {
            let record = outline.member_at(tree, node).and_then(Outline::bare_record);
            if let Some(record) = record.filter(|_| Some(node) > last_failed) {
                let member = view.of(node);
                let whole = ReadRequest::Whole(Reader::new(self.document, &member, self.limit));
                let failed = record.read(whole, None).and_then(Result::err);
                misread.0.inside.extend(failed);
            }
        }
    }

    /// The unknown fields of an adjacently tagged enum, which serde takes for keys of the wrong type.
    fn strays_beside_tag(
        &self,
        misread: &mut Misread,
        view: &View,
        record: &Record,
    ) -> Vec<Misread> {
        let (Framing::Adjacent(tag, content), true) = (
            record.layout.framing,
            record.layout.denies_unknown && is_derived(misread, record),
        ) else {
            return Vec::new();
        };
        let tree = &self.document.tree;
        let is_key = |node| tree.entry_of(node).is_some_and(|entry| entry.key == node);
        misread.0.inside.retain(|inner| !is_key(inner.node()));
        let strays = self.assignments.beside_tag(view, record);
        let unknown = |entry: &MapEntry| {
            let name = self.document.spelling(entry.key).into();
            Misread::from(Cause::Unknown(name, vec![tag, content])).at(entry.key)
        };
        strays.iter().take(self.limit).map(unknown).collect()
    }

    fn take_apart(&mut self, misread: &mut Misread, view: &View, record: &Record) {
        let assignment = self.assignments.of(view, record, None);
        let Some(assignment) = assignment.filter(|it| is_as_declared(misread, record, it)) else {
            self.found += 1;
            return self.blame_content(misread, view, record);
        };
        let mut of_fields = Vec::new();
        for field in &assignment.fields {
            let repeats = field
                .repeats
                .iter()
                .map(|entry| Misread::from(Cause::Repeated("")).at(entry.key));
            let own = match &field.view {
                Some(view) => self.try_present(misread, record, &assignment, field, view),
                None => self.try_absent(misread, record, &assignment, field, view),
            };
            for mut failed in own.into_iter().chain(repeats.take(self.limit)) {
                failed.0.field = Some(field.layout.place);
                of_fields.push(failed);
            }
        }
        if assignment.denies_unknown {
            for entry in assignment.unknown.iter().take(self.limit) {
                self.found += 1;
                let name = self.document.spelling(entry.key).into();
                of_fields.push(
                    Misread::from(Cause::Unknown(name, assignment.known.clone())).at(entry.key),
                );
            }
        }
        // As serde would come upon them: a field is missed only at the end of its object.
        of_fields.sort_by_key(|it| match it.0.cause {
            Some(Cause::Missing(_)) if it.0.signature.is_none() => (2, 0),
            _ if it.node() == assignment.body => (1, 0),
            _ => (0, self.document.tree.span(it.node()).start),
        });
        if of_fields.iter().any(Misread::is_clear) {
            misread.0.cause = None;
        } else if let Some(Cause::Refused(_)) = misread.0.cause {
            // Its rules have run.
            return;
        } else {
            of_fields.append(&mut misread.0.inside);
        }
        (misread.0.inside, misread.0.by_field) = (of_fields, true);
    }

    /// If a variant's content has the wrong form and was buffered, serde blames the whole enum.
    fn blame_content(&self, misread: &mut Misread, view: &View, record: &Record) {
        let content = self
            .assignments
            .unframe(view, record)
            .and_then(|(_, content)| content);
        if let (Some(content), Some(Cause::Misfit(_))) = (
            content.filter(|it| it.buffered && it.node != view.node),
            &misread.0.cause,
        ) {
            let cause = misread.0.cause.take();
            misread.0.inside.push(Misread::new(cause).at(content.node));
        }
    }

    fn try_present(
        &mut self,
        whole: &mut Misread,
        record: &Record,
        assignment: &Assignment,
        field: &Assigned,
        view: &View,
    ) -> Option<Misread> {
        let (place, reader) = (
            field.layout.place,
            Reader::new(self.document, view, self.limit),
        );
        let whole_view = view.of(whole.node());
        let try_alone = || {
            let alone = record.try_field(assignment.variant, place, reader);
            alone.or_else(|| self.try_beside_tag(record, &whole_view, view.node))
        };
        // What serde has found in the field is not sought again, which keeps deep documents linear.
        let known = take_misread_of(whole, view.node, assignment.body);
        let mut misread = match known {
            _ if field.forgiving => return None,
            Some(known) if known.0.signature.is_some() => known,
            known => try_alone().map_or(known, Result::err)?,
        };
        let is_flat = field.layout.placement == Placement::Flattened;
        if let (true, Some(Wanted::Unit)) =
            (is_flat, misread.0.signature.as_ref().map(|it| it.wanted))
        {
            return None;
        }
        self.refine(&mut misread, view, &(record.outline)(place));
        Some(misread)
    }

    /// For a field that only serde can read, in a buffer: reads the enum with no other field.
    fn try_beside_tag(
        &self,
        record: &Record,
        of_enum: &View,
        value: NodeId,
    ) -> Option<Result<(), Misread>> {
        let (Framing::Internal(tag), Content::Map(entries)) =
            (record.layout.framing, of_enum.content(self.document))
        else {
            return None;
        };
        let mut entries = entries.clone();
        entries.retain(|entry| entry.value == value || self.document.spelling(entry.key) == tag);
        let view = of_enum.with(of_enum.node, Content::Map(entries));
        let read = record.read(
            ReadRequest::Whole(Reader::new(self.document, &view, 1)),
            None,
        )?;
        let cause = read
            .err()?
            .0
            .cause
            .filter(|cause| !matches!(cause, Cause::Missing(_)))?;
        Some(Err(Misread::from(cause).at(value)))
    }

    fn try_absent(
        &mut self,
        whole: &Misread,
        record: &Record,
        assignment: &Assignment,
        Assigned { layout, .. }: &Assigned,
        view: &View,
    ) -> Option<Misread> {
        if layout.defaulted || layout.placement == Placement::Skipped {
            return None;
        }
        let name = *layout.names.first()?;
        let nothing = Reader::new(self.document, view, 0).absent();
        let is_missing = layout.with
            || match record.try_field(assignment.variant, layout.place, nothing) {
                Some(read) => read.is_err(),
                None => {
                    layout.collection
                        || matches!(whole.0.cause, Some(Cause::Missing(first)) if first == name)
                }
            };
        self.found += usize::from(is_missing);
        is_missing.then(|| Misread::from(Cause::Missing(name)).at(assignment.body))
    }
}

fn is_derived(misread: &Misread, record: &Record) -> bool {
    let mut said = misread.0.signature.iter().flat_map(|it| &it.expecting);
    said.any(|expecting| record.layout.is_derived(expecting))
}

/// Whether the type has asked for what its declaration suggests.
fn is_as_declared(misread: &Misread, record: &Record, assignment: &Assignment) -> bool {
    let Some(signature) = &misread.0.signature else {
        return false;
    };
    let is_newtype = assignment.fields.iter().any(|it| {
        it.view
            .as_ref()
            .is_some_and(|it| it.node == assignment.body)
    });
    is_derived(misread, record)
        && match (signature.wanted, record.layout.variants) {
            (Wanted::Struct(names), [only]) if only.names.is_empty() && !is_newtype => {
                let own = only
                    .fields
                    .iter()
                    .filter(|field| field.placement == Placement::Own);
                let mut declared = own.flat_map(|field| field.names);
                declared.clone().count() == names.len() && declared.all(|name| names.contains(name))
            }
            _ => true,
        }
}

/// Takes out what failed at `node`, which lies in `body`.
fn take_misread_of(whole: &mut Misread, node: NodeId, body: NodeId) -> Option<Misread> {
    if node == whole.node() {
        return None;
    }
    let inside = &mut whole.0.inside;
    match inside.iter().position(|inner| inner.node() == node) {
        Some(found) => Some(inside.swap_remove(found)),
        None => take_misread_of(
            inside.iter_mut().find(|inner| inner.node() == body)?,
            node,
            body,
        ),
    }
}
