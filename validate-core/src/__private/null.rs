//! Whether a value is null, for `null` and `not_null`.
//!
//! It is if any of its wrappers opens as null. A [`Lens`] opens those that the compiler can see
//! where the rule is written. A generic type may hide more, which its `Validate` impl then opens.

use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use super::generics::bounds::Innermost;
use super::probes::ladder::InnermostProbe;
use super::probes::lens::{Here, Lens};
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

impl<T: ?Sized> Deref for InnermostProbe<ForHiddenNull<T>, Here> {
    type Target = InnermostProbe<ForNull<T>>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &InnermostProbe::NEW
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

/// Warns if a `T` is the type parameter `P`, and no bound lets a rule see into it. Each rung derefs
/// to the next.
pub struct NullVisibility<P: ?Sized, T: ?Sized>(MaybeHiddenNull<P, T>);
pub struct MaybeHiddenNull<P: ?Sized, T: ?Sized>(PhantomData<P>, PhantomData<T>);
pub struct VisibleNull;

/// `P` itself, or a pointer to it.
pub trait ParameterOrPointer<P: ?Sized> {}

impl<P: ?Sized> ParameterOrPointer<P> for P {}
impl<P: ?Sized> ParameterOrPointer<P> for &P {}
impl<P: ?Sized> ParameterOrPointer<P> for Box<P> {}
impl<P: ?Sized> ParameterOrPointer<P> for Rc<P> {}
impl<P: ?Sized> ParameterOrPointer<P> for Arc<P> {}
impl<P: ToOwned + ?Sized> ParameterOrPointer<P> for std::borrow::Cow<'_, P> {}

#[inline]
pub fn null_visibility<P: ?Sized, T: ?Sized>(_: &T) -> NullVisibility<P, T> {
    NullVisibility(MaybeHiddenNull(PhantomData, PhantomData))
}

impl<P: ?Sized, T: Validate + ?Sized> NullVisibility<P, T> {
    #[inline]
    pub fn null_is_hidden(&self) {}
}

impl<P: ?Sized, T: ParameterOrPointer<P> + ?Sized> MaybeHiddenNull<P, T> {
    #[deprecated = "this rule cannot see into a generic type, and takes even `None` for a value; put it on a field, whose type can be bounded, or spell out the `Option`"]
    #[inline]
    pub fn null_is_hidden(&self) {}
}

impl VisibleNull {
    #[inline]
    pub fn null_is_hidden(&self) {}
}

impl<P: ?Sized, T: ?Sized> Deref for NullVisibility<P, T> {
    type Target = MaybeHiddenNull<P, T>;

    #[inline]
    fn deref(&self) -> &MaybeHiddenNull<P, T> {
        &self.0
    }
}

impl<P: ?Sized, T: ?Sized> Deref for MaybeHiddenNull<P, T> {
    type Target = VisibleNull;

    #[inline]
    fn deref(&self) -> &VisibleNull {
        &VisibleNull
    }
}

/// The same warning for an `impl Trait`, which no bound can name.
#[deprecated = "this rule cannot see into an `impl Trait`, and takes even `None` for a value; give the type a name, as in `<T>`"]
#[inline]
pub fn null_is_hidden() {}
