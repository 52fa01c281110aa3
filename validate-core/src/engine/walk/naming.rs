//! How a path spells the key of a map.

use std::fmt::{Debug, Display};

use crate::report::Key;

/// A way to name keys of type `K`.
pub trait Naming<K: ?Sized> {
    fn key(key: &K, position: usize) -> Key;
}

pub enum ByDisplay {}

impl<K: Display + ?Sized> Naming<K> for ByDisplay {
    fn key(key: &K, position: usize) -> Key {
        Key::new(&key, position)
    }
}

/// For keys without `Display`, such as paths, tuples and plain enums.
pub enum ByDebug {}

impl<K: Debug + ?Sized> Naming<K> for ByDebug {
    fn key(key: &K, position: usize) -> Key {
        let text = format!("{key:?}");
        let unquoted = text
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        Key::new(&unquoted.unwrap_or(&text), position)
    }
}
