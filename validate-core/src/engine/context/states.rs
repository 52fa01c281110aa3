//! The values that a run lends to its rules.

use std::any::Any;

pub(in crate::engine) type State<'a> = &'a (dyn Any + Sync);

/// A list that allocates only when it is long. Unlike a `SmallVec` it is covariant in `'a`, so a
/// prepared run can still take a state that lives less long than the others.
pub(crate) enum States<'a> {
    Few([State<'a>; 4], usize),
    Many(Vec<State<'a>>),
}

impl<'a> States<'a> {
    #[inline]
    pub(in crate::engine) fn new() -> Self {
        Self::Few([&(); 4], 0)
    }

    #[inline]
    pub(crate) fn push(&mut self, state: State<'a>) {
        match self {
            Self::Few(few, used) if *used < few.len() => {
                few[*used] = state;
                *used += 1;
            }
            Self::Few(few, _) => *self = Self::Many([few.as_slice(), &[state]].concat()),
            Self::Many(many) => many.push(state),
        }
    }

    #[inline]
    pub(in crate::engine) fn as_slice(&self) -> &[State<'a>] {
        match self {
            Self::Few(few, used) => &few[..*used],
            Self::Many(many) => many,
        }
    }
}
