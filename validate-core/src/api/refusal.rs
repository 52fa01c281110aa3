//! Gets the violations of a [`Valid`](super::Valid) past serde, whose errors keep only text.

use std::cell::Cell;

use crate::report::Violations;

enum Watch {
    Off,
    On(Option<Violations>),
}

thread_local! {
    static WATCH: Cell<Watch> = const { Cell::new(Watch::Off) };
}

/// Runs `deserialize`, and also returns the violations of the last `Valid` that it refused.
pub(crate) fn watch_refusals<R>(deserialize: impl FnOnce() -> R) -> (R, Option<Violations>) {
    let outer = WATCH.replace(Watch::On(None));
    let result = deserialize();
    match WATCH.replace(outer) {
        Watch::On(refused) => (result, refused),
        Watch::Off => (result, None),
    }
}

/// Hands `violations` to whoever watches.
pub(super) fn note_refusal(violations: Violations) {
    if let Watch::On(_) = WATCH.replace(Watch::Off) {
        WATCH.set(Watch::On(Some(violations)));
    }
}
