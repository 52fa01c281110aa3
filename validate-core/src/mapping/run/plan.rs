//! What all mappings so far have made of a type's rules.

use std::any::Any;
use std::collections::BTreeMap;
use std::ptr;

use super::rule::{Action, Anchors, Descent, Mapped};
use super::surface::Surface;
use crate::engine::Overrides;
use crate::group::GroupId;
use crate::rule::{Owner, Place, Site, SiteKind};

/// The plans, by the address of their type's declarations.
#[derive(Clone, Default)]
pub(in crate::mapping) struct Plans(BTreeMap<usize, Plan>);

impl Plans {
    #[inline]
    pub(in crate::mapping) fn among(overrides: Option<&dyn Overrides>) -> Option<&Self> {
        overrides?.as_any().downcast_ref()
    }

    #[inline]
    pub(in crate::mapping) fn get(&self, owner: &Owner) -> Option<&Plan> {
        self.0.get(&ptr::from_ref(owner).addr())
    }

    pub(in crate::mapping) fn entry(&mut self, surface: Surface) -> &mut Plan {
        let address = ptr::from_ref(surface.owner).addr();
        self.0.entry(address).or_insert_with(|| Plan::new(surface))
    }
}

impl Overrides for Plans {
    fn sequence(&self, owner: &Owner) -> Option<&[GroupId]> {
        self.get(owner)?.sequence.as_deref()
    }

    fn as_any(&self) -> &dyn Any {
        self
    }
}

/// What all mappings so far have made of a type's rules.
#[derive(Clone)]
pub(in crate::mapping) struct Plan {
    surface: Surface,
    /// For each site, whether its rule is switched on.
    kept: Vec<bool>,
    /// For each place, in the order in which they run.
    gaps: Vec<Vec<Gap>>,
    /// In place of the declared `group_sequence`; empty for none.
    pub(in crate::mapping) sequence: Option<Vec<GroupId>>,
}

/// Where mapped rules can stand.
#[derive(Clone)]
struct Gap {
    /// The site of the declared rule before it; `None` at the end of the place.
    after: Option<usize>,
    rules: Vec<Mapped>,
}

/// The rules of a place that have one name, as in `each.size`.
#[derive(Clone, PartialEq)]
pub(in crate::mapping) struct Selector {
    pub(in crate::mapping) path: Vec<Descent>,
    pub(in crate::mapping) name: String,
}

impl Plan {
    fn new(surface: Surface) -> Self {
        let Owner { places, sites, .. } = surface.owner;
        let gaps_of = |place: &Place| {
            let outermost = sites
                .iter()
                .filter(|site| ptr::eq(site.place, place) && site.parent.is_none());
            let afters = outermost.map(|site| Some(site.index)).chain([None]);
            afters
                .map(|after| Gap {
                    after,
                    rules: Vec::new(),
                })
                .collect()
        };
        Self {
            surface,
            kept: vec![true; sites.len()],
            gaps: places.iter().map(gaps_of).collect(),
            sequence: None,
        }
    }

    #[inline]
    pub(in crate::mapping) fn keeps(&self, site: usize) -> bool {
        self.kept[site]
    }

    /// The mapped rules after the declared one at `site`, or else at the end of the place.
    pub(in crate::mapping) fn after(&self, site: Option<usize>, place: usize) -> &[Mapped] {
        let gap = self.gaps[place].iter().find(|gap| gap.after == site);
        gap.map_or(&[], |gap| &gap.rules)
    }

    /// Each run of mapped rules, with its place and the declared rule before it.
    pub(in crate::mapping) fn runs(
        &self,
    ) -> impl Iterator<Item = (usize, Option<usize>, &[Mapped])> {
        let places = self.gaps.iter().enumerate();
        places.flat_map(|(place, gaps)| {
            gaps.iter()
                .map(move |gap| (place, gap.after, &gap.rules[..]))
        })
    }

