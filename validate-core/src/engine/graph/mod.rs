//! What a run knows about shared values: which it is inside, and which it has judged.

mod ancestors;
mod identity;
mod memo;

pub(super) use ancestors::{Ancestor, Ancestors, HeldLock, PassedPart, PassedValue};
pub use identity::Identity;
pub(super) use memo::{Checkpoint, Memo, MemoLookup, MemoPolicy, SharedVisit, VisitConditions};
