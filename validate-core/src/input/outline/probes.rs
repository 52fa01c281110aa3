//! Lets method resolution find out what a field's type can do. Each question has an answer for
//! every type, so that a type without `Deserialize` still derives `Validate`.

use std::marker::PhantomData;
use std::ops::Deref;

use serde::de::{Deserialize, DeserializeOwned};

use super::record::Read;

/// Can a `T` be read? It counts only if `Owner` can be: otherwise `T` might be a `&'static str`
/// behind an alias, which method resolution takes for readable and the borrow checker does not.
pub struct Readable<'de, Owner: ?Sized, T: ?Sized>(PhantomData<(&'de (), *const Owner, *const T)>);

pub fn readable<'de, Owner: ?Sized, T: ?Sized>() -> Readable<'de, Owner, T> {
    Readable(PhantomData)
}

impl<'de, Owner: Deserialize<'de>, T: DeserializeOwned> Readable<'de, Owner, T> {
    pub fn owned<'d>(&self) -> Read<'d, T> {
        Some(|reader| T::deserialize(reader))
    }
}

impl<'de, Owner: Deserialize<'de>, T: Deserialize<'de>> Readable<'de, Owner, T> {
    pub fn borrowing(&self) -> Read<'de, T> {
        Some(|reader| T::deserialize(reader))
    }
}

impl<Owner: ?Sized, T: Default> Readable<'_, Owner, T> {
    pub fn default(&self) -> Option<fn() -> T> {
        Some(T::default)
    }
}

/// The answers of a type that can do none of it.
pub struct Unable<T: ?Sized>(PhantomData<T>);

impl<Owner: ?Sized, T: ?Sized> Deref for Readable<'_, Owner, T> {
    type Target = Unable<T>;

    fn deref(&self) -> &Unable<T> {
        &Unable(PhantomData)
    }
}

impl<T> Unable<T> {
    pub fn owned<'d>(&self) -> Read<'d, T> {
        None
    }

    pub fn borrowing<'d>(&self) -> Read<'d, T> {
        None
    }

    pub fn default(&self) -> Option<fn() -> T> {
        None
    }
}
