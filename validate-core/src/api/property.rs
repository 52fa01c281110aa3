//! Runs for one field.

use std::any::{Any, type_name};
use std::fmt;

use super::validation::Validation;
use crate::engine::walk::{distinct, object};
use crate::engine::{Settings, Walk, run_plain};
use crate::rule::{Owner, Place};

/// A type has no field of that name.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Team {
///     name: String,
/// }
///
/// let team = Team { name: String::new() };
/// let error = team.validation().property("title").unwrap_err();
/// assert_eq!((error.name(), error.known()), ("title", &["name"][..]));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownProperty {
    owner: String,
    name: String,
    known: Vec<&'static str>,
}

impl fmt::Display for UnknownProperty {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { owner, name, known } = self;
        write!(
            f,
            "{owner} has no property {name:?}; it has {}",
            list(known)
        )
    }
}

impl std::error::Error for UnknownProperty {}

impl UnknownProperty {
    /// The name that was asked for.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The properties that exist.
    pub fn known(&self) -> &[&'static str] {
        &self.known
    }
}

#[inline]
fn list(names: &[&str]) -> String {
    if names.is_empty() {
        "none".into()
    } else {
        format!("`{}`", names.join("`, `"))
    }
}

/// Why [`Validate::validate_value`](crate::Validate::validate_value) cannot run.
///
/// ```
/// use validate_core::{PropertyError, Validate};
///
/// #[derive(Validate)]
/// struct Team {
///     #[max(9)]
///     members: u8,
/// }
///
/// assert!(matches!(Team::validate_value("size", &3_u8), Err(PropertyError::Unknown(_))));
/// assert!(matches!(Team::validate_value("members", &3_i64), Err(PropertyError::WrongType { .. })));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PropertyError {
    /// There is no such field.
    Unknown(UnknownProperty),
    /// The value does not have the field's type.
    #[non_exhaustive]
    WrongType {
        /// The field's name.
        property: &'static str,
        /// The type of the value.
        given: &'static str,
    },
}

impl fmt::Display for PropertyError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown(unknown) => unknown.fmt(f),
            Self::WrongType { property, given } => write!(
                f,
                "the property `{property}` is not a field of type `{given}`"
            ),
        }
    }
}

impl std::error::Error for PropertyError {}

impl From<UnknownProperty> for PropertyError {
    fn from(error: UnknownProperty) -> Self {
        Self::Unknown(error)
    }
}

#[inline]
pub(super) fn find(
    owner: Option<&'static Owner>,
    name: &str,
) -> Result<&'static Place, UnknownProperty> {
    let places = || {
        owner
            .into_iter()
            .flat_map(Owner::properties)
            .map(|(_, place)| place)
    };
    let wanted = name.trim_start_matches("r#");
    places().find(|place| place.name == wanted).ok_or_else(|| {
        let mut known = Vec::new();
        for place in places() {
            if !known.contains(&place.name) {
                known.push(place.name);
            }
        }
        let owner = owner.map_or("this value".into(), |owner| format!("`{}`", owner.name));
        UnknownProperty {
            owner,
            name: name.into(),
            known,
        }
    })
}

/// The value of `validate_value`, which stands in for each field of its name and type.
#[doc(hidden)]
pub struct GivenValue<'v> {
    value: &'v dyn Any,
    /// False while the type is only asked about its fields.
    is_lent: bool,
    owner: Option<&'static Owner>,
    /// The field that the value is meant for, and whether it has that field's type.
    wanted: &'v str,
    fits: bool,
}

impl<'v> GivenValue<'v> {
    #[inline]
    fn new(value: &'v dyn Any, wanted: &'v str, is_lent: bool) -> Self {
        Self {
            value,
            is_lent,
            owner: None,
            wanted,
            fits: false,
        }
    }

    #[inline]
    pub fn of(&mut self, owner: &'static Owner) {
        self.owner = Some(owner);
    }

    /// The value, if it is for the field at this position in the owner's places.
    pub fn at<T: Any>(&mut self, place: usize) -> Option<&'v T> {
        let name = self.owner?.places[place].name;
        let value = self.value.downcast_ref().filter(|_| name == self.wanted);
        self.fits |= value.is_some();
        value.filter(|_| self.is_lent)
    }
}

type WalkValue = for<'v> fn(&mut GivenValue<'v>, &mut Walk<'_, 'v>);

/// A value for one field of a type, from [`Validate::validate_value`](crate::Validate::validate_value).
///
/// ```
/// use validate_core::{Candidate, Validate, Validation};
///
/// #[derive(Validate)]
/// struct Team {
///     #[max(9)]
///     members: u8,
/// }
///
/// let run: Validation<Candidate<u8>> = Team::validate_value("members", &12_u8)?;
/// assert_eq!(run.run().unwrap_err()[0].code(), "max");
/// # Ok::<(), validate_core::PropertyError>(())
/// ```
pub struct Candidate<'a, V> {
    value: &'a V,
    place: &'static Place,
    walk_value: WalkValue,
}

/// Leaves out the value, which may be sensitive.
impl<V> fmt::Debug for Candidate<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Candidate")
            .field("property", &self.place.name)
            .finish_non_exhaustive()
    }
}

impl<'a, V: Any> Candidate<'a, V> {
    pub(super) fn validation(
        field: &str,
        value: &'a V,
        walk_value: WalkValue,
    ) -> Result<Validation<'a, Self>, PropertyError> {
        let mut asked = GivenValue::new(value, field.trim_start_matches("r#"), false);
        let _no_rule_runs = run_plain(Settings::standard(), |walk| walk_value(&mut asked, walk));
        let place = find(asked.owner, field)?;
        if !asked.fits {
            return Err(PropertyError::WrongType {
                property: place.name,
                given: type_name::<V>(),
            });
        }
        Ok(Validation::new(Self {
            value,
            place,
            walk_value,
        })
        .only(place.name))
    }

    pub(super) fn walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        let mut given = GivenValue::new(self.value, self.place.name, true);
        object(walk, Some(self.place.owner), None, &mut |walk| {
            distinct(walk, &mut |walk| (self.walk_value)(&mut given, walk));
        });
    }
}
