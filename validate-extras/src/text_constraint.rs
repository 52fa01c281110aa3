//! The two impls that every constraint of this crate has.

/// Implements `Constraint` and `ConstraintValidator<str>`. The caller writes `self`, so that its
/// expressions can read it.
macro_rules! text_constraint {
    (
        $self:ident: $constraint:ty,
        code: $code:literal,
        text: $wording:expr,
        $(params: |$params:ident| $add_params:expr,)?
        holds: |$text:ident $(, $ctx:ident)?| $holds:expr,
    ) => {
        impl validate_core::Constraint for $constraint {
            fn code(&self) -> &'static str {
                $code
            }

            fn message(&$self) -> &'static str {
                $wording.english
            }

            fn translations(&$self) -> &'static [(&'static str, &'static str)] {
                $wording.translations
            }

            $(fn params(&$self, $params: &mut validate_core::Params) {
                $add_params;
            })?
        }

        impl validate_core::ConstraintValidator<str> for $constraint {
            fn is_valid(&$self, $text: &str, _ctx: &mut validate_core::Context<'_>) -> bool {
                $(let $ctx = _ctx;)?
                $holds
            }

            fn snapshot(&self, text: &str) -> validate_core::Snapshot {
                validate_core::Snapshot::text(text)
            }
        }
    };
}
pub(crate) use text_constraint;