    pub(super) fn mapped(&self, place: usize) -> impl Iterator<Item = &Mapped> {
        self.gaps[place].iter().flat_map(|gap| &gap.rules)
    }

    /// Switches off all that the attributes of a place say.
    pub(in crate::mapping) fn ignore_declared(&mut self, place: usize) {
        for site in self.sites(place) {
            self.kept[site.index] = false;
        }
    }

    pub(in crate::mapping) fn add(&mut self, place: usize, action: Action) {
        let rule = Mapped::new(action, &self.surface.anchors[place], false);
        if let Some(last) = self.gaps[place].last_mut() {
            last.rules.push(rule);
        }
    }

    pub(in crate::mapping) fn has(&self, place: usize, selector: &Selector) -> bool {
        fn holds(rule: &Mapped, path: &[Descent], name: &str) -> bool {
            match (path, &rule.action) {
                ([], action) => action.names().contains(&name),
                ([first, rest @ ..], Action::Within(descent, inner)) => {
                    first == descent && inner.iter().any(|rule| holds(rule, rest, name))
                }
                _ => false,
            }
        }
        self.selected(place, selector).next().is_some()
            || self
                .mapped(place)
                .any(|rule| holds(rule, &selector.path, &selector.name))
    }

    /// Takes out the selected rules, and puts `with` where the first one stood. Returns whether
    /// there was any.
    pub(in crate::mapping) fn replace(
        &mut self,
        place: usize,
        selector: &Selector,
        with: Vec<Action>,
    ) -> bool {
        let (anchors, mut with) = (&self.surface.anchors[place], Some(with));
        let declared: Vec<_> = self.selected(place, selector).collect();
        let sites = self.surface.owner.sites;
        for gap in &mut self.gaps[place] {
            let stands_here = declared.iter().any(|site| {
                Some(
                    lineage(site, sites)
                        .last()
                        .map_or(site.index, |outermost| outermost.index),
                ) == gap.after
            });
            let in_its_stead = with.take_if(|_| stands_here).unwrap_or_default();
            replace_among(
                &mut gap.rules,
                &selector.path,
                &selector.name,
                &mut with,
                anchors,
                false,
            );
            gap.rules.splice(
                ..0,
                in_its_stead
                    .into_iter()
                    .map(|action| Mapped::at(&selector.path, action, anchors)),
            );
        }
        for site in declared {
            self.kept[site.index] = false;
        }
        with.is_none()
    }

    /// The group conversions of the cascades into the value at a place, or its elements.
    pub(in crate::mapping) fn conversions(&self, place: usize) -> Vec<(GroupId, GroupId)> {
        let declared = self
            .declared(place)
            .filter_map(|(site, path, _)| match site.kind {
                SiteKind::Valid(conversions) if !path.contains(&Descent::Keys) => {
                    Some(conversions.to_vec())
                }
                _ => None,
            });
        let mapped = self
            .mapped(place)
            .filter_map(|rule| rule.action.conversions());
        declared.chain(mapped).flatten().collect()
    }

    /// The rules that a place has now, as a mapping would select them.
    pub(in crate::mapping) fn selectors(&self, place: usize) -> Vec<Selector> {
        fn collect(rule: &Mapped, path: &[Descent], all: &mut Vec<Selector>) {
            all.push(Selector {
                path: path.into(),
                name: rule.action.names()[0].into(),
            });
            if let Action::Within(descent, inner) = &rule.action {
                let path = [path, &[*descent]].concat();
                inner.iter().for_each(|rule| collect(rule, &path, all));
            }
        }
        let declared = self.declared(place).map(|(_, path, names)| Selector {
            path,
            name: names[0].into(),
        });
        let mut all = declared.collect();
        self.mapped(place)
            .for_each(|rule| collect(rule, &[], &mut all));
        all
    }

