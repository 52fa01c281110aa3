//! What many tests need.

use validate_core::Violations;

/// Each violation as `path code`; empty if the value is valid.
pub fn found(outcome: Result<(), Violations>) -> Vec<String> {
    let violations = outcome.err().into_iter().flatten();
    violations
        .map(|violation| {
            format!("{} {}", violation.path(), violation.code())
                .trim()
                .to_owned()
        })
        .collect()
}

/// What [`found`] gives for a valid value.
pub const NOTHING: [&str; 0] = [];
