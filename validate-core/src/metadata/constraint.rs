//! One use of a constraint.

use std::borrow::Cow;

use super::rules::Rules;
use crate::group::GroupId;
use crate::rule::{Constraint, Options, Params, Payload};
use crate::value::Value;

/// One use of a constraint.
#[derive(Clone, Debug)]
pub struct ConstraintDescriptor {
    pub(crate) code: Cow<'static, str>,
    pub(crate) builtin: Option<&'static str>,
    pub(crate) template: Option<Cow<'static, str>>,
    pub(crate) params: Params,
    pub(crate) groups: Vec<GroupId>,
    pub(crate) payload: Vec<Payload>,
    pub(crate) conditional: bool,
    pub(crate) dynamic: bool,
    pub(crate) is_async: bool,
    pub(crate) composition: Option<Composition>,
    #[cfg(feature = "__schema")]
    pub(crate) demands: Vec<crate::demand::Demand>,
    /// Whether one of its groups is in force.
    pub(super) in_force: bool,
}

impl ConstraintDescriptor {
    /// A rule of which only the code is known.
    #[inline]
    pub(super) fn named(code: &'static str) -> Self {
        Self {
            code: code.into(),
            builtin: None,
            template: None,
            params: Params::default(),
            groups: Options::NONE.groups.to_vec(),
            payload: Vec::new(),
            conditional: false,
            dynamic: false,
            is_async: false,
            composition: None,
            #[cfg(feature = "__schema")]
            demands: Vec::new(),
            in_force: true,
        }
    }

    /// An unconditional rule of `Default`.
    #[inline]
    pub(crate) fn of(constraint: &dyn Constraint, is_builtin: bool) -> Self {
        Self {
            builtin: is_builtin.then(|| constraint.code()),
            template: Some(constraint.message().into()),
            params: Params::of(constraint),
            #[cfg(feature = "__schema")]
            demands: if is_builtin {
                constraint.__demands()
            } else {
                Vec::new()
            },
            ..Self::named(constraint.code())
        }
    }

    /// The code of its violations.
    #[inline]
    pub fn code(&self) -> &str {
        &self.code
    }

    /// The attribute's name, such as `size`, if this is a built-in constraint whose parameters say
    /// all about it. Unlike [`code`](Self::code), neither `code = "…"` nor a constraint of the same
    /// name can change or imitate it, so match on this to translate rules.
    #[inline]
    pub fn builtin(&self) -> Option<&'static str> {
        self.builtin
    }

    /// The parameter of that name.
    #[inline]
    pub fn param(&self, name: &str) -> Option<&Value> {
        self.params.get(name)
    }

    /// Every parameter.
    #[inline]
    pub fn params(&self) -> &Params {
        &self.params
    }

    /// The rule's `message`, else the constraint's built-in text, which is not known if the rule
    /// [is dynamic](Self::is_dynamic). Bundles are not consulted.
    #[inline]
    pub fn template(&self) -> Option<&str> {
        self.template.as_deref()
    }

    /// The groups that it names, else `Default`. A part has those of its composed constraint.
    #[inline]
    pub fn groups(&self) -> &[GroupId] {
        &self.groups
    }

    /// The types in `payload(…)`.
    #[inline]
    pub fn payload(&self) -> &[Payload] {
        &self.payload
    }

    /// Whether `T` is in its payload.
    pub fn has_payload<T: ?Sized + 'static>(&self) -> bool {
        self.payload.iter().any(Payload::is::<T>)
    }

    /// Whether a `when`, its own or one around it, decides on it.
    #[inline]
    pub fn is_conditional(&self) -> bool {
        self.conditional
    }

    /// Whether its arguments are known only in a run, as in `max(self.limit)`. It then has no
    /// parameters here, and its code is the one that its spelling suggests.
    #[inline]
    pub fn is_dynamic(&self) -> bool {
        self.dynamic
    }

    /// Whether it is an `async_constraint`.
    #[inline]
    pub fn is_async(&self) -> bool {
        self.is_async
    }

    /// How it is put together, if it is a composed constraint.
    #[inline]
    pub fn composition(&self) -> Option<&Composition> {
        self.composition.as_ref()
    }

    /// The constraints that it is composed of, if any.
    #[inline]
    pub fn parts(&self) -> &[ConstraintDescriptor] {
        self.composition()
            .map_or(&[], |parts| parts.rules.constraints())
    }
}

/// The parts of a composed constraint.
#[derive(Clone, Debug)]
pub struct Composition {
    pub(super) combinator: Combinator,
    pub(super) single_violation: bool,
    pub(super) rules: Rules,
}

impl Composition {
    /// How many of the parts must hold.
    #[inline]
    pub fn combinator(&self) -> Combinator {
        self.combinator
    }

    /// Whether it reports one violation of its own in place of those of its parts.
    #[inline]
    pub fn is_single_violation(&self) -> bool {
        self.single_violation
    }

    /// The parts, with those on elements and keys.
    #[inline]
    pub fn rules(&self) -> &Rules {
        &self.rules
    }
}

/// How many parts of a composed constraint must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Combinator {
    /// `all(…)`
    All,
    /// `any(…)`
    Any,
    /// `none(…)`
    None,
}

impl Combinator {
    #[inline]
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::Any => "any",
            Self::None => "none",
        }
    }
}
