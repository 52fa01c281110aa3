//! Violations as validator's tree of errors.

use std::collections::BTreeMap;

use validator::{ValidationError, ValidationErrors, ValidationErrorsKind};

use super::{LIST, WHOLE};
use crate::report::{Node, Path, Violation, Violations};

/// The tree is built, shown and dropped by recursion. The rest of a longer path is one name.
const MAX_DEPTH: usize = 64;

/// A violation, with the steps that remain to it.
type RestOfPath<'a> = (&'a [Node<'a>], &'a Violation);

/// Each error has its code, its rendered message and its parameters, under the Rust names.
impl From<Violations> for ValidationErrors {
    fn from(violations: Violations) -> Self {
        let steps = |violation| Vec::from_iter(Violation::path(violation).nodes());
        let paths: Vec<_> = violations.iter().map(steps).collect();
        tree(
            paths.iter().map(Vec::as_slice).zip(&violations).collect(),
            0,
        )
    }
}

fn tree(entries: Vec<RestOfPath<'_>>, depth: usize) -> ValidationErrors {
    let mut fields = BTreeMap::<String, Vec<RestOfPath<'_>>>::new();
    for (steps, violation) in entries {
        let (name, rest) = match steps {
            [] => (WHOLE.into(), steps),
            _ if depth >= MAX_DEPTH => (written(steps), &[][..]),
            [Node::Index(_), ..] => (LIST.into(), steps),
            [Node::Field(name) | Node::Key(name), rest @ ..] => ((*name).into(), rest),
            [step, rest @ ..] => (written(&[*step]), rest),
        };
        fields.entry(name).or_default().push((rest, violation));
    }
    let mut errors = ValidationErrors::new();
    while let Some((name, entries)) = fields.pop_first() {
        let (mut elements, mut others) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
        for entry in entries {
            match entry {
                ([Node::Index(index), rest @ ..], violation) => {
                    elements.entry(*index).or_default().push((rest, violation));
                }
                _ => others.push(entry),
            }
        }
        let kind = if others.is_empty() {
            let element = |(index, entries)| (index, Box::new(tree(entries, depth + 1)));
            ValidationErrorsKind::List(elements.into_iter().map(element).collect())
        } else {
            // A list cannot hold errors of its own, so its elements stand beside it, as `tags[0]`.
            for (index, entries) in elements {
                fields
                    .entry(format!("{name}[{index}]"))
                    .or_default()
                    .extend(entries);
            }
            field_or_struct(others, depth)
        };
        errors.0.insert(name.into(), kind);
    }
    errors
}

fn field_or_struct(entries: Vec<RestOfPath<'_>>, depth: usize) -> ValidationErrorsKind {
    if entries.iter().all(|(steps, _)| steps.is_empty()) {
        ValidationErrorsKind::Field(
            entries
                .iter()
                .map(|(_, violation)| error(violation))
                .collect(),
        )
    } else {
        ValidationErrorsKind::Struct(Box::new(tree(entries, depth + 1)))
    }
}

fn written(steps: &[Node<'_>]) -> String {
    Path::of(steps.iter().copied()).to_string()
}

fn error(violation: &Violation) -> ValidationError {
    let mut error = ValidationError::new("").with_message(violation.message().into());
    error.code = violation.code().to_owned().into();
    for (name, value) in violation.params().entries() {
        error.add_param(name.to_owned().into(), value);
    }
    error
}
