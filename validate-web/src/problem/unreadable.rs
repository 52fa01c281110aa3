//! Input of which no value can be looked at.

use validate_core::input::Position;
use validate_core::{Context, Node, Validate, Validator, Violation};

use super::{Cause, Problem};

impl Problem {
    /// The syntax is broken at `path`, for a `reason` that quotes no input.
    pub(crate) fn malformed(
        path: Vec<Node<'_>>,
        position: Option<Position>,
        reason: Option<String>,
        validator: &Validator,
    ) -> Self {
        let unreadable = Unreadable {
            code: "malformed",
            text: "could not be read",
            path,
            position,
        };
        let violations = unreadable.violations(validator);
        Self::new(Cause::Malformed { violations, reason })
    }

    /// It does not fit its type, and nothing more is known.
    pub(crate) fn misfit(validator: &Validator) -> Self {
        let unreadable = Unreadable {
            code: "invalid_type",
            text: "has the wrong type or format",
            path: Vec::new(),
            position: None,
        };
        Self::new(Cause::Invalid {
            violations: unreadable.violations(validator),
            truncated: false,
        })
    }
}

/// Reporting it through a run gives it the validator's bundles.
#[derive(Validate)]
#[custom(report)]
struct Unreadable<'a> {
    code: &'static str,
    /// The wording by which the shipped languages know it.
    text: &'static str,
    path: Vec<Node<'a>>,
    position: Option<Position>,
}

impl Unreadable<'_> {
    fn violations(&self, validator: &Validator) -> Vec<Violation> {
        validator
            .validate(self)
            .err()
            .into_iter()
            .flatten()
            .collect()
    }
}

fn report(unreadable: &Unreadable<'_>, ctx: &mut Context<'_>) -> bool {
    let mut violation = ctx.violation(unreadable.text).code(unreadable.code);
    for node in &unreadable.path {
        violation = match *node {
            Node::Field(name) => violation.at(name),
            Node::Key(key) => violation.key(key),
            Node::Index(index) => violation.index(index),
            _ => violation,
        };
    }
    if let Some(position) = unreadable.position {
        violation = violation
            .param("line", position.line())
            .param("column", position.column());
    }
    violation.add();
    false
}
