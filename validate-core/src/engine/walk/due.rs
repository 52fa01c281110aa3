//! Whether a rule is to run.

use crate::engine::context::{Frame, OwnPass};
use crate::engine::findings::LazyLog;
use crate::engine::settings::{Settings, Traversal};
use crate::group::{DefaultGroup, Group, GroupId};
use crate::rule::{OwnerKind, Role, Site, SiteKind};

/// Whether the rule at `site`, which belongs to `groups`, is due in the object at `depth`.
#[inline]
pub(super) fn is_due(
    site: &Site,
    groups: &[GroupId],
    settings: &Settings,
    frame: &Frame<'_>,
    depth: u32,
    log: &mut LazyLog,
) -> bool {
    let wanted = match site.kind {
        SiteKind::Valid(_) => {
            is_pass_for(site, frame.pass)
                && frame.pass != OwnPass::Step
                && frame.options.property.is_none()
        }
        // A part has the groups of the place where the composed constraint is used.
        _ if site.is_part() => true,
        _ => is_pass_for(site, frame.pass) && asks_for(groups, frame),
    };
    #[cfg(feature = "__input")]
    let wanted = wanted && sees_what_was_read(site, frame.extent);
    wanted && !log.is_full() && is_admitted(site, settings, frame, depth, log)
}

#[inline]
fn is_pass_for(site: &Site, pass: OwnPass) -> bool {
    match pass {
        OwnPass::Whole | OwnPass::Step => true,
        OwnPass::BesideDefault => !site.options.after_fields,
        OwnPass::AfterSteps => site.options.after_fields,
    }
}

#[inline]
pub(super) fn asks_for(groups: &[GroupId], frame: &Frame<'_>) -> bool {
    let default_has_steps = matches!(frame.pass, OwnPass::BesideDefault | OwnPass::AfterSteps);
    let mut asked = false;
    for &group in groups {
        if frame.scope.proven.contains(group) {
            return false;
        }
        asked |=
            frame.scope.active.contains(group) && !(default_has_steps && group == DefaultGroup::ID);
    }
    asked
}

/// Whether neither a run for one property nor a resolver keeps the walk from the rule's place.
#[inline]
fn is_admitted(
    site: &Site,
    settings: &Settings,
    frame: &Frame<'_>,
    depth: u32,
    log: &mut LazyLog,
) -> bool {
    let (place, property) = (site.place, frame.options.property);
    if (property.is_none() && settings.resolver.is_none()) || place.owner.kind != OwnerKind::Type {
        return true;
    }
    if place.role == Role::Whole {
        return property.is_none();
    }
    if property.is_some_and(|property| property != place.name) {
        return false;
    }
    let Some(resolver) = &settings.resolver else {
        return true;
    };
    let (to, cascades) = (
        Traversal::new(place, depth as usize),
        matches!(site.kind, SiteKind::Valid(_)),
    );
    let admitted = resolver.is_reachable(&to) && (!cascades || resolver.is_cascadable(&to));
    if let Some(memo) = log.memo().filter(|_| !admitted && to.depth_was_read()) {
        memo.note_veto_by_depth();
    }
    admitted
}

/// Whether the rule at `site` sees only values that were read.
#[cfg(feature = "__input")]
fn sees_what_was_read(site: &Site, extent: crate::engine::context::Extent) -> bool {
    let crate::engine::context::Extent::Inside(descent) = extent else {
        return true;
    };
    // Whoever reads the document follows the cascades into elements, also into those that failed.
    let is_followed = matches!(site.kind, SiteKind::Valid(_))
        && !site.ancestors().any(|it| matches!(it.kind, SiteKind::Keys));
    let is_descent = |other: &Site| std::ptr::eq(other, descent);
    site.is_part() || is_descent(site) || (!is_followed && site.ancestors().any(is_descent))
}
