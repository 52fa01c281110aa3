//! `assert_true` and `assert_false`.

use crate::constraints::declare::{mapped, unit_constraint};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::explain_misuse;
use crate::value::{Snapshot, ToValue};

macro_rules! assertions {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $text:literal, $expected:literal, $misuse:literal;)*) => {$(
        unit_constraint! {
            $(#[$doc])*
            $name, $code, $text, demands: [Demand::Is($expected)]
        }

        impl ConstraintValidator<bool> for $name {
            #[inline]
            fn is_valid(&self, value: &bool, _ctx: &mut Context<'_>) -> bool {
                *value == $expected
            }

            #[inline]
            fn snapshot(&self, value: &bool) -> Snapshot {
                value.to_snapshot()
            }
        }

        explain_misuse!(for $name, $misuse, "it applies to `bool`; for a condition, write `check(…)`");
        mapped!($name, |_| Test::on($name));
    )*};
}

assertions! {
    /// `#[assert_true]`: the value is `true`.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::AssertTrue};
    ///
    /// assert!(AssertTrue.accepts(&true));
    /// assert!(!AssertTrue.accepts(&false));
    /// ```
    AssertTrue: "assert_true", "must be true", true, "`assert_true` does not apply to `{Field}`";
    /// `#[assert_false]`: the value is `false`.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::AssertFalse};
    ///
    /// assert!(AssertFalse.accepts(&false));
    /// assert!(!AssertFalse.accepts(&true));
    /// ```
    AssertFalse: "assert_false", "must be false", false, "`assert_false` does not apply to `{Field}`";
}
