//! How a mapping refers to a type, a group or a payload.

use crate::notation::{At, Name};

/// Something that code gives as it is, and a file by its name.
#[derive(Clone)]
pub(in crate::mapping) enum Reference<T> {
    Itself(T, At),
    Named(Name),
}

impl<T> Reference<T> {
    pub(in crate::mapping) fn at(&self) -> At {
        match self {
            Self::Itself(_, at) => *at,
            Self::Named(name) => name.at,
        }
    }
}
