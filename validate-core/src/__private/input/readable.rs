//! Lets method resolution find out whether a field can be read. Each question has an answer for
//! every type, so that one without `Deserialize` still derives `Validate`.

use std::marker::PhantomData;
use std::ops::Deref;

use serde::de::{Deserialize, DeserializeOwned};

use crate::api::Validate;
use crate::input::outline::{Make, Read};
use crate::input::reader::{Misread, Reader};

/// Method resolution ignores lifetimes, so it takes a `&'static str` for readable, and the borrow
/// checker then does not. The macro leaves out those that it can see, this type catches the
/// usual ones behind an alias, and [`Readable`] asks only if `Owner` is `Deserialize`.
pub struct Borrows<'de, Owner: ?Sized, T: ?Sized>(Readable<'de, Owner, T>);

pub struct Readable<'de, Owner: ?Sized, T: ?Sized>(PhantomData<(&'de (), *const Owner, *const T)>);

/// The answers of a type that can do none of it.
pub struct Unable<T: ?Sized>(PhantomData<T>);

#[inline]
pub fn readable<'de, Owner: ?Sized, T: ?Sized>() -> Borrows<'de, Owner, T> {
    Borrows(Readable(PhantomData))
}

macro_rules! borrows {
    ($($ty:ty),*) => {$(
        impl<'a, Owner: ?Sized, T: ?Sized> Borrows<'_, Owner, $ty> {
            pub fn owned<'d>(&self) -> Read<'d, $ty> {
                None
            }
        }
    )*};
}
borrows!(&'a T, Option<&'a T>, Vec<&'a T>);

impl<'de, Owner: ?Sized, T: ?Sized> Deref for Borrows<'de, Owner, T> {
    type Target = Readable<'de, Owner, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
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

impl<Owner: ?Sized, T: Validate> Readable<'_, Owner, T> {
    pub fn by_validate<'d>(&self) -> Read<'d, T> {
        T::__reading()
    }
}

impl<Owner: ?Sized, T: Default> Readable<'_, Owner, T> {
    pub fn by_default(&self) -> Make<T> {
        Some(T::default)
    }
}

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

    pub fn by_validate<'d>(&self) -> Read<'d, T> {
        None
    }

    pub fn by_default(&self) -> Make<T> {
        None
    }
}

/// Stands in for the function of a `#[serde(with)]` module that only serializes.
pub fn deserialize<T>(_: Reader<'_, '_>) -> Result<T, Misread> {
    Err(Misread::unclear())
}

/// The same for a type in `with`.
pub trait OnlySerializes {
    fn deserialize<T>(reader: Reader<'_, '_>) -> Result<T, Misread> {
        deserialize(reader)
    }
}

impl<T: ?Sized> OnlySerializes for T {}
