//! Keeps the rejected value for rules that know nothing of its type, such as a user's.

use std::marker::PhantomData;
use std::ops::Deref;

use super::ladder::{NoLayer, Probe};
use super::lens::Lens;
use crate::engine::Mark;
use crate::engine::walk::{Walk, aside, give_value, wants_value};
use crate::layer::{Collection, Container, Opened};
use crate::rule::SITE;
use crate::value::{Kept, Snapshot, ToValue};

/// Which layer of `T` has a value to keep?
pub struct ForSnapshot<T: ?Sized>(PhantomData<T>);

/// If none has: which is a collection, whose size can be kept?
pub struct ForSize<T: ?Sized>(PhantomData<T>);

#[inline]
pub fn snapshot<T: ?Sized>(_: &T) -> Probe<ForSnapshot<T>> {
    Probe::NEW
}

impl<T: ?Sized, L: Lens<T, Target: ToValue>> Probe<ForSnapshot<T>, L> {
    #[inline]
    pub fn keep(&self, failed: Option<Mark>, value: &T, walk: &mut Walk<'_, '_>) {
        if let Some(mark) = failed {
            keep::<T, L>(value, walk, mark, ToValue::to_snapshot);
        }
    }
}

impl<T: ?Sized> Deref for NoLayer<ForSnapshot<T>> {
    type Target = Probe<ForSize<T>>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &Probe::NEW
    }
}

impl<T: ?Sized, L: Lens<T, Target: Container<Layout: Collection>>> Probe<ForSize<T>, L> {
    #[inline]
    pub fn keep(&self, failed: Option<Mark>, value: &T, walk: &mut Walk<'_, '_>) {
        if let Some(mark) = failed {
            keep::<T, L>(value, walk, mark, |collection| {
                Snapshot::collection(collection.size())
            });
        }
    }
}

impl<T: ?Sized> NoLayer<ForSize<T>> {
    #[inline]
    pub fn keep(&self, _: Option<Mark>, _: &T, _: &mut Walk<'_, '_>) {}
}

#[cold]
fn keep<T: ?Sized, L: Lens<T>>(
    value: &T,
    walk: &mut Walk<'_, '_>,
    mark: Mark,
    take: fn(&L::Target) -> Snapshot,
) {
    if !wants_value(walk, mark) {
        return;
    }
    let snapshot = match L::open(value) {
        Opened::Value(seen) | Opened::Shared(seen) => take(seen),
        Opened::Null => Snapshot(Kept::Null),
        Opened::Guarded => {
            let mut taken = Snapshot::default();
            aside(walk, &mut |walk| {
                _ = L::visit(value, walk, &SITE, &mut |seen, _| taken = take(seen))
            });
            taken
        }
    };
    give_value(walk, mark, &snapshot);
}
