//! A mapped rule that has been checked.

use std::sync::Arc;

use crate::constraints::erased::Test;
use crate::engine::Walk;
use crate::group::GroupId;
use crate::report::{Detail, Origin};
use crate::rule::{Params, Place, Site, SiteKind};

/// A mapped rule that has been checked.
#[derive(Clone)]
pub struct Mapped {
    pub(in crate::mapping) action: Action,
    pub(super) site: &'static Site,
    /// The declared rule that it runs before, and its position among the mapped ones there.
    pub(super) order: (usize, usize),
}

#[derive(Clone)]
pub(in crate::mapping) enum Action {
    Check(Arc<Check>),
    /// With its group conversions.
    Valid(Vec<(GroupId, GroupId)>),
    Within(Descent, Vec<Mapped>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::mapping) enum Descent {
    Each,
    Keys,
}

/// A constraint, with the arguments that every rule takes.
pub(in crate::mapping) struct Check {
    /// As the mapping has it, which for a user's constraint need not be its code.
    pub(in crate::mapping) name: String,
    pub(in crate::mapping) test: Test,
    pub(in crate::mapping) is_builtin: bool,
    pub(in crate::mapping) message: Option<String>,
    pub(in crate::mapping) code: Option<String>,
    pub(in crate::mapping) groups: Vec<GroupId>,
    pub(in crate::mapping) origin: Arc<Origin>,
    /// Elements of a Java annotation, beside or in place of the constraint's parameters.
    pub(in crate::mapping) elements: Params,
}

impl Mapped {
    pub(in crate::mapping) fn new(action: Action, anchors: &'static Anchors, nested: bool) -> Self {
        Self {
            site: anchors.site(&action, nested),
            action,
            order: (0, 0),
        }
    }

    /// A rule of a place that does `action` at the end of `path`.
    pub(in crate::mapping) fn at(
        path: &[Descent],
        action: Action,
        anchors: &'static Anchors,
    ) -> Self {
        let outermost = path.iter().rev().fold(action, |inner, &descent| {
            Action::Within(descent, vec![Self::new(inner, anchors, true)])
        });
        Self::new(outermost, anchors, false)
    }

    pub(super) fn is_due(&self, walk: &mut Walk<'_, '_>) -> bool {
        match &self.action {
            Action::Check(check) => walk.runs_in(self.site, &check.groups),
            Action::Valid(_) => walk.runs_in(self.site, &[]),
            Action::Within(_, inner) => inner.iter().any(|rule| rule.is_due(walk)),
        }
    }
}

impl Action {
    /// The group conversions of its cascades into the value or its elements, if it has any.
    pub(in crate::mapping) fn conversions(&self) -> Option<Vec<(GroupId, GroupId)>> {
        match self {
            Self::Valid(conversions) => Some(conversions.clone()),
            Self::Within(Descent::Each, inner) => {
                let each = inner.iter().filter_map(|rule| rule.action.conversions());
                each.reduce(|all, more| [all, more].concat())
            }
            _ => None,
        }
    }

    /// Takes those cascades out, and returns whether anything is left.
    pub(in crate::mapping) fn drop_cascades(&mut self) -> bool {
        match self {
            Self::Valid(_) => false,
            Self::Within(Descent::Each, inner) => {
                inner.retain_mut(|rule| rule.action.drop_cascades());
                !inner.is_empty()
            }
            _ => true,
        }
    }

    /// What a mapping may call it, the usual name first.
    pub(in crate::mapping) fn names(&self) -> Vec<&str> {
        match self {
            Self::Check(check) => [&*check.name, check.test.constraint().code()]
                .into_iter()
                .chain(check.code.as_deref())
                .collect(),
            Self::Valid(_) => vec!["valid"],
            Self::Within(descent, _) => vec![descent.name()],
        }
    }
}

impl Descent {
    pub(in crate::mapping) fn name(self) -> &'static str {
        match self {
            Self::Each => "each",
            Self::Keys => "keys",
        }
    }

    pub(in crate::mapping) fn from_name(name: &str) -> Option<Self> {
        [Self::Each, Self::Keys]
            .into_iter()
            .find(|descent| descent.name() == name)
    }
}

impl Check {
    /// Gives a violation what the site of a declared rule would.
    pub(super) fn sign(&self, detail: &mut Detail) {
        detail.code = detail
            .code
            .take()
            .or_else(|| self.code.clone().map(Into::into));
        detail.message = detail
            .message
            .take()
            .or_else(|| self.message.clone().map(Into::into));
        detail.params.merge(&self.elements);
        detail.origin = Some(Arc::clone(&self.origin));
    }
}

/// The sites that all mapped rules of a place share. A violation needs a site that lasts for ever,
/// and with these, loading need not leak one.
pub struct Anchors {
    outer: [Site; 6],
    nested: [Site; 6],
}

impl Anchors {
    pub const fn at(place: &'static Place) -> Self {
        const fn site(
            place: &'static Place,
            nested: bool,
            kind: SiteKind,
            only_cascades: bool,
        ) -> Site {
            Site {
                place,
                nested,
                only_cascades,
                ..Site::new(0, kind)
            }
        }
        const fn sites(place: &'static Place, nested: bool) -> [Site; 6] {
            [
                site(place, nested, SiteKind::Computed(""), false),
                site(place, nested, SiteKind::Valid(&[]), false),
                site(place, nested, SiteKind::Each, false),
                site(place, nested, SiteKind::Each, true),
                site(place, nested, SiteKind::Keys, false),
                site(place, nested, SiteKind::Keys, true),
            ]
        }
        Self {
            outer: sites(place, false),
            nested: sites(place, true),
        }
    }

    pub(in crate::mapping) fn site(&self, action: &Action, nested: bool) -> &Site {
        let [check, valid, each, each_valid, keys, keys_valid] =
            if nested { &self.nested } else { &self.outer };
        let cascades = |rule: &Mapped| matches!(&rule.action, Action::Valid(conversions) if conversions.is_empty());
        match action {
            Action::Check(_) => check,
            Action::Valid(_) => valid,
            Action::Within(Descent::Each, inner) if inner.iter().all(cascades) => each_valid,
            Action::Within(Descent::Each, _) => each,
            Action::Within(Descent::Keys, inner) if inner.iter().all(cascades) => keys_valid,
            Action::Within(Descent::Keys, _) => keys,
        }
    }
}
