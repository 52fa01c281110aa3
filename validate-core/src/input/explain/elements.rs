//! Runs `each` and `keys` on a collection of which some elements could not be read.
//!
//! The generated code takes only a whole collection, so it gets one of the other elements alone.
//! The walk keeps every rule away from it but those that see a single element.

use std::collections::HashMap;
use std::ops::Range;

use super::secrets::Secrets;
use crate::engine::Extent;
use crate::engine::walk::{Walk, partial};
use crate::input::document::{Content, Document, MapEntry, NodeId, Tree};
use crate::input::outline::{Checking, ReadRequest, Record};
use crate::input::reader::{Misread, Reader, View, Wanted};
use crate::report::{Path, Segment};
use crate::rule::{Site, SiteKind};

/// Adds a value of each kind outside the tree. One of them stands in where a map's value could not
/// be read, so that its key can be checked, and the other way round.
pub(super) fn add_blanks(tree: &mut Tree) -> [NodeId; 6] {
    let blanks = [
        Content::Unsigned(1),
        Content::Text("1".into()),
        Content::Bool(false),
        Content::Null,
        Content::List(Vec::new()),
        Content::Map(Vec::new()),
    ];
    blanks.map(|blank| tree.add(blank, 0..0))
}

pub(super) struct ElementRun<'a> {
    pub(super) document: &'a Document<'a>,
    pub(super) secrets: &'a Secrets,
    pub(super) blanks: &'a [NodeId],
    pub(super) record: &'a Record,
    pub(super) variant: usize,
    pub(super) normalizes: bool,
}

/// A field with only some of its elements.
#[derive(Clone)]
struct Subset {
    view: View,
    /// For each level of collections, where the chosen elements stand in the document.
    positions: Vec<Vec<usize>>,
    /// The key of the one entry at the last level, if another stands in for it.
    key: Option<Segment>,
}

