//! Keeps the rejected value for rules that know nothing of its type, such as a user's.

use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::Deref;

use super::lens::{Lens, visitor};
use super::probe::{Missed, Probe};
use crate::engine::{Mark, Purpose, Walk};
use crate::layer::{Collection, Container, Opened};
use crate::value::{Kept, Snapshot, ToValue};

/// Which layer of `T` has a value to keep?
pub struct Keep<T: ?Sized>(PhantomData<T>);

/// If none has: which is a collection, whose size can be kept?
pub struct Count<T: ?Sized>(PhantomData<T>);

#[inline(always)]
pub fn snapshot<T: ?Sized>(_: &T) -> Probe<Keep<T>> {
    Probe::NEW
}

impl<T: ?Sized, L: Lens<T, Target: ToValue>> Probe<Keep<T>, L> {
    #[cold]
    pub fn keep(&self, value: &T, walk: &mut Walk<'_, '_>, mark: Mark) {
        keep::<T, L>(value, walk, mark, ToValue::to_snapshot);
    }
}

impl<T: ?Sized> Deref for Missed<Keep<T>> {
    type Target = Probe<Count<T>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &Probe::NEW
    }
}

impl<T: ?Sized, L: Lens<T, Target: Container<Layout: Collection>>> Probe<Count<T>, L> {
    #[cold]
    pub fn keep(&self, value: &T, walk: &mut Walk<'_, '_>, mark: Mark) {
        keep::<T, L>(value, walk, mark, |collection| {
            Snapshot::collection(collection.size())
        });
    }
}

impl<T: ?Sized> Missed<Count<T>> {
    #[inline(always)]
    pub fn keep(&self, _: &T, _: &mut Walk<'_, '_>, _: Mark) {}
}

fn keep<T: ?Sized, L: Lens<T>>(
    value: &T,
    walk: &mut Walk<'_, '_>,
    mark: Mark,
    take: fn(&L::Target) -> Snapshot,
) {
    if !walk.wants_value(mark) {
        return;
    }
    let snapshot = match L::open(value) {
        Opened::Value(seen) | Opened::Shared(seen) => take(seen),
        Opened::Null => Snapshot(Kept::Null),
        Opened::Guarded => {
            let taken = Cell::new(Snapshot::default());
            // In a walk of its own, since a lock that cannot be read is not this rule's finding.
            walk.holds(|walk| {
                L::visit(
                    value,
                    walk,
                    Purpose::Rules,
                    &Cell::new(false),
                    &visitor(|seen, _| taken.set(take(seen))),
                )
            });
            taken.into_inner()
        }
    };
    walk.give_value(mark, &snapshot);
}
