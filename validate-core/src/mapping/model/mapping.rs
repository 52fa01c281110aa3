//! The changes to one type.

use std::fmt;

use super::edit::Edit;
use super::mappable::{Mappable, MappableType};
use super::reference::Reference;
use crate::group::{DefaultGroup, Group, GroupId};
use crate::notation::{At, Name};

/// The words in which a mapping is written, and in which its errors speak.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::mapping) enum Vocabulary {
    Attributes,
    JakartaXml,
}

/// Changes to the rules of one type, for [`Mappings::apply`](crate::Mappings::apply).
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
    pub(in crate::mapping) ty: Reference<MappableType>,
    pub(in crate::mapping) vocabulary: Vocabulary,
    /// What holds for each place whose edit does not say.
    pub(in crate::mapping) ignore_attributes: bool,
    pub(in crate::mapping) edits: Vec<(EditTarget, Edit)>,
    /// `None` stands for the type's own `Default` rules.
    pub(in crate::mapping) sequence: Option<(At, Vec<Option<Reference<GroupId>>>)>,
}

#[derive(Clone)]
pub(in crate::mapping) enum EditTarget {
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

    pub(in crate::mapping) fn new(ty: Reference<MappableType>, vocabulary: Vocabulary) -> Self {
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
