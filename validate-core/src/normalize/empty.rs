//! The step `empty_to_none`.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};

use super::reach::{HolderMut, holders};

#[diagnostic::on_unimplemented(
    message = "`empty_to_none` cannot change `{Self}`",
    note = "it takes an `Option` of text or of a collection"
)]
pub trait EmptyToNone {
    fn empty_to_none(&mut self);
}

#[diagnostic::do_not_recommend]
impl<T: MayBeEmpty> EmptyToNone for Option<T> {
    fn empty_to_none(&mut self) {
        self.take_if(|value| value.has_nothing());
    }
}

/// In a patch, `Some(None)` clears a value where `None` would keep it.
#[diagnostic::do_not_recommend]
impl<T> EmptyToNone for Option<Option<T>>
where
    Option<T>: EmptyToNone,
{
    fn empty_to_none(&mut self) {
        self.change_each(EmptyToNone::empty_to_none);
    }
}

macro_rules! options_within {
    ([$($generics:tt)*] $holder:ty, $($_way:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> EmptyToNone for $holder where T: EmptyToNone {
            fn empty_to_none(&mut self) {
                self.change_each(T::empty_to_none);
            }
        }
    };
}
holders!(options_within);

pub trait MayBeEmpty {
    fn has_nothing(&self) -> bool;
}

impl<T: MayBeEmpty + ?Sized> MayBeEmpty for Box<T> {
    fn has_nothing(&self) -> bool {
        T::has_nothing(self)
    }
}

macro_rules! may_be_empty {
    ($($(#[$feature:meta])* [$($generics:tt)*] $ty:ty;)*) => {$(
        $(#[$feature])*
        impl<$($generics)*> MayBeEmpty for $ty {
            #[inline]
            fn has_nothing(&self) -> bool {
                self.is_empty()
            }
        }
    )*};
}
may_be_empty! {
    [] str;
    [] &str;
    [] String;
    [] Cow<'_, str>;
    [T] [T];
    [T] Vec<T>;
    [T] VecDeque<T>;
    [T] LinkedList<T>;
    [T] BTreeSet<T>;
    [T, S] HashSet<T, S>;
    [K, V] BTreeMap<K, V>;
    [K, V, S] HashMap<K, V, S>;
    #[cfg(feature = "compact_str")] [] compact_str::CompactString;
    #[cfg(feature = "indexmap")] [T, S] indexmap::IndexSet<T, S>;
    #[cfg(feature = "indexmap")] [K, V, S] indexmap::IndexMap<K, V, S>;
    #[cfg(feature = "smallvec")] [A: smallvec::Array] smallvec::SmallVec<A>;
}
