//! Types that hold many values.

use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};

use super::wrapper::{Opened, Wrapper};

/// A collection, for `each`, `valid`, `size`, `not_empty` and `unique_elements`.
///
/// ```
/// use validate_core::{Container, Listed, Validate};
///
/// struct NonEmpty<T>(T, Vec<T>);
///
/// impl<T> Container for NonEmpty<T> {
///     type Element = T;
///     type Layout = Listed;
///
///     fn elements(&self) -> impl Iterator<Item = &T> {
///         std::iter::once(&self.0).chain(&self.1)
///     }
/// }
///
/// #[derive(Validate)]
/// struct Dice {
///     #[each(max(6))]
///     rolls: NonEmpty<u8>,
/// }
///
/// let violations = Dice { rolls: NonEmpty(1, vec![7]) }.validate().unwrap_err();
/// assert_eq!(violations[0].path().to_string(), "rolls[1]");
/// ```
pub trait Container {
    /// What it holds; of a map, the values.
    type Element: ?Sized;

    /// How a path names an element: [`Listed`], [`Unlisted`] or [`Keyed`].
    type Layout;

    /// Every element, in the same order each time.
    fn elements(&self) -> impl Iterator<Item = &Self::Element>;

    /// How many elements there are.
    #[inline]
    fn size(&self) -> usize {
        let elements = self.elements();
        match elements.size_hint() {
            (least, Some(most)) if least == most => least,
            _ => elements.count(),
        }
    }
}

/// A [`Container`] whose elements have keys, for `keys` and for paths such as `users[alice]`.
///
/// ```
/// use validate_core::{Container, Keyed, Map, Validate};
///
/// struct Headers(Vec<(String, String)>);
///
/// impl Container for Headers {
///     type Element = String;
///     type Layout = Keyed;
///
///     fn elements(&self) -> impl Iterator<Item = &String> {
///         self.0.iter().map(|(_, value)| value)
///     }
/// }
///
/// impl Map for Headers {
///     type Key = String;
///     const ORDERED: bool = true;
///
///     fn entries(&self) -> impl Iterator<Item = (&String, &String)> {
///         self.0.iter().map(|(name, value)| (name, value))
///     }
/// }
///
/// #[derive(Validate)]
/// struct Request(#[validate(keys(ascii), each(not_blank))] Headers);
///
/// let request = Request(Headers(vec![("Host".into(), String::new())]));
/// assert_eq!(request.validate().unwrap_err().to_string(), "[Host]: must not be blank");
/// ```
pub trait Map: Container<Layout = Keyed> {
    /// The key. Paths need it to implement `Display` or `Debug`.
    type Key: ?Sized;

    /// Whether the order of [`entries`](Self::entries) means something. If not, violations are
    /// reported in the order of the keys' text.
    const ORDERED: bool;

    /// Every key with its value.
    fn entries(&self) -> impl Iterator<Item = (&Self::Key, &Self::Element)>;
}

/// The layout of a list: `tags[0]`.
///
/// ```
/// use validate_core::Validate;
///
/// #[derive(Validate)]
/// struct Scores(#[each(positive)] Vec<u8>);
///
/// assert_eq!(Scores(vec![3, 0]).validate().unwrap_err()[0].path().to_string(), "[1]");
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Listed {}

/// The layout of a set: `roles[]`.
///
/// ```
/// use std::collections::BTreeSet;
/// use validate_core::Validate;
///
/// #[derive(Validate)]
/// struct Scores(#[each(positive)] BTreeSet<u8>);
///
/// assert_eq!(Scores([3, 0].into()).validate().unwrap_err()[0].path().to_string(), "[]");
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Unlisted {}

/// The layout of a [`Map`]: `users[alice]`.
///
/// ```
/// use std::collections::BTreeMap;
/// use validate_core::Validate;
///
/// #[derive(Validate)]
/// struct Scores(#[each(positive)] BTreeMap<char, u8>);
///
/// assert_eq!(Scores([('a', 0)].into()).validate().unwrap_err()[0].path().to_string(), "[a]");
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Keyed {}

/// The layout of a [`Wrapper`], which adds nothing to a path.
pub enum Single {}

/// The layouts of true collections.
pub trait Collection {}
impl Collection for Listed {}
impl Collection for Unlisted {}
impl Collection for Keyed {}

/// This gives every type one next layer, which is what lets `valid` descend through any mix of
/// wrappers and collections.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<W: Wrapper + ?Sized> Container for W {
    type Element = W::Inner;
    type Layout = Single;

    fn elements(&self) -> impl Iterator<Item = &W::Inner> {
        match self.open() {
            Opened::Value(value) | Opened::Shared(value) => Some(value),
            Opened::Null | Opened::Guarded => None,
        }
        .into_iter()
    }
}

macro_rules! collections {
    ($(impl[$($generics:tt)*] $collection:ty => $layout:ty;)*) => {$(
        impl<$($generics)*> $crate::layer::Container for $collection {
            type Element = T;
            type Layout = $layout;

            #[inline]
            fn elements(&self) -> impl Iterator<Item = &T> {
                self.iter()
            }
        }
    )*};
}

macro_rules! maps {
    ($(impl[$($generics:tt)*] $map:ty => ordered: $ordered:literal;)*) => {$(
        impl<$($generics)*> $crate::layer::Container for $map {
            type Element = V;
            type Layout = $crate::layer::Keyed;

            #[inline]
            fn elements(&self) -> impl Iterator<Item = &V> {
                self.values()
            }
        }

        impl<$($generics)*> $crate::layer::Map for $map {
            type Key = K;
            const ORDERED: bool = $ordered;

            #[inline]
            fn entries(&self) -> impl Iterator<Item = (&K, &V)> {
                self.iter()
            }
        }
    )*};
}
#[cfg(feature = "indexmap")]
pub(super) use {collections, maps};

collections! {
    impl[T] [T] => Listed;
    impl[T] VecDeque<T> => Listed;
    impl[T] LinkedList<T> => Listed;
    impl[T] BTreeSet<T> => Unlisted;
    impl[T] BinaryHeap<T> => Unlisted;
    impl[T, S] HashSet<T, S> => Unlisted;
}

maps! {
    impl[K, V] BTreeMap<K, V> => ordered: true;
    impl[K, V, S] HashMap<K, V, S> => ordered: false;
}
