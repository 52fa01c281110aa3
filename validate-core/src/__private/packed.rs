//! Gets at a field of a packed struct.

/// Called on a field, it copies one that is `Copy`. Method resolution borrows any other, since a
/// reference is `Copy`, and the compiler allows that if the field is sure to be aligned.
pub trait PackedField: Copy {
    #[inline]
    fn __copy_or_borrow(self) -> Self {
        self
    }
}

impl<T: Copy> PackedField for T {}
