//! Applies a constraint to the layer that a probe picks.

use std::cell::Cell;
use std::marker::PhantomData;
use std::ptr;

use super::lens::{Lens, visitor};
use super::probe::{Backward, Missed, Probe};
use crate::engine::{AsyncConstraintValidator, ConstraintValidator, Mark, Purpose, Visit, Walk};
use crate::layer::Opened;
use crate::rule::{Fits, Site};

/// Which layer of `T` does `C` validate? `Else` says where to look if none does.
pub struct Rule<C, T: ?Sized, Else = ()>(PhantomData<(C, Else)>, PhantomData<T>);

#[inline(always)]
pub fn rule<C, T: ?Sized>(_: &C, _: &T) -> Probe<Rule<C, T>> {
    Probe::NEW
}

impl<C, T: ?Sized, Else, L: Lens<T>> Probe<Rule<C, T, Else>, L>
where
    C: ConstraintValidator<L::Target>,
{
    /// On a failure, returns where its violations begin.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check(
        &self,
        constraint: &C,
        value: &T,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
    ) -> Option<Mark> {
        // The run must know of each shared value that a cascade passes through.
        if constraint.__cascades() {
            return Self::check_by_visit(constraint, value, walk, site);
        }
        match L::open(value) {
            Opened::Value(seen) | Opened::Shared(seen) => walk.check(constraint, Some(seen), site),
            Opened::Null => walk.check::<C, L::Target>(constraint, None, site),
            Opened::Guarded => Self::check_by_visit(constraint, value, walk, site),
        }
    }

    fn check_by_visit(
        constraint: &C,
        value: &T,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
    ) -> Option<Mark> {
        let failed = Cell::new(None);
        let check = visitor(|seen, walk| failed.set(walk.check(constraint, Some(seen), site)));
        let null = read::<T, L>(value, walk, site, &check);
        if null {
            walk.check::<C, L::Target>(constraint, None, site)
        } else {
            failed.get()
        }
    }
}

impl<C, T: ?Sized> Missed<Rule<C, T>> {
    pub fn check(&self, _: &C, _: &T, _: &mut Walk<'_, '_>, _: &'static Site) -> Option<Mark>
    where
        C: Fits<T>,
    {
        None
    }
}

/// Visits a value through locks and shared pointers, and returns whether it is null.
fn read<T: ?Sized, L: Lens<T>>(
    value: &T,
    walk: &mut Walk<'_, '_>,
    site: &'static Site,
    visit: &impl Visit<L::Target>,
) -> bool {
    let (mark, null, reached) = (walk.mark(), Cell::new(false), Cell::new(false));
    let visit = visitor(|seen, walk| {
        reached.set(true);
        visit(seen, walk);
    });
    walk.detached(&mut |walk| L::visit(value, walk, Purpose::of(site), &null, &visit));
    if !reached.get() {
        walk.locate_since(mark, site);
    }
    null.get()
}

/// Is any layer of `T` null?
pub struct Presence<T: ?Sized>(PhantomData<T>);

#[inline(always)]
pub fn presence<C, T: ?Sized>(_: &C, _: &T) -> Backward<Presence<T>> {
    Backward::NEW
}

impl<T: ?Sized, L: Lens<T>> Backward<Presence<T>, L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check<C>(
        &self,
        constraint: &C,
        value: &T,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
    ) -> Option<Mark>
    where
        C: ConstraintValidator<()>,
    {
        let null = match L::open(value) {
            Opened::Value(_) | Opened::Shared(_) => false,
            Opened::Null => true,
            Opened::Guarded => read::<T, L>(value, walk, site, &visitor(|_, _| ())),
        };
        walk.check(constraint, (!null).then_some(&()), site)
    }
}

/// Which layer of `T` does the async `C` validate?
pub struct AsyncRule<C, T: ?Sized>(PhantomData<C>, PhantomData<T>);

#[inline(always)]
pub fn async_rule<C, T: ?Sized>(_: &C, _: &T) -> Probe<AsyncRule<C, T>> {
    Probe::NEW
}

/// Tells apart the objects whose fields an async constraint was built from.
#[inline]
pub fn address<T: ?Sized>(value: &T) -> usize {
    ptr::from_ref(value).addr()
}

impl<C, T: ?Sized, L: Lens<T>> Probe<AsyncRule<C, T>, L>
where
    C: AsyncConstraintValidator<L::Target>,
{
    pub fn defer<'v>(
        &self,
        constraint: C,
        value: &'v T,
        owner: usize,
        walk: &mut Walk<'_, 'v>,
        site: &'static Site,
    ) -> Option<Mark>
    where
        C: 'v,
        L::Target: Sync + 'v,
    {
        let seen = match L::open(value) {
            Opened::Value(seen) | Opened::Shared(seen) => Some(seen),
            Opened::Null => return None,
            Opened::Guarded => None,
        };
        Some(walk.defer(
            constraint,
            seen,
            [address(site), owner, address(value), size_of_val(value)],
            site,
        ))
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async constraint for `{T}`",
    label = "no `AsyncConstraintValidator` for this type, or for what it wraps",
    note = "implement `AsyncConstraintValidator<{T}>` for `{Self}`; a constraint that is not async goes in `constraint(…)`"
)]
pub trait FitsAsync<T: ?Sized> {}

impl<C, T: ?Sized> Missed<AsyncRule<C, T>> {
    pub fn defer(
        &self,
        _: C,
        _: &T,
        _: usize,
        _: &mut Walk<'_, '_>,
        _: &'static Site,
    ) -> Option<Mark>
    where
        C: FitsAsync<T>,
    {
        None
    }
}
