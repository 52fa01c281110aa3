//! Visits the elements of a collection, and names those in which something was found.

use super::cursor::Walk;
use super::naming::{ByDisplay, Naming};
use crate::engine::context::OwnPass;
use crate::engine::findings::Mark;
use crate::layer::{Container, Keyed, Listed, Map, Unlisted};
use crate::report::{Key, OrderStep, Segment};

/// Visits the elements of a `C` that has this layout. `N` names the keys of a map.
#[diagnostic::on_unimplemented(
    message = "a path cannot name the entries of `{C}`",
    note = "the keys of a map must implement `Display`"
)]
pub trait Traverse<C: Container + ?Sized, N = ByDisplay> {
    fn traverse<'v>(
        collection: &'v C,
        walk: &mut Walk<'_, 'v>,
        visit: impl FnMut(&'v C::Element, &mut Walk<'_, 'v>),
    );
}

macro_rules! by_position {
    ($($layout:ident => $segment:ident),*) => {$(
        impl<C: Container + ?Sized, N> Traverse<C, N> for $layout {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn traverse<'v>(
                collection: &'v C,
                walk: &mut Walk<'_, 'v>,
                mut visit: impl FnMut(&'v C::Element, &mut Walk<'_, 'v>),
            ) {
                let (mut mark, mut position) = (walk.mark(), 0);
                for element in collection.elements() {
                    visit(element, walk);
                    if walk.mark() != mark {
                        match leave_element(walk, mark, Segment::$segment, position) {
                            Some(next) => mark = next,
                            None => return,
                        }
                    }
                    position += 1;
                }
            }
        }
    )*};
}
by_position!(Listed => Index, Unlisted => SetElement);

impl<M: Map + ?Sized, N: Naming<M::Key>> Traverse<M, N> for Keyed {
    #[inline]
    fn traverse<'v>(
        map: &'v M,
        walk: &mut Walk<'_, 'v>,
        mut visit: impl FnMut(&'v M::Element, &mut Walk<'_, 'v>),
    ) {
        entries_of::<M, N>(map, walk, |_, value, walk| visit(value, walk));
    }
}

/// Visits the keys of a map.
#[inline]
pub(crate) fn keys_of<'v, M: Map + ?Sized, N: Naming<M::Key>>(
    map: &'v M,
    walk: &mut Walk<'_, 'v>,
    mut visit: impl FnMut(&'v M::Key, &mut Walk<'_, 'v>),
) {
    entries_of::<M, N>(map, walk, |key, _, walk| {
        let mark = walk.mark();
        visit(key, walk);
        if walk.mark() != mark {
            walk.prefix(mark, Segment::MapKey);
        }
    });
}

/// Visits a member of a tuple.
#[inline]
pub(crate) fn member<'v>(
    position: usize,
    walk: &mut Walk<'_, 'v>,
    visit: impl FnOnce(&mut Walk<'_, 'v>),
) {
    let mark = walk.mark();
    visit(walk);
    if walk.mark() != mark {
        leave_element(walk, mark, Segment::TupleField, position);
    }
}

#[inline]
fn entries_of<'v, M: Map + ?Sized, N: Naming<M::Key>>(
    map: &'v M,
    walk: &mut Walk<'_, 'v>,
    mut visit: impl FnMut(&'v M::Key, &'v M::Element, &mut Walk<'_, 'v>),
) {
    let (mut mark, mut entries) = (walk.mark(), map.entries().enumerate());
    while let Some((position, (key, value))) = entries.next() {
        visit(key, value, walk);
        if walk.mark() == mark {
            continue;
        }
        let key = N::key(key, position);
        if !M::ORDERED {
            // Sorting allocates, so it waits for the first entry that is invalid.
            let (mut keys, mut rest) = (vec![key], Vec::new());
            for (position, entry) in entries {
                keys.push(N::key(entry.0, position));
                rest.push(entry);
            }
            return by_key_text(walk, mark, keys, &mut |index, walk| {
                visit(rest[index].0, rest[index].1, walk)
            });
        }
        match leave(walk, mark, Segment::Key(Box::new(key)), &|| {
            OrderStep::Position(position)
        }) {
            Some(next) => mark = next,
            None => return,
        }
    }
}

/// Visits the remaining entries in the order of their `keys`. What was found since `mark` belongs
/// to the first key, and is reported when its turn comes.
#[cold]
#[inline]
fn by_key_text<'v>(
    walk: &mut Walk<'_, 'v>,
    mark: Mark,
    keys: Vec<Key>,
    visit: &mut dyn FnMut(usize, &mut Walk<'_, 'v>),
) {
    let mut set_aside = walk.log().take_since(mark);
    let mut turns: Vec<(Key, usize)> = keys.into_iter().zip(0..).collect();
    turns.sort_unstable();
    for (key, index) in turns {
        walk.refresh();
        let mark = walk.mark();
        match index.checked_sub(1) {
            Some(index) => visit(index, walk),
            None => walk.log().extend(std::mem::take(&mut set_aside)),
        }
        if walk.mark() != mark
            && leave(walk, mark, Segment::Key(Box::new(key.clone())), &|| {
                OrderStep::Key(key.clone())
            })
            .is_none()
        {
            break;
        }
    }
    walk.refresh();
}

#[cold]
#[inline(never)]
fn leave_element(
    walk: &mut Walk<'_, '_>,
    mark: Mark,
    segment: fn(usize) -> Segment,
    position: usize,
) -> Option<Mark> {
    leave(walk, mark, segment(position), &|| {
        OrderStep::Position(position)
    })
}

/// Names the element in what was found since `mark`. Returns the next mark, if the walk goes on.
#[inline]
fn leave(
    walk: &mut Walk<'_, '_>,
    mark: Mark,
    mut segment: Segment,
    order: &dyn Fn() -> OrderStep,
) -> Option<Mark> {
    if let (Segment::Key(key), true) = (&mut segment, walk.frame.sensitive) {
        key.hide();
    }
    if walk.frame.pass != OwnPass::Whole {
        for entry in walk.log().since(mark) {
            entry.provenance.note_order(order());
        }
    }
    walk.prefix(mark, segment);
    (!walk.log.is_full()).then(|| walk.mark())
}
