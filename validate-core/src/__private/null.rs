//! Whether a value is null, for `null` and `not_null`.
//!
//! It is if any of its wrappers opens as null. A [`Lens`] opens those that the compiler can see
//! where the rule is written. A generic type may hide more, which its `Validate` impl then opens.

use std::marker::PhantomData;
use std::ops::Deref;

use super::generics::bounds::Innermost;
use super::probes::ladder::{Deepest, InnermostProbe};
use super::probes::lens::{Here, Inside, Lens};
use crate::api::Validate;
use crate::engine::walk::{Reached, Walk, check, presence_in};
use crate::engine::{ConstraintValidator, Mark};
use crate::layer::{Opened, Wrapper};
use crate::rule::Site;

/// Is any layer of `T` null?
pub struct ForNull<T: ?Sized>(PhantomData<T>);

/// The same for a `T` that is generic.
pub struct ForHiddenNull<T: ?Sized>(PhantomData<T>);

/// A type whose innermost layer a trait names. That spares the build the many steps of a probe.
pub struct KnownLayers<T: ?Sized, Else>(PhantomData<Else>, PhantomData<T>);

#[inline]
pub fn presence<C, T: ?Sized>(_: &C, _: &T) -> KnownLayers<T, ForNull<T>> {
    KnownLayers(PhantomData, PhantomData)
}

#[inline]
pub fn generic_presence<C, T: ?Sized>(_: &C, _: &T) -> KnownLayers<T, ForHiddenNull<T>> {
    KnownLayers(PhantomData, PhantomData)
}

impl<T: ?Sized, Else> Deref for KnownLayers<T, Else> {
    type Target = InnermostProbe<Else>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &InnermostProbe::NEW
    }
}

/// For a generic `T` that is not `Validate` as a whole. Each layer, from the inside out, has two
/// rungs: one if that layer is `Validate`, and one if it merely exists.
pub struct LayerWithRules<T: ?Sized, L>(PhantomData<L>, PhantomData<T>);
pub struct PlainLayer<T: ?Sized, L>(PhantomData<L>, PhantomData<T>);

macro_rules! next_rungs {
    ($(impl[$($generics:tt)*] $rung:ty => $next:ident<$($arguments:ty),*>;)*) => {$(
        impl<$($generics)*> Deref for $rung {
            type Target = $next<$($arguments),*>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &$next(PhantomData, PhantomData)
            }
        }
    )*};
}

next_rungs! {
    impl[T: ?Sized] InnermostProbe<ForHiddenNull<T>, Here> => LayerWithRules<T, Deepest>;
    impl[T: ?Sized, L] LayerWithRules<T, L> => PlainLayer<T, L>;
    impl[T: ?Sized, L] PlainLayer<T, Inside<L>> => LayerWithRules<T, L>;
}

/// A lens that ends at a `Validate` type, which opens any further layers itself.
pub trait LensToRules<T: ?Sized> {
    fn presence(value: &T, walk: &mut Walk<'_, '_>) -> Reached;
}

impl<T: Validate + ?Sized> LensToRules<T> for Here {
    fn presence(value: &T, walk: &mut Walk<'_, '_>) -> Reached {
        value.__presence(walk)
    }
}

impl<W: Wrapper + ?Sized, L: LensToRules<W::Inner>> LensToRules<W> for Inside<L> {
    fn presence(wrapper: &W, walk: &mut Walk<'_, '_>) -> Reached {
        presence_in(wrapper, walk, L::presence)
    }
}

macro_rules! null_tests {
    ($(impl[$($generics:tt)*] $probe:ty => |$value:ident, $walk:ident| $reach:expr;)*) => {$(
        impl<$($generics)*> $probe {
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn reach(&self, $value: &T, $walk: &mut Walk<'_, '_>) -> Reached {
                $reach
            }

            /// Checks a rule of `Default`, if it is due.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn run<C: ConstraintValidator<()>>(&self, constraint: &C, value: &T, walk: &mut Walk<'_, '_>, site: &'static Site) {
                if walk.runs(site) {
                    self.check(constraint, value, walk, site);
                }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn check<C: ConstraintValidator<()>>(&self, constraint: &C, value: &T, walk: &mut Walk<'_, '_>, site: &'static Site) -> Option<Mark> {
                let mark = walk.mark();
                judge(self.reach(value, walk), mark, constraint, walk, site)
            }
        }
    )*};
}

