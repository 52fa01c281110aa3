//! Runs the rules of all that could be read, in one walk.
//!
//! A value that was read is validated as ever. Of one that was not, the generated code gets the
//! fields that were, and this module goes on into the others.

use std::collections::HashMap;

use super::elements::ElementRun;
use super::secrets::Secrets;
use crate::engine::Extent;
use crate::engine::walk::{Walk, converting, first_only, object, partial, sensitive};
use crate::input::document::{Content, Document, NodeId};
use crate::input::outline::{
    Assigned, Assignment, Assignments, Checking, Holding, Outline, Placement, ReadRequest, Record,
};
use crate::input::reader::{Cause, Misread, Reader, View};
use crate::report::Segment;
use crate::rule::{Site, SiteKind};

pub(super) struct PartialRun<'a> {
    pub(super) document: &'a Document<'a>,
    pub(super) assignments: &'a Assignments<'a>,
    pub(super) secrets: &'a Secrets,
    pub(super) blanks: &'a [NodeId],
}

/// A value in the document.
#[derive(Clone, Copy)]
pub(super) struct Visited<'a> {
    pub(super) view: &'a View,
    /// `None` if nothing is known to be wrong with it.
    pub(super) misread: Option<&'a Misread>,
    pub(super) normalizes: bool,
}

