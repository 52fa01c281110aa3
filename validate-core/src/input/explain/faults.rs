//! Turns what could not be read into violations.

use super::expected::expected;
use super::secrets::{HIDDEN, Secrets};
use super::trail::{Stretch, Trail};
use crate::input::document::{Content, Document, NodeId};
use crate::input::outline::{Framing, Outline, Placement};
use crate::input::reader::{Cause, Misread, Wanted};
use crate::input::syntax::lookalike;
use crate::report::{Node, Path, Segment, Violation};

pub(in crate::input) fn malformed(reason: &str) -> Violation {
    Violation::new("malformed", "could not be read").with_param("reason", reason)
}

pub(super) fn invalid_type(expected: &str) -> Violation {
    Violation::new("invalid_type", "has the wrong type or format").with_param("expected", expected)
}

pub(super) struct Faults<'a> {
    pub(super) document: &'a Document<'a>,
    pub(super) secrets: &'a Secrets,
    pub(super) hides_unknown_names: bool,
    pub(super) limit: usize,
    pub(super) found: Vec<(Violation, NodeId)>,
    /// The violations of each `Valid<T>`, which are yet to be found in the document.
    pub(super) refused: Vec<Violation>,
}

/// A node, with its path by Rust's names and by the document's.
#[derive(Clone)]
struct Whereabouts<'a> {
    trail: Trail<'a>,
    segments: Vec<Segment>,
    sensitive: bool,
}

impl<'a> Whereabouts<'a> {
    /// Goes to a node for which the type has no name.
    fn go(&mut self, node: NodeId, stretch: Stretch) {
        let known = self.trail.steps.len();
        self.trail.go(node, stretch);
        let path = Path::of(self.trail.steps[known..].iter().copied());
        self.segments.extend(path.segments().cloned());
    }

    fn add_name(&mut self, name: &'a str) {
        self.trail.steps.push(Node::Field(name));
        self.segments.push(Segment::name(name));
    }

    fn put_in_front_of(&self, violation: &mut Violation) {
        self.segments
            .iter()
            .rev()
            .for_each(|segment| violation.path.prepend(segment.clone()));
    }
}

impl<'a> Faults<'a> {
    pub(super) fn collect(&mut self, misread: Misread, outline: &Outline) {
        let root = Whereabouts {
            trail: Trail::new(self.document, self.secrets),
            segments: Vec::new(),
            sensitive: false,
        };
        self.collect_at(misread, outline, root, false);
    }

    /// `is_declared` says that `at` already names the field that is missing or repeated.
    fn collect_at(
        &mut self,
        Misread(mut found): Misread,
        outline: &Outline,
        at: Whereabouts<'a>,
        is_declared: bool,
    ) {
        if self.found.len() >= self.limit {
            return;
        }
        let signature = found.signature.as_ref();
        if let Some(cause) = found.cause.take() {
            let expected = expected(&cause, signature, self.document.syntax);
            self.add(cause, &expected, at.clone(), is_declared);
        }
        let is_map =
            signature.is_some_and(|it| it.wanted == Wanted::Map && it.innermost() == "a map");
        let framing = outline.own_record().map(|record| record.layout.framing);
        let is_known = |name: &str| match (signature.map(|it| it.wanted), framing) {
            (Some(Wanted::Struct(names) | Wanted::Enum(names)), _) => names.contains(&name),
            (_, Some(Framing::Internal(tag))) => name == tag,
            _ => false,
        };
        let element = outline.element();
        for inner in found.inside {
            let mut at = at.clone();
            let field = outline
                .own_record()
                .zip(inner.0.field)
                .and_then(|(record, place)| {
                    Some((
                        record,
                        record.layout.fields().find(|field| field.place == place)?,
                    ))
                });
            let Some((record, field)) = field else {
                let stretch = match self.name_of(inner.node()) {
                    _ if is_map => Stretch::Keys,
                    Some(name) if is_known(name) => Stretch::Declared,
                    _ => Stretch::Names,
                };
                at.go(inner.node(), stretch);
                let member = outline.member_at(&self.document.tree, inner.node());
                self.collect_at(inner, member.unwrap_or(&element), at, false);
                continue;
            };
            let place = record.layout.place(field);
            at.trail.go(inner.node(), Stretch::Declared);
            at.segments.push(Segment::Place(place));
            at.sensitive |= place.sensitive;
            let is_declared = inner.0.signature.is_none() && field.placement == Placement::Own;
            self.collect_at(inner, &(record.outline)(field.place), at, is_declared);
        }
    }

