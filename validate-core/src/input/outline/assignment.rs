//! Shares out the entries of an object among the fields, as serde's derive does.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::layout::{FieldLayout, Framing, Placement, Style, VariantLayout};
use super::record::Record;
use crate::input::document::{Content, Document, MapEntry, NodeId, Syntax};
use crate::input::reader::{Reader, View, Wanted};

/// What each field of a struct or variant is read from.
pub(in crate::input) struct Assignment {
    pub(in crate::input) variant: usize,
    /// The object or list that holds the fields.
    pub(in crate::input) body: NodeId,
    pub(in crate::input) fields: Vec<Assigned>,
    /// The entries that no field takes, and whether that is a fault.
    pub(in crate::input) unknown: Vec<MapEntry>,
    pub(in crate::input) denies_unknown: bool,
    /// The names that would have been taken.
    pub(in crate::input) known: Vec<&'static str>,
}

pub(in crate::input) struct Assigned {
    pub(in crate::input) layout: &'static FieldLayout,
    /// `None` if it is absent.
    pub(in crate::input) view: Option<View>,
    /// The entries that give it again.
    pub(in crate::input) repeats: Vec<MapEntry>,
    /// Whether it is a flattened `Option`, which is `None` if anything is wrong with it.
    pub(in crate::input) forgiving: bool,
    /// Whether it is flattened and cannot be tried alone, so that it may be such an `Option`.
    #[cfg(feature = "form")]
    pub(in crate::input) may_forgive: bool,
}

type AssignmentKey = (NodeId, &'static str, Option<usize>, usize);

/// Remembers assignments, since many problems may lie in one large object.
pub(in crate::input) struct Assignments<'d> {
    document: &'d Document<'d>,
    known: RefCell<HashMap<AssignmentKey, Option<Rc<Assignment>>>>,
}

impl<'d> Assignments<'d> {
    pub(in crate::input) fn new(document: &'d Document<'d>) -> Self {
        let known = RefCell::default();
        Self { document, known }
    }

    /// Like [`Self::work_out`], at no cost the second time.
    pub(in crate::input) fn of(
        &self,
        view: &View,
        record: &Record,
        variant: Option<usize>,
    ) -> Option<Rc<Assignment>> {
        let seen = match view.content(self.document) {
            Content::Map(entries) => entries.len(),
            _ => 0,
        };
        let mut known = self.known.borrow_mut();
        let assignment = known.entry((view.node, record.type_name, variant, seen));
        assignment
            .or_insert_with(|| self.work_out(view, record, variant).map(Rc::new))
            .clone()
    }

    /// `None` if the node has another form than the type. Without `variant`, the tag decides.
    pub(in crate::input) fn work_out(
        &self,
        view: &View,
        record: &Record,
        variant: Option<usize>,
    ) -> Option<Assignment> {
        let layout = record.layout;
        let untagged = variant.filter(|&variant| layout.variants[variant].names.is_empty());
        let (variant, body) = match (layout.framing, untagged) {
            (Framing::Converted, _) => return None,
            (Framing::Struct | Framing::Transparent, _) => (0, Some(view.clone())),
            (_, Some(variant)) => (variant, Some(buffered(view.clone()))),
            _ => self.unframe(view, record)?,
        };
        let VariantLayout { style, fields, .. } = layout.variants[variant];
        let mut assignment = Assignment {
            variant,
            body: body.as_ref().map_or(view.node, |body| body.node),
            fields: fields.iter().map(Assigned::absent).collect(),
            unknown: Vec::new(),
            denies_unknown: layout.denies_unknown,
            known: Vec::new(),
        };
        let mut read =
            (assignment.fields.iter_mut()).filter(|it| it.layout.placement != Placement::Skipped);
        let Some(body) = body else {
            return fields.is_empty().then_some(assignment);
        };
        match (style, body.content(self.document)) {
            _ if style == Style::Newtype || layout.framing == Framing::Transparent => {
                // Beside its one field, a transparent struct may have some with a default.
                let mut read: Vec<_> = read.collect();
                let only = read.iter().position(|it| !it.layout.defaulted).unwrap_or(0);
                read.get_mut(only)?.view = Some(body);
            }
            (Style::Named, Content::Map(entries)) => {
                // TOML's deserializer allows a variant no other fields.
                assignment.denies_unknown |= self.document.syntax == Syntax::Toml
                    && layout.framing == Framing::External
                    && !body.buffered
                    && fields.iter().all(|it| it.placement != Placement::Flattened);
                self.by_name(&mut assignment, record, &body, entries)
            }
            (Style::Named | Style::Tuple, Content::List(elements)) => {
                for &element in elements {
                    read.next()
                        .filter(|it| it.layout.placement == Placement::Own)?
                        .view = Some(body.of(element));
                }
                if read.any(|rest| !rest.layout.defaulted) {
                    return None;
                }
            }
            (Style::Other, Content::Map(entries)) if fields.is_empty() => {
                (assignment.unknown, assignment.denies_unknown) = (entries.clone(), false);
            }
            _ => return None,
        }
        Some(assignment)
    }

