//! Runs for one field.

use std::any::{Any, type_name};
use std::fmt;

use super::validate::Validate;
use super::validation::Validation;
use crate::engine::Walk;
use crate::rule::{Owner, Place};

/// A type has no field of that name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownProperty {
    owner: String,
    name: String,
    known: Vec<&'static str>,
}

impl fmt::Display for UnknownProperty {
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

fn list(names: &[&str]) -> String {
    if names.is_empty() {
        "none".into()
    } else {
        format!("`{}`", names.join("`, `"))
    }
}

/// Why [`Validate::validate_value`] cannot run.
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

type WalkValue = for<'v> fn(usize, &'v dyn Any, Option<&mut Walk<'_, 'v>>) -> bool;

/// A value for one field of a type, from [`Validate::validate_value`].
pub struct Candidate<'a, V> {
    value: &'a V,
    owner: &'static Owner,
    place: usize,
    walk_value: WalkValue,
}

impl<'a, V: Any> Candidate<'a, V> {
    pub(super) fn validation<T: Validate + 'static>(
        field: &str,
        value: &'a V,
    ) -> Result<Validation<'a, Self>, PropertyError> {
        let found = find(T::__declared(), field)?;
        let (owner, property) = (found.owner, found.name);
        // Several variants of an enum may have a field of that name.
        let (place, _) = owner
            .properties()
            .find(|(index, place)| place.name == property && T::__walk_value(*index, value, None))
            .ok_or(PropertyError::WrongType {
                property,
                given: type_name::<V>(),
            })?;
        Ok(Validation::new(Self {
            value,
            owner,
            place,
            walk_value: T::__walk_value,
        })
        .only(property))
    }
}

impl<V: Any> Validate for Candidate<'_, V> {
    fn __owner(&self) -> Option<&'static Owner> {
        None
    }

    fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        let mut rules =
            |walk: &mut Walk<'_, 'v>| _ = (self.walk_value)(self.place, self.value, Some(walk));
        let steps = self.owner.sequence;
        #[cfg(feature = "mapping")]
        let steps = walk.overridden_sequence(self.owner).unwrap_or(steps);
        match steps {
            [] => walk.object(rules),
            steps => walk.object_in_steps(steps, &mut rules),
        }
    }
}
