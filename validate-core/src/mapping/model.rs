//! What a mapping says, before it is checked. Code builds this directly; files are read into it.

use std::fmt;

use super::describe::descriptor_under;
use super::run::{Descent, Plans, Surface};
use crate::api::Validate;
use crate::constraints::erased::Typed;
use crate::engine::ConstraintValidator;
use crate::group::{DefaultGroup, Group, GroupId};
use crate::metadata::Descriptor;
use crate::notation::{Arguments, At, Datum, DatumValue, Name};
use crate::rule::{Constraint, Params, Payload};
use crate::value::{Repr, Value};

/// A type whose rules [`Mappings`](super::Mappings) can change. `#[validate(mappable)]` implements
/// it.
///
/// ```
/// use validate_core::{Mappings, Validate};
///
/// #[derive(Validate)]
/// #[validate(mappable)]
/// struct Seats(#[max(4)] u32);
///
/// let mut mappings = Mappings::new().with_type::<Seats>();
/// assert!(mappings.load_toml("open.toml", "version = 1\ntypes.Seats.ignore_attributes = true").is_ok());
/// ```
///
/// Without that option, a type cannot be registered:
///
/// ```compile_fail,E0277
/// #[derive(validate_core::Validate)]
/// struct Fixed(#[max(4)] u32);
///
/// validate_core::Mappings::new().with_type::<Fixed>();
/// ```
#[diagnostic::on_unimplemented(
    message = "the rules of `{Self}` cannot be mapped",
    note = "add `#[validate(mappable)]` to the type"
)]
pub trait Mappable: Validate {
    #[doc(hidden)]
    fn __surface() -> Surface;
}

/// A [`Mappable`] type, as a value.
#[derive(Clone, Copy)]
pub(super) struct MappableType {
    pub(super) surface: Surface,
    /// Its rules as these plans leave them.
    pub(super) describe: fn(&Plans) -> Descriptor,
}

impl MappableType {
    pub(super) fn of<T: Mappable>() -> Self {
        Self {
            surface: T::__surface(),
            describe: descriptor_under::<T>,
        }
    }
}

/// The words in which a mapping is written, and in which its errors speak.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Vocabulary {
    Attributes,
    JakartaXml,
}

/// Something that code gives as it is, and a file by its name.
#[derive(Clone)]
pub(super) enum Reference<T> {
    Itself(T, At),
    Named(Name),
}

impl<T> Reference<T> {
    pub(super) fn at(&self) -> At {
        match self {
            Self::Itself(_, at) => *at,
            Self::Named(name) => name.at,
        }
    }
}

/// Changes to the rules of one type, for [`Mappings::apply`](super::Mappings::apply).
///
/// ```
/// use validate_core::constraints::{NotBlank, Size};
/// use validate_core::mapping::{Edit, Mapping, Mappings, Rule};
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// #[validate(mappable)]
/// struct Post {
///     #[size(max = 80)]
///     title: String,
///     tags: Vec<String>,
/// }
///
/// let mapping = Mapping::of::<Post>()
///     .field("title", Edit::new().replacing(Rule::new(Size::at_most(3))))
///     .field("tags", Edit::new().adding(Rule::each([Rule::new(NotBlank)])));
/// let mut mappings = Mappings::new();
/// mappings.apply(mapping)?;
///
/// let validator = Validator::builder().mappings(mappings).build();
/// let violations = validator.validate(&Post { title: "Hello".into(), tags: vec![" ".into()] });
/// assert_eq!(violations.unwrap_err().to_string(), "title: size must be at most 3\ntags[0]: must not be blank");
/// # Ok::<(), validate_core::MappingError>(())
/// ```
#[derive(Clone)]
#[must_use = "a mapping does nothing until `Mappings::apply` gets it"]
pub struct Mapping {
    pub(super) ty: Reference<MappableType>,
    pub(super) vocabulary: Vocabulary,
    /// What holds for each place whose edit does not say.
    pub(super) ignore_attributes: bool,
    pub(super) edits: Vec<(EditTarget, Edit)>,
    /// `None` stands for the type's own `Default` rules.
    pub(super) sequence: Option<(At, Vec<Option<Reference<GroupId>>>)>,
}

#[derive(Clone)]
pub(super) enum EditTarget {
    Whole,
    /// A field, or else a getter.
    Field(Name),
    /// A getter, or else a field.
    Getter(Name),
}

impl Mapping {
    /// Changes nothing about `T` yet.
    #[track_caller]
    pub fn of<T: Mappable>() -> Self {
        Self::new(
            Reference::Itself(MappableType::of::<T>(), At::caller()),
            Vocabulary::Attributes,
        )
    }

    pub(super) fn new(ty: Reference<MappableType>, vocabulary: Vocabulary) -> Self {
        Self {
            ty,
            vocabulary,
            ignore_attributes: false,
            edits: Vec::new(),
            sequence: None,
        }
    }

    /// Changes the rules of a field or a getter. In an enum, `Card.number` names the field of one
    /// variant, and `number` that of each.
    #[track_caller]
    pub fn field(mut self, name: &str, edit: Edit) -> Self {
        self.edits
            .push((EditTarget::Field(Name::new(name, At::caller())), edit));
        self
    }

