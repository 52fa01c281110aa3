//! Forms and queries, read as browsers send them.

mod buffered;
mod names;
mod random_forms;
mod values;

use std::collections::BTreeMap;
use std::fmt::Debug;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use validate_core::input::Input;
use validate_core::prelude::*;

/// A form of one field, `v`, of any type.
#[derive(Debug, Deserialize, Validate)]
struct One<T> {
    v: T,
}

#[track_caller]
fn read<T: DeserializeOwned + Validate>(form: &str) -> T {
    Input::form(form)
        .read()
        .unwrap_or_else(|error| panic!("{form}: {error}"))
}

#[track_caller]
fn value<T: DeserializeOwned>(form: &str) -> T {
    read::<One<T>>(form).v
}

/// `path: code` for each problem.
#[track_caller]
fn problems<T: DeserializeOwned + Validate + Debug>(form: &str) -> Vec<String> {
    let error = Input::form(form).read::<T>().unwrap_err();
    let line = |it: &Violation| format!("{}: {}", it.path().to_wire(), it.code());
    error.violations().iter().map(line).collect()
}

fn map<V, const N: usize>(entries: [(&str, V); N]) -> BTreeMap<String, V> {
    entries
        .into_iter()
        .map(|(key, value)| (key.to_owned(), value))
        .collect()
}
