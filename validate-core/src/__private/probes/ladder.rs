//! Lets method resolution pick the layer of a field that a rule sees.
//!
//! `Probe<Q, L>` has a method only if the layer that `L` leads to can answer the question `Q`. It
//! derefs to the probe of the next layer, so a call lands on the outermost layer that can. After
//! the last comes [`NoLayer`], whose method of the same name raises the compile error.

use std::marker::PhantomData;
use std::ops::Deref;

use super::lens::{Here, Inside};

pub struct Probe<Q: ?Sized, L = Here>(PhantomData<L>, PhantomData<Q>);

pub struct NoLayer<Q: ?Sized>(PhantomData<Q>);

impl<Q: ?Sized, L> Probe<Q, L> {
    pub(crate) const NEW: Self = Self(PhantomData, PhantomData);
}

macro_rules! layers {
    ($layer:ty;) => {
        /// As deep as a probe looks.
        pub type Deepest = $layer;

        impl<Q: ?Sized> Deref for Probe<Q, $layer> {
            type Target = NoLayer<Q>;

            #[inline]
            fn deref(&self) -> &NoLayer<Q> {
                &NoLayer(PhantomData)
            }
        }
    };
    ($layer:ty; $_:literal $($more:literal)*) => {
        impl<Q: ?Sized> Deref for Probe<Q, $layer> {
            type Target = Probe<Q, Inside<$layer>>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &Probe(PhantomData, PhantomData)
            }
        }

        layers!(Inside<$layer>; $($more)*);
    };
}
layers!(Here; 1 2 3 4 5 6 7 8 9 10);

/// Like [`Probe`], but from the inside out: a call lands on the innermost layer that can answer.
pub struct InnermostProbe<Q: ?Sized, L = Deepest>(PhantomData<L>, PhantomData<Q>);

impl<Q: ?Sized, L> InnermostProbe<Q, L> {
    pub(crate) const NEW: Self = Self(PhantomData, PhantomData);
}

impl<Q: ?Sized, L> Deref for InnermostProbe<Q, Inside<L>> {
    type Target = InnermostProbe<Q, L>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &InnermostProbe(PhantomData, PhantomData)
    }
}
