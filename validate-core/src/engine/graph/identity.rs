//! Tells values apart.

use std::any::TypeId;
use std::ptr;

/// Which value this is. An address alone would take a struct for its first field, and a slice for
/// its own beginning.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Identity {
    address: usize,
    size: usize,
    ty: TypeId,
}

impl Identity {
    #[inline]
    pub fn of<T: ?Sized>(value: &T) -> Self {
        Self {
            address: ptr::from_ref(value).addr(),
            size: size_of_val(value),
            ty: typeid::of::<T>(),
        }
    }

    /// Such values can differ and still be at one address, as slices of unit structs do.
    #[inline]
    pub(in crate::engine) fn is_zero_sized(self) -> bool {
        self.size == 0
    }

    /// Whether `inner` lies in this value's own memory, and so lasts as long as it does.
    #[inline]
    pub(in crate::engine) fn encloses(self, inner: usize) -> bool {
        inner.wrapping_sub(self.address) <= self.size
    }

    #[inline]
    pub(in crate::engine) fn address(self) -> usize {
        self.address
    }
}