    /// Changes the rules on the type itself.
    ///
    /// ```
    /// use validate_core::mapping::{Edit, Mapping, Mappings};
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// #[check(self.from < self.to, code = "order")]
    /// struct Shift {
    ///     from: u8,
    ///     to: u8,
    /// }
    ///
    /// let mut mappings = Mappings::new();
    /// mappings.apply(Mapping::of::<Shift>().whole(Edit::new().removing("order")))?;
    ///
    /// let validator = Validator::builder().mappings(mappings).build();
    /// assert!(validator.validate(&Shift { from: 22, to: 6 }).is_ok());
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    pub fn whole(mut self, edit: Edit) -> Self {
        self.edits.push((EditTarget::Whole, edit));
        self
    }

    /// Switches off every rule that the type's attributes declare, and its `group_sequence`.
    pub fn ignoring_attributes(mut self) -> Self {
        self.ignore_attributes = true;
        self
    }

    /// Redefines `Default` for the type, as `group_sequence` does. [`DefaultGroup`] stands for
    /// `Self`, and must be one of the steps.
    ///
    /// ```
    /// use validate_core::mapping::{Mapping, Mappings};
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Group)]
    /// struct Costly;
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Ids(#[unique_elements(groups(Costly))] Vec<u32>);
    ///
    /// let mut mappings = Mappings::new();
    /// mappings.apply(Mapping::of::<Ids>().group_sequence([DefaultGroup::ID, Costly::ID]))?;
    ///
    /// let validator = Validator::builder().mappings(mappings).build();
    /// assert!(validator.validate(&Ids(vec![1, 1])).is_err());
    /// # Ok::<(), validate_core::MappingError>(())
    /// ```
    #[track_caller]
    pub fn group_sequence(mut self, steps: impl IntoIterator<Item = GroupId>) -> Self {
        let at = At::caller();
        let step = |group| (group != DefaultGroup::ID).then_some(Reference::Itself(group, at));
        self.sequence = Some((at, steps.into_iter().map(step).collect()));
        self
    }
}

/// Changes to the rules of one field, or to those on a type. They take effect in this order:
/// ignoring, removing, replacing, adding.
///
/// ```
/// use validate_core::mapping::{Edit, Mapping, Mappings, Rule};
/// use validate_core::{constraints::Size, prelude::*};
///
/// #[derive(Validate)]
/// #[validate(mappable)]
/// struct Post {
///     #[validate(ascii, size(max = 80))]
///     title: String,
/// }
///
/// let edit = Edit::new().removing("ascii").replacing(Rule::new(Size::at_most(3)));
/// let mut mappings = Mappings::new();
/// mappings.apply(Mapping::of::<Post>().field("title", edit))?;
///
/// let validator = Validator::builder().mappings(mappings).build();
/// let violations = validator.validate(&Post { title: "Grüße".into() }).unwrap_err();
/// assert_eq!(violations.to_string(), "title: size must be at most 3");
/// # Ok::<(), validate_core::MappingError>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Edit {
    pub(super) ignore_attributes: Option<bool>,
    pub(super) remove: Vec<Name>,
    pub(super) replace: Vec<Rule>,
    pub(super) add: Vec<Rule>,
}

impl Edit {
    /// Changes nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Switches off every rule that attributes declare here.
    pub fn ignoring_attributes(mut self) -> Self {
        self.ignore_attributes = Some(true);
        self
    }

    /// Switches off the rules with this name or code, such as `size`, `valid` or `each.size`.
    #[track_caller]
    pub fn removing(mut self, name: &str) -> Self {
        self.remove.push(Name::new(name, At::caller()));
        self
    }

    /// Puts `rule` in the place of those with the same name.
    pub fn replacing(mut self, rule: Rule) -> Self {
        self.replace.push(rule);
        self
    }

    /// Adds `rule` after the others.
    pub fn adding(mut self, rule: Rule) -> Self {
        self.add.push(rule);
        self
    }
}

/// One rule of a [`Mapping`].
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
    pub(super) name: Name,
    pub(super) kind: RuleKind,
    pub(super) message: Option<String>,
    pub(super) code: Option<String>,
    pub(super) groups: Vec<Reference<GroupId>>,
    pub(super) payload: Vec<Reference<Payload>>,
    pub(super) conversions: Vec<(Reference<GroupId>, Reference<GroupId>)>,
}

#[derive(Clone)]
pub(super) enum RuleKind {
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

    pub(super) fn within(descent: Descent, rules: Vec<Self>, at: At) -> Self {
        Self::of_kind(
            Name::new(descent.name(), at),
            RuleKind::Within(descent, rules),
        )
    }

    pub(super) fn of_kind(name: Name, kind: RuleKind) -> Self {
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

impl fmt::Debug for Mapping {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = match &self.ty {
            Reference::Itself(ty, _) => ty.surface.owner.name,
            Reference::Named(name) => &name.text,
        };
        f.debug_tuple("Mapping")
            .field(&name)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Edit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Edit")
            .field("replace", &self.replace)
            .field("add", &self.add)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rule")
            .field(&self.name.text)
            .finish_non_exhaustive()
    }
}
