//! One use of a rule.

use proc_macro2::{Ident, TokenStream};
use syn::{Expr, Member, Path, Type};

use super::spelling;
use crate::builtin::{Built, Subject};
use crate::syntax::tokens::snake_case;

pub(crate) struct Rule {
    /// The rule's name as written, which is where errors point.
    pub(crate) name: Ident,
    pub(crate) kind: Kind,
    pub(crate) common: Common,
    /// The variables that its own arguments read, such as `self` and `ctx`.
    pub(crate) reads: Vec<Ident>,
    /// Whether it needs only its value and calls no user code, so that it may run twice.
    pub(crate) is_repeatable: bool,
    /// Its position among all rules of its owner.
    pub(crate) site: usize,
    pub(crate) access: Access,
}

/// How a rule finds the layer that it sees.
pub(crate) enum Access {
    /// By a probe, as for every type that is not generic.
    Probe,
    /// Through the bounds of the impl.
    Generic,
    /// As far as those bounds go, since none can be added. The type may be, or wrap,
    /// one of these parameters, or if there are none, it is an `impl Trait`.
    Hidden(Vec<Ident>),
    /// By a probe, and else through this lens.
    Lens(TokenStream),
}

pub(crate) enum Kind {
    Builtin(Built),
    Constraint(Expr),
    Async(Expr),
    Custom(Expr),
    Check(Expr),
    SameAs(Member),
    /// With its group conversions.
    Valid(Vec<(Path, Path)>),
    Each(Vec<Rule>),
    Keys(Vec<Rule>),
    Getter(Ident, Vec<Rule>),
    All(Vec<Rule>),
    Any(Vec<Rule>),
    None(Vec<Rule>),
}

/// The arguments that every rule takes.
#[derive(Clone, Default)]
pub(crate) struct Common {
    pub(crate) message: Option<Expr>,
    pub(crate) code: Option<Expr>,
    pub(crate) groups: Option<Vec<Path>>,
    pub(crate) payload: Option<Vec<Type>>,
    pub(crate) when: Option<Expr>,
    /// Only on a type or a variant.
    pub(crate) after_fields: bool,
}

impl Rule {
    /// The rules directly inside this one.
    pub(crate) fn inner(&self) -> &[Rule] {
        match &self.kind {
            Kind::Each(rules) | Kind::Keys(rules) | Kind::Getter(_, rules) => rules,
            Kind::All(rules) | Kind::Any(rules) | Kind::None(rules) => rules,
            _ => &[],
        }
    }

    pub(crate) fn inner_mut(&mut self) -> &mut [Rule] {
        match &mut self.kind {
            Kind::Each(rules) | Kind::Keys(rules) | Kind::Getter(_, rules) => rules,
            Kind::All(rules) | Kind::Any(rules) | Kind::None(rules) => rules,
            _ => &mut [],
        }
    }

    /// Whether this rule, or one inside it, passes `test`.
    pub(crate) fn contains(&self, test: &impl Fn(&Rule) -> bool) -> bool {
        test(self) || self.inner().iter().any(|rule| rule.contains(test))
    }

    /// Whether it only leads to other rules, and reports nothing itself.
    pub(crate) fn is_descent(&self) -> bool {
        matches!(self.kind, Kind::Valid(_) | Kind::Each(_) | Kind::Keys(_))
    }

    /// Whether it is `null` or `not_null`.
    pub(crate) fn tests_presence(&self) -> bool {
        matches!(
            self.kind,
            Kind::Builtin(Built {
                subject: Subject::Presence,
                ..
            })
        )
    }

    /// Whether it may lead to other objects, as a composed constraint can too.
    pub(crate) fn may_cascade(&self) -> bool {
        matches!(self.kind, Kind::Valid(_) | Kind::Constraint(_))
    }

    /// Whether it runs a user's code on the value.
    pub(crate) fn is_users(&self) -> bool {
        matches!(
            self.kind,
            Kind::Constraint(_) | Kind::Async(_) | Kind::Custom(_) | Kind::SameAs(_)
        )
    }

    /// The code that the spelling suggests, for metadata on a constraint that cannot be built.
    pub(crate) fn likely_code(&self) -> String {
        let named = match &self.kind {
            Kind::Constraint(expr) | Kind::Async(expr) => spelling::type_built_by(expr),
            _ => None,
        };
        let name = named
            .as_ref()
            .and_then(|path| path.segments.last())
            .map_or(&self.name, |last| &last.ident);
        snake_case(&name.to_string())
    }

    /// Numbers `rules` and those inside them in the order written, from `next` on.
    pub(crate) fn number(rules: &mut [Rule], next: &mut usize) {
        for rule in rules {
            rule.site = *next;
            *next += 1;
            Self::number(rule.inner_mut(), next);
        }
    }
}