    /// Ranks the mapped rules among the declared ones, once a mapping has been applied.
    pub(in crate::mapping) fn rank(&mut self) {
        let sites = self.surface.owner.sites;
        let (mut next_site, mut nth) = (0, 0);
        for gap in self.gaps.iter_mut().flatten() {
            if let Some(site) = gap.after {
                let inner = sites[site + 1..]
                    .iter()
                    .take_while(|site| site.parent.is_some());
                (next_site, nth) = (site + 1 + inner.count(), 0);
            }
            for rule in &mut gap.rules {
                rule.order = (next_site, nth);
                nth += 1;
            }
        }
    }

    fn sites(&self, place: usize) -> impl Iterator<Item = &'static Site> + use<> {
        let Owner { places, sites, .. } = self.surface.owner;
        sites
            .iter()
            .filter(move |site| ptr::eq(site.place, &places[place]))
    }

    fn selected(&self, place: usize, selector: &Selector) -> impl Iterator<Item = &'static Site> {
        self.declared(place).filter_map(move |(site, path, names)| {
            (path == selector.path && names.contains(&selector.name.as_str())).then_some(site)
        })
    }

    /// The declared rules of a place that still run, each with the way to it and its names.
    fn declared(
        &self,
        place: usize,
    ) -> impl Iterator<Item = (&'static Site, Vec<Descent>, Vec<&'static str>)> {
        self.sites(place)
            .filter(|site| self.keeps(site.index))
            .filter_map(|site| {
                let outer = lineage(site, self.surface.owner.sites);
                let mut path = outer
                    .map(|outer| descent(outer).filter(|_| self.keeps(outer.index)))
                    .collect::<Option<Vec<_>>>()?;
                path.reverse();
                Some((
                    site,
                    path,
                    [name(site)].into_iter().chain(site.options.code).collect(),
                ))
            })
    }
}

/// The sites around `site`, the innermost first.
fn lineage(site: &Site, sites: &'static [Site]) -> impl Iterator<Item = &'static Site> + use<> {
    let parent = move |site: &Site| site.parent.map(|parent| &sites[parent]);
    std::iter::successors(parent(site), move |site| parent(site))
}

fn descent(site: &Site) -> Option<Descent> {
    match site.kind {
        SiteKind::Each => Some(Descent::Each),
        SiteKind::Keys => Some(Descent::Keys),
        _ => None,
    }
}

fn name(site: &Site) -> &'static str {
    match site.kind {
        SiteKind::Constant(constraint) => constraint.code(),
        SiteKind::Computed(code) | SiteKind::Async(code) => code,
        SiteKind::Each => "each",
        SiteKind::Keys => "keys",
        SiteKind::Valid(_) => "valid",
    }
}

/// [`Plan::replace`] among mapped rules. The first match takes `with`.
fn replace_among(
    rules: &mut Vec<Mapped>,
    path: &[Descent],
    name: &str,
    with: &mut Option<Vec<Action>>,
    anchors: &'static Anchors,
    nested: bool,
) {
    for mut rule in std::mem::take(rules) {
        match (path, &mut rule.action) {
            ([], action) if action.names().contains(&name) => {
                let actions = with.take().into_iter().flatten();
                rules.extend(actions.map(|action| Mapped::new(action, anchors, nested)));
                continue;
            }
            ([first, rest @ ..], Action::Within(descent, inner)) if first == descent => {
                replace_among(inner, rest, name, with, anchors, true);
                rule = Mapped::new(rule.action, anchors, nested);
            }
            _ => {}
        }
        rules.push(rule);
    }
}

impl Selector {
    pub(in crate::mapping) fn parse(text: &str) -> Self {
        let (mut path, mut name) = (Vec::new(), text);
        while let Some((first, rest)) = name.split_once('.')
            && let Some(descent) = Descent::from_name(first)
        {
            path.push(descent);
            name = rest;
        }
        Self {
            path,
            name: name.into(),
        }
    }
}

impl std::fmt::Display for Selector {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.path
            .iter()
            .try_for_each(|descent| write!(f, "{}.", descent.name()))?;
        f.write_str(&self.name)
    }
}
