//! Where the interpreter is, and how it moves through wrappers and collections.

use std::ptr;

use crate::case::Group;
use crate::finding::Finding;
use crate::rule::Rule;
use crate::value::{Identity, Value};

#[derive(Clone, Default)]
pub struct Place {
    pub path: String,
    /// The depth of the object whose rules run, and its node.
    pub depth: usize,
    pub owner: usize,
    /// The plain groups in force, with all that they extend.
    pub groups: Vec<Group>,
    /// The sequences that start at the next object.
    pub sequences: Vec<Group>,
    /// The shared values that are being validated.
    pub ancestors: Vec<Identity>,
    /// The shared values between the field and here, from which no cascade has started yet.
    pub passed: Vec<Identity>,
    pub mutexes_held: Vec<usize>,
    pub can_await: bool,
    /// Whether this is below a part of `any`, `none` or `single_violation`.
    pub judging: bool,
    /// Whether the value is below a guard or a temporary.
    pub fleeting: bool,
}

impl Place {
    pub fn field(&self, name: &str) -> Self {
        let dot = if self.path.is_empty() || name.is_empty() {
            ""
        } else {
            "."
        };
        Self {
            path: [&self.path, dot, name].concat(),
            ..self.clone()
        }
    }

    pub fn element(&self, index: usize) -> Self {
        Self {
            path: format!("{}[{index}]", self.path),
            ..self.clone()
        }
    }

    pub fn ask_for(&mut self, group: Group) {
        match group.steps() {
            Some(_) => self.sequences.push(group),
            None => self.groups.extend(group.with_inherited()),
        }
    }

    /// Each group is converted on its own, and conversions do not chain.
    pub fn converted(&self, conversions: &[(Group, Group)]) -> Self {
        let mut below = Self {
            groups: Vec::new(),
            ..self.clone()
        };
        for &group in &self.groups {
            match conversions.iter().find(|(from, _)| *from == group) {
                Some(&(_, to)) => below.ask_for(to),
                None => below.groups.push(group),
            }
        }
        below
    }

    pub fn closes_a_cycle(&self) -> bool {
        self.passed
            .iter()
            .any(|shared| self.ancestors.contains(shared))
    }

    pub fn violation(&self, rule: &Rule) -> Finding {
        let address = Some(ptr::from_ref(rule).addr());
        Finding {
            path: self.path.clone(),
            code: rule.code,
            rule: address,
            ..Finding::default()
        }
    }

    pub fn fault(&self, code: &'static str) -> Vec<Finding> {
        vec![Finding {
            path: self.path.clone(),
            code,
            ..Finding::default()
        }]
    }
}

/// Looks through wrappers: through all of them, or up to the target of a composed constraint.
pub fn open<'v>(mut value: &'v Value, at: &Place, to_target: bool) -> (&'v Value, Place) {
    let mut at = at.clone();
    loop {
        value = match value {
            Value::Target(inner) if !to_target => inner,
            Value::Shared(identity, inner) => {
                at.passed.push(*identity);
                inner
            }
            Value::Mutex(node, _) if at.mutexes_held.contains(node) => &Value::Refused,
            Value::Mutex(node, inner) => {
                at.mutexes_held.push(*node);
                at.fleeting = true;
                inner
            }
            Value::Fleeting(inner) => {
                at.fleeting = true;
                inner
            }
            _ => return (value, at),
        };
    }
}

/// The elements of a list, or the values of a map.
pub fn elements<'v>(value: &'v Value, at: &Place) -> Vec<(&'v Value, Place)> {
    let elements = match value {
        Value::List(list) => list.iter().collect(),
        Value::Map(entries) => entries.iter().map(|[_, value]| value).collect(),
        _ => Vec::new(),
    };
    let placed = |(index, element)| (element, at.element(index));
    elements.into_iter().enumerate().map(placed).collect()
}

pub fn keys<'v>(entries: &'v [[Value; 2]], at: &Place) -> Vec<(&'v Value, Place)> {
    let mut at = at.clone();
    at.passed
        .iter_mut()
        .for_each(|identity| identity.keys = true);
    let placed =
        |(index, [key, _]): (_, &'v [Value; 2])| (key, at.element(index).field("<map key>"));
    entries.iter().enumerate().map(placed).collect()
}
