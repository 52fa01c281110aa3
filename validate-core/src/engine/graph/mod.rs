//! What a run knows about shared values: which it is inside, and which it has judged.

mod ancestors;
mod identity;
mod memo;

pub(super) use ancestors::{Ancestor, Ancestors, HeldLock, Passed, Reach};
pub use identity::Identity;
pub(super) use memo::{Checkpoint, Memo, Recall, Remember, SharedVisit, Situation};
