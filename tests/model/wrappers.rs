//! Wrappers as a user would write them.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use validate_core::{Opened, Validate, Wrapper};

pub type AnyObject<'g> = dyn Validate + Sync + 'g;

/// Points to a value that is made later, so that a graph can have cycles, no locks and no leak.
pub struct Slot<'g, T>(pub &'g OnceLock<T>);

impl<T> Wrapper for Slot<'_, T> {
    type Inner = T;

    fn open(&self) -> Opened<'_, T> {
        self.0.get().map_or(Opened::Null, Opened::Value)
    }
}

/// Points to an object of any type.
pub struct Link<'g> {
    pub target: &'g OnceLock<&'g AnyObject<'g>>,
    pub shared: bool,
}

impl<'g> Wrapper for Link<'g> {
    type Inner = AnyObject<'g>;

    fn open(&self) -> Opened<'_, AnyObject<'g>> {
        let target = *self.target.get().expect("the graph is complete");
        if self.shared {
            Opened::Shared(target)
        } else {
            Opened::Value(target)
        }
    }
}

/// Lends its value under a guard, or refuses to.
pub struct Vault {
    pub value: bool,
    pub refuses: bool,
}

impl Wrapper for Vault {
    type Inner = bool;

    fn open(&self) -> Opened<'_, bool> {
        Opened::Guarded
    }

    fn with_guard(&self, read: &mut dyn FnMut(&bool)) {
        if !self.refuses {
            read(&self.value);
        }
    }
}

/// A numbered key of a map, from which a cascade can go on.
pub struct Key<'g>(pub usize, pub Option<Link<'g>>);

impl<'g> Wrapper for Key<'g> {
    type Inner = Link<'g>;

    fn open(&self) -> Opened<'_, Link<'g>> {
        self.1.as_ref().map_or(Opened::Null, Opened::Value)
    }
}

impl PartialEq for Key<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Key<'_> {}

impl Hash for Key<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

impl fmt::Display for Key<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
