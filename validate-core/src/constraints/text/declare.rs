//! The macros for rules on text.

/// Implements `ConstraintValidator<str>` with an expression.
macro_rules! validates_text {
    ($constraint:ty, |$this:pat_param, $text:ident $(, $ctx:ident)?| $is_valid:expr) => {
        impl $crate::engine::ConstraintValidator<str> for $constraint {
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_valid(&self, $text: &str, _ctx: &mut $crate::engine::Context<'_>) -> bool {
                let $this = self;
                $(let $ctx = _ctx;)?
                $is_valid
            }

            #[inline]
            fn snapshot(&self, text: &str) -> $crate::value::Snapshot {
                $crate::value::Snapshot::text(text)
            }
        }
    };
}
pub(super) use validates_text;

/// Defines a constraint on text that has no parameters.
macro_rules! plain_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $message:literal, $misuse:literal, |$text:ident| $is_valid:expr, demands: $demands:expr) => {
        $crate::constraints::declare::unit_constraint! {
            $(#[$doc])*
            $name, $code, $message, demands: $demands
        }

        $crate::constraints::text::declare::validates_text!($name, |_, $text| $is_valid);
        $crate::constraints::text::declare::only_text!(for $name, $misuse);
        $crate::constraints::declare::mapped!($name, |_| Test::on::<str>($name));
    };
}
pub(super) use plain_constraint;

/// Words the compile error for a field that is not text.
macro_rules! only_text {
    ($(impl[$($generics:tt)*])? for $constraint:ty, $message:literal) => {
        $crate::rule::explain_misuse!(
            $(impl[$($generics)*])? for $constraint,
            $message,
            "it applies to text; for the elements of a collection, put it in `each(…)`"
        );
    };
}
pub(super) use only_text;
