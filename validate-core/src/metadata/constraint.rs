//! One use of a constraint.

use super::kinds::Combinator;
use super::tree::{Composition, ConstraintDescriptor, Rules};
use crate::group::GroupId;
use crate::rule::{Constraint, Options, Params, Payload};
use crate::value::Value;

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
            #[cfg(feature = "mapping")]
            built_in_text: None,
            in_force: true,
        }
    }

    /// An unconditional rule of `Default`.
    #[inline]
    pub(crate) fn of(constraint: &dyn Constraint, is_builtin: bool) -> Self {
        Self {
            builtin: is_builtin.then(|| constraint.code()),
            template: Some(constraint.message().into()),
            #[cfg(feature = "mapping")]
            built_in_text: Some(constraint.message()),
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
    ///
    /// ```
    /// use validate_core::Validate;
    ///
    /// #[derive(Validate)]
    /// struct Title(#[size(max = 80, code = "too_long")] String);
    ///
    /// let title = Title::descriptor();
    /// let rule = &title.fields()[0].constraints()[0];
    /// assert_eq!((rule.code(), rule.builtin()), ("too_long", Some("size")));
    /// ```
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

    #[cfg(feature = "mapping")]
    pub(crate) fn has_own_message(&self) -> bool {
        self.template() != self.built_in_text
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
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Tank {
    ///     #[max(self.capacity)]
    ///     level: u32,
    ///     capacity: u32,
    /// }
    ///
    /// let tank = Tank::descriptor();
    /// let rule = &tank.fields()[0].constraints()[0];
    /// assert!(rule.is_dynamic() && rule.params().is_empty());
    /// ```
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
