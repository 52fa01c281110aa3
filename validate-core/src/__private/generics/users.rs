//! The layer of a generic parameter that a user's constraint sees.
//!
//! A bound must name one layer before `T` is known. The constraint is known, though: one that is
//! written for `str` needs the innermost layer of `T`, and any other gets `T` itself.

use std::marker::PhantomData;
use std::ops::Deref;

use super::bounds::Innermost;
use crate::__private::probes::ladder::{NoLayer, Probe};
use crate::__private::probes::lens::{Here, Lens};
use crate::__private::probes::rules::ForRule;
use crate::engine::ConstraintValidator;

/// `C` is written for `str` if `STR` is true and `STRING` is not. An inherent constant
/// wins over the trait's where its bound holds.
pub struct ForText<C>(PhantomData<C>);

impl<C: ConstraintValidator<str>> ForText<C> {
    pub const STR: bool = true;
}

impl<C: ConstraintValidator<String>> ForText<C> {
    pub const STRING: bool = true;
}

pub trait NotForText {
    const STR: bool = false;
    const STRING: bool = false;
}

impl<C> NotForText for ForText<C> {}

/// The innermost layer of a type, or else the type itself.
#[diagnostic::on_unimplemented(
    message = "a constraint for text cannot see into `{Self}` through a generic parameter",
    note = "state what the rule needs with `#[validate(bound = \"…\")]` on the generic type"
)]
pub trait ConstraintLayer<const INNERMOST: bool> {
    type Layer: ?Sized;
    type Lens: Lens<Self, Target = Self::Layer>;
}

impl<T: ?Sized> ConstraintLayer<false> for T {
    type Layer = T;
    type Lens = Here;
}

#[diagnostic::do_not_recommend]
impl<T: Innermost + ?Sized> ConstraintLayer<true> for T {
    type Layer = T::Leaf;
    type Lens = T::Lens;
}

/// Tries the layers of `T` that are known, and then the one that `L` leads to.
#[inline]
pub fn generic_constraint<L, C, T: ?Sized>(_: &C, _: &T) -> Probe<ForRule<C, T, FallbackLens<L>>> {
    Probe::NEW
}

pub struct FallbackLens<L>(PhantomData<L>);

impl<C, T: ?Sized, L> Deref for NoLayer<ForRule<C, T, FallbackLens<L>>> {
    type Target = Probe<ForRule<C, T>, L>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &Probe::NEW
    }
}
