//! [`Validate`] for the wrappers and collections that hold such types.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::fmt::Display;
use std::ops::Deref;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock, Weak};

use super::validate::{Described, Validate, validate};
use crate::engine::walk::{Reached, Traverse, Walk, cascade_through, presence_in};
#[cfg(feature = "__input")]
use crate::input::{
    outline::{Holding, Outline, Read},
    reader::Misread,
};
use crate::layer::{Container, Opened, Wrapper};
use crate::metadata::describer::Describer;
use crate::normalize::{Depth, HolderMut};
use crate::report::Violations;
use crate::rule::Owner;

// One blanket impl over `Container` would stop a type from being one and deriving `Validate` too.
macro_rules! holders {
    ($($kind:ident $(+ $more:ident)*: impl[$($generics:tt)*] $holder:ty $(=> $sized:ty, $holding:ident)?;)*) => {$(
        impl<$($generics)*> Validate for $holder {
            #[inline]
            fn validate(&self) -> Result<(), Violations> {
                validate(self)
            }

            $(fn __describe() -> Option<Describer> {
                <$sized>::__describe()
            })?

            #[cfg(feature = "__input")]
            outline!($($sized, $holding)?);

            methods!($kind);
            $(methods!($more);)*
        }
    )*};
}

#[cfg(feature = "__input")]
macro_rules! outline {
    // What a pointer holds may be unsized, and cannot be asked.
    () => {
        #[allow(dead_code, reason = "a slice is not sized")]
        fn __outline() -> Outline {
            Outline::sealed()
        }
    };
    ($held:ty, $holding:ident) => {
        fn __outline() -> Outline {
            <$held>::__outline().inside(Holding::$holding)
        }
    };
}

macro_rules! methods {
    (pointer) => {
        #[inline]
        fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
            cascade_through(self, walk, Validate::__target, Validate::__walk);
        }

        methods!(wrapper);
    };
    // Never shared or locked, which spares the build the code for either.
    (plain) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
            if let Opened::Value(value) = self.open() {
                value.__walk(walk);
            }
        }
    };
    (wrapper) => {
        fn __inner_owner(&self) -> Option<&'static Owner> {
            owner_inside(self)
        }

        fn __presence(&self, walk: &mut Walk<'_, '_>) -> Reached {
            presence_in(self, walk, Validate::__presence)
        }
    };
    (collection) => {
        #[inline]
        fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
            <<Self as Container>::Layout as Traverse<Self>>::traverse(self, walk, Validate::__walk);
        }
    };
    (not_followed) => {
        fn __walk<'v>(&'v self, _: &mut Walk<'_, 'v>) {}
    };
    (optional) => {
        methods!(read by optional);
    };
    (list) => {
        methods!(read by list);
    };
    (read by $method:ident) => {
        #[cfg(feature = "__input")]
        fn __reading<'d>() -> Read<'d, Self> {
            T::__reading()?;
            Some(|reader| reader.$method(T::__reading().ok_or_else(Misread::unclear)?))
        }
    };
    (normalized) => {
        #[inline]
        fn __normalize(&mut self, depth: Depth) {
            self.change_each(|held| held.__normalize(depth));
        }
    };
}

fn owner_inside<W: Wrapper<Inner: Validate> + ?Sized>(wrapper: &W) -> Option<&'static Owner> {
    let mut owner = None;
    match wrapper.open() {
        Opened::Value(value) | Opened::Shared(value) => owner = value.__inner_owner(),
        Opened::Guarded => wrapper.with_guard(&mut |value| owner = value.__inner_owner()),
        Opened::Null => {}
    }
    owner
}

macro_rules! described {
    ($(impl[$($generics:tt)*] $holder:ty;)*) => {$(
        impl<$($generics)*> Described for $holder {
            type Type = T::Type;
        }
    )*};
}

// The commonest only. A probe finds the way through any other.
described! {
    impl[T: Described] Option<T>;
    impl[T: Described] Vec<T>;
    impl[T: Described] Box<T>;
}

holders! {
    plain + wrapper: impl[T: Validate + ?Sized] &T;
    plain + wrapper + normalized: impl[T: Validate + ?Sized] &mut T;
    plain + wrapper + normalized: impl[T: Validate + ?Sized] Box<T>;
    plain + wrapper: impl[T: Validate + ToOwned + ?Sized] Cow<'_, T>;
    plain + wrapper: impl[P: Deref<Target: Validate>] Pin<P>;
    plain + wrapper + normalized + optional: impl[T: Validate] Option<T> => T, Wrapper;
    plain + wrapper + normalized: impl[T: Validate, E] Result<T, E> => T, Wrapper;
    plain + normalized: impl[T: Validate, const N: usize] [T; N] => T, List;
    plain + normalized + list: impl[T: Validate] Vec<T> => T, List;
    pointer: impl[T: Validate + ?Sized] Rc<T>;
    pointer: impl[T: Validate + ?Sized] Arc<T>;
    pointer + normalized: impl[T: Validate + ?Sized] RefCell<T>;
    pointer + normalized: impl[T: Validate + ?Sized] Mutex<T>;
    pointer + normalized: impl[T: Validate + ?Sized] RwLock<T>;
    not_followed: impl[T: Validate + ?Sized] Weak<T>;
    not_followed: impl[T: Validate + ?Sized] std::rc::Weak<T>;
    collection + normalized: impl[T: Validate] [T];
    collection + normalized: impl[T: Validate] VecDeque<T> => T, List;
    collection + normalized: impl[T: Validate] LinkedList<T> => T, List;
    collection: impl[T: Validate] BinaryHeap<T> => T, List;
    collection: impl[T: Validate] BTreeSet<T> => T, List;
    collection: impl[T: Validate, S] HashSet<T, S> => T, List;
    collection + normalized: impl[K: Display, T: Validate] BTreeMap<K, T> => T, Map;
    collection + normalized: impl[K: Display, T: Validate, S] HashMap<K, T, S> => T, Map;
}

#[cfg(feature = "indexmap")]
holders! {
    collection: impl[T: Validate, S] indexmap::IndexSet<T, S> => T, List;
    collection + normalized: impl[K: Display, T: Validate, S] indexmap::IndexMap<K, T, S> => T, Map;
}

#[cfg(feature = "smallvec")]
holders! {
    plain + normalized: impl[A: smallvec::Array<Item: Validate>] smallvec::SmallVec<A> => A::Item, List;
}
