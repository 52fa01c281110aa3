//! Types that stand for "so many layers inside".

use std::cell::Cell;
use std::marker::PhantomData;

use crate::engine::{ByDisplay, Purpose, Traverse, Visit, Walk};
use crate::layer::{Container, Opened, Single, Wrapper};

/// The value itself.
pub struct Here;

/// One layer in, then on as `L` says.
pub struct Inside<L>(PhantomData<L>);

/// A way from a `T` through wrappers, to at most one value.
pub trait Lens<T: ?Sized> {
    type Target: ?Sized;

    /// The value, unless a lock is in the way.
    fn open(value: &T) -> Opened<'_, Self::Target>;

    /// Visits the value, through locks too. Sets `null` if a layer is null.
    fn visit<'v>(
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        purpose: Purpose,
        null: &Cell<bool>,
        visit: &impl Visit<Self::Target>,
    );
}

impl<T: ?Sized> Lens<T> for Here {
    type Target = T;

    #[inline(always)]
    fn open(value: &T) -> Opened<'_, T> {
        Opened::Value(value)
    }

    #[inline]
    fn visit<'v>(
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        _: Purpose,
        _: &Cell<bool>,
        visit: &impl Visit<T>,
    ) {
        visit(value, walk);
    }
}

impl<W: Wrapper + ?Sized, L: Lens<W::Inner>> Lens<W> for Inside<L> {
    type Target = L::Target;

    #[inline]
    fn open(wrapper: &W) -> Opened<'_, L::Target> {
        match wrapper.open() {
            Opened::Value(value) | Opened::Shared(value) => L::open(value),
            Opened::Null => Opened::Null,
            Opened::Guarded => Opened::Guarded,
        }
    }

    #[inline]
    fn visit<'v>(
        wrapper: &'v W,
        walk: &mut Walk<'_, 'v>,
        purpose: Purpose,
        null: &Cell<bool>,
        visit: &impl Visit<L::Target>,
    ) {
        if matches!(wrapper.open(), Opened::Null) {
            return null.set(true);
        }
        <Single as Traverse<W>>::traverse(
            wrapper,
            walk,
            purpose,
            visitor(|value, walk| L::visit(value, walk, purpose, null, visit)),
        );
    }
}

/// A way from a `T` through wrappers and collections, to any number of values. `N` names the
/// keys of the maps on it.
pub trait Route<T: ?Sized, N = ByDisplay> {
    type Target: ?Sized;

    fn follow<'v>(value: &'v T, walk: &mut Walk<'_, 'v>, visit: &impl Visit<Self::Target>);
}

impl<T: ?Sized, N> Route<T, N> for Here {
    type Target = T;

    #[inline]
    fn follow<'v>(value: &'v T, walk: &mut Walk<'_, 'v>, visit: &impl Visit<T>) {
        visit(value, walk);
    }
}

impl<C, L, N> Route<C, N> for Inside<L>
where
    C: Container<Layout: Traverse<C, N>> + ?Sized,
    L: Route<C::Element, N>,
{
    type Target = L::Target;

    #[inline]
    fn follow<'v>(container: &'v C, walk: &mut Walk<'_, 'v>, visit: &impl Visit<L::Target>) {
        C::Layout::traverse(
            container,
            walk,
            Purpose::Cascade,
            visitor(|value, walk| L::follow(value, walk, visit)),
        );
    }
}

/// Gives a closure the signature of [`Visit`], which inference does not find by itself.
#[inline(always)]
pub(super) fn visitor<T: ?Sized, F: for<'x> Fn(&'x T, &mut Walk<'_, 'x>)>(visit: F) -> F {
    visit
}