null_tests! {
    impl[T: Innermost + ?Sized, Else] KnownLayers<T, Else> => |value, walk| through::<T, T::Lens>(value, walk);
    impl[T: ?Sized, L: Lens<T>] InnermostProbe<ForNull<T>, L> => |value, walk| through::<T, L>(value, walk);
    impl[T: ?Sized, L: Lens<T>] PlainLayer<T, L> => |value, walk| through::<T, L>(value, walk);
    impl[T: ?Sized, L: LensToRules<T>] LayerWithRules<T, L> => |value, walk| L::presence(value, walk);
    impl[T: Validate + ?Sized, L: Lens<T>] InnermostProbe<ForHiddenNull<T>, L> => |value, walk| {
        match through::<T, L>(value, walk) {
            Reached::Value => value.__presence(walk),
            reached => reached,
        }
    };
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn through<T: ?Sized, L: Lens<T>>(value: &T, walk: &mut Walk<'_, '_>) -> Reached {
    match L::open(value) {
        Opened::Value(_) | Opened::Shared(_) => Reached::Value,
        Opened::Null => Reached::Null,
        Opened::Guarded => L::presence(value, walk),
    }
}

/// Runs `null` or `not_null` on what has been `reached` since `mark`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn judge<C: ConstraintValidator<()>>(
    reached: Reached,
    mark: Mark,
    constraint: &C,
    walk: &mut Walk<'_, '_>,
    site: &'static Site,
) -> Option<Mark> {
    match reached {
        Reached::Value => check(walk, site, constraint, Some(&())),
        Reached::Null => check::<C, ()>(walk, site, constraint, None),
        Reached::Nothing => {
            walk.locate(mark, site);
            None
        }
    }
}

/// The layers of a type that derives `Validate`, which may be a `Wrapper` too. Each rung derefs to
/// the next: a wrapper around a type with rules, any other wrapper, and no wrapper.
pub struct OwnLayers<T: ?Sized>(AnyWrapper<T>);
pub struct AnyWrapper<T: ?Sized>(PhantomData<T>);
pub struct AroundValidate;
pub struct NoWrapper;

impl<T: ?Sized> OwnLayers<T> {
    pub const NEW: Self = Self(AnyWrapper(PhantomData));
}

impl<T: Wrapper<Inner: Validate> + ?Sized> OwnLayers<T> {
    pub fn find(&self) -> AroundValidate {
        AroundValidate
    }
}

impl<T: Wrapper + ?Sized> AnyWrapper<T> {
    pub fn find(&self) -> InnermostProbe<ForNull<T>> {
        InnermostProbe::NEW
    }
}

impl<T: ?Sized> Deref for OwnLayers<T> {
    type Target = AnyWrapper<T>;

    fn deref(&self) -> &AnyWrapper<T> {
        &self.0
    }
}

impl<T: ?Sized> Deref for AnyWrapper<T> {
    type Target = NoWrapper;

    fn deref(&self) -> &NoWrapper {
        &NoWrapper
    }
}

impl AroundValidate {
    pub fn reach<W: Wrapper<Inner: Validate> + ?Sized>(
        &self,
        wrapper: &W,
        walk: &mut Walk<'_, '_>,
    ) -> Reached {
        presence_in(wrapper, walk, Validate::__presence)
    }
}

impl NoWrapper {
    #[inline]
    pub fn find(&self) -> Self {
        Self
    }

    pub fn reach<T: ?Sized>(&self, _: &T, _: &mut Walk<'_, '_>) -> Reached {
        Reached::Value
    }
}
