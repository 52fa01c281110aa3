//! The built-in constraints.

#[doc(hidden)]
pub(crate) mod arguments;
mod boolean;
mod declare;
mod equality;
#[cfg(feature = "mapping")]
#[doc(hidden)]
pub(crate) mod erased;
#[doc(hidden)]
mod ladders;
mod null;
mod numbers;
pub(crate) mod sizes;
mod text;
mod times;

pub use boolean::{AssertFalse, AssertTrue};
pub use equality::{Distinct, Exactly, OneOf, UniqueElements};
pub use null::{NotNull, Null};
pub use numbers::*;
pub use sizes::{Length, NotEmpty, Size, unit};
pub use text::*;
pub use times::{DurationMax, DurationMin, Future, FutureOrPresent, Past, PastOrPresent};
