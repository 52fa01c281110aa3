//! Lets one constraint speak for another.

/// Implements `Constraint` by asking another one.
macro_rules! forward_constraint {
    (impl[$($generics:tt)*] $outer:ty, |$this:ident| $inner:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::rule::Constraint for $outer {
            fn code(&self) -> &'static str {
                let $this = self;
                $inner.code()
            }

            fn message(&self) -> &'static str {
                let $this = self;
                $inner.message()
            }

            fn translations(&self) -> &'static [(&'static str, &'static str)] {
                let $this = self;
                $inner.translations()
            }

            fn params(&self, params: &mut $crate::rule::Params) {
                let $this = self;
                $inner.params(params);
            }

            fn __parts(&self) -> Option<$crate::__private::Describer> {
                let $this = self;
                $inner.__parts()
            }

            fn __cascades(&self) -> bool {
                let $this = self;
                $inner.__cascades()
            }

            $crate::constraints::declare::demands!(|$this| $inner.__demands());
        }
    };
}
pub(crate) use forward_constraint;
