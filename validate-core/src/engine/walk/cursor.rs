//! The cursor that generated code moves through a value.

use super::due::is_due;
use crate::engine::context::{Context, Env, Frame, OwnPass};
use crate::engine::deferred::AsyncMode;
use crate::engine::findings::{Fault, LazyLog, Log, Mark};
use crate::engine::graph::Memo;
use crate::report::{OrderStep, Segment, Violation};
use crate::rule::{Role, Site, SiteKind};

/// Goes on with the value at hand.
pub type Body<'a, 'v> = &'a mut dyn FnMut(&mut Walk<'_, 'v>);

/// Goes on with a `T`, however long that stays borrowed.
pub type Visit<'a, T> = &'a mut dyn for<'x> FnMut(&'x T, &mut Walk<'_, 'x>);

/// The cursor that generated code moves through a value.
///
/// `'v` is how long the value at hand stays borrowed, which is how long an async rule may wait.
#[doc(hidden)]
pub struct Walk<'run, 'v> {
    pub(super) env: &'run Env<'run>,
    pub(super) frame: &'run Frame<'run>,
    pub(super) log: &'run mut LazyLog,
    pub(super) async_mode: AsyncMode<'run, 'v>,
    /// How many objects the walk is inside.
    pub(super) depth: u32,
    /// Above this depth, entering an object takes no more than counting it.
    quick_depth: u8,
    /// Whether exactly the rules of `Default` run, with nothing to ask first. This one flag is all
    /// that groups, limits and filters cost a run that does not use them.
    plain: bool,
}

impl<'run, 'v> Walk<'run, 'v> {
    #[inline]
    pub(in crate::engine) fn plain(env: &'run Env<'run>, log: &'run mut LazyLog) -> Self {
        let quick_depth = env.settings.quick_depth;
        Self {
            env,
            frame: Frame::ROOT,
            log,
            async_mode: AsyncMode::Never,
            depth: 0,
            quick_depth,
            plain: quick_depth > 0,
        }
    }

    pub(in crate::engine) fn new(
        env: &'run Env<'run>,
        frame: &'run Frame<'run>,
        depth: u32,
        log: &'run mut LazyLog,
        async_mode: AsyncMode<'run, 'v>,
    ) -> Self {
        let as_it_is = frame.pass == OwnPass::Whole
            && frame.scope.sequences.is_empty()
            && !frame.measured
            && !frame.fields_in_doubt
            && frame.is_whole();
        let quick_depth = if as_it_is {
            env.settings.quick_depth
        } else {
            0
        };
        let mut walk = Self {
            env,
            frame,
            log,
            async_mode,
            depth,
            quick_depth,
            plain: false,
        };
        walk.refresh();
        walk
    }

    /// Follows a change of the log's count or limit.
    pub(super) fn refresh(&mut self) {
        self.plain = self.frame.scope.is_plain()
            && self.frame.pass == OwnPass::Whole
            && self.frame.is_whole()
            && self.frame.options.property.is_none()
            && self.env.settings.resolver.is_none()
            && !self.log.is_full();
    }

