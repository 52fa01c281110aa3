//! Words the compile error for a built-in rule on a type that it does not fit.
//!
//! The call that is left for such a rule takes the constraint as a `dyn` of a trait that nothing
//! implements. For a failed coercion the compiler prints that trait's message, and none of the
//! library's source, as it would for a failed bound.

/// A constraint that has its own words for that error.
pub trait ExplainsMisuse {
    /// A `dyn` that this constraint is not.
    type Fitting<T: ?Sized>: ?Sized;
}

macro_rules! explain_misuse {
    ($(impl[$($generics:tt)*])? for $constraint:ty, $message:literal, $label:literal) => {
        const _: () = {
            #[diagnostic::on_unimplemented(
                message = $message,
                label = $label,
                note = "for a newtype or a type from another crate, write `#[validate(via = f)]`, or implement `Wrapper`",
                note = "if the attribute belongs to another derive, put `#[validate(namespaced)]` on the type"
            )]
            pub trait AppliesTo<Field: ?Sized> {}

            impl<$($($generics)*)?> $crate::rule::ExplainsMisuse for $constraint {
                type Fitting<Field: ?Sized> = dyn AppliesTo<Field>;
            }
        };
    };
}
pub(crate) use explain_misuse;
