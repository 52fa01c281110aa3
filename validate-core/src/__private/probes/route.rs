//! The way of a cascade, through wrappers and collections.

use super::lens::{Here, Inside};
use crate::api::Validate;
use crate::engine::walk::{ByDisplay, Target, Traverse, Walk, cascade_through};
use crate::layer::{Collection, Container, Single, Wrapper};

/// The type that lies so many wrappers and collections inside a `T`.
pub trait Layer<T: ?Sized> {
    type Type: ?Sized;
}

impl<T: ?Sized> Layer<T> for Here {
    type Type = T;
}

impl<C: Container + ?Sized, L: Layer<C::Element>> Layer<C> for Inside<L> {
    type Type = L::Type;
}

/// A way from a `T` to any number of values that have rules. `N` names the keys of the maps on it.
pub trait Route<T: ?Sized, N = ByDisplay> {
    fn follow<'v>(value: &'v T, walk: &mut Walk<'_, 'v>);

    fn target(value: &T) -> Target;
}

impl<T: Validate + ?Sized, N> Route<T, N> for Here {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn follow<'v>(value: &'v T, walk: &mut Walk<'_, 'v>) {
        value.__walk(walk);
    }

    fn target(value: &T) -> Target {
        value.__target()
    }
}

impl<C: Container<Layout: Descend<C, N>> + ?Sized, L: Route<C::Element, N>, N> Route<C, N>
    for Inside<L>
{
    #[inline]
    fn follow<'v>(container: &'v C, walk: &mut Walk<'_, 'v>) {
        C::Layout::descend::<L>(container, walk);
    }

    fn target(container: &C) -> Target {
        Target::of(container, None)
    }
}

/// Takes a cascade into a `C` that has this layout.
pub trait Descend<C: Container + ?Sized, N> {
    fn descend<'v, L: Route<C::Element, N>>(container: &'v C, walk: &mut Walk<'_, 'v>);
}

impl<W: Wrapper + ?Sized, N> Descend<W, N> for Single {
    #[inline]
    fn descend<'v, L: Route<W::Inner, N>>(wrapper: &'v W, walk: &mut Walk<'_, 'v>) {
        cascade_through(wrapper, walk, L::target, L::follow);
    }
}

impl<C: Container + ?Sized, N, Layout: Collection + Traverse<C, N>> Descend<C, N> for Layout {
    #[inline]
    fn descend<'v, L: Route<C::Element, N>>(collection: &'v C, walk: &mut Walk<'_, 'v>) {
        Layout::traverse(collection, walk, L::follow);
    }
}
