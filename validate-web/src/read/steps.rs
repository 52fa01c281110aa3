//! Serde's path in the terms of a violation's. Serde tells a field from a map key nowhere, and
//! knows nothing of `sensitive`; the type's descriptor does.

use serde_path_to_error::Segment;
use validate_core::Validate;
use validate_core::metadata::{
    Descriptor, Encoding, FieldDescriptor, Rules, ValueKind, ValueType, WireStep,
};

/// Stands for input that must not be repeated.
pub(super) const HIDDEN: &str = "***";

/// How many newtypes in a row are looked through. A newtype may hold itself.
const MAX_NEWTYPES: usize = 16;

pub(super) enum Step<'a> {
    Field(&'a str),
    Key(&'a str),
    Index(usize),
}

/// What is known of the value that the path has reached.
#[derive(Default)]
struct Position {
    value_type: Option<ValueType>,
    /// Of the type inside all collections.
    descriptor: Option<Descriptor>,
    sensitive: bool,
}

pub(super) fn steps<T: Validate>(mut path: &[Segment]) -> Vec<Step<'_>> {
    let mut position = Position {
        value_type: Some(ValueType::of::<T>()),
        descriptor: Some(T::descriptor()),
        sensitive: false,
    };
    let mut steps = Vec::new();
    while let [first, rest @ ..] = path {
        position = position.through_newtypes();
        if let Some(field) = position.fields().iter().find(|field| opens(field, path)) {
            let (own, rest) = path.split_at(field.wire_path().len());
            steps.extend(own.iter().map(|segment| step(segment, Step::Field)));
            (position, path) = (position.enter(field), rest);
            continue;
        }
        let kind = position.value_type.map(ValueType::kind);
        steps.push(step(first, |name| {
            let name = if position.sensitive { HIDDEN } else { name };
            match kind {
                Some(ValueKind::Map) => Step::Key(name),
                _ => Step::Field(name),
            }
        }));
        position.value_type = position.value_type.and_then(ValueType::element);
        position
            .descriptor
            .take_if(|_| position.value_type.is_none());
        path = rest;
    }
    steps
}

impl Position {
    /// None for a collection, whose descriptor is that of its elements.
    fn fields(&self) -> &[FieldDescriptor] {
        match (
            &self.descriptor,
            self.value_type.and_then(ValueType::element),
        ) {
            (Some(descriptor), None) => descriptor.fields(),
            _ => &[],
        }
    }

    fn enter(&self, field: &FieldDescriptor) -> Self {
        let sensitive = self.sensitive || field.is_sensitive();
        match field.encoding() {
            Encoding::Custom => Self {
                sensitive,
                ..Self::default()
            },
            _ => Self {
                value_type: field.value_type(),
                descriptor: target(field.rules()),
                sensitive,
            },
        }
    }

    fn through_newtypes(mut self) -> Self {
        for _ in 0..MAX_NEWTYPES {
            match self.fields() {
                [only] if only.wire_path().is_empty() => self = self.enter(only),
                _ => break,
            }
        }
        self
    }
}

fn target(rules: &Rules) -> Option<Descriptor> {
    match rules.cascades() {
        [cascade, ..] => cascade.target(),
        [] => target(rules.elements()?),
    }
}

/// Whether `path` starts with the way to `field`.
fn opens(field: &FieldDescriptor, path: &[Segment]) -> bool {
    let wire = field.wire_path();
    (1..=path.len()).contains(&wire.len())
        && wire.iter().zip(path).all(
            |(wire, segment)| match (*wire, step(segment, Step::Field)) {
                (WireStep::Key(key), Step::Field(name)) => key == name,
                (WireStep::Index(position), Step::Index(index)) => position == index,
                _ => false,
            },
        )
}

fn step<'a>(segment: &'a Segment, named: impl FnOnce(&'a str) -> Step<'a>) -> Step<'a> {
    match segment {
        Segment::Seq { index } => Step::Index(*index),
        Segment::Map { key: name } | Segment::Enum { variant: name } => named(name),
        Segment::Unknown => named(HIDDEN),
    }
}
