//! Follows the path of a broken rule through the document.

use std::collections::HashMap;

use super::secrets::Secrets;
use super::trail::{Stretch, Trail};
use crate::input::document::{Content, Document, MapEntry, NodeId};
use crate::input::outline::{Assignments, Framing, Outline, Record};
use crate::input::reader::{Reader, View};
use crate::report::{Node, Path, Segment, Violation};
use crate::rule::Wire;
use crate::value::{Value, head};

pub(super) struct Locator<'a> {
    document: &'a Document<'a>,
    assignments: &'a Assignments<'a>,
    secrets: &'a Secrets,
    /// The entries of each map by the text that a path has for their keys, and the elements of
    /// each set by theirs.
    indexes: HashMap<(NodeId, usize), HashMap<String, MapEntry>>,
    /// The `sensitive` fields that only a path has shown, as below a `Validate` written by hand.
    pub(super) more_secrets: Vec<NodeId>,
}

/// How far a path has been followed.
struct PathProgress<'a> {
    trail: Trail<'a>,
    view: View,
    outline: Outline,
}

impl PathProgress<'_> {
    fn enter(&mut self, node: NodeId, stretch: Stretch) {
        self.trail.go(node, stretch);
        let member = self.outline.member_at(self.trail.tree(), node).cloned();
        self.outline = member.unwrap_or_else(|| self.outline.element());
        self.view = self.view.of(node);
    }
}

impl<'a> Locator<'a> {
    pub(super) fn new(
        document: &'a Document<'a>,
        assignments: &'a Assignments<'a>,
        secrets: &'a Secrets,
    ) -> Self {
        let indexes = HashMap::new();
        Self {
            document,
            assignments,
            secrets,
            indexes,
            more_secrets: Vec::new(),
        }
    }

    /// The node that `violation` is about, or else the last on the way there. Its wire path is
    /// spelled anew, as the document has it.
    pub(super) fn locate(&mut self, violation: &mut Violation, outline: &Outline) -> NodeId {
        let mut at = PathProgress {
            trail: Trail::new(self.document, self.secrets),
            view: View::root(),
            outline: outline.clone(),
        };
        let mut rest = Path::default();
        let path = violation.path.clone();
        let segments = path
            .segments()
            .filter(|it| !matches!(it, Segment::Respelled(_)));
        let mut segments = Vec::from_iter(segments).into_iter();
        while let Some(segment) = segments.next() {
            let record = at.outline.own_record();
            if record.is_some_and(|it| it.layout.framing == Framing::Converted) {
                break;
            }
            let is_new_secret = |it: &Segment| {
                record.is_none() && matches!(it, Segment::Place(place) if place.sensitive)
            };
            let is_lost = self.step(&mut at, segment, violation).is_none();
            if is_new_secret(segment) || (is_lost && segments.clone().any(is_new_secret)) {
                self.more_secrets.push(at.view.node);
            }
            if is_lost {
                // A field may be absent. What was made of a single value is not in the document.
                let content = at.view.content(self.document);
                if content.is_container() || matches!(content, Content::Null) {
                    std::iter::once(segment)
                        .chain(segments)
                        .for_each(|it| rest.append(it.clone()));
                }
                break;
            }
        }
        let steps = at.trail.steps.iter().copied().chain(rest.wire_nodes());
        violation.path.respell(Path::of(steps));
        at.trail.node
    }

    fn step(
        &mut self,
        at: &mut PathProgress<'a>,
        segment: &Segment,
        violation: &Violation,
    ) -> Option<()> {
        let record = at.outline.own_record();
        match (segment, segment.node()) {
            (Segment::Place(place), _) => match record
                .filter(|it| std::ptr::eq(it.layout.owner, place.owner))
            {
                Some(record) => self.field(at, &record, place.name, place.variant),
                None => {
                    let mut node = at.view.clone();
                    for step in place.wire() {
                        node = node.of(match step {
                            Wire::Name(name) => self.entry(&node, &Outline::default(), name)?.value,
                            Wire::Index(index) => self.element(&node, index)?,
                        });
                    }
                    at.enter(node.node, Stretch::Declared);
                    at.outline = Outline::default();
                    Some(())
                }
            },
            (_, Some(Node::Field(name))) => record
                .and_then(|it| self.field(at, &it, name, None))
                .or_else(|| {
                    at.enter(
                        self.entry(&at.view, &at.outline, name)?.value,
                        Stretch::Names,
                    );
                    Some(())
                }),
            (_, Some(Node::Key(key))) => {
                at.enter(self.entry(&at.view, &at.outline, key)?.value, Stretch::Keys);
                Some(())
            }
            (_, Some(Node::Index(index) | Node::TupleField(index))) => {
                at.enter(self.element(&at.view, index)?, Stretch::Names);
                Some(())
            }
            (_, Some(Node::MapKey)) => {
                let key = self.document.tree.entry_of(at.view.node)?.key;
                (at.trail.node, at.view) = (key, at.view.of(key));
                at.trail.steps.push(Node::MapKey);
                Some(())
            }
            // A set has lost the order of its elements, so only their value tells them apart.
            (_, Some(Node::SetElement)) => {
                let value = violation.invalid_value().as_ref().map(Value::to_string)?;
                at.enter(
                    self.entry(&at.view, &Outline::default(), &value)?.value,
                    Stretch::Names,
                );
                Some(())
            }
            _ => None,
        }
    }

    fn field(
        &self,
        at: &mut PathProgress<'a>,
        record: &Record,
        name: &str,
        variant: Option<&str>,
    ) -> Option<()> {
        let layout = record.layout;
        let variant = variant.and_then(|variant| {
            let is_its = |field| layout.place(field).variant == Some(variant);
            layout
                .variants
                .iter()
                .position(|it| it.fields.iter().any(is_its))
        });
        let assignment = self.assignments.of(&at.view, record, variant)?;
        let field = assignment
            .fields
            .iter()
            .find(|it| layout.place(it.layout).name == name)?;
        let view = field.view.clone()?;
        at.trail.go(view.node, Stretch::Declared);
        (at.view, at.outline) = (view, (record.outline)(field.layout.place));
        Some(())
    }

    fn element(&self, view: &View, index: usize) -> Option<NodeId> {
        match view.content(self.document) {
            Content::List(elements) => elements.get(index).copied(),
            _ => None,
        }
    }

    fn entry(&mut self, view: &View, outline: &Outline, name: &str) -> Option<MapEntry> {
        let document = self.document;
        let (entries, elements) = match view.content(document) {
            Content::Map(entries) => (&entries[..], &[][..]),
            Content::List(elements) => (&[][..], &elements[..]),
            _ => return None,
        };
        let index = self
            .indexes
            .entry((view.node, entries.len()))
            .or_insert_with(|| {
                let elements = elements.iter().map(|&value| MapEntry { key: value, value });
                let scalars = elements.filter(|it| !document.tree.content(it.key).is_container());
                // Of two keys that read alike, a map keeps the later.
                let mut index = HashMap::new();
                for entry in entries.iter().copied().chain(scalars) {
                    let key = view.of(entry.key);
                    let reader = Reader::new(document, &key, 0).as_key();
                    let typed = outline.key_namers.iter().filter_map(|name| name(reader));
                    index.extend(typed.map(|key| (key.text().to_owned(), entry)));
                    index.insert(head(document.spelling(entry.key)).to_owned(), entry);
                }
                index
            });
        index.get(name).copied()
    }
}