    /// Makes a rare call on a copy. The walk's own address then goes nowhere, so that the rules of a
    /// small struct run with it in registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn on_copy<R>(&mut self, call: impl FnOnce(&mut Walk<'_, 'v>) -> R) -> R {
        let mut copy = Walk {
            log: self.log,
            async_mode: self.async_mode.reborrow(),
            ..*self
        };
        let result = call(&mut copy);
        self.plain = copy.plain;
        result
    }

    /// Goes on in another frame.
    pub(super) fn within(&mut self, frame: &Frame<'_>, body: Body<'_, 'v>) {
        body(&mut Walk::new(
            self.env,
            frame,
            self.depth,
            self.log,
            self.async_mode.reborrow(),
        ));
        self.refresh();
    }

    /// Goes on with a value that does not last, so that no async rule can wait on it.
    pub(super) fn detached_within(&mut self, frame: &Frame<'_>, body: Body<'_, '_>) {
        body(&mut Walk::new(
            self.env,
            frame,
            self.depth,
            self.log,
            self.async_mode.detach(),
        ));
        self.refresh();
    }

    pub(crate) fn detached(&mut self, body: Body<'_, '_>) {
        self.detached_within(self.frame, body);
    }

    #[inline]
    pub(super) fn enters_quickly(&self) -> bool {
        self.depth < self.quick_depth as u32
    }

    /// Whether the rule at hand has looked through a shared value.
    #[inline]
    pub(crate) fn has_passed_shared(&self) -> bool {
        self.frame.ancestors.passed.is_some()
    }

    /// What `ctx` is in `check`, `when` and bounds.
    #[inline]
    pub fn context(&self) -> Context<'run> {
        Context::new(self.env, self.frame, self.depth, None)
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        self.log.mark()
    }

    #[inline]
    pub(super) fn log(&mut self) -> &mut Log {
        self.log.open(self.env.settings)
    }

    pub(super) fn memo(&mut self) -> &mut Memo {
        self.log().memo.get_or_insert_default()
    }

    /// Whether a rule that runs for `Default` is due.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn runs(&mut self, site: &'static Site) -> bool {
        // What the `when` of an earlier rule has asked is not this rule's doing.
        self.env.take_lack_of_clock();
        self.plain || self.on_copy(|walk| walk.runs_grouped(site))
    }

    /// Whether any rule is due. An `each` or `keys` is, if a rule inside it is.
    #[cold]
    #[inline(never)]
    pub fn runs_grouped(&mut self, site: &'static Site) -> bool {
        self.env.take_lack_of_clock();
        match site.kind {
            SiteKind::Each | SiteKind::Keys => site.inner().any(|inner| self.runs_grouped(inner)),
            _ => self.runs_in(site, site.options.groups),
        }
    }

    #[inline]
    pub(crate) fn runs_in(&mut self, site: &Site, groups: &[crate::group::GroupId]) -> bool {
        is_due(
            site,
            groups,
            self.env.settings,
            self.frame,
            self.depth,
            self.log,
        )
    }

    /// Logs an entry. A silent walk only counts it, unless it is a fault.
    #[inline]
    pub(super) fn report(&mut self, mut entry: Violation) {
        let Frame {
            silent, sensitive, ..
        } = *self.frame;
        if sensitive {
            entry.hide_values();
        }
        let log = self.log();
        if silent && !entry.provenance.unchecked {
            log.found += 1;
        } else {
            log.push(entry);
        }
        self.plain &= !log.is_full();
    }

    /// Logs that the rule at `site` has failed, and lends the violation unless the walk is silent.
    #[inline]
    pub(super) fn report_blank(&mut self, site: &'static Site) -> Option<&mut Violation> {
        let (frame, log) = (self.frame, self.log.open(self.env.settings));
        self.plain &= log.found + 1 < log.limit;
        if frame.silent {
            // Building the violation might allocate, although the value may yet turn out valid.
            log.found += 1;
            return None;
        }
        let entry = log.push_blank(site)?;
        if frame.sensitive {
            entry.hide_values();
        }
        locate(entry, site, frame);
        Some(entry)
    }

    #[cold]
    pub(super) fn report_fault(&mut self, fault: Fault) {
        self.report(fault.into());
    }

    /// Moves what was found since `mark` from the value that `site` sees up to the site's owner.
    #[inline]
    pub(crate) fn locate(&mut self, mark: Mark, site: &'static Site) {
        let frame = self.frame;
        for entry in self.log().since(mark) {
            locate(entry, site, frame);
        }
    }

    /// Ends the descent of `site`, which began at `mark`.
    #[inline]
    pub(crate) fn ascend(&mut self, mark: Mark, site: &'static Site) {
        if self.mark() != mark {
            self.carry_up(mark, site);
        }
    }

    #[cold]
    #[inline(never)]
    fn carry_up(&mut self, mark: Mark, site: &'static Site) {
        let cascaded = matches!(site.kind, SiteKind::Valid(_));
        for entry in self.log().since(mark) {
            entry.provenance.descended = true;
            entry.provenance.cascaded |= cascaded;
        }
        self.locate(mark, site);
    }

    /// Puts `segment` in front of the paths of all that was found since `mark`.
    #[inline]
    pub(crate) fn prefix(&mut self, mark: Mark, segment: Segment) {
        if let Some((last, others)) = self.log().since(mark).split_last_mut() {
            for entry in others {
                entry.path.prepend(segment.clone());
            }
            last.path.prepend(segment);
        }
    }
}

#[inline]
fn locate(entry: &mut Violation, site: &'static Site, frame: &Frame<'_>) {
    if frame.pass != OwnPass::Whole {
        entry.provenance.note_order(OrderStep::declared(site.index));
    }
    if !site.nested && !matches!(site.place.role, Role::Whole) {
        entry.path.prepend(Segment::Place(site.place));
    }
}
