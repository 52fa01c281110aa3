//! Rules and groups as the interpreter sees them.

use crate::case::{Case, Group, Switch};
use crate::value::Value;

pub struct Field {
    /// Empty for the rules on the type.
    pub name: &'static str,
    /// Makes its value from the case, the node and the field's name.
    pub value: fn(&Case, usize, &str) -> Value,
    /// Whether a getter or a `via` gives the value.
    pub computed: bool,
    /// Whether it is a getter, or has the rules on the type.
    pub on_type: bool,
    pub stop_at_first: bool,
    pub rules: Vec<Rule>,
}

pub struct Rule {
    pub code: &'static str,
    pub test: Test,
    pub groups: &'static [Group],
    /// The switch that its condition reads, and the state in which the rule applies.
    pub when: Option<(Switch, bool)>,
}

pub enum Test {
    /// A switch of the rule's own object is off.
    Off(Switch),
    Is(bool),
    Null,
    NotNull,
    MaxSize(usize),
    /// The object that the value leads to is not closed.
    Open,
    /// An async rule that is [`Test::Is`] true or [`Test::Open`], with the name of its call.
    Remote(&'static str),
    Valid(&'static [(Group, Group)]),
    Each(Vec<Rule>),
    Keys(Vec<Rule>),
    Composed(Form, Vec<Rule>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    All,
    SingleViolation,
    Any,
    None,
}

impl Field {
    pub fn computed(self) -> Self {
        Self {
            computed: true,
            ..self
        }
    }

    pub fn on_type(self) -> Self {
        Self {
            on_type: true,
            ..self
        }
    }

    pub fn stop_at_first(self) -> Self {
        Self {
            stop_at_first: true,
            ..self
        }
    }
}

impl Rule {
    pub fn new(code: &'static str, test: Test) -> Self {
        Self {
            code,
            test,
            groups: &[Group::Default],
            when: None,
        }
    }

    pub fn groups(self, groups: &'static [Group]) -> Self {
        Self { groups, ..self }
    }

    pub fn when(self, switch: Switch) -> Self {
        Self {
            when: Some((switch, true)),
            ..self
        }
    }

    pub fn unless(self, switch: Switch) -> Self {
        Self {
            when: Some((switch, false)),
            ..self
        }
    }
}

impl Group {
    /// The plain groups of a sequence, or `None` for a plain group.
    pub fn steps(self) -> Option<Vec<Self>> {
        match self {
            Self::Ordered => Some(vec![Self::Default, Self::Late]),
            Self::Widening => Some(vec![Self::Default, Self::Full]),
            Self::Nesting => Some(Self::flatten(&[Self::Basic, Self::Ordered, Self::Full])),
            _ => None,
        }
    }

    pub fn flatten(sequence: &[Self]) -> Vec<Self> {
        let steps = |&step: &Self| step.steps().unwrap_or_else(|| vec![step]);
        sequence.iter().flat_map(steps).collect()
    }

    pub fn with_inherited(self) -> Vec<Self> {
        match self {
            Self::Full => vec![self, Self::Default, Self::Basic],
            _ => vec![self],
        }
    }
}
