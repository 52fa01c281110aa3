//! `valid`, `each` and `keys`, from the layer that a probe picks.
//!
//! Each has an inherent method, for maps whose keys have `Display`. Where that does not apply,
//! method resolution takes the one of a trait, for keys that have `Debug`.

use std::fmt::{Debug, Display};
use std::marker::PhantomData;

use super::ladder::{NoLayer, Probe};
use super::lens::Lens;
use super::route::Route;
use super::shortcut::Shortcut;
use crate::api::Validate;
use crate::engine::walk::{
    ByDebug, ByDisplay, Naming, Traverse, Visit, Walk, cascade_below, inside_collection, keys_of,
};
use crate::layer::{Collection, Container, Map, Opened};
use crate::rule::Site;

/// Which layer of `T` is `Validate`? `BELOW` says whether the `valid` stands inside another rule.
/// If not, `descend` also asks whether it is due, as it does for `each` and `keys`.
pub struct ForCascade<T: ?Sized, const BELOW: bool>(PhantomData<T>);

#[inline]
pub fn cascade<T: ?Sized>(_: &T) -> Shortcut<ForCascade<T, false>> {
    Shortcut::NEW
}

/// The cascade into a field that is `Validate` itself.
pub struct DirectCascade;

impl<T: Validate + ?Sized> Shortcut<ForCascade<T, false>> {
    #[inline]
    pub fn find(&self) -> DirectCascade {
        DirectCascade
    }
}

impl DirectCascade {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn descend<'v, T: Validate + ?Sized>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
    ) {
        if walk.runs(site) {
            let mark = walk.mark();
            value.__walk(walk);
            walk.ascend(mark, site);
        }
    }
}

#[inline]
pub fn inner_cascade<T: ?Sized>(_: &T) -> Probe<ForCascade<T, true>> {
    Probe::NEW
}

impl<T: ?Sized, L: Route<T>, const BELOW: bool> Probe<ForCascade<T, BELOW>, L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn descend<'v>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site) {
        follow::<T, L, ByDisplay, BELOW>(value, walk, site);
    }
}

pub trait CascadeByDebug<T: ?Sized> {
    fn descend<'v>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site);
}

impl<T: ?Sized, L: Route<T, ByDebug>, const BELOW: bool> CascadeByDebug<T>
    for Probe<ForCascade<T, BELOW>, L>
{
    #[inline]
    fn descend<'v>(&self, value: &'v T, walk: &mut Walk<'_, 'v>, site: &'static Site) {
        follow::<T, L, ByDebug, BELOW>(value, walk, site);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn follow<'v, T: ?Sized, L: Route<T, N>, N, const BELOW: bool>(
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
) {
    if !BELOW && !walk.runs(site) {
        return;
    }
    let mark = walk.mark();
    if BELOW && (walk.has_passed_shared() || site.is_part()) {
        cascade_below(walk, site, L::target(value), &mut |walk| {
            L::follow(value, walk)
        });
    } else {
        L::follow(value, walk);
    }
    walk.ascend(mark, site);
}

#[diagnostic::on_unimplemented(
    message = "`valid` does not apply to `{Self}`",
    label = "neither this type nor what it holds implements `Validate`",
    note = "add `#[derive(Validate)]` to the innermost type, and to your own types in a tuple; the keys of a map must implement `Display` or `Debug`",
    note = "for a wrapper from another crate, write `#[validate(via = f)]`; for one of your own, implement `Wrapper`"
)]
pub trait Cascades {
    /// For a failed projection the compiler quotes no source, as it would for a failed bound.
    type Itself: ?Sized;
}

