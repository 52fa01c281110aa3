//! What the walk offers for a value of which only parts could be read from a document.

use super::cursor::{Body, Walk};
use crate::engine::context::{Extent, Frame};
use crate::engine::findings::Mark;
use crate::report::{Segment, Violation};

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

/// Puts what the fields of one object have reported since `mark` in the order of their declaration.
pub(crate) fn sort_by_field(walk: &mut Walk<'_, '_>, mark: Mark) {
    // The places of a type lie in one array.
    let position = |violation: &Violation| match violation.path.segments().next() {
        Some(&Segment::Place(place)) => std::ptr::from_ref(place).addr(),
        _ => usize::MAX,
    };
    if walk.mark() != mark {
        walk.log().since(mark).sort_by_key(position);
    }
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
