//! Layers of fields whose type is generic.
//!
//! A probe cannot look into a `T`, since methods are resolved before `T` is known. These traits
//! find the same layers by recursion, so that the derive can state them as bounds.

use std::fmt::Display;
use std::num::NonZero;

use crate::__private::probes::descents::{ForElements, ForKeys};
use crate::__private::probes::ladder::Probe;
use crate::__private::probes::lens::{Here, Inside, Lens};
use crate::__private::probes::rules::ForRule;
use crate::engine::walk::Traverse;
use crate::layer::{Collection, Container, Keyed, Listed, Map, Single, Unlisted, Wrapper};

/// A type with all its wrappers off.
#[diagnostic::on_unimplemented(
    message = "built-in rules cannot see into `{Self}` through a generic parameter",
    note = "state what the rule needs with `#[validate(bound = \"…\")]` on the generic type"
)]
pub trait Innermost {
    type Leaf: ?Sized;
    type Lens: Lens<Self, Target = Self::Leaf>;
}

/// [`Innermost`] for a container `C` of this layout.
pub trait InnermostOf<C: ?Sized> {
    type Leaf: ?Sized;
    type Lens: Lens<C, Target = Self::Leaf>;
}

#[diagnostic::do_not_recommend]
impl<C: Container<Layout: InnermostOf<C>> + ?Sized> Innermost for C {
    type Leaf = <C::Layout as InnermostOf<C>>::Leaf;
    type Lens = <C::Layout as InnermostOf<C>>::Lens;
}

impl<W: Wrapper<Inner: Innermost> + ?Sized> InnermostOf<W> for Single {
    type Leaf = <W::Inner as Innermost>::Leaf;
    type Lens = Inside<<W::Inner as Innermost>::Lens>;
}

impl<C: ?Sized, Layout: Collection> InnermostOf<C> for Layout {
    type Leaf = C;
    type Lens = Here;
}

macro_rules! leaves {
    ($($leaf:ty),*) => {$(
        impl Innermost for $leaf {
            type Leaf = Self;
            type Lens = Here;
        }
    )*};
}

macro_rules! integer_leaves {
    ($($integer:ty)*) => {leaves!($($integer, NonZero<$integer>),*);};
}

integer_leaves!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
leaves!(
    str,
    bool,
    char,
    f32,
    f64,
    std::path::Path,
    std::time::Duration,
    std::time::SystemTime
);
#[cfg(feature = "bigdecimal")]
leaves!(bigdecimal::BigDecimal);
#[cfg(feature = "chrono")]
leaves!(chrono::NaiveDate, chrono::NaiveDateTime, chrono::NaiveTime);
#[cfg(feature = "chrono")]
impl<Zone: chrono::TimeZone> Innermost for chrono::DateTime<Zone> {
    type Leaf = Self;
    type Lens = Here;
}
#[cfg(feature = "jiff")]
leaves!(
    jiff::Timestamp,
    jiff::ZonedDateTime,
    jiff::civil::ISOWeekDate,
    jiff::civil::Date,
    jiff::civil::DateTime,
    jiff::civil::Time
);
#[cfg(feature = "rust_decimal")]
leaves!(rust_decimal::Decimal);
#[cfg(feature = "time")]
leaves!(
    time::Date,
    time::OffsetDateTime,
    time::PlainDateTime,
    time::Timestamp,
    time::Time,
    time::UtcDateTime
);
#[cfg(feature = "uuid")]
leaves!(uuid::Uuid);

#[inline]
pub fn generic_rule<C, T: Innermost + ?Sized>(_: &C, _: &T) -> Probe<ForRule<C, T>, T::Lens> {
    Probe::NEW
}

/// A type that is a collection, or wraps one.
#[diagnostic::on_unimplemented(
    message = "`each` does not apply to `{Self}`",
    label = "`each` applies to collections and maps"
)]
pub trait Elements {
    type Element: ?Sized;
    type Layout: Collection + Traverse<Self::Collection>;
    type Collection: Container<Element = Self::Element, Layout = Self::Layout> + ?Sized;
    type Lens: Lens<Self, Target = Self::Collection>;
}

/// [`Elements`] for a container `C` of this layout.
pub trait ElementsOf<C: ?Sized> {
    type Element: ?Sized;
    type Layout: Collection + Traverse<Self::Collection>;
    type Collection: Container<Element = Self::Element, Layout = Self::Layout> + ?Sized;
    type Lens: Lens<C, Target = Self::Collection>;
}

#[diagnostic::do_not_recommend]
impl<C: Container<Layout: ElementsOf<C>> + ?Sized> Elements for C {
    type Element = <C::Layout as ElementsOf<C>>::Element;
    type Layout = <C::Layout as ElementsOf<C>>::Layout;
    type Collection = <C::Layout as ElementsOf<C>>::Collection;
    type Lens = <C::Layout as ElementsOf<C>>::Lens;
}

impl<W: Wrapper<Inner: Elements> + ?Sized> ElementsOf<W> for Single {
    type Element = <W::Inner as Elements>::Element;
    type Layout = <W::Inner as Elements>::Layout;
    type Collection = <W::Inner as Elements>::Collection;
    type Lens = Inside<<W::Inner as Elements>::Lens>;
}

macro_rules! collection_layouts {
    ($($layout:ident)*) => {$(
        impl<C: Container<Layout = $layout> + ?Sized> ElementsOf<C> for $layout
        where
            $layout: Traverse<C>,
        {
            type Element = C::Element;
            type Layout = $layout;
            type Collection = C;
            type Lens = Here;
        }
    )*};
}
collection_layouts!(Listed Unlisted Keyed);

#[inline]
pub fn generic_elements<T: Elements + ?Sized>(_: &T) -> Probe<ForElements<T>, T::Lens> {
    Probe::NEW
}

/// A type that is a map, or wraps one.
#[diagnostic::on_unimplemented(
    message = "`keys` does not apply to `{Self}`",
    label = "`keys` applies to maps"
)]
pub trait Keys {
    type Key: Display + ?Sized;
    type Map: Map<Key = Self::Key> + ?Sized;
    type Lens: Lens<Self, Target = Self::Map>;
}

#[diagnostic::do_not_recommend]
impl<T: Elements<Collection: Map<Key: Display>> + ?Sized> Keys for T {
    type Key = <T::Collection as Map>::Key;
    type Map = T::Collection;
    type Lens = T::Lens;
}

#[inline]
pub fn generic_keys<T: Keys + ?Sized>(_: &T) -> Probe<ForKeys<T>, T::Lens> {
    Probe::NEW
}
