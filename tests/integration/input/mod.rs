//! Reading documents.

mod files;

use serde::de::DeserializeOwned;
use validate_core::Validate;
use validate_core::input::{Input, InputError};

#[track_caller]
fn error<T: DeserializeOwned + Validate>(input: Input<'_>) -> InputError {
    input.read::<T>().err().expect("the document is faulty")
}

/// Each problem as `pointer code`, sorted.
fn listed(error: &InputError) -> Vec<String> {
    let violations = error.violations().iter();
    let mut all: Vec<_> = violations
        .map(|it| format!("{} {}", it.path().to_pointer(), it.code()))
        .collect();
    all.sort();
    all
}
