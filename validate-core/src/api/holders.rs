//! [`Validate`] for the wrappers, collections and tuples that hold such types.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::fmt::Display;
use std::ops::Deref;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock, Weak};

use super::validate::{Ask, Validate, visit};
use crate::engine::{Purpose, Traverse, Walk};
use crate::layer::{Container, Opened, Wrapper};
use crate::metadata::describer::Describer;
use crate::normalize::{Depth, Holder};
use crate::report::Segment;
use crate::rule::Owner;

// One blanket impl over `Container` would stop a type from being one and deriving `Validate` too.
macro_rules! holders {
    ($($kind:ident $(+ $changes:ident)?: impl[$($generics:tt)*] $holder:ty $(=> $sized:ty)?;)*) => {$(
        impl<$($generics)*> Validate for $holder {
            #[inline]
            fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
                <<Self as Container>::Layout as Traverse<Self>>::traverse(self, walk, Purpose::Cascade, #[inline(always)] |value, walk| visit(value, walk));
            }

            $(fn __describe() -> Option<Describer> {
                <$sized>::__describe()
            })?

            holders!($kind);
            $(holders!($changes);)?
        }
    )*};
    (normalized) => {
        #[inline]
        fn __normalize(&mut self, depth: Depth) {
            self.change_each(|held| held.__normalize(depth));
        }
    };
    (no_owner) => {
        fn __owner(&self) -> Option<&'static Owner> {
            None
        }
    };
    (shared) => {
        holders!(owner_inside);

        /// A simple struct that is valid need not be remembered, which might allocate.
        #[inline]
        fn __simple(&self, ask: Ask<'_, '_, '_>) -> bool {
            T::__simple(self, ask)
        }
    };
    (owner_inside) => {
        fn __owner(&self) -> Option<&'static Owner> {
            look_inside(self, Validate::__owner).flatten()
        }

        fn __is_null(&self) -> bool {
            matches!(self.open(), Opened::Null) || look_inside(self, Validate::__is_null) == Some(true)
        }
    };
}

fn look_inside<W: Wrapper + ?Sized, R>(wrapper: &W, look: fn(&W::Inner) -> R) -> Option<R> {
    let mut seen = None;
    match wrapper.open() {
        Opened::Value(value) | Opened::Shared(value) => seen = Some(look(value)),
        Opened::Guarded => wrapper.with_guard(&mut |value| seen = Some(look(value))),
        Opened::Null => {}
    }
    seen
}

/// The target of every [`Validation`](super::Validation), so it passes the shortcut on.
impl<T: Validate + ?Sized> Validate for &T {
    #[inline]
    fn __simple(&self, ask: Ask<'_, '_, '_>) -> bool {
        T::__simple(self, ask)
    }

    #[inline]
    fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        T::__walk(self, walk);
    }

    fn __owner(&self) -> Option<&'static Owner> {
        T::__owner(self)
    }

    fn __is_null(&self) -> bool {
        T::__is_null(self)
    }
}

holders! {
    owner_inside + normalized: impl[T: Validate + ?Sized] &mut T;
    owner_inside + normalized: impl[T: Validate + ?Sized] Box<T>;
    shared: impl[T: Validate + ?Sized] Rc<T>;
    shared: impl[T: Validate + ?Sized] Arc<T>;
    owner_inside + normalized: impl[T: Validate + ?Sized] RefCell<T>;
    owner_inside + normalized: impl[T: Validate + ?Sized] Mutex<T>;
    owner_inside + normalized: impl[T: Validate + ?Sized] RwLock<T>;
    owner_inside: impl[T: Validate + ToOwned + ?Sized] Cow<'_, T>;
    owner_inside: impl[P: Deref<Target: Validate>] Pin<P>;
    owner_inside + normalized: impl[T: Validate] Option<T> => T;
    owner_inside + normalized: impl[T: Validate, E] Result<T, E> => T;
    no_owner + normalized: impl[T: Validate] [T];
    no_owner + normalized: impl[T: Validate, const N: usize] [T; N] => T;
    no_owner + normalized: impl[T: Validate] Vec<T> => T;
    no_owner + normalized: impl[T: Validate] VecDeque<T> => T;
    no_owner + normalized: impl[T: Validate] LinkedList<T> => T;
    no_owner: impl[T: Validate] BinaryHeap<T> => T;
    no_owner: impl[T: Validate] BTreeSet<T> => T;
    no_owner: impl[T: Validate, S] HashSet<T, S> => T;
    no_owner + normalized: impl[K: Display, T: Validate] BTreeMap<K, T> => T;
    no_owner + normalized: impl[K: Display, T: Validate, S] HashMap<K, T, S> => T;
}

