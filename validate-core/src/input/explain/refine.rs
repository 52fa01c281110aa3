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

/// Refines the failure of the value at `view`.
#[cfg(feature = "form")]
pub(in crate::input) fn refine(
    misread: &mut Misread,
    document: &Document<'_>,
    view: &View,
    outline: &Outline,
    limit: usize,
) {
    let mut refiner = Refiner {
        document,
        assignments: &Assignments::new(document),
        limit,
        found: 0,
    };
    refiner.refine(misread, view, outline);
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
        misread.0.inside.retain(|inner| !tree.is_key(inner.node()));
        let strays = self.assignments.beside_tag(view, record);
        if !strays.is_empty() && misread.0.cause.is_none() {
            misread.0.cause = self.missing_beside_strays(view, record, [tag, content]);
        }
        let unknown = |entry: &MapEntry| {
            let name = self.document.spelling(entry.key).into();
            Misread::from(Cause::Unknown(name, vec![tag, content])).at(entry.key)
        };
        strays.iter().take(self.limit).map(unknown).collect()
    }

    /// Serde stops at a stray, before it misses the tag or the content.
    fn missing_beside_strays(
        &self,
        view: &View,
        record: &Record,
        names: [&str; 2],
    ) -> Option<Cause> {
        let Content::Map(entries) = view.content(self.document) else {
            return None;
        };
        let mut own = entries.clone();
        own.retain(|entry| names.contains(&self.document.spelling(entry.key)));
        if own.len() >= names.len() {
            return None;
        }
        let view = view.with(view.node, Content::Map(own));
        let whole = ReadRequest::Whole(Reader::new(self.document, &view, 0));
        let cause = record.read(whole, None)?.err()?.0.cause;
        cause.filter(|cause| matches!(cause, Cause::Missing(_)))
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
                Some(_) => self.try_present(misread, record, &assignment, field, view),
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
        whole_view: &View,
    ) -> Option<Misread> {
        let view = field.view.as_ref().filter(|_| !field.forgiving)?;
        let (place, reader) = (
            field.layout.place,
            Reader::new(self.document, view, self.limit),
        );
        let try_alone = || record.try_field(assignment.variant, place, reader);
        // What serde has found in the field is not sought again, which keeps deep documents linear.
        let mut misread = match take_misread_of(whole, view.node, assignment.body) {
            Some(known) if known.0.signature.is_some() => known,
            Some(known) => try_alone().map_or(Some(known), Result::err)?,
            None => match try_alone() {
                Some(read) => read.err()?,
                None => self.try_in_place(record, assignment, whole_view, view.node)?,
            },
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

    /// For a field that only serde can read: reads the `whole` with no other field.
    fn try_in_place(
        &self,
        record: &Record,
        assignment: &Assignment,
        whole: &View,
        value: NodeId,
    ) -> Option<Misread> {
        let (body, framing) = (assignment.body, record.layout.framing);
        let own = self
            .document
            .tree
            .entry_of(value)
            .filter(|_| value != body)?;
        let mut entries = vec![own];
        if let (Framing::Internal(tag), Content::Map(all)) = (framing, whole.content(self.document))
        {
            entries.extend(all.iter().find(|it| self.document.spelling(it.key) == tag));
        }
        let view = whole.with(body, Content::Map(entries));
        let reader = Reader::new(self.document, &view, self.limit);
        let mut failed = record.read(ReadRequest::Whole(reader), None)?.err()?;
        if let Some(found) = take_misread_of(&mut failed, value, body) {
            return Some(found);
        }
        // Serde does not say where in a buffer it failed, and a `flatten` may fail for want of entries.
        let is_flat = |it: &Assigned| it.layout.placement == Placement::Flattened;
        let is_its = |cause: &Cause| match cause {
            _ if !matches!(framing, Framing::Internal(_) | Framing::Adjacent(..)) => false,
            Cause::Missing(_) => false,
            Cause::Custom(_) => !assignment.fields.iter().any(is_flat),
            _ => true,
        };
        Some(Misread::from(failed.0.cause.filter(is_its)?).at(value))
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
                        || whole.0.not_optional.contains(&name)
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
