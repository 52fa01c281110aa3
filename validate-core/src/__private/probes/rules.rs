//! Applies a constraint to the layer that a probe picks.

use std::marker::PhantomData;

use super::ladder::Probe;
use super::lens::Lens;
use crate::engine::walk::{Reached, Visit, Walk, check, defer};
use crate::engine::{AsyncConstraintValidator, ConstraintValidator, Identity, Mark};
use crate::layer::Opened;
use crate::rule::Site;

/// Which layer of `T` does `C` validate? `Else` says where to look if none does.
pub struct ForRule<C, T: ?Sized, Else = ()>(PhantomData<(C, Else)>, PhantomData<T>);

#[inline]
pub fn rule<C, T: ?Sized>(_: &C, _: &T) -> Probe<ForRule<C, T>> {
    Probe::NEW
}

impl<C, T: ?Sized, Else, L: Lens<T>> Probe<ForRule<C, T, Else>, L>
where
    C: ConstraintValidator<L::Target>,
{
    /// Checks a rule of `Default`, if it is due.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&self, constraint: &C, value: &T, walk: &mut Walk<'_, '_>, site: &'static Site) {
        if walk.runs(site) {
            self.check(constraint, value, walk, site);
        }
    }

    /// On a failure, returns where its violations begin.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check(
        &self,
        constraint: &C,
        value: &T,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
    ) -> Option<Mark> {
        let seen = match L::open(value) {
            Opened::Value(seen) => Some(seen),
            // The run must know of each shared value that a cascade starts from.
            Opened::Shared(seen) if !constraint.__cascades() => Some(seen),
            Opened::Null => None,
            _ => return Self::check_by_visit(constraint, value, walk, site),
        };
        check(walk, site, constraint, seen)
    }

    fn check_by_visit(
        constraint: &C,
        value: &T,
        walk: &mut Walk<'_, '_>,
        site: &'static Site,
    ) -> Option<Mark> {
        let mut failed = None;
        match read::<T, L>(value, walk, site, &mut |seen, walk| {
            failed = check(walk, site, constraint, Some(seen))
        }) {
            Reached::Null => check::<C, L::Target>(walk, site, constraint, None),
            _ => failed,
        }
    }
}

/// Visits a value through locks and shared pointers.
fn read<T: ?Sized, L: Lens<T>>(
    value: &T,
    walk: &mut Walk<'_, '_>,
    site: &'static Site,
    visit: Visit<'_, L::Target>,
) -> Reached {
    let (mark, mut reached) = (walk.mark(), Reached::Nothing);
    walk.detached(&mut |walk| reached = L::visit(value, walk, site, visit));
    if reached == Reached::Nothing {
        walk.locate(mark, site);
    }
    reached
}

/// Which layer of `T` does the async `C` validate?
pub struct ForAsyncRule<C, T: ?Sized>(PhantomData<C>, PhantomData<T>);

#[inline]
pub fn async_rule<C, T: ?Sized>(_: &C, _: &T) -> Probe<ForAsyncRule<C, T>> {
    Probe::NEW
}

impl<C, T: ?Sized, L: Lens<T>> Probe<ForAsyncRule<C, T>, L>
where
    C: AsyncConstraintValidator<L::Target>,
{
    /// `owner` tells apart the objects whose fields the constraint may have been built from.
    pub fn defer<'v, O: ?Sized>(
        &self,
        constraint: C,
        value: &'v T,
        owner: Option<&O>,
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
        Some(defer(
            walk,
            site,
            owner.map(Identity::of),
            Identity::of(value),
            constraint,
            seen,
        ))
    }
}