impl ElementRun<'_> {
    /// Runs the rules inside `site`, on the collections at its level that are not whole.
    pub(super) fn check(
        &self,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
        view: &View,
        misread: &Misread,
    ) {
        let is_cascade = |inner: &Site| matches!(inner.kind, SiteKind::Valid(_));
        let has_work = matches!(site.kind, SiteKind::Keys) || !site.inner().all(is_cascade);
        if has_work
            && site
                .ancestors()
                .all(|outer| matches!(outer.kind, SiteKind::Each))
            && walk.runs_grouped(site)
        {
            let level = site.ancestors().count();
            self.descend(walk, site, level..level + 1, &Subset::all(view), misread);
        }
    }

    /// Runs a `valid` on the elements that were read, in so many `levels` of collections. This is for
    /// a `Validate` written by hand, which has no outline to follow.
    pub(super) fn cascade(
        &self,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
        levels: usize,
        view: &View,
        misread: &Misread,
    ) {
        if levels > 0 {
            self.descend(walk, site, 0..levels, &Subset::all(view), misread);
        }
    }

    fn descend(
        &self,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
        levels: Range<usize>,
        outer: &Subset,
        misread: &Misread,
    ) {
        let is_collection =
            misread.0.signature.as_ref().is_some_and(|it| {
                matches!(it.wanted, Wanted::List | Wanted::Tuple(_) | Wanted::Map)
            });
        if !is_collection || partial::has_stopped(walk) {
            return;
        }
        let (node, tree) = (misread.node(), &self.document.tree);
        let failed: HashMap<_, _> = misread
            .0
            .inside
            .iter()
            .map(|inner| (inner.node(), inner))
            .collect();
        let own_view = View {
            node,
            ..outer.view.clone()
        };
        let items: Vec<_> = match own_view.content(self.document) {
            Content::List(elements) => elements
                .iter()
                .map(|&value| MapEntry { key: value, value })
                .collect(),
            Content::Map(entries) => entries.clone(),
            _ => return,
        };
        let (is_read, select) = (
            |node: NodeId| !failed.contains_key(&node),
            |chosen: &[MapEntry]| {
                let mut subset = outer.clone();
                subset.positions.push(
                    chosen
                        .iter()
                        .filter_map(|it| Some(tree.parent(it.key)?.1))
                        .collect(),
                );
                subset.view = outer.view.with(node, self.content_of(misread, chosen));
                subset
            },
        );
        let (good, bad): (Vec<MapEntry>, Vec<MapEntry>) = items
            .iter()
            .partition(|it: &&MapEntry| is_read(it.key) && is_read(it.value));
        let level = outer.positions.len();
        if levels.contains(&level) && !good.is_empty() {
            self.run(walk, site, &select(&good));
        }
        if level + 1 < levels.end {
            for item in bad {
                if let Some(inner) = failed.get(&item.value) {
                    self.descend(walk, site, levels.clone(), &select(&[item]), inner);
                }
            }
            return;
        }
        if !matches!(site.kind, SiteKind::Keys) {
            for entry in bad.iter().filter(|it| is_read(it.value)) {
                let stand_ins = good.first().map(|it| it.key).into_iter();
                stand_ins.chain(self.blanks.iter().copied()).any(|key| {
                    let mut subset = select(&[MapEntry { key, ..*entry }]);
                    subset.key = Some(self.secrets.segment(self.document, entry.key));
                    partial::has_stopped(walk) || self.run(walk, site, &subset)
                });
            }
        }
        let keys: Vec<_> = bad
            .iter()
            .map(|it| it.key)
            .filter(|&key| is_read(key))
            .collect();
        if matches!(site.kind, SiteKind::Keys) && !keys.is_empty() {
            let mut stand_ins = good
                .first()
                .map(|it| it.value)
                .into_iter()
                .chain(self.blanks.iter().copied());
            stand_ins.any(|value| {
                let entries: Vec<_> = keys.iter().map(|&key| MapEntry { key, value }).collect();
                self.run(walk, site, &select(&entries))
            });
        }
    }

    fn content_of(&self, collection: &Misread, chosen: &[MapEntry]) -> Content {
        let elements = chosen.iter().map(|it| it.value);
        match (
            self.document.tree.content(collection.node()),
            collection.0.signature.as_ref().map(|it| it.wanted),
        ) {
            (Content::Map(_), _) => Content::Map(chosen.into()),
            // An array needs its length. What is said of the repeats is dropped.
            (_, Some(Wanted::Tuple(len))) => Content::List(elements.cycle().take(len).collect()),
            _ => Content::List(elements.collect()),
        }
    }

    /// Whether the subset could be read.
    fn run(&self, walk: &mut Walk<'_, '_>, site: &'static Site, subset: &Subset) -> bool {
        let (mark, mut was_read) = (walk.mark(), false);
        let field = [(
            site.place_index,
            Some(Reader::new(self.document, &subset.view, 0)),
        )];
        partial::reading(walk, Extent::Inside(site), &mut |walk| {
            let checking = Checking {
                walk,
                normalizes: self.normalizes,
            };
            was_read = matches!(
                self.record
                    .read(ReadRequest::Fields(self.variant, &field), Some(checking)),
                Some(Ok(()))
            );
        });
        partial::revise(walk, mark, |violation| {
            subset.restore_indexes(&mut violation.path).is_some()
        });
        was_read
    }
}

impl Subset {
    fn all(view: &View) -> Self {
        Self {
            view: view.clone(),
            positions: Vec::new(),
            key: None,
        }
    }

    /// `path` starts at the field, and has a step for each level.
    fn restore_indexes(&self, path: &mut Path) -> Option<()> {
        let mut restored = Path::default();
        for (step, segment) in path.segments().enumerate() {
            let positions = step
                .checked_sub(1)
                .and_then(|level| self.positions.get(level));
            restored.append(match (segment, positions) {
                (Segment::Index(index), Some(positions)) => Segment::Index(*positions.get(*index)?),
                (Segment::Key(_), _) if step == self.positions.len() => {
                    self.key.as_ref().unwrap_or(segment).clone()
                }
                _ => segment.clone(),
            });
        }
        *path = restored;
        Some(())
    }
}
