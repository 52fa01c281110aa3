//! What the walk offers to rules that are put together at run time.

use std::ptr;

use super::cursor::{Body, Walk};
use super::fields;
use crate::engine::findings::Mark;
use crate::engine::settings::Overrides;
use crate::group::GroupId;
use crate::report::{Detail, OrderStep};
use crate::rule::Site;

#[inline]
pub(crate) fn overrides<'run>(walk: &Walk<'run, '_>) -> Option<&'run dyn Overrides> {
    walk.env.settings.overrides.as_deref()
}

pub(crate) fn converting<'v>(
    walk: &mut Walk<'_, 'v>,
    conversions: &[(GroupId, GroupId)],
    cascade: Body<'_, 'v>,
) {
    if conversions.is_empty() {
        cascade(walk)
    } else {
        fields::converting_by(walk, conversions, cascade)
    }
}

/// Amends the violations of `site` since `mark`, but no fault of the run itself.
pub(crate) fn amend(walk: &mut Walk<'_, '_>, mark: Mark, site: &Site, amend: impl Fn(&mut Detail)) {
    let own = walk
        .log()
        .since(mark)
        .iter_mut()
        .filter(|entry| ptr::eq(entry.site, site));
    own.filter_map(|entry| entry.detail.as_deref_mut())
        .for_each(amend);
}

/// Orders what a rule has found since `mark` as the `nth` of those before the declared one at `site`.
#[inline]
pub(crate) fn order_before(walk: &mut Walk<'_, '_>, mark: Mark, site: usize, nth: usize) {
    if walk.mark() != mark {
        let orders = walk
            .log()
            .since(mark)
            .iter_mut()
            .filter_map(|entry| entry.provenance.order.as_mut()?.last_mut());
        orders.for_each(|step| *step = OrderStep::Rule(site, nth));
    }
}
