//! Something that rules are put on.

use proc_macro2::Ident;
use syn::{Expr, Member, Type};

use super::normalize::Step;
use super::rule::Rule;

pub(crate) struct Place {
    /// Without `r#`. Empty for the owner as a whole.
    pub(crate) name: String,
    pub(crate) role: Role,
    pub(crate) source: Source,
    /// The position of its variant.
    pub(crate) variant: Option<usize>,
    pub(crate) wire: Vec<Wire>,
    pub(crate) form: Form,
    pub(crate) sensitive: bool,
    pub(crate) stop_at_first: bool,
    pub(crate) rules: Vec<Rule>,
    /// What `normalize` does to it.
    pub(crate) steps: Vec<Step>,
    /// Set in a `mappable` type.
    pub(crate) mapping: Option<Mapping>,
}

/// Mirrors `Role` of `validate-core`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Field,
    Getter,
    Position(usize),
    Newtype,
    Whole,
    Parameter,
    CrossParameter,
    ReturnValue,
}

/// Where the value comes from.
pub(crate) enum Source {
    Field {
        member: Member,
        ty: Box<Type>,
        via: Option<Box<Expr>>,
    },
    Getter {
        method: Ident,
        when: Option<Box<Expr>>,
    },
    Whole,
}

#[derive(Clone)]
pub(crate) enum Wire {
    Name(String),
    Index(usize),
}

/// What the macro knows about a place that takes rules at run time.
pub(crate) struct Mapping {
    /// The position of the place.
    pub(crate) index: usize,
    /// Whether its type is surely `'static`, so that a `TypeId` can stand for each layer.
    pub(crate) is_static: bool,
    /// Whether its type has a parameter in it, which may hide an `Option`.
    pub(crate) is_generic: bool,
    /// Whether it is spelled as an `Option`.
    pub(crate) is_optional: bool,
}

/// How a field's value relates to the input.
#[derive(Clone, Default)]
pub(crate) struct Form {
    /// Where serde reads it, if `#[validate(rename)]` gives it another wire name.
    pub(crate) serde_path: Option<Vec<Wire>>,
    pub(crate) encoding: Encoding,
    pub(crate) absence: Absence,
}

/// Mirrors `Encoding` of `validate-core`.
#[derive(Clone, Copy, Default)]
pub(crate) enum Encoding {
    #[default]
    Plain,
    Flattened,
    Custom,
    Skipped,
}

/// What a field holds if the input does not have its name.
#[derive(Clone, Copy, Default)]
pub(crate) enum Absence {
    /// Null, or the input is refused.
    #[default]
    Null,
    DefaultOfType,
    AnyValue,
}

impl Place {
    /// The owner, or one of its variants, as a whole.
    pub(crate) fn whole(variant: Option<usize>, rules: Vec<Rule>) -> Self {
        Self {
            name: String::new(),
            role: Role::Whole,
            source: Source::Whole,
            variant,
            wire: Vec::new(),
            form: Form::default(),
            sensitive: false,
            stop_at_first: false,
            rules,
            steps: Vec::new(),
            mapping: None,
        }
    }

    pub(crate) fn member(&self) -> Option<&Member> {
        match &self.source {
            Source::Field { member, .. } => Some(member),
            _ => None,
        }
    }

    /// Whether it has any, or a mapping may give it some.
    pub(crate) fn has_rules(&self) -> bool {
        !self.rules.is_empty() || self.mapping.is_some()
    }

    pub(crate) fn has_rule(&self, test: impl Fn(&Rule) -> bool) -> bool {
        self.rules.iter().any(|rule| rule.contains(&test))
    }

    /// Numbers all rules in the order in which they run.
    pub(crate) fn number_rules(places: &mut [Self]) {
        let mut next = 0;
        places
            .iter_mut()
            .for_each(|place| Rule::number(&mut place.rules, &mut next));
    }
}
