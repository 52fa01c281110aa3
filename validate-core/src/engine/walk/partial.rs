//! What the walk offers for a value of which only parts could be read from a document.

use super::cursor::{Body, Walk};
use crate::engine::context::{Extent, Frame};
use crate::engine::findings::Mark;
use crate::report::Violation;

/// Goes on with a value of which `extent` was read.
pub(crate) fn reading<'v>(walk: &mut Walk<'_, 'v>, extent: Extent, body: Body<'_, 'v>) {
    walk.within(
        &Frame {
            extent,
            ..*walk.frame
        },
        body,
    );
}

pub(crate) fn has_stopped(walk: &Walk<'_, '_>) -> bool {
    walk.log.is_full()
}

/// Changes what was found since `mark`, and drops that for which `keep` says no.
pub(crate) fn revise(walk: &mut Walk<'_, '_>, mark: Mark, keep: impl Fn(&mut Violation) -> bool) {
    if walk.mark() != mark {
        let mut entries = walk.log().take_since(mark);
        entries.retain_mut(keep);
        walk.log().extend(entries);
        walk.refresh();
    }
}
