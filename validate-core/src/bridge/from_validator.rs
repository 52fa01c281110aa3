//! validator's errors as violations.

use std::collections::BTreeMap;

use serde::de::DeserializeSeed;
use validator::{ValidationError, ValidationErrors, ValidationErrorsKind};

use super::{LIST, WHOLE, never_empty};
use crate::message::texts::{INVALID, english};
use crate::report::{Segment, Violation, Violations};
use crate::value::{Value, ValueSeed};

/// Keeps the code, the message as text, and the parameters that hold no rejected value.
impl From<ValidationError> for Violation {
    fn from(mut error: ValidationError) -> Self {
        // `must_match`, under any code, adds the value of the other field too.
        let had_value = error.params.remove("value").is_some();
        if error.code == "must_match" || (had_value && error.params.len() == 1) {
            error.params.remove("other");
        }
        let template = wording(&error);
        let violation = match error.message {
            Some(text) => Self::from_text(error.code, text),
            None => Self::new(error.code, template),
        };
        let params = BTreeMap::from_iter(error.params).into_iter();
        params.fold(violation, |violation, (name, json)| {
            let value = ValueSeed::default().deserialize(&json);
            violation.with_param(
                name,
                value.unwrap_or_else(|_| Value::from(json.to_string())),
            )
        })
    }
}

impl From<ValidationError> for Violations {
    fn from(error: ValidationError) -> Self {
        Violation::from(error).into()
    }
}

/// validator keeps no order, so fields come by name, and the errors of a struct after its fields'.
impl From<ValidationErrors> for Violations {
    fn from(errors: ValidationErrors) -> Self {
        never_empty(flatten(errors))
    }
}

fn flatten(errors: ValidationErrors) -> Vec<Violation> {
    let mut fields = Vec::from_iter(errors.into_errors());
    fields.sort_by(|(a, _), (b, _)| (a == WHOLE, a).cmp(&(b == WHOLE, b)));
    let mut all = Vec::new();
    for (name, kind) in fields {
        let found = match kind {
            ValidationErrorsKind::Field(errors) => errors.into_iter().map(Into::into).collect(),
            ValidationErrorsKind::Struct(errors) => flatten(*errors),
            ValidationErrorsKind::List(elements) => elements
                .into_iter()
                .flat_map(|(index, errors)| inside(Segment::Index(index), flatten(*errors)))
                .collect(),
        };
        match &*name {
            WHOLE | LIST => all.extend(found),
            name => all.extend(inside(Segment::name(name.trim_start_matches("r#")), found)),
        }
    }
    all
}

fn inside(step: Segment, mut violations: Vec<Violation>) -> Vec<Violation> {
    for violation in &mut violations {
        violation.path.prepend(step.clone());
    }
    violations
}

/// validator has no messages of its own, so its rules get those of their counterparts.
fn wording(error: &ValidationError) -> &'static str {
    let has = |name| error.params.contains_key(name);
    let bounds = ["min", "exclusive_min", "max", "exclusive_max"].map(has);
    match (&*error.code, bounds) {
        ("length", _) if has("equal") => "length must be {equal}",
        ("length", [true, _, true, _]) => const { english("LENGTH_BETWEEN") },
        ("length", [true, ..]) => const { english("LENGTH_AT_LEAST") },
        ("length", [_, _, true, _]) => const { english("LENGTH_AT_MOST") },
        ("range", [true, false, true, false]) => const { english("RANGE_BETWEEN") },
        ("range", [true, false, false, true]) => const { english("RANGE_AT_LEAST_BELOW") },
        ("range", [true, false, false, false]) => const { english("RANGE_AT_LEAST") },
        ("range", [false, true, true, false]) => const { english("RANGE_ABOVE_AT_MOST") },
        ("range", [false, true, false, true]) => const { english("RANGE_ABOVE_BELOW") },
        ("range", [false, true, false, false]) => const { english("RANGE_ABOVE") },
        ("range", [false, false, true, false]) => const { english("RANGE_AT_MOST") },
        ("range", [false, false, false, true]) => const { english("RANGE_BELOW") },
        ("contains", _) if has("needle") => "must contain \"{needle}\"",
        ("does_not_contain", _) if has("needle") => "must not contain \"{needle}\"",
        ("required", _) => const { english("NOT_NULL") },
        ("email", _) => const { english("EMAIL") },
        ("url", _) => const { english("URL") },
        ("ip", _) => const { english("IP_ADDRESS") },
        ("credit_card", _) => const { english("CREDIT_CARD") },
        ("regex", _) => const { english("REGEX") },
        ("non_control_character", _) => const { english("NO_CONTROL") },
        _ => INVALID,
    }
}
