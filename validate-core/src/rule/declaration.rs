//! What the macros know at compile time. It is laid down in `static`s, which violations point to.

use std::any::{TypeId, type_name};

use super::constraint::Constraint;
use crate::group::{DefaultGroup, Group, GroupId};

/// A type, function or composed constraint that has rules.
#[doc(hidden)]
pub struct Owner {
    pub name: &'static str,
    pub kind: OwnerKind,
    pub places: &'static [Place],
    pub sites: &'static [Site],
    /// The steps of `group_sequence(…)`, with `Default` for `Self`; else empty.
    pub sequence: &'static [GroupId],
    /// Whether its rules call no user code and lead to no other object.
    pub built_in_only: bool,
    /// Whether serde makes it `from` another type, so that no document has its fields.
    pub converted: bool,
}

#[derive(Clone, Copy, PartialEq)]
#[doc(hidden)]
pub enum OwnerKind {
    Type,
    Function,
    Composition,
}

impl Owner {
    #[inline]
    pub const fn new(name: &'static str) -> Self {
        Self {
            name,
            kind: OwnerKind::Type,
            places: &[],
            sites: &[],
            sequence: &[],
            built_in_only: false,
            converted: false,
        }
    }

    /// The places that a user can name as a property. An enum may have one in each variant.
    pub(crate) fn properties(&self) -> impl Iterator<Item = (usize, &'static Place)> {
        self.places
            .iter()
            .enumerate()
            .filter(|(_, place)| place.role != Role::Whole)
    }
}

/// Something that rules can be put on: a field, a getter, a parameter, or the owner as a whole.
#[doc(hidden)]
pub struct Place {
    pub owner: &'static Owner,
    pub name: &'static str,
    pub role: Role,
    pub variant: Option<&'static str>,
    /// The steps of [`Self::wire`], unless its name is the only one.
    pub renamed: Option<&'static [Wire]>,
    pub sensitive: bool,
}

impl Place {
    #[inline]
    pub const fn new(name: &'static str) -> Self {
        Self { name, ..FIELD }
    }

    /// The way from the owner to this place in the serialized form; empty if it is flattened.
    pub(crate) fn wire(&self) -> impl Iterator<Item = Wire> {
        let by_name = self.renamed.is_none().then_some(Wire::Name(self.name));
        by_name
            .into_iter()
            .chain(self.renamed.unwrap_or_default().iter().copied())
    }
}

static NOBODY: Owner = Owner {
    kind: OwnerKind::Composition,
    ..Owner::new("")
};

/// What a [`Place`] is, as far as it does not say otherwise.
#[doc(hidden)]
pub const FIELD: Place = Place {
    owner: &NOBODY,
    name: "",
    role: Role::Field,
    variant: None,
    renamed: None,
    sensitive: false,
};

/// What a [`Site`] is, as far as it does not say otherwise.
#[doc(hidden)]
pub const SITE: Site = Site {
    place: &FIELD,
    place_index: 0,
    index: 0,
    parent: None,
    nested: false,
    only_cascades: false,
    kind: SiteKind::Each,
    options: &Options::NONE,
};

#[derive(Clone, Copy, PartialEq)]
#[doc(hidden)]
pub enum Role {
    Field,
    Getter,
    /// A field of a tuple struct or variant.
    Position(usize),
    /// The only field of a newtype, which adds nothing to a path.
    Newtype,
    /// The type, the variant, or the value that the parts of a composed constraint see.
    Whole,
    Parameter,
    CrossParameter,
    ReturnValue,
}

#[derive(Clone, Copy, PartialEq)]
#[doc(hidden)]
pub enum Wire {
    Name(&'static str),
    Index(usize),
}

/// One rule, where it is written.
#[doc(hidden)]
pub struct Site {
    pub place: &'static Place,
    /// The position of that place in `Owner::places`.
    pub place_index: usize,
    /// Its position in `Owner::sites`, which is the order of declaration.
    pub index: usize,
    /// The `each`, `keys`, `any` or `none` that holds it.
    pub parent: Option<usize>,
    /// Whether it sees elements or keys, and not the value at its place.
    pub nested: bool,
    /// Whether it is an `each` or `keys` with nothing but `valid` in it.
    pub only_cascades: bool,
    pub kind: SiteKind,
    pub options: &'static Options,
}

impl Site {
    #[inline]
    pub const fn new(place_index: usize, kind: SiteKind) -> Self {
        Self {
            place_index,
            kind,
            ..SITE
        }
    }

    #[inline]
    pub const fn constant(
        place_index: usize,
        constraint: &'static (dyn Constraint + Sync),
    ) -> Self {
        Self::new(place_index, SiteKind::Constant(constraint))
    }

    /// Whether it is a part of a composed constraint.
    #[inline]
    pub(crate) fn is_part(&self) -> bool {
        matches!(self.place.owner.kind, OwnerKind::Composition)
    }

    /// The declared rules directly inside it.
    pub(crate) fn inner(&self) -> impl Iterator<Item = &'static Self> + use<> {
        let (later, this) = (
            self.place.owner.sites.iter().skip(self.index + 1),
            Some(self.index),
        );
        later
            .take_while(move |site| site.parent >= this)
            .filter(move |site| site.parent == this)
    }

    /// The rules that hold this one, innermost first.
    #[cfg(feature = "__input")]
    pub(crate) fn ancestors(&self) -> impl Iterator<Item = &'static Self> + use<> {
        let parent = |site: &Self| site.parent.map(|parent| &site.place.owner.sites[parent]);
        std::iter::successors(parent(self), move |site| parent(site))
    }
}

#[doc(hidden)]
pub enum SiteKind {
    /// A constraint that was built at compile time.
    Constant(&'static (dyn Constraint + Sync)),
    /// A constraint that is built at each check, with the code that its spelling suggests.
    Computed(&'static str),
    Async(&'static str),
    Each,
    Keys,
    /// A cascade, with its group conversions.
    Valid(&'static [(GroupId, GroupId)]),
}

/// The arguments that every rule takes.
#[doc(hidden)]
pub struct Options {
    pub message: Option<&'static str>,
    pub code: Option<&'static str>,
    pub groups: &'static [GroupId],
    pub payload: &'static [Payload],
    /// Whether there is a `when`.
    pub conditional: bool,
    /// Whether it waits for the fields to hold.
    pub after_fields: bool,
}

impl Options {
    pub const NONE: Self = Self {
        message: None,
        code: None,
        groups: &[DefaultGroup::ID],
        payload: &[],
        conditional: false,
        after_fields: false,
    };
}

/// A marker type in `payload(…)`.
///
/// ```
/// use validate_core::prelude::*;
///
/// struct Severe;
///
/// #[derive(Validate)]
/// struct Dose(#[max(10, payload(Severe))] u8);
///
/// let dose = Dose::descriptor();
/// assert!(dose.fields()[0].constraints()[0].payload()[0].is::<Severe>());
/// ```
#[derive(Clone, Copy)]
pub struct Payload {
    id: fn() -> TypeId,
    name: fn() -> &'static str,
}

impl Payload {
    /// The payload `T`.
    pub const fn of<T: ?Sized + 'static>() -> Self {
        Self {
            id: TypeId::of::<T>,
            name: type_name::<T>,
        }
    }

    /// Whether it is `T`.
    pub fn is<T: ?Sized + 'static>(&self) -> bool {
        (self.id)() == TypeId::of::<T>()
    }

    /// The name of the type, with its module.
    pub fn name(&self) -> &'static str {
        (self.name)()
    }
}

impl std::fmt::Debug for Payload {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name())
    }
}
