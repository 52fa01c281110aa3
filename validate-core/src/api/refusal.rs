//! Gets the violations of a [`Valid`](super::Valid) past serde, whose errors keep only text.

use std::cell::Cell;

use crate::report::Violations;

enum RefusalWatch {
    Off,
    On(Option<Violations>),
}

thread_local! {
    static WATCH: Cell<RefusalWatch> = const { Cell::new(RefusalWatch::Off) };
}

/// Runs `deserialize`, and also returns the violations of the last `Valid` that it refused.
pub(crate) fn watch_refusals<R>(deserialize: impl FnOnce() -> R) -> (R, Option<Violations>) {
    let outer = WATCH.replace(RefusalWatch::On(None));
    let result = deserialize();
    match WATCH.replace(outer) {
        RefusalWatch::On(refused) => (result, refused),
        RefusalWatch::Off => (result, None),
    }
}

/// Hands `violations` to whoever watches.
pub(super) fn note_refusal(violations: Violations) {
    if let RefusalWatch::On(_) = WATCH.replace(RefusalWatch::Off) {
        WATCH.set(RefusalWatch::On(Some(violations)));
    }
}
