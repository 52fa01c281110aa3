//! The name, text and parameters of a constraint.

use std::borrow::Cow;

use smallvec::SmallVec;

use crate::value::{Value, lasting};

/// What a constraint reports. [`ConstraintValidator`](crate::ConstraintValidator) says when.
///
/// Derive it, or write it by hand:
///
/// ```
/// use validate_core::{Constraint, Params};
///
/// struct HasPrefix(&'static str);
///
/// impl Constraint for HasPrefix {
///     fn code(&self) -> &'static str {
///         "has_prefix"
///     }
///
///     fn message(&self) -> &'static str {
///         "must start with {prefix}"
///     }
///
///     fn params(&self, params: &mut Params) {
///         params.add("prefix", self.0);
///     }
/// }
///
/// assert_eq!(Params::of(&HasPrefix("ORD-")).get("prefix").unwrap().to_string(), "ORD-");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a constraint",
    note = "add `#[derive(Constraint)]` to it; for a function, write `custom(…)`"
)]
pub trait Constraint {
    /// The code of its violations, which is also its key in message bundles.
    fn code(&self) -> &'static str;

    /// The built-in message template, which bundles can override.
    fn message(&self) -> &'static str {
        "is invalid"
    }

    /// [`message`](Self::message) in other languages: pairs of a language tag and a template.
    ///
    /// A reader gets the nearest one in their language, unless a bundle overrides the message.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Constraint)]
    /// #[constraint(message = "must be even", translations = &[("de", "muss gerade sein")])]
    /// struct Even;
    /// # impl ConstraintValidator<u8> for Even {
    /// #     fn is_valid(&self, value: &u8, _ctx: &mut Context) -> bool { value % 2 == 0 }
    /// # }
    ///
    /// #[derive(Validate)]
    /// struct Pages(#[constraint(Even)] u8);
    ///
    /// assert_eq!(Pages(3).validate().unwrap_err()[0].message_in("de-AT"), "muss gerade sein");
    /// ```
    #[inline]
    fn translations(&self) -> &'static [(&'static str, &'static str)] {
        &[]
    }

    /// Names the parameters that messages and metadata can read.
    fn params(&self, params: &mut Params) {
        let _ = params;
    }

    /// What a schema may say of a built-in constraint.
    #[doc(hidden)]
    #[cfg(feature = "__schema")]
    fn __demands(&self) -> Vec<crate::demand::Demand> {
        Vec::new()
    }

    /// The parts of a composed constraint.
    #[doc(hidden)]
    fn __parts(&self) -> Option<crate::__private::Describer> {
        None
    }

    /// Whether it is composed, of parts that may lead to other objects.
    #[doc(hidden)]
    #[inline(always)]
    fn __cascades(&self) -> bool {
        false
    }
}

/// The named parameters of a constraint, in the order in which they were added.
///
/// ```
/// use validate_core::{Params, constraints::Size};
///
/// let mut params = Params::of(&Size::between(2, 5));
/// params.add("hint", "keep it short");
/// assert_eq!(params.get("max").unwrap().as_i64(), Some(5));
/// assert_eq!(params.get("hint").unwrap().as_str(), Some("keep it short"));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Params(SmallVec<[(Cow<'static, str>, Value); 4]>);

impl Params {
    /// The parameters of a constraint.
    pub fn of(constraint: &(impl Constraint + ?Sized)) -> Self {
        let mut params = Self::default();
        constraint.params(&mut params);
        params
    }

    /// Adds a parameter, in place of an earlier one of that name.
    pub fn add(&mut self, name: &'static str, value: impl Into<Value>) -> &mut Self {
        self.set(Cow::Borrowed(name), value.into());
        self
    }

    /// Like [`Self::add`], for a name that may have been made at run time.
    #[inline]
    pub(crate) fn insert(&mut self, name: Cow<'static, str>, value: Value) {
        self.set(lasting(name), value);
    }

    /// Adds all of `more`.
    #[inline]
    pub(crate) fn merge(&mut self, more: &Self) {
        for (name, value) in &more.0 {
            self.set(name.clone(), value.clone());
        }
    }

    #[inline]
    fn set(&mut self, name: Cow<'static, str>, value: Value) {
        match self.0.iter_mut().find(|(known, _)| *known == name) {
            Some((_, slot)) => *slot = value,
            None => self.0.push((name, value)),
        }
    }

    /// The parameter of that name.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.entries()
            .find_map(|(known, value)| (known == name).then_some(value))
    }

    /// Every name with its value.
    ///
    /// ```
    /// use validate_core::Violation;
    ///
    /// let params = Violation::new("taken", "is taken").with_param("owner", "ada").params();
    /// let entries: Vec<_> = params.entries().map(|(name, value)| format!("{name}={value}")).collect();
    /// assert_eq!(entries, ["owner=ada"]);
    /// ```
    #[inline]
    pub fn entries(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.0.iter().map(|(name, value)| (&**name, value))
    }

    /// Like [`entries`](Self::entries), with names that can be passed to [`add`](Self::add).
    ///
    /// Of the names that are made at run time, or deserialized, a process has room to keep the first
    /// 256 of up to 38 bytes. Only `entries` has any others.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &Value)> {
        self.0.iter().filter_map(|(name, value)| match name {
            Cow::Borrowed(name) => Some((*name, value)),
            Cow::Owned(_) => None,
        })
    }

    /// Whether there is no parameter.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Params {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.entries())
    }
}
