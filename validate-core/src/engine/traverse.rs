//! Visits what a wrapper or a collection holds.

use std::ptr;

use super::faults;
use super::log::Mark;
use super::naming::{ByDisplay, Naming};
use super::shared::Purpose;
use super::walk::Walk;
use crate::layer::{Container, Keyed, Listed, Map, Opened, Single, Unlisted, Wrapper};
use crate::report::{Key, Segment};

/// What to do with each `T`, however long it stays borrowed.
pub trait Visit<T: ?Sized>: for<'x> Fn(&'x T, &mut Walk<'_, 'x>) {}

impl<T: ?Sized, F: for<'x> Fn(&'x T, &mut Walk<'_, 'x>)> Visit<T> for F {}

/// Visits the elements of a `C` that has this layout. `N` names the keys of a map.
#[diagnostic::on_unimplemented(
    message = "a path cannot name the entries of `{C}`",
    note = "the keys of a map must implement `Display`"
)]
pub trait Traverse<C: Container + ?Sized, N = ByDisplay> {
    fn traverse<'v>(
        container: &'v C,
        walk: &mut Walk<'_, 'v>,
        purpose: Purpose,
        visit: impl Visit<C::Element>,
    );
}

impl<W: Wrapper + ?Sized, N> Traverse<W, N> for Single {
    #[inline]
    fn traverse<'v>(
        wrapper: &'v W,
        walk: &mut Walk<'_, 'v>,
        purpose: Purpose,
        visit: impl Visit<W::Inner>,
    ) {
        match wrapper.open() {
            Opened::Value(value) => visit(value, walk),
            Opened::Null => {}
            Opened::Shared(value) => {
                walk.shared(ptr::from_ref(value).addr(), purpose, &mut |walk| {
                    visit(value, walk)
                })
            }
            Opened::Guarded => walk.under_guard(wrapper, &visit),
        }
    }
}

impl<C: Container + ?Sized, N> Traverse<C, N> for Listed {
    #[inline]
    fn traverse<'v>(
        list: &'v C,
        walk: &mut Walk<'_, 'v>,
        _: Purpose,
        visit: impl Visit<C::Element>,
    ) {
        walk.each_of(
            list.elements(),
            #[inline(always)]
            |element, walk| visit(element, walk),
            |index, _| Segment::Index(index),
        );
    }
}

impl<C: Container + ?Sized, N> Traverse<C, N> for Unlisted {
    #[inline]
    fn traverse<'v>(
        set: &'v C,
        walk: &mut Walk<'_, 'v>,
        _: Purpose,
        visit: impl Visit<C::Element>,
    ) {
        walk.each_of(
            set.elements(),
            #[inline(always)]
            |element, walk| visit(element, walk),
            |position, _| Segment::SetElement(position),
        );
    }
}

impl<M: Map + ?Sized, N: Naming<M::Key>> Traverse<M, N> for Keyed {
    #[inline]
    fn traverse<'v>(
        map: &'v M,
        walk: &mut Walk<'_, 'v>,
        _: Purpose,
        visit: impl Visit<M::Element>,
    ) {
        walk.entries_of::<M, N>(map, |(_, value), walk| visit(value, walk));
    }
}

impl<'v> Walk<'_, 'v> {
    fn under_guard<W: Wrapper + ?Sized>(&mut self, wrapper: &W, visit: &impl Visit<W::Inner>) {
        let mut lent = false;
        wrapper.with_guard(&mut |value| {
            lent = true;
            self.detached(&mut |walk| visit(value, walk));
        });
        if !lent {
            self.report_inaccessible();
        }
    }

    #[cold]
    fn report_inaccessible(&mut self) {
        self.report(faults::inaccessible);
    }

    #[inline]
    fn each_of<E: Copy>(
        &mut self,
        elements: impl Iterator<Item = E>,
        visit: impl Fn(E, &mut Self),
        segment: impl Fn(usize, E) -> Segment,
    ) {
        let mut mark = self.mark();
        for (position, element) in elements.enumerate() {
            visit(element, self);
            if self.mark() != mark {
                self.prefix(mark, segment(position, element));
                if self.log.is_full() {
                    return;
                }
                mark = self.mark();
            }
        }
    }

    /// Visits the keys of a map.
    #[inline]
    pub(crate) fn keys_of<M: Map + ?Sized, N: Naming<M::Key>>(
        &mut self,
        map: &'v M,
        visit: impl Visit<M::Key>,
    ) {
        self.entries_of::<M, N>(map, |(key, _), walk| {
            let mark = walk.mark();
            visit(key, walk);
            if walk.mark() != mark {
                walk.prefix(mark, Segment::MapKey);
            }
        });
    }

    #[inline]
    fn entries_of<M, N>(
        &mut self,
        map: &'v M,
        visit: impl Fn((&'v M::Key, &'v M::Element), &mut Self),
    ) where
        M: Map + ?Sized,
        N: Naming<M::Key>,
    {
        let sensitive = self.frame.sensitive;
        if M::ORDERED {
            return self.each_of(map.entries(), visit, |position, (key, _)| {
                key_segment(N::key(key, position), sensitive)
            });
        }
        // Sorting allocates, so it waits for the first entry that is invalid.
        let mark = self.mark();
        let mut entries = map.entries().enumerate();
        while let Some((position, entry)) = entries.next() {
            visit(entry, self);
            if self.mark() != mark {
                let (keys, rest): (Vec<_>, Vec<_>) = entries
                    .map(|(position, entry)| (N::key(entry.0, position), entry))
                    .unzip();
                let first = N::key(entry.0, position);
                return self.by_key_text(mark, first, keys, &mut |index, walk| {
                    visit(rest[index], walk)
                });
            }
        }
    }

    /// Visits the remaining entries in the order of their `keys`. What was found since `mark`
    /// belongs to the key `first`, and is reported when its turn comes.
    #[cold]
    fn by_key_text(
        &mut self,
        mark: Mark,
        first: Key,
        keys: Vec<Key>,
        visit: &mut dyn FnMut(usize, &mut Self),
    ) {
        let mut set_aside = self.log.take_since(mark);
        let mut turns: Vec<_> = keys
            .into_iter()
            .zip((0..).map(Some))
            .chain([(first, None)])
            .collect();
        turns.sort_unstable();
        for (key, index) in turns {
            self.refresh();
            if self.log.is_full() {
                return;
            }
            let mark = self.mark();
            match index {
                Some(index) => visit(index, self),
                None => self.log.extend(set_aside.drain(..)),
            }
            if self.mark() != mark {
                self.prefix(mark, key_segment(key, self.frame.sensitive));
            }
        }
        self.refresh();
    }
}

fn key_segment(mut key: Key, sensitive: bool) -> Segment {
    if sensitive {
        key.hide();
    }
    Segment::Key(Box::new(key))
}
