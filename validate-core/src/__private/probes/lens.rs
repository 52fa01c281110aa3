//! Types that stand for "so many wrappers inside".

use std::marker::PhantomData;

use crate::engine::walk::{Reached, Visit, Walk, look_through, presence_in};
use crate::layer::{Opened, Wrapper};
use crate::rule::Site;

/// The value itself.
pub struct Here;

/// One layer in, then on as `L` says.
pub struct Inside<L>(PhantomData<L>);

/// A way from a `T` through wrappers, to at most one value.
pub trait Lens<T: ?Sized>: 'static {
    type Target: ?Sized;

    /// The value, unless a lock is in the way. It is shared if any layer is.
    fn open(value: &T) -> Opened<'_, Self::Target>;

    /// Whether there is a value, through locks too.
    fn presence(value: &T, walk: &mut Walk<'_, '_>) -> Reached;

    /// Visits the value for the rule at `site`, through locks too.
    fn visit<'v>(
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        visit: Visit<'_, Self::Target>,
    ) -> Reached;
}

impl<T: ?Sized> Lens<T> for Here {
    type Target = T;

    #[inline]
    fn open(value: &T) -> Opened<'_, T> {
        Opened::Value(value)
    }

    #[inline]
    fn presence(_: &T, _: &mut Walk<'_, '_>) -> Reached {
        Reached::Value
    }

    fn visit<'v>(
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        _: &'static Site,
        visit: Visit<'_, T>,
    ) -> Reached {
        visit(value, walk);
        Reached::Value
    }
}

impl<W: Wrapper + ?Sized, L: Lens<W::Inner>> Lens<W> for Inside<L> {
    type Target = L::Target;

    #[inline]
    fn open(wrapper: &W) -> Opened<'_, L::Target> {
        match wrapper.open() {
            Opened::Value(value) => L::open(value),
            Opened::Shared(value) => match L::open(value) {
                Opened::Value(value) => Opened::Shared(value),
                other => other,
            },
            Opened::Null => Opened::Null,
            Opened::Guarded => Opened::Guarded,
        }
    }

    #[inline]
    fn presence(wrapper: &W, walk: &mut Walk<'_, '_>) -> Reached {
        presence_in(wrapper, walk, L::presence)
    }

    fn visit<'v>(
        wrapper: &'v W,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        visit: Visit<'_, L::Target>,
    ) -> Reached {
        look_through(wrapper, walk, site, &mut |value, walk| {
            L::visit(value, walk, site, visit)
        })
    }
}
