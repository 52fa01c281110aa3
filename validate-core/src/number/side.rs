//! What a bound allows.

use std::cmp::Ordering;

/// The values on one side of a bound.
#[derive(Clone, Copy, Debug)]
pub enum Side {
    AtLeast,
    Above,
    AtMost,
    Below,
}

impl Side {
    /// The same side, without the bound itself unless it is `inclusive`.
    #[inline]
    pub(crate) fn inclusive(self, inclusive: bool) -> Self {
        match self {
            Self::AtLeast if !inclusive => Self::Above,
            Self::AtMost if !inclusive => Self::Below,
            side => side,
        }
    }

    #[inline]
    pub(crate) fn holds<T: PartialOrd>(self, value: &T, bound: &T) -> bool {
        match self {
            Self::AtLeast => value >= bound,
            Self::Above => value > bound,
            Self::AtMost => value <= bound,
            Self::Below => value < bound,
        }
    }

    /// Whether it holds for a value that has this order to the bound.
    #[inline]
    pub(crate) fn includes(self, order: Ordering) -> bool {
        self.holds(&order, &Ordering::Equal)
    }
}
