//! The changes to one place of a type.

use std::fmt;

use super::rule::Rule;
use crate::notation::{At, Name};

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
    pub(in crate::mapping) ignore_attributes: Option<bool>,
    pub(in crate::mapping) remove: Vec<Name>,
    pub(in crate::mapping) replace: Vec<Rule>,
    pub(in crate::mapping) add: Vec<Rule>,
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

impl fmt::Debug for Edit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Edit")
            .field("replace", &self.replace)
            .field("add", &self.add)
            .finish_non_exhaustive()
    }
}