#[cfg(feature = "indexmap")]
holders! {
    no_owner: impl[T: Validate, S] indexmap::IndexSet<T, S> => T;
    no_owner + normalized: impl[K: Display, T: Validate, S] indexmap::IndexMap<K, T, S> => T;
}

#[cfg(feature = "smallvec")]
holders! {
    no_owner + normalized: impl[A: smallvec::Array<Item: Validate>] smallvec::SmallVec<A> => A::Item;
}

/// A weak pointer is not followed.
impl<T: Validate + ?Sized> Validate for Weak<T> {
    fn __walk<'v>(&'v self, _: &mut Walk<'_, 'v>) {}

    holders!(no_owner);
}

/// A weak pointer is not followed.
impl<T: Validate + ?Sized> Validate for std::rc::Weak<T> {
    fn __walk<'v>(&'v self, _: &mut Walk<'_, 'v>) {}

    holders!(no_owner);
}

/// What a tuple may hold to be validated: types with rules, and plain data beside them, as in
/// `(String, Address)`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be validated as part of a tuple",
    note = "add `#[derive(Validate)]` to the type"
)]
pub trait TupleMember {
    #[inline]
    fn walk_member<'v>(&'v self, _walk: &mut Walk<'_, 'v>) {}

    #[inline]
    fn normalize_member(&mut self, _depth: Depth) {}
}

impl<T: Validate + ?Sized> TupleMember for T {
    #[inline]
    fn walk_member<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        visit(self, walk);
    }

    #[inline]
    fn normalize_member(&mut self, depth: Depth) {
        self.__normalize(depth);
    }
}

macro_rules! plain_members {
    ($($plain:ty),*) => {$(
        impl TupleMember for $plain {}
        impl TupleMember for Option<$plain> {}
        impl TupleMember for Vec<$plain> {}
    )*};
}
plain_members!(
    String, &str, bool, char, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128,
    usize
);

/// Rarer plain data, which is not worth an impl for each way to hold it.
macro_rules! rare_members {
    ($($(#[$feature:meta])* $plain:ty,)*) => {$($(#[$feature])* impl TupleMember for $plain {})*};
}
rare_members! {
    (),
    Box<str>,
    Rc<str>,
    Arc<str>,
    Cow<'_, str>,
    std::net::IpAddr,
    std::path::PathBuf,
    std::time::Duration,
    std::time::SystemTime,
    #[cfg(feature = "chrono")] chrono::NaiveDate,
    #[cfg(feature = "chrono")] chrono::NaiveDateTime,
    #[cfg(feature = "chrono")] chrono::DateTime<chrono::Utc>,
    #[cfg(feature = "jiff")] jiff::Timestamp,
    #[cfg(feature = "jiff")] jiff::civil::Date,
    #[cfg(feature = "rust_decimal")] rust_decimal::Decimal,
    #[cfg(feature = "time")] time::Date,
    #[cfg(feature = "time")] time::OffsetDateTime,
    #[cfg(feature = "url")] url::Url,
    #[cfg(feature = "uuid")] uuid::Uuid,
}

macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($member:ident $position:tt)*] $next:ident $next_position:tt $($rest:tt)*) => {
        tuples!(impl $($member $position)* $next $next_position);
        tuples!([$($member $position)* $next $next_position] $($rest)*);
    };
    (impl $($member:ident $position:tt)*) => {
        impl<$($member: TupleMember),*> Validate for ($($member,)*) {
            holders!(no_owner);

            #[inline]
            fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
                $(walk_member(&self.$position, $position, walk);)*
            }

            #[inline]
            fn __normalize(&mut self, depth: Depth) {
                $(self.$position.normalize_member(depth);)*
            }
        }
    };
}
tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);

#[inline]
fn walk_member<'v>(member: &'v impl TupleMember, position: usize, walk: &mut Walk<'_, 'v>) {
    let mark = walk.mark();
    member.walk_member(walk);
    if walk.mark() != mark {
        walk.prefix(mark, Segment::TupleField(position));
    }
}