    /// The variant that the tag names, and its content.
    pub(in crate::input) fn unframe(
        &self,
        view: &View,
        record: &Record,
    ) -> Option<(usize, Option<View>)> {
        let (document, variants) = (self.document, record.layout.variants);
        let named = |name: &str| variants.iter().position(|it| it.names.contains(&name));
        let content = view.content(document);
        let only = |entries: &[MapEntry], name: &str| {
            let mut found =
                (0..entries.len()).filter(|&at| document.spelling(entries[at].key) == name);
            found.next().filter(|_| found.next().is_none())
        };
        match (record.layout.framing, content) {
            (Framing::External, _) => {
                let (name, body) =
                    document.variant(view.node, content, |name| named(name).is_some())?;
                Some((
                    named(document.spelling(name))?,
                    body.map(|body| view.of(body)),
                ))
            }
            (Framing::Internal(tag), Content::Map(entries)) => {
                let mut rest = entries.clone();
                let variant = named(document.spelling(rest.remove(only(entries, tag)?).value))?;
                Some((
                    variant,
                    Some(buffered(view.with(view.node, Content::Map(rest)))),
                ))
            }
            (Framing::Adjacent(tag, body), Content::Map(entries)) => {
                let (tag, body) = (only(entries, tag)?, only(entries, body));
                let body = body.map(|body| View {
                    buffered: view.buffered || body < tag,
                    ..view.of(entries[body].value)
                });
                Some((named(document.spelling(entries[tag].value))?, body))
            }
            _ => None,
        }
    }

    /// The entries of an adjacently tagged enum that are neither its tag nor its content.
    pub(in crate::input) fn beside_tag(&self, view: &View, record: &Record) -> Vec<MapEntry> {
        let (Framing::Adjacent(tag, body), Content::Map(entries)) =
            (record.layout.framing, view.content(self.document))
        else {
            return Vec::new();
        };
        let is_stray = |entry: &MapEntry| ![tag, body].contains(&self.document.spelling(entry.key));
        entries.iter().copied().filter(is_stray).collect()
    }

    fn by_name(
        &self,
        assignment: &mut Assignment,
        record: &Record,
        body: &View,
        entries: &[MapEntry],
    ) {
        let is_own = |field: &Assigned| field.layout.placement == Placement::Own;
        let own = assignment.fields.iter().filter(|field| is_own(field));
        assignment
            .known
            .extend(own.flat_map(|field| field.layout.names));
        for &entry in entries {
            let name = self.document.spelling(entry.key);
            let mut fields = assignment.fields.iter_mut();
            match fields.find(|field| is_own(field) && field.layout.names.contains(&name)) {
                Some(field) if field.view.is_some() => field.repeats.push(entry),
                Some(field) => field.view = Some(body.of(entry.value)),
                None => assignment.unknown.push(entry),
            }
        }
        let mut shared = false;
        let fields = assignment.fields.iter_mut();
        for field in fields.filter(|field| field.layout.placement == Placement::Flattened) {
            let spy = Reader::new(self.document, body, 0).spy();
            let spied = record.try_field(assignment.variant, field.layout.place, spy);
            #[cfg(feature = "form")]
            {
                field.may_forgive = spied.is_none();
            }
            let signature = spied.and_then(|spied| spied.err()?.0.signature);
            field.forgiving = signature.as_ref().is_some_and(|it| it.optional);
            let rest = &mut assignment.unknown;
            let is_among = |names: &[&str], entry: &MapEntry| {
                names.contains(&self.document.spelling(entry.key))
            };
            let taken = match signature.map(|it| it.wanted) {
                Some(Wanted::Struct(names)) => {
                    assignment.known.extend(names);
                    let taken;
                    (taken, *rest) = rest.iter().partition(|entry| is_among(names, entry));
                    taken
                }
                Some(Wanted::Enum(names)) => {
                    let first = rest.iter().position(|entry| is_among(names, entry));
                    Vec::from_iter(first.map(|first| rest.remove(first)))
                }
                Some(Wanted::Unit) => Vec::new(),
                // A map, or a type with a tag or a `flatten` of its own, sees the rest and leaves it.
                wanted => {
                    assignment.denies_unknown &= wanted.is_some();
                    shared = true;
                    rest.clone()
                }
            };
            field.view = Some(buffered(body.with(body.node, Content::Map(taken))));
        }
        if shared && !assignment.denies_unknown {
            assignment.unknown.clear();
        }
    }
}

impl Assigned {
    fn absent(layout: &'static FieldLayout) -> Self {
        Self {
            layout,
            view: None,
            repeats: Vec::new(),
            forgiving: false,
            #[cfg(feature = "form")]
            may_forgive: false,
        }
    }
}

fn buffered(view: View) -> View {
    View {
        buffered: true,
        ..view
    }
}
