//! The layers that a step reaches through, and those that stop it.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeSet, BinaryHeap, HashSet};
use std::marker::PhantomData;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, PoisonError, RwLock};

/// A wrapper, list or map whose contents can be changed in place.
pub trait HolderMut {
    type Content: ?Sized;

    fn change_each(&mut self, change: impl FnMut(&mut Self::Content));
}

/// Calls `$each!` with every holder of a `T` but `Option`, and the way to its contents.
macro_rules! holders {
    ($each:ident) => {
        $each!([T: ?Sized] Box<T>, |it| [&mut **it]);
        $each!([T: ?Sized] &mut T, |it| [&mut **it]);
        $each!([T] [T], |it| it);
        $each!([T, const N: usize] [T; N], |it| it);
        $each!([T] Vec<T>, |it| it);
        $each!([T] std::collections::VecDeque<T>, |it| it);
        $each!([T] std::collections::LinkedList<T>, |it| it);
        $each!([K, T] std::collections::BTreeMap<K, T>, |it| it.values_mut());
        $each!([K, T, S] std::collections::HashMap<K, T, S>, |it| it.values_mut());
        #[cfg(feature = "indexmap")]
        $each!([K, T, S] indexmap::IndexMap<K, T, S>, |it| it.values_mut());
        #[cfg(feature = "smallvec")]
        $each!([T, A: smallvec::Array<Item = T>] smallvec::SmallVec<A>, |it| it);
    };
}
pub(super) use holders;

macro_rules! holder {
    ([$($generics:tt)*] $holder:ty, |$it:ident| $contents:expr) => {
        impl<$($generics)*> HolderMut for $holder {
            type Content = T;

            fn change_each(&mut self, change: impl FnMut(&mut T)) {
                let $it = self;
                IntoIterator::into_iter($contents).for_each(change);
            }
        }

        impl<$($generics)*> Frozen for $holder where T: Frozen {}
    };
}
holders!(holder);
holder!([T] Option<T>, |it| it);
// `nested` and `with` follow `valid` into these too.
holder!([T, E] Result<T, E>, |it| it);
holder!([T: ?Sized] RefCell<T>, |it| [it.get_mut()]);
holder!([T: ?Sized] Mutex<T>, |it| [it.get_mut().unwrap_or_else(PoisonError::into_inner)]);
holder!([T: ?Sized] RwLock<T>, |it| [it.get_mut().unwrap_or_else(PoisonError::into_inner)]);

/// A field that is a `T` or holds some. `Way` is inferred, and keeps the impls apart.
#[diagnostic::on_unimplemented(
    message = "this function takes `&mut {T}`, which `{Self}` does not lend",
    note = "`with` reaches through `Option`, `Box`, lists and the values of maps"
)]
pub trait Lends<T: ?Sized, Way> {
    fn lend(&mut self, change: &mut impl FnMut(&mut T));

    fn with(&mut self, mut change: impl FnMut(&mut T)) {
        self.lend(&mut change);
    }
}

pub enum Itself {}
pub enum AsSlice {}
pub struct Within<Way>(Way);

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Lends<T, Itself> for T {
    fn lend(&mut self, change: &mut impl FnMut(&mut T)) {
        change(self);
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, Way, H: HolderMut<Content: Lends<T, Way>> + ?Sized> Lends<T, Within<Way>> for H {
    fn lend(&mut self, change: &mut impl FnMut(&mut T)) {
        self.change_each(|held| held.lend(change));
    }
}

#[diagnostic::do_not_recommend]
impl Lends<str, AsSlice> for String {
    fn lend(&mut self, change: &mut impl FnMut(&mut str)) {
        change(self);
    }
}

#[diagnostic::do_not_recommend]
impl<T> Lends<[T], AsSlice> for Vec<T> {
    fn lend(&mut self, change: &mut impl FnMut(&mut [T])) {
        change(self);
    }
}

/// A type that can be validated, but whose contents others share, or a change would misplace.
pub trait Frozen {}

macro_rules! frozen {
    ($($(#[$feature:meta])* [$($generics:tt)*] $frozen:ty;)*) => {$(
        $(#[$feature])* impl<$($generics)*> Frozen for $frozen {}
    )*};
}
frozen! {
    [T: ?Sized] &T;
    [T: ?Sized] Rc<T>;
    [T: ?Sized] Arc<T>;
    [T: ?Sized] std::rc::Weak<T>;
    [T: ?Sized] std::sync::Weak<T>;
    [T: ToOwned + ?Sized] Cow<'_, T>;
    [P] Pin<P>;
    [T] BTreeSet<T>;
    [T] BinaryHeap<T>;
    [T, S] HashSet<T, S>;
    #[cfg(feature = "indexmap")] [T, S] indexmap::IndexSet<T, S>;
}

/// Refuses `nested` on a field that is `Frozen`: an inherent method wins over a trait's.
pub struct Nested<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> Nested<T> {
    pub fn of(_: &T) -> Self {
        Self(PhantomData)
    }
}

impl<T: Frozen + ?Sized> Nested<T> {
    pub fn must_be_changeable<Field: Changeable + ?Sized>(self, _: &Field) {}
}

pub trait Unfrozen: Sized {
    fn must_be_changeable<Field: ?Sized>(self, _: &Field) {}
}

impl<T: ?Sized> Unfrozen for Nested<T> {}

#[diagnostic::on_unimplemented(
    message = "`nested` cannot change what is in `{Self}`",
    note = "it reaches through `Option`, `Box`, lists and the values of maps, but not into sets or behind shared pointers"
)]
pub trait Changeable {}
