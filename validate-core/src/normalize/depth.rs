//! Keeps `nested` from overflowing the stack.

/// How many more levels of objects are normalized.
#[derive(Clone, Copy)]
pub struct Depth(u16);

impl Depth {
    /// Twice the default `max_depth`, so that what is left untidy is `too_deep`.
    pub(crate) const ROOT: Self = Self(1024);

    /// The depth of an object's fields, unless the object itself lies too deep.
    #[inline]
    pub fn below(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}
