//! Reading documents.

#![allow(dead_code, reason = "most fields are there only to be deserialized")]

mod attributes;
mod enums;
mod files;
mod generics;
mod mutations;
mod own_code;
mod reports;
mod rules;
mod secrets;
mod shapes;
mod shop;

use serde::Deserialize;
use validate_core::Validate;
use validate_core::input::{Input, InputError};

#[derive(Deserialize, Validate)]
struct Line {
    #[min(1)]
    count: u8,
    #[not_blank]
    sku: String,
}

#[track_caller]
fn error<'a, T: Deserialize<'a> + Validate>(input: Input<'a>) -> InputError {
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

#[track_caller]
fn problems<'a, T: Deserialize<'a> + Validate>(json: &'a str) -> Vec<String> {
    listed(&error::<T>(Input::json(json)))
}
