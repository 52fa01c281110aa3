//! A rule that a mapping adds.

use std::fmt;

use super::reference::Reference;
use crate::constraints::erased::Typed;
use crate::engine::ConstraintValidator;
use crate::group::{Group, GroupId};
use crate::mapping::run::Descent;
use crate::notation::{Arguments, At, Datum, DatumValue, Name};
use crate::rule::{Constraint, Params, Payload};
use crate::value::{Repr, Value};

/// One rule of a [`Mapping`](super::Mapping).
///
/// ```
/// use validate_core::mapping::{Edit, Mapping, Mappings, Rule};
/// use validate_core::{constraints::NotBlank, prelude::*};
///
/// #[derive(Validate)]
/// #[validate(mappable)]
/// struct Post {
///     tags: Vec<String>,
/// }
///
/// let rule = Rule::each([Rule::new(NotBlank).message("says nothing")]);
/// let mut mappings = Mappings::new();
/// mappings.apply(Mapping::of::<Post>().field("tags", Edit::new().adding(rule)))?;
///
/// let validator = Validator::builder().mappings(mappings).build();
/// let violations = validator.validate(&Post { tags: vec![" ".into()] }).unwrap_err();
/// assert_eq!(violations.to_string(), "tags[0]: says nothing");
/// # Ok::<(), validate_core::MappingError>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Rule {
    pub(in crate::mapping) name: Name,
    pub(in crate::mapping) kind: RuleKind,
    pub(in crate::mapping) message: Option<String>,
    pub(in crate::mapping) code: Option<String>,
    pub(in crate::mapping) groups: Vec<Reference<GroupId>>,
    pub(in crate::mapping) payload: Vec<Reference<Payload>>,
    pub(in crate::mapping) conversions: Vec<(Reference<GroupId>, Reference<GroupId>)>,
}

#[derive(Clone)]
pub(in crate::mapping) enum RuleKind {
    /// A built-in or a registered constraint.
    Named(Arguments),
    /// The same, under the name and with the elements of a Java annotation.
    Annotation {
        /// Empty if the file names none.
        package: String,
        elements: Vec<(Name, Datum)>,
    },
    Typed(Typed),
    Valid,
    Within(Descent, Vec<Rule>),
    /// Java's way to say `each` or `keys`: the position of a type argument, if it is given.
    TypeArgument(Option<u64>, Vec<Rule>),
}

impl Rule {
    /// One of the built-in [`constraints`](crate::constraints). It is known by its code and its
    /// parameters, just as a file would give it.
    #[track_caller]
    pub fn new(built_in: impl Constraint) -> Self {
        let at = At::caller();
        let params = Params::of(&built_in);
        let entries = params
            .iter()
            .map(|(name, value)| (Name::new(name, at), datum(value, at)));
        let name = Name::new(built_in.code(), at);
        let arguments = Arguments::of_table(name.clone(), entries.collect());
        Self::of_kind(name, RuleKind::Named(arguments))
    }

    /// Any constraint, on the layer of the field that is a `T`.
    ///
    /// ```
    /// use validate_core::mapping::{Edit, Mapping, Mappings, Rule};
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Constraint)]
    /// #[constraint(target(str), all(ascii, size(max = 8)), single_violation)]
    /// struct Slug;
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Post {
    ///     slug: Option<String>,
    /// }
    ///
    /// let mut mappings = Mappings::new();
    /// let edit = Edit::new().adding(Rule::constraint::<str>(Slug));
    /// mappings.apply(Mapping::of::<Post>().field("slug", edit))?;
    ///
    /// let validator = Validator::builder().mappings(mappings).build();
    /// let violations = validator.validate(&Post { slug: Some("grüße".into()) }).unwrap_err();
    /// assert_eq!(violations[0].code(), "slug");
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    #[track_caller]
    pub fn constraint<T: ?Sized + 'static>(
        constraint: impl ConstraintValidator<T> + Send + Sync + 'static,
    ) -> Self {
        let name = Name::new(constraint.code(), At::caller());
        Self::of_kind(name, RuleKind::Typed(Typed::new(constraint)))
    }

    /// `valid`.
    #[track_caller]
    pub fn valid() -> Self {
        Self::of_kind(Name::new("valid", At::caller()), RuleKind::Valid)
    }

    /// `each(rules…)`.
    #[track_caller]
    pub fn each(rules: impl IntoIterator<Item = Self>) -> Self {
        Self::within(Descent::Each, rules.into_iter().collect(), At::caller())
    }

    /// `keys(rules…)`.
    #[track_caller]
    pub fn keys(rules: impl IntoIterator<Item = Self>) -> Self {
        Self::within(Descent::Keys, rules.into_iter().collect(), At::caller())
    }

    pub(in crate::mapping) fn within(descent: Descent, rules: Vec<Self>, at: At) -> Self {
        Self::of_kind(
            Name::new(descent.name(), at),
            RuleKind::Within(descent, rules),
        )
    }

    pub(in crate::mapping) fn of_kind(name: Name, kind: RuleKind) -> Self {
        Self {
            name,
            kind,
            message: None,
            code: None,
            groups: Vec::new(),
            payload: Vec::new(),
            conversions: Vec::new(),
        }
    }

    /// Sets the message template. It is rendered, so it must not come from those whom you validate.
    pub fn message(mut self, template: impl Into<String>) -> Self {
        self.message = Some(template.into());
        self
    }

    /// Replaces the code.
    pub fn code(mut self, code: impl Into<String>) -> Self {
        self.code = Some(code.into());
        self
    }

    /// Puts it in a group, beside those given so far. Without one, it is in `Default`.
    #[track_caller]
    pub fn group<G: Group>(mut self) -> Self {
        self.groups.push(Reference::Itself(G::ID, At::caller()));
        self
    }

    /// Adds a marker type to its payload.
    #[track_caller]
    pub fn payload<P: ?Sized + 'static>(mut self) -> Self {
        self.payload
            .push(Reference::Itself(Payload::of::<P>(), At::caller()));
        self
    }

    /// Makes a [`valid`](Self::valid) convert a group on the way down.
    ///
    /// ```
    /// use validate_core::mapping::{Edit, Mapping, Mappings, Rule};
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Group)]
    /// struct Driving;
    ///
    /// #[derive(Validate)]
    /// struct Age(#[min(18, groups(Driving))] u8);
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Car {
    ///     driver: Age,
    /// }
    ///
    /// let mut mappings = Mappings::new();
    /// let edit = Edit::new().adding(Rule::valid().convert::<DefaultGroup, Driving>());
    /// mappings.apply(Mapping::of::<Car>().field("driver", edit))?;
    ///
    /// let validator = Validator::builder().mappings(mappings).build();
    /// assert!(validator.validate(&Car { driver: Age(16) }).is_err());
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    #[track_caller]
    pub fn convert<From: Group, To: Group>(mut self) -> Self {
        let at = At::caller();
        self.conversions.push((
            Reference::Itself(From::ID, at),
            Reference::Itself(To::ID, at),
        ));
        self
    }
}

/// A parameter as a file would give it.
fn datum(value: &Value, at: At) -> Datum {
    let content = match &value.0 {
        Repr::List(items) => DatumValue::List(items.iter().map(|item| datum(item, at)).collect()),
        Repr::Bool(_) | Repr::Int(_) | Repr::Float(_) => DatumValue::Bare(value.to_string()),
        Repr::Duration(duration) => DatumValue::Text(format!("{}ns", duration.as_nanos())),
        _ => DatumValue::Text(value.to_string()),
    };
    Datum { content, at }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rule")
            .field(&self.name.text)
            .finish_non_exhaustive()
    }
}
