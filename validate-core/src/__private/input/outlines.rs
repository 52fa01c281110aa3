//! Finds the struct or enum in a field, and the keys of its maps.

use std::fmt::{Debug, Display};
use std::marker::PhantomData;
use std::ops::Deref;

use serde::de::{Deserialize, DeserializeOwned};

use crate::__private::probes::ladder::{InnermostProbe, NoLayer, Probe};
use crate::__private::probes::lens::{Here, Inside};
use crate::__private::probes::route::Layer;
use crate::__private::probes::shortcut::Shortcut;
use crate::api::{Described, Validate};
use crate::engine::walk::{ByDebug, ByDisplay, Naming};
use crate::input::outline::{ContainerLayout, KeyNamer, Outline};
use crate::layer::{Container, Map};

/// Which is the innermost layer of `T` that is `Validate`?
pub struct ForOutline<T: ?Sized>(PhantomData<T>);

#[inline]
pub fn outline<T: ?Sized>() -> InnermostProbe<ForOutline<T>> {
    InnermostProbe::NEW
}

/// The outline of a `T` whose type with rules lies so many layers inside.
pub trait Outlined<T: ?Sized> {
    fn outline() -> Outline;
}

impl<T: Validate> Outlined<T> for Here {
    fn outline() -> Outline {
        T::__outline()
    }
}

impl<C: Container<Layout: ContainerLayout> + ?Sized, L: Outlined<C::Element>> Outlined<C>
    for Inside<L>
{
    fn outline() -> Outline {
        L::outline().inside(C::Layout::HOLDING)
    }
}

impl<T: ?Sized, L: Outlined<T>> InnermostProbe<ForOutline<T>, L> {
    pub fn find(&self) -> Outline {
        L::outline()
    }
}

/// Which layer of `T` is a map whose keys can be read? `Owner` is as in `readable`.
pub struct ForKeyNames<'de, Owner: ?Sized, T: ?Sized>(
    PhantomData<(&'de (), *const Owner, *const T)>,
);

#[inline]
pub fn first_keys<'de, Owner: ?Sized, T: ?Sized>() -> Probe<ForKeyNames<'de, Owner, T>> {
    Probe::NEW
}

#[inline]
pub fn last_keys<'de, Owner: ?Sized, T: ?Sized>() -> InnermostProbe<ForKeyNames<'de, Owner, T>> {
    InnermostProbe::NEW
}

/// Spares the build that probe where `valid` leads to an `Element` that derives `Validate`.
pub struct CascadedKeys<'de, Owner: ?Sized, T: ?Sized, Element: ?Sized>(
    PhantomData<Element>,
    Shortcut<ForKeyNames<'de, Owner, T>>,
);

#[inline]
pub fn cascaded_keys<'de, Owner: ?Sized, T: ?Sized, Element: ?Sized>()
-> CascadedKeys<'de, Owner, T, Element> {
    CascadedKeys(PhantomData, Shortcut::NEW)
}

impl<Owner: ?Sized, T: ?Sized, E: Described<Type = E>> CascadedKeys<'_, Owner, T, E> {
    pub fn find(&self) -> NothingInside {
        NothingInside
    }
}

impl<'de, Owner: ?Sized, T: ?Sized, E: ?Sized> Deref for CascadedKeys<'de, Owner, T, E> {
    type Target = Shortcut<ForKeyNames<'de, Owner, T>>;

    fn deref(&self) -> &Self::Target {
        &self.1
    }
}

macro_rules! namers {
    ($($probe:ident)*) => {$(
        namers!($probe, by_display, Display, ByDisplay);
        namers!($probe, by_debug, Debug, ByDebug);
    )*};
    ($probe:ident, $method:ident, $bound:ident, $naming:ident) => {
        impl<'de, Owner: Deserialize<'de>, T: ?Sized, K, L> $probe<ForKeyNames<'de, Owner, T>, L>
        where
            L: Layer<T, Type: Map<Key = K>>,
            K: DeserializeOwned + $bound,
        {
            pub fn $method(&self) -> Option<KeyNamer> {
                Some(|reader| Some($naming::key(&K::deserialize(reader).ok()?, 0)))
            }
        }
    };
}
namers!(Probe InnermostProbe);

/// The answers of a type that has no such layer.
pub struct NothingInside;

macro_rules! last_rung {
    ($(impl[$($generics:tt)*] $probe:ty;)*) => {$(
        impl<$($generics)*> Deref for $probe {
            type Target = NothingInside;

            fn deref(&self) -> &NothingInside {
                &NothingInside
            }
        }
    )*};
}
last_rung! {
    impl[T: ?Sized] InnermostProbe<ForOutline<T>, Here>;
    impl[Owner: ?Sized, T: ?Sized] InnermostProbe<ForKeyNames<'_, Owner, T>, Here>;
    impl[Owner: ?Sized, T: ?Sized] NoLayer<ForKeyNames<'_, Owner, T>>;
}

impl NothingInside {
    pub fn find(&self) -> Outline {
        Outline::opaque()
    }

    pub fn by_display(&self) -> Option<KeyNamer> {
        None
    }

    pub fn by_debug(&self) -> Option<KeyNamer> {
        None
    }
}
