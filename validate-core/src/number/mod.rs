//! Exact arithmetic on numbers of every supported type.
//!
//! Each operation has a short inline path for the usual pairs of types, which a constant bound
//! folds to a compare or two, and an out-of-line path over decimal digits that is always right.

#[cfg(feature = "bigdecimal")]
mod big;
mod compare;
mod digits;
mod exact;
mod expansion;
mod fixed;
mod multiple;
mod numeric;
mod side;
mod spelling;

pub use exact::Number;
pub use numeric::Numeric;
pub(crate) use side::Side;