impl<T: ?Sized, const BELOW: bool> NoLayer<ForCascade<T, BELOW>> {
    pub fn descend(&self, _: &T::Itself, _: &mut Walk<'_, '_>, _: &'static Site)
    where
        T: Cascades,
    {
    }
}

/// Runs `rules` on the elements of the collection that `L` leads to, unless it is null.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn each<
    'v,
    T: ?Sized,
    L: Lens<T, Target: Container<Layout: Traverse<L::Target, N>>>,
    N,
>(
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    rules: Visit<'_, <L::Target as Container>::Element>,
) {
    let mark = walk.mark();
    match L::open(value) {
        Opened::Value(collection) if !walk.has_passed_shared() => {
            <L::Target as Container>::Layout::traverse(collection, walk, &mut *rules)
        }
        Opened::Null => {}
        _ => descend_to::<T, L>(value, walk, site, &mut |collection, walk| {
            <L::Target as Container>::Layout::traverse(collection, walk, &mut *rules)
        }),
    }
    walk.ascend(mark, site);
}

/// The same for the keys of a map.
#[inline]
pub(crate) fn each_key<
    'v,
    T: ?Sized,
    M: Map + ?Sized,
    L: Lens<T, Target = M>,
    N: Naming<M::Key>,
>(
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    rules: Visit<'_, M::Key>,
) {
    let mark = walk.mark();
    descend_to::<T, L>(value, walk, site, &mut |map, walk| {
        keys_of::<M, N>(map, walk, &mut *rules)
    });
    walk.ascend(mark, site);
}

fn descend_to<'v, T: ?Sized, L: Lens<T>>(
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    site: &'static Site,
    traverse: Visit<'_, L::Target>,
) {
    L::visit(value, walk, site, &mut |collection, walk| {
        inside_collection(walk, site, &mut |walk| traverse(collection, walk));
    });
}

/// Which layer of `T` is a collection?
pub struct ForElements<T: ?Sized>(PhantomData<T>);

#[inline]
pub fn elements<T: ?Sized>(_: &T) -> Probe<ForElements<T>> {
    Probe::NEW
}

impl<T: ?Sized, C: Container<Layout: Collection + Traverse<C>> + ?Sized, L: Lens<T, Target = C>>
    Probe<ForElements<T>, L>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn descend<'v>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        rules: Visit<'_, C::Element>,
    ) {
        if walk.runs(site) {
            each::<T, L, ByDisplay>(value, walk, site, rules);
        }
    }
}

/// `each` and `keys` on a map whose keys have no `Display`.
pub trait EachByDebug<T: ?Sized> {
    type Seen: ?Sized;

    fn descend<'v>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        rules: Visit<'_, Self::Seen>,
    );
}

impl<T: ?Sized, M: Map<Key: Debug> + ?Sized, L: Lens<T, Target = M>> EachByDebug<T>
    for Probe<ForElements<T>, L>
{
    type Seen = M::Element;

    #[inline]
    fn descend<'v>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        rules: Visit<'_, M::Element>,
    ) {
        if walk.runs(site) {
            each::<T, L, ByDebug>(value, walk, site, rules);
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`each` does not apply to `{Self}`",
    label = "`each` applies to collections, and to maps whose keys have `Display` or `Debug`",
    note = "put the rules on the field itself, or implement `Container` for the type",
    note = "for a newtype or a type from another crate, write `#[validate(via = f)]`, or implement `Wrapper`"
)]
pub trait HasElements {
    type Element: ?Sized;
}

impl<T: ?Sized> NoLayer<ForElements<T>> {
    pub fn descend(&self, _: &T, _: &mut Walk<'_, '_>, _: &'static Site, _: Visit<'_, T::Element>)
    where
        T: HasElements,
    {
    }
}

/// Which layer of `T` is a map?
pub struct ForKeys<T: ?Sized>(PhantomData<T>);

#[inline]
pub fn keys<T: ?Sized>(_: &T) -> Probe<ForKeys<T>> {
    Probe::NEW
}

impl<T: ?Sized, M: Map<Key: Display> + ?Sized, L: Lens<T, Target = M>> Probe<ForKeys<T>, L> {
    #[inline]
    pub fn descend<'v>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        rules: Visit<'_, M::Key>,
    ) {
        if walk.runs(site) {
            each_key::<T, M, L, ByDisplay>(value, walk, site, rules);
        }
    }
}

impl<T: ?Sized, M: Map<Key: Debug> + ?Sized, L: Lens<T, Target = M>> EachByDebug<T>
    for Probe<ForKeys<T>, L>
{
    type Seen = M::Key;

    #[inline]
    fn descend<'v>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
        rules: Visit<'_, M::Key>,
    ) {
        if walk.runs(site) {
            each_key::<T, M, L, ByDebug>(value, walk, site, rules);
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`keys` does not apply to `{Self}`",
    label = "`keys` applies to maps whose keys have `Display` or `Debug`",
    note = "for the elements of a list or a set, write `each(…)`",
    note = "for a newtype or a type from another crate, write `#[validate(via = f)]`, or implement `Wrapper`"
)]
pub trait HasKeys {
    type Key: ?Sized;
}

impl<T: ?Sized> NoLayer<ForKeys<T>> {
    pub fn descend(&self, _: &T, _: &mut Walk<'_, '_>, _: &'static Site, _: Visit<'_, T::Key>)
    where
        T: HasKeys,
    {
    }
}
