//! The macros with which a built-in rule says all about itself in one file.

/// Declares a constraint that has no parameters, from its code, its English text and its demands.
macro_rules! unit_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $text:literal $(, demands: $demands:expr)?) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $name;

        impl $crate::rule::Constraint for $name {
            #[inline]
            fn code(&self) -> &'static str {
                $code
            }

            #[inline]
            fn message(&self) -> &'static str {
                $text
            }

            $($crate::constraints::declare::demands!(|_| $demands);)?
        }
    };
}
pub(super) use unit_constraint;

/// In an `impl Constraint`: what schemas and forms may say of the values that it accepts.
///
/// The expression gives any number of `Demand`s, and sees the items of `crate::demand`.
macro_rules! demands {
    (|$this:pat_param| $demands:expr) => {
        #[cfg(feature = "__schema")]
        fn __demands(&self) -> Vec<$crate::demand::Demand> {
            #[allow(unused_imports)]
            use $crate::demand::{javascript::*, *};

            let $this = self;
            $demands.into_iter().collect()
        }
    };
}
pub(crate) use demands;

/// How a mapping builds the constraint from its `Arguments`.
///
/// The expression gives a `Test`, may use `?`, and sees the items of `erased` and `crate::notation`.
macro_rules! mapped {
    ($constraint:ty, |$arguments:pat_param| $test:expr) => {
        #[cfg(feature = "mapping")]
        const _: () = {
            use $crate::constraints::erased::*;
            use $crate::notation::*;

            #[diagnostic::do_not_recommend]
            impl FromArguments for $constraint {
                fn from_arguments($arguments: &mut Arguments) -> Result<Test> {
                    Ok($test)
                }
            }
        };
    };
}
pub(super) use mapped;
