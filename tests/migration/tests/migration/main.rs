//! Moving from validator and garde, tested beside the real crates.

mod differential;
mod from_garde;
mod from_validator;
mod oneof;
mod spellings;
mod to_validator;

use validate_core::Violations;

/// Each violation as `path code`; empty if the value is valid.
fn found(outcome: Result<(), impl Into<Violations>>) -> Vec<String> {
    let violations = outcome.err().into_iter().flat_map(Into::into);
    violations
        .map(|it| format!("{} {}", it.path(), it.code()).trim().to_owned())
        .collect()
}
