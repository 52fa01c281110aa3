//! Rules on numbers.

mod bound;
mod declare;
pub(super) mod ordered;
mod precision;
mod range;
mod sign;

pub use bound::{DecimalMax, DecimalMin, Max, Min};
pub use precision::{Digits, Finite, MultipleOf};
pub use range::Range;
pub use sign::{Negative, NegativeOrZero, Positive, PositiveOrZero};
