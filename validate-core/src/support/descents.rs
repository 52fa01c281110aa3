//! `valid`, `each` and `keys`, from the layer that a probe picks.
//!
//! Each has an inherent method, for maps whose keys have `Display`. Where that does not apply,
//! method resolution takes the one of a trait, for keys that have `Debug`.

use std::cell::Cell;
use std::fmt::{Debug, Display};
use std::marker::PhantomData;

use super::lens::{Lens, Route, visitor};
use super::probe::{Missed, Probe};
use crate::api::{Validate, visit};
use crate::engine::{ByDebug, ByDisplay, Naming, Purpose, Traverse, Visit, Walk};
use crate::layer::{Collection, Container, Map};
use crate::rule::Site;

/// Which layer of `T` is `Validate`?
pub struct Cascade<T: ?Sized>(PhantomData<T>);

#[inline(always)]
pub fn cascade<T: ?Sized>(_: &T) -> Probe<Cascade<T>> {
    Probe::NEW
}

impl<T: ?Sized, L: Route<T, Target: Validate>> Probe<Cascade<T>, L> {
    #[inline]
    pub fn descend<'v>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site) {
        walk.descend(site, |walk| L::follow(value, walk, &visit));
    }
}

pub trait CascadeByDebug<T: ?Sized> {
    fn descend<'v>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site);
}

impl<T: ?Sized, L: Route<T, ByDebug, Target: Validate>> CascadeByDebug<T> for Probe<Cascade<T>, L> {
    #[inline]
    fn descend<'v>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site) {
        walk.descend(site, |walk| L::follow(value, walk, &visit));
    }
}

#[diagnostic::on_unimplemented(
    message = "`valid` does not apply to `{Self}`",
    label = "neither this type nor what it holds implements `Validate`",
    note = "add `#[derive(Validate)]` to the innermost type, and to your own types in a tuple; the keys of a map must implement `Display` or `Debug`"
)]
pub trait Cascades {}

impl<T: ?Sized> Missed<Cascade<T>> {
    pub fn descend(&self, _: &T, _: &mut Walk<'_, '_>, _: &'static Site)
    where
        T: Cascades,
    {
    }
}

/// Goes down from the place of `site` to the collection that `L` leads to, if it is not null.
#[inline]
fn descend_to<'v, T: ?Sized, L: Lens<T>>(
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    each: &impl Visit<L::Target>,
) {
    walk.descend(site, |walk| {
        L::visit(value, walk, Purpose::of(site), &Cell::new(false), each)
    });
}

/// Which layer of `T` is a collection?
pub struct Each<T: ?Sized>(PhantomData<T>);

#[inline(always)]
pub fn elements<T: ?Sized>(_: &T) -> Probe<Each<T>> {
    Probe::NEW
}

impl<T: ?Sized, C: Container<Layout: Collection + Traverse<C>> + ?Sized, L: Lens<T, Target = C>>
    Probe<Each<T>, L>
{
    #[inline]
    pub fn descend<'v, F>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        rules: F,
    ) where
        F: for<'x> Fn(&'x C::Element, &mut Walk<'_, 'x>),
    {
        let each = visitor(|collection: &C, walk| {
            C::Layout::traverse(collection, walk, Purpose::Rules, &rules)
        });
        descend_to::<T, L>(value, walk, site, &each);
    }
}

/// `each` and `keys` on a map whose keys have no `Display`.
pub trait EachByDebug<T: ?Sized> {
    type Seen: ?Sized;

    fn descend<'v, F>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site, rules: F)
    where
        F: for<'x> Fn(&'x Self::Seen, &mut Walk<'_, 'x>);
}

impl<T: ?Sized, M: Map<Key: Debug> + ?Sized, L: Lens<T, Target = M>> EachByDebug<T>
    for Probe<Each<T>, L>
{
    type Seen = M::Element;

    #[inline]
    fn descend<'v, F>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site, rules: F)
    where
        F: for<'x> Fn(&'x M::Element, &mut Walk<'_, 'x>),
    {
        let each = visitor(|map: &M, walk| {
            <M::Layout as Traverse<M, ByDebug>>::traverse(map, walk, Purpose::Rules, &rules)
        });
        descend_to::<T, L>(value, walk, site, &each);
    }
}

#[diagnostic::on_unimplemented(
    message = "`each` does not apply to `{Self}`",
    label = "`each` applies to collections, and to maps whose keys have `Display` or `Debug`",
    note = "put the rules on the field itself, or implement `Container` for the type"
)]
pub trait HasElements {
    type Element: ?Sized;
}

impl<T: ?Sized> Missed<Each<T>> {
    pub fn descend<F>(&self, _: &T, _: &mut Walk<'_, '_>, _: &'static Site, _: F)
    where
        T: HasElements,
        F: for<'x> Fn(&'x T::Element, &mut Walk<'_, 'x>),
    {
    }
}

/// Which layer of `T` is a map?
pub struct EachKey<T: ?Sized>(PhantomData<T>);

#[inline(always)]
pub fn keys<T: ?Sized>(_: &T) -> Probe<EachKey<T>> {
    Probe::NEW
}

impl<T: ?Sized, M: Map<Key: Display> + ?Sized, L: Lens<T, Target = M>> Probe<EachKey<T>, L> {
    #[inline]
    pub fn descend<'v, F>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        rules: F,
    ) where
        F: for<'x> Fn(&'x M::Key, &mut Walk<'_, 'x>),
    {
        each_key::<T, M, L, ByDisplay>(value, walk, site, &rules);
    }
}

impl<T: ?Sized, M: Map<Key: Debug> + ?Sized, L: Lens<T, Target = M>> EachByDebug<T>
    for Probe<EachKey<T>, L>
{
    type Seen = M::Key;

    #[inline]
    fn descend<'v, F>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site, rules: F)
    where
        F: for<'x> Fn(&'x M::Key, &mut Walk<'_, 'x>),
    {
        each_key::<T, M, L, ByDebug>(value, walk, site, &rules);
    }
}

#[inline]
fn each_key<'v, T: ?Sized, M: Map + ?Sized, L: Lens<T, Target = M>, N: Naming<M::Key>>(
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    rules: &impl Visit<M::Key>,
) {
    let each = visitor(|map: &M, walk| walk.keys_of::<M, N>(map, rules));
    descend_to::<T, L>(value, walk, site, &each);
}

#[diagnostic::on_unimplemented(
    message = "`keys` does not apply to `{Self}`",
    label = "`keys` applies to maps whose keys have `Display` or `Debug`",
    note = "for the elements of a list or a set, write `each(…)`"
)]
pub trait HasKeys {
    type Key: ?Sized;
}

impl<T: ?Sized> Missed<EachKey<T>> {
    pub fn descend<F>(&self, _: &T, _: &mut Walk<'_, '_>, _: &'static Site, _: F)
    where
        T: HasKeys,
        F: for<'x> Fn(&'x T::Key, &mut Walk<'_, 'x>),
    {
    }
}
