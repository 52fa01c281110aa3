//! Gets the violations of a [`Valid`](super::Valid) past serde, whose errors keep only text.

use std::cell::Cell;

use crate::report::{Path, Violations};

enum Watch {
    Off,
    On(Option<Violations>),
}

thread_local! {
    static WATCH: Cell<Watch> = const { Cell::new(Watch::Off) };
}

/// Runs `deserialize`, and also returns the violations of the last `Valid` that it refused.
pub fn watch_refusals<R>(deserialize: impl FnOnce() -> R) -> (R, Option<Violations>) {
    let outer = WATCH.replace(Watch::On(None));
    let result = deserialize();
    match WATCH.replace(outer) {
        Watch::On(refused) => (result, refused),
        Watch::Off => (result, None),
    }
}

/// Makes the paths of a refused value start at the document that held it.
pub fn move_below(violations: &mut Violations, outer: &Path) {
    for violation in &mut violations.list {
        violation.path.prepend_path(outer);
    }
}

pub(super) fn refuse<E: serde::de::Error>(violations: Violations) -> E {
    let error = E::custom(&violations);
    if let Watch::On(_) = WATCH.replace(Watch::Off) {
        WATCH.set(Watch::On(Some(violations)));
    }
    error
}
