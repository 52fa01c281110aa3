//! The macro for rules on numbers.

/// Makes a constraint, perhaps with a bound of a type `B`, apply to every `Numeric`.
macro_rules! on_numbers {
    ($name:ident $(<$bound:ident>)?, $misuse:literal, |$this:pat_param, $number:ident| $holds:expr) => {
        impl<T: $crate::number::Numeric + ?Sized $(, $bound: $crate::number::Numeric)?>
            $crate::engine::ConstraintValidator<T> for $name $(<$bound>)?
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_valid(&self, value: &T, _ctx: &mut $crate::engine::Context<'_>) -> bool {
                let ($this, $number) = (self, value.to_number());
                $holds
            }

            fn snapshot(&self, value: &T) -> $crate::value::Snapshot {
                value.to_snapshot()
            }
        }

        $crate::rule::explain_misuse!(
            $(impl[$bound])? for $name $(<$bound>)?,
            $misuse,
            "it applies to integers, floats, text that holds a number, and decimals with the feature `rust_decimal` or `bigdecimal`"
        );
    };
}
pub(super) use on_numbers;
