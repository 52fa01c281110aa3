//! The built-in constraints.

#[doc(hidden)]
pub(crate) mod arguments;
mod boolean;
mod equality;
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

/// Declares a constraint that has no parameters.
macro_rules! unit_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $text:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $name;

        impl $crate::rule::Constraint for $name {
            fn code(&self) -> &'static str {
                $code
            }

            fn message(&self) -> &'static str {
                $crate::message::texts::$text
            }
        }
    };
}
use unit_constraint;
