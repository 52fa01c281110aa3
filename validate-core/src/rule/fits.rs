//! The compile error for a rule on a type that it does not fit.

/// Asked for only when no layer of `T` has a validator, and never satisfied.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not apply to `{T}`",
    label = "no `ConstraintValidator` for this type, or for what it wraps",
    note = "derive `Constraint` for `{Self}` and implement `ConstraintValidator<{T}>`; a function goes in `custom(…)`"
)]
pub trait Fits<T: ?Sized> {}

/// Words that error for a built-in constraint, in terms of its attribute.
///
/// The compiler prints the message of the innermost bound that fails, so each constraint gets a
/// trait of its own that nothing implements.
macro_rules! explain_misuse {
    ($(impl[$($generics:tt)*])? for $constraint:ty, $message:literal, $label:literal) => {
        const _: () = {
            #[diagnostic::on_unimplemented(message = $message, label = $label)]
            pub trait Applies {}

            impl<$($($generics)*,)? Field: Applies + ?Sized> $crate::rule::Fits<Field> for $constraint {}
        };
    };
}
pub(crate) use explain_misuse;
