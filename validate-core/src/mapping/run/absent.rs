//! What a shape is asked about the elements of a type that has none.
//!
//! The macro cannot know which fields are collections, so it writes the shapes of elements and keys
//! for all. [`Absent`] has the methods of an [`Ask`](super::ask::Ask) and of its probes, so that the
//! compiler need not search through the layers for code that never runs.

use crate::engine::Mark;
use crate::engine::walk::{Reached, Walk};

#[derive(Clone, Copy)]
pub struct Absent;

macro_rules! never_called {
    ($($method:ident $(<$parameter:ident>)? ($($argument:ty),*) -> $result:ty = $value:expr;)*) => {
        #[allow(clippy::extra_unused_type_parameters, reason = "the signatures are those of `Ask`")]
        impl Absent {$(
            pub fn $method $(<$parameter>)? (self $(, _: $argument)*) -> $result {
                $value
            }
        )*}
    };
}

never_called! {
    family<F>() -> Self = Self;
    layers() -> Self = Self;
    standard() -> Self = Self;
    cascade() -> Self = Self;
    each() -> Self = Self;
    keys() -> Self = Self;
    answer(Self) -> bool = false;
    presence(fn(&bool, &mut Walk<'_, '_>) -> Reached) -> bool = false;
    typed(Self) -> bool = false;
    descend(Self, fn(Self) -> bool) -> bool = false;
    failure() -> Option<(&'static bool, &'static mut Walk<'static, 'static>, Option<Mark>)> = None;
}
