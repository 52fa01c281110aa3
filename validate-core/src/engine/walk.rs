//! The cursor that generated code moves through a value.

use super::agenda::Later;
use super::context::Context;
use super::env::{Env, Frame, OwnPass};
use super::log::{Log, Mark};
use super::settings::Traversal;
use crate::group::{DefaultGroup, Group, GroupId};
use crate::report::{Segment, Violation};
use crate::rule::{OwnerKind, Role, Site, SiteKind};

/// The cursor that generated code moves through a value.
///
/// `'v` is how long the value at hand stays borrowed, which is how long an async rule may wait.
#[doc(hidden)]
pub struct Walk<'run, 'v> {
    pub(super) env: &'run Env<'run>,
    pub(super) frame: Frame<'run>,
    pub(super) log: &'run mut Log,
    pub(super) later: Later<'run, 'v>,
    /// Whether exactly the rules of `Default` run, with nothing to ask first. This one flag is all
    /// that groups, limits and filters cost a run that does not use them.
    pub(super) plain: bool,
}

impl<'run, 'v> Walk<'run, 'v> {
    #[inline]
    pub(super) fn new(
        env: &'run Env<'run>,
        frame: Frame<'run>,
        log: &'run mut Log,
        later: Later<'run, 'v>,
    ) -> Self {
        let mut walk = Self {
            env,
            frame,
            log,
            later,
            plain: false,
        };
        walk.refresh();
        walk
    }

    #[inline]
    pub(super) fn refresh(&mut self) {
        self.plain = !self.log.is_full()
            && self.frame.pass == OwnPass::Whole
            && self.frame.scope.is_plain()
            && !self.env.filters_fields();
    }

    /// Goes on in another frame.
    pub(super) fn within(&mut self, frame: Frame<'_>, body: &mut dyn FnMut(&mut Walk<'_, 'v>)) {
        body(&mut Walk::new(
            self.env,
            frame,
            self.log,
            self.later.reborrow(),
        ));
        self.refresh();
    }

    /// Goes on with a value that does not last, so that no async rule can wait on it.
    pub(crate) fn detached<'x>(&mut self, body: &mut dyn FnMut(&mut Walk<'_, 'x>)) {
        body(&mut Walk::new(
            self.env,
            self.frame,
            self.log,
            self.later.detach(),
        ));
        self.refresh();
    }

    /// What `ctx` is in `check`, `when` and bounds.
    #[inline]
    pub fn context(&self) -> Context<'run> {
        Context::new(self.env, self.frame, None)
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        self.log.mark()
    }

    /// Whether a rule that names no group, or a descent, is due.
    #[inline]
    pub fn runs(&self, site: &'static Site) -> bool {
        self.plain || self.runs_grouped(site)
    }

    /// Whether any rule is due.
    #[inline(never)]
    pub fn runs_grouped(&self, site: &'static Site) -> bool {
        self.runs_in(site, site.options.groups)
    }

    #[inline(always)]
    pub(crate) fn runs_in(&self, site: &Site, groups: &[GroupId]) -> bool {
        let is_part = site.place.owner.kind == OwnerKind::Composition;
        let due = match site.kind {
            SiteKind::Each | SiteKind::Keys => true,
            // A step leaves cascades to the pass before it, but that pass did not run the step's parts.
            SiteKind::Valid(_) => {
                (is_part || self.frame.pass != OwnPass::Step) && self.env.property.is_none()
            }
            // A part has the groups of the place where the composed constraint is used.
            _ => is_part || self.asks_for(groups),
        };
        due && !self.log.is_full() && (!self.env.filters_fields() || self.admits(site))
    }

    #[inline]
    fn asks_for(&self, groups: &[GroupId]) -> bool {
        let scope = self.frame.scope;
        let mut asked = false;
        for &group in groups {
            if scope.proven.contains(group) {
                return false;
            }
            let set_aside = self.frame.pass == OwnPass::BesideDefault && group == DefaultGroup::ID;
            asked |= scope.active.contains(group) && !set_aside;
        }
        asked
    }

    fn admits(&self, site: &Site) -> bool {
        let place = site.place;
        if place.owner.kind != OwnerKind::Type {
            return true;
        }
        if place.role == Role::Whole {
            return self.env.property.is_none();
        }
        let cascades = matches!(site.kind, SiteKind::Valid(_));
        let to = Traversal {
            place,
            depth: self.frame.depth,
        };
        self.env
            .property
            .is_none_or(|property| property == place.name)
            && self.env.settings.resolver.as_ref().is_none_or(|resolver| {
                resolver.is_reachable(&to) && (!cascades || resolver.is_cascadable(&to))
            })
    }

    /// Runs the rules of a `sensitive` field.
    pub fn sensitive(&mut self, mut rules: impl FnMut(&mut Walk<'_, 'v>)) {
        self.within(
            Frame {
                sensitive: true,
                ..self.frame
            },
            &mut rules,
        );
    }

    /// Runs the rules of a `stop_at_first` field.
    #[inline]
    pub fn first_only(&mut self, rules: impl FnOnce(&mut Self)) {
        let (mark, limit) = (self.mark(), self.log.allow_one_more());
        rules(self);
        self.log.restore_limit(limit);
        if self.mark() != mark || !self.plain {
            self.end_first_only(mark);
        }
    }

    fn end_first_only(&mut self, mark: Mark) {
        let entries = self.log.since(mark);
        if let Some(question) = entries.iter().find_map(|entry| entry.tag.question) {
            entries
                .iter_mut()
                .for_each(|entry| entry.tag.first_only = Some(question));
        }
        self.refresh();
    }

    /// Runs `body`, which goes down from the place of `site`.
    #[inline]
    pub(crate) fn descend(&mut self, site: &'static Site, body: impl FnOnce(&mut Self)) {
        let mark = self.mark();
        body(self);
        if self.mark() != mark {
            self.come_back_up(mark, site);
        }
    }

    #[cold]
    #[inline(never)]
    fn come_back_up(&mut self, mark: Mark, site: &'static Site) {
        let cascaded = matches!(site.kind, SiteKind::Valid(_));
        for entry in self.log.since(mark) {
            entry.tag.descended = true;
            entry.tag.cascaded |= cascaded;
            locate(entry, site);
        }
    }

    /// Puts `segment` in front of the paths of all that was found since `mark`.
    #[cold]
    #[inline(never)]
    pub(crate) fn prefix(&mut self, mark: Mark, segment: Segment) {
        if let Some((last, others)) = self.log.since(mark).split_last_mut() {
            others
                .iter_mut()
                .for_each(|entry| entry.path.prepend(segment.clone()));
            last.path.prepend(segment);
        }
    }

    /// Logs a violation, which a silent walk only counts.
    #[inline]
    pub(super) fn report(&mut self, violation: impl FnOnce() -> Violation) {
        if self.frame.silent {
            self.log.count_one();
        } else {
            self.log.push(violation());
        }
        self.plain &= !self.log.is_full();
    }
}

/// How far apart the ranks of declared rules lie, which leaves room for rules added at run time.
pub(super) const RANK_STEP: u32 = 1 << 16;

/// Moves a violation from the value that `site` sees up to the owner of the site.
#[inline]
pub(super) fn locate(violation: &mut Violation, site: &'static Site) {
    violation.tag.rank = (site.index as u32 + 1).saturating_mul(RANK_STEP);
    if !site.nested && site.place.role != Role::Whole {
        violation.path.prepend(Segment::Place(site.place));
    }
}