impl PartialRun<'_> {
    /// What `valid` does.
    pub(super) fn cascade(&self, walk: &mut Walk<'_, '_>, at: Visited<'_>, outline: &Outline) {
        if !outline.has_record() {
            return;
        }
        let inside = at.misread.map_or(&[][..], |misread| &misread.0.inside);
        let failed: HashMap<_, _> = inside
            .iter()
            .filter(|_| outline.own_record().is_none())
            .map(|it| (it.node(), it))
            .collect();
        let element = outline.element();
        let visit = |walk: &mut Walk<'_, '_>, node, segment: &dyn Fn() -> Segment| {
            let (mark, view, misread) =
                (walk.mark(), &at.view.of(node), failed.get(&node).copied());
            self.cascade(
                walk,
                Visited {
                    view,
                    misread,
                    ..at
                },
                outline
                    .member_at(&self.document.tree, node)
                    .unwrap_or(&element),
            );
            if walk.mark() != mark {
                walk.prefix(mark, segment());
            }
            !partial::has_stopped(walk)
        };
        match (
            outline.holders.first(),
            at.view.content(self.document),
            at.misread,
        ) {
            // A `Valid` has run these rules.
            (.., Some(misread)) if matches!(misread.0.cause, Some(Cause::Refused(_))) => {}
            (Some(Holding::List), Content::List(elements), _) => {
                let mut elements = elements.iter().enumerate();
                elements.all(|(index, &node)| visit(walk, node, &|| Segment::Index(index)));
            }
            (Some(Holding::Map), Content::Map(entries), _) => {
                entries.iter().all(|entry| {
                    visit(walk, entry.value, &|| {
                        self.secrets.segment(self.document, entry.key)
                    })
                });
            }
            (None, Content::List(members), _) if outline.record.is_none() => {
                let mut members = members.iter().enumerate();
                members.all(|(index, &node)| visit(walk, node, &|| Segment::TupleField(index)));
            }
            (None, _, misread) => match (outline.record, misread) {
                (Some(record), None) => self.whole(walk, at, &record),
                (Some(record), Some(it)) if it.0.by_field => self.by_field(walk, at, &record),
                _ => {}
            },
            _ => {}
        }
    }

    fn whole(&self, walk: &mut Walk<'_, '_>, at: Visited<'_>, record: &Record) {
        let (reader, mut tried) = (Reader::new(self.document, at.view, 0), false);
        partial::reading(walk, Extent::Whole, &mut |walk| {
            let checking = Checking {
                walk,
                normalizes: at.normalizes,
            };
            tried = record
                .read(ReadRequest::Whole(reader), Some(checking))
                .is_some();
        });
        // A generic type does not know that it is `Deserialize`.
        if !tried {
            self.by_field(walk, at, record);
        }
    }

    fn by_field(&self, walk: &mut Walk<'_, '_>, at: Visited<'_>, record: &Record) {
        let Some(assignment) = self.assignments.work_out(at.view, record, None) else {
            return;
        };
        let inside = at.misread.map_or(&[][..], |misread| &misread.0.inside);
        let misread_of = |field: &Assigned| {
            inside
                .iter()
                .find(|it| it.0.field == Some(field.layout.place))
        };
        let mut readers = Vec::new();
        for field in assignment
            .fields
            .iter()
            .filter(|field| misread_of(field).is_none())
        {
            let has_default =
                field.layout.defaulted || field.layout.placement == Placement::Skipped;
            let reader = match &field.view {
                Some(view) => Some(Reader::new(self.document, view, 0)),
                None => (!has_default).then(|| Reader::new(self.document, at.view, 0).absent()),
            };
            readers.push((field.layout.place, reader));
        }
        let mut rules = |walk: &mut Walk<'_, '_>| {
            let (mark, mut untried) = (walk.mark(), Vec::new());
            partial::reading(walk, Extent::Whole, &mut |walk| {
                let checking = Checking {
                    walk,
                    normalizes: at.normalizes,
                };
                untried = record.check(assignment.variant, &readers, checking);
            });
            for field in &assignment.fields {
                let misread = misread_of(field);
                if let (Some(view), true) = (
                    &field.view,
                    misread.is_some() || untried.contains(&field.layout.place),
                ) {
                    self.field(
                        walk,
                        Visited {
                            view,
                            misread,
                            ..at
                        },
                        record,
                        &assignment,
                        field,
                    );
                }
            }
            partial::sort_by_field(walk, mark);
        };
        // Its own `group_sequence_with` needs the value, and would not get past the first step.
        partial::reading(walk, Extent::Parts, &mut |walk| {
            object(walk, Some(record.layout.owner), None, &mut rules)
        });
    }

    /// The descents of a field that the generated code has no value of.
    fn field(
        &self,
        walk: &mut Walk<'_, '_>,
        at: Visited<'_>,
        record: &Record,
        assignment: &Assignment,
        field: &Assigned,
    ) {
        let (layout, place) = (field.layout, record.layout.place(field.layout));
        if layout.with || layout.via || !field.repeats.is_empty() || field.forgiving {
            return;
        }
        let sites = record
            .layout
            .owner
            .sites
            .iter()
            .filter(|site| site.place_index == layout.place);
        let mut descents = |walk: &mut Walk<'_, '_>| {
            let elements = ElementRun {
                document: self.document,
                secrets: self.secrets,
                blanks: self.blanks,
                record,
                variant: assignment.variant,
                normalizes: at.normalizes,
            };
            for site in sites.clone() {
                match (&site.kind, at.misread) {
                    (SiteKind::Each | SiteKind::Keys, Some(misread)) => {
                        elements.check(walk, site, at.view, misread)
                    }
                    (SiteKind::Valid(_), _) if is_sure(site, walk) && walk.runs_grouped(site) => {
                        let (mark, outline) = (walk.mark(), (record.outline)(layout.place));
                        if let (false, Some(misread)) = (outline.has_record(), at.misread) {
                            elements.cascade(walk, site, outline.holders.len(), at.view, misread);
                            continue;
                        }
                        let normalizes = at.normalizes && layout.nested;
                        converting(walk, site, &mut |walk| {
                            self.cascade(walk, Visited { normalizes, ..at }, &outline)
                        });
                        walk.ascend(mark, site);
                        site.ancestors().for_each(|outer| walk.ascend(mark, outer));
                    }
                    _ => {}
                }
            }
        };
        let mut masked = |walk: &mut Walk<'_, '_>| {
            if place.sensitive {
                sensitive(walk, &mut descents)
            } else {
                descents(walk)
            }
        };
        if layout.stop_at_first {
            first_only(walk, &mut masked)
        } else {
            masked(walk)
        }
    }
}

/// Whether a cascade leads into elements, and needs no value to know that it runs.
fn is_sure(site: &'static Site, walk: &Walk<'_, '_>) -> bool {
    #[cfg(feature = "mapping")]
    let is_kept = |site: &Site| {
        crate::mapping::run::generated::InForce::of(site.place.owner, walk).keeps(site.index)
    };
    #[cfg(not(feature = "mapping"))]
    let is_kept = |_: &Site| {
        let _ = walk;
        true
    };
    let mut lineage = std::iter::once(site).chain(site.ancestors());
    lineage.all(|site| {
        !site.options.conditional && !matches!(site.kind, SiteKind::Keys) && is_kept(site)
    })
}
