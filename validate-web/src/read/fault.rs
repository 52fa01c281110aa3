//! Errors of serde as violations. Serde's own texts quote the input, so they go no further.

use serde::{Deserialize, Deserializer};
use serde_path_to_error::Segment;
use validate_core::__private::{move_below, watch_refusals};
use validate_core::{Context, Validate, Validator, Violation, Violations};

use super::steps::{HIDDEN, Step, steps};

/// One place where the input could not be turned into a value.
pub struct Fault {
    kind: Kind,
    path: Vec<Segment>,
    /// The line and column, where the path cannot say enough.
    position: Option<(usize, usize)>,
}

enum Kind {
    Malformed,
    Missing,
    InvalidType,
    UnknownField,
    /// A `Valid<T>` inside the value turned its part down.
    Invalid(Violations),
}

impl Kind {
    /// The core catalog translates exactly these texts.
    fn code_and_text(&self) -> (&'static str, &'static str) {
        match self {
            Self::Malformed => ("malformed", "could not be read"),
            Self::Missing => ("missing", "is required"),
            Self::InvalidType | Self::Invalid(_) => {
                ("invalid_type", "has the wrong type or format")
            }
            Self::UnknownField => ("unknown_field", "is not a known field"),
        }
    }
}

/// Deserializes a `T`, and gives the fault beside the error.
pub(super) fn deserialize<'de, T, D>(deserializer: D) -> Result<T, (Fault, D::Error)>
where
    T: Deserialize<'de>,
    D: Deserializer<'de>,
{
    let (result, refused) = watch_refusals(|| serde_path_to_error::deserialize(deserializer));
    result.map_err(|error| {
        let fault = Fault::classify(error.path(), &error.inner().to_string(), refused);
        (fault, error.into_inner())
    })
}

impl Fault {
    pub(crate) fn malformed(field: Option<&str>) -> Self {
        Self {
            kind: Kind::Malformed,
            path: field.map(segment).into_iter().collect(),
            position: None,
        }
    }

    /// A format's error has no structure but the fixed openings of `serde::de::Error`'s texts.
    fn classify(path: &serde_path_to_error::Path, text: &str, refused: Option<Violations>) -> Self {
        let known = |step: &&Segment| !matches!(step, Segment::Unknown);
        let mut path: Vec<_> = path.iter().take_while(known).cloned().collect();
        let field_after = |opening| Some(text.strip_prefix(opening)?.split_once('`')?.0);

        // An untagged enum may have got over the refusal, and failed for another reason.
        let refused = refused.filter(|violations| text.starts_with(&violations.to_string()));
        let kind = if let Some(violations) = refused {
            Kind::Invalid(violations)
        } else if let Some(field) = field_after("missing field `") {
            path.push(segment(field));
            Kind::Missing
        } else if let Some(field) = field_after("duplicate field `") {
            path.push(segment(field));
            Kind::Malformed
        } else if let Some(rest) = text.strip_prefix("unknown field `") {
            // The path ends at the object where serde buffers it, and at the field elsewhere.
            let is_the_field =
                |key: &str| rest.strip_prefix(key).is_some_and(|s| s.starts_with('`'));
            if !matches!(path.last(), Some(Segment::Map { key }) if is_the_field(key)) {
                path.push(segment(HIDDEN));
            }
            Kind::UnknownField
        } else {
            Kind::InvalidType
        };
        Self {
            kind,
            path,
            position: None,
        }
    }

    /// Adds what only the JSON parser knows.
    pub(super) fn in_json(mut self, error: &serde_json::Error) -> Self {
        if !error.is_data() {
            self.kind = Kind::Malformed;
        }
        if matches!(self.kind, Kind::Malformed | Kind::UnknownField) {
            self.position = Some((error.line(), error.column()));
        }
        self
    }

    /// The field of the outermost object that it is about.
    pub(crate) fn field(&self) -> Option<&str> {
        match self.path.first()? {
            Segment::Map { key } => Some(key),
            _ => None,
        }
    }

    /// A field that was left empty is missing, and not of the wrong type.
    pub(super) fn left_empty(&mut self) {
        if let Kind::InvalidType = self.kind {
            self.kind = Kind::Missing;
        }
    }

    /// The violations of reading a `T`, with the messages of `validator`, and whether there may
    /// be more.
    pub(crate) fn into_violations<T: Validate>(
        mut self,
        validator: &Validator,
    ) -> (Vec<Violation>, bool) {
        // The name of an unknown field is input like any value.
        if let (Kind::UnknownField, Some(name)) = (&self.kind, self.path.last_mut()) {
            *name = segment(HIDDEN);
        }
        let reported = validator
            .validate(&Unreadable(&self, steps::<T>(&self.path)))
            .err();
        match (self.kind, reported) {
            (Kind::Invalid(mut violations), Some(place)) => {
                move_below(&mut violations, place[0].path());
                let truncated = violations.is_truncated();
                (violations.into_iter().collect(), truncated)
            }
            (_, reported) => (reported.into_iter().flatten().collect(), false),
        }
    }
}

fn segment(field: &str) -> Segment {
    Segment::Map { key: field.into() }
}

/// Reports a fault through a run, which gives it bundles, languages and safe paths.
#[derive(Validate)]
#[custom(report)]
struct Unreadable<'a>(&'a Fault, Vec<Step<'a>>);

fn report(Unreadable(fault, steps): &Unreadable<'_>, ctx: &mut Context<'_>) -> bool {
    let (code, text) = fault.kind.code_and_text();
    let mut violation = ctx.violation(text).code(code);
    for step in steps {
        violation = match *step {
            Step::Field(name) => violation.at(name),
            Step::Key(key) => violation.key(key),
            Step::Index(index) => violation.index(index),
        };
    }
    if let Some((line, column)) = fault.position {
        violation = violation.param("line", line).param("column", column);
    }
    violation.add();
    false
}
