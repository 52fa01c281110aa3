//! Spares the build a probe where the answer is plain from the type itself.
//!
//! The compiler takes every step of a probe anew for each type that it has not seen, and most
//! types of a program stand in one cascade. So `find` first tries one bound, and gives the probe
//! only if that does not hold.

use std::marker::PhantomData;
use std::ops::Deref;

use super::ladder::Probe;

/// Has a `find` for the questions `Q` that one bound can answer, and derefs to one for the rest.
pub struct Shortcut<Q: ?Sized>(PhantomData<Q>);

pub struct ProbeFallback<Q: ?Sized>(PhantomData<Q>);

impl<Q: ?Sized> Shortcut<Q> {
    pub const NEW: Self = Self(PhantomData);
}

impl<Q: ?Sized> Deref for Shortcut<Q> {
    type Target = ProbeFallback<Q>;

    #[inline]
    fn deref(&self) -> &ProbeFallback<Q> {
        &ProbeFallback(PhantomData)
    }
}

impl<Q: ?Sized> ProbeFallback<Q> {
    #[inline]
    pub fn find(&self) -> Probe<Q> {
        Probe::NEW
    }
}