    fn name_of(&self, node: NodeId) -> Option<&'a str> {
        let entry = self.document.tree.entry_of(node)?;
        Some(self.document.spelling(entry.key))
    }

    fn add(&mut self, cause: Cause, expected: &str, mut at: Whereabouts<'a>, is_declared: bool) {
        let mut violation = match cause {
            Cause::Unclear => return,
            Cause::Misfit(_) | Cause::Custom(_) | Cause::UnknownVariant(_)
                if self.document.is_left_empty(at.trail.node) =>
            {
                Violation::new("missing", "is required")
            }
            Cause::Misfit(_) | Cause::Custom(_) | Cause::UnknownVariant(_) => {
                invalid_type(expected)
            }
            Cause::Missing(name) => {
                at.add_name(name);
                if is_declared {
                    at.segments.pop();
                }
                Violation::new("missing", "is required")
            }
            Cause::Repeated(name) => {
                if let Some(key) = self.key_named(at.trail.node, name).filter(|_| !is_declared) {
                    at.go(key, Stretch::Declared);
                }
                malformed("it is given twice")
            }
            Cause::Unknown(name, known) => match self.key_named(at.trail.node, &name) {
                Some(key) => self.unknown(key, &known, &mut at),
                None => invalid_type(expected),
            },
            Cause::Refused(violations) => {
                for mut violation in violations {
                    if at.sensitive || self.secrets.contains(at.trail.node) {
                        violation.hide_values();
                    }
                    at.put_in_front_of(&mut violation);
                    self.refused.push(violation);
                }
                return;
            }
        };
        if let Some(name) = self
            .lookalike_at(at.trail.node)
            .filter(|_| violation.code() != "malformed")
        {
            violation = violation.with_param("reason", format!("found {name}"));
        }
        at.put_in_front_of(&mut violation);
        violation.path.respell(Path::of(at.trail.steps));
        self.found.push((violation, at.trail.node));
    }

    fn unknown(&self, key: NodeId, known: &[&str], at: &mut Whereabouts<'a>) -> Violation {
        let violation = Violation::new("unknown_field", "is not a known field");
        at.go(key, Stretch::Names);
        if self.hides_unknown_names || self.secrets.contains(key) {
            at.trail.steps.pop();
            at.segments.pop();
            at.add_name(HIDDEN);
            return violation;
        }
        match validate_syntax::nearest(self.document.spelling(key), known) {
            Some(meant) => violation.with_param("suggestion", meant),
            None => violation,
        }
    }

    /// The key in or at `node` with this name. Serde does not say where in a buffer it was.
    fn key_named(&self, node: NodeId, name: &str) -> Option<NodeId> {
        let (tree, mut found) = (&self.document.tree, None);
        let is_named = |key| self.document.spelling(key) == name;
        if let Content::Map(entries) = tree.content(node) {
            found = entries
                .iter()
                .map(|entry| entry.key)
                .rfind(|&key| is_named(key));
        }
        if found.is_none() {
            tree.for_all_in(node, &mut |node| {
                if found.is_none() && tree.is_key(node) && is_named(node) {
                    found = Some(node);
                }
            });
        }
        found
    }

    /// A character that looks right and is not, in a scalar or in the first keys of a map.
    fn lookalike_at(&self, node: NodeId) -> Option<String> {
        let in_text = |node| {
            let text = self
                .document
                .string(node)
                .filter(|_| !self.secrets.contains(node))?;
            crate::value::head(text).chars().find_map(lookalike)
        };
        match self.document.tree.content(node) {
            Content::Map(entries) => entries.iter().take(64).find_map(|entry| in_text(entry.key)),
            _ => in_text(node),
        }
    }
}
