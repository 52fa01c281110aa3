//! What reading a built-in rule gives.

use proc_macro2::TokenStream;
use quote::quote;

/// A checked use of a built-in rule.
pub(crate) struct Built {
    /// An expression whose value is the constraint. It may borrow from its own temporaries, so
    /// pass it as an argument or `match` on it: a `let` would drop them too early.
    pub(crate) constructor: TokenStream,
    /// The constraint's type, if the expression is constant. It then becomes a `const` item that
    /// the check, its violations and the metadata share. Otherwise the expression is evaluated at
    /// each check, and may read `self`, `ctx` and generic parameters.
    pub(crate) constant_type: Option<TokenStream>,
    pub(crate) subject: Subject,
}

impl Built {
    /// Makes it the result of an associated function. `type_arguments` is `None` unless the call is
    /// constant.
    pub(super) fn call(self, call: TokenStream, type_arguments: Option<TokenStream>) -> Self {
        let path = self.constructor;
        Self {
            constructor: quote!(#path::#call),
            constant_type: type_arguments.map(|arguments| match arguments.is_empty() {
                true => path,
                false => quote!(#path<#arguments>),
            }),
            subject: self.subject,
        }
    }
}

/// What a rule asks of a field whose type is generic, once all its wrappers are off.
pub(crate) enum Subject {
    /// Nothing: the rule asks only whether there is a value.
    Presence,
    /// That it is this type, such as `str`.
    Type(TokenStream),
    /// That it implements this trait, for which the constraint has a blanket validator.
    Trait(TokenStream),
    /// No bound can be inferred.
    Unknown,
}

/// The subjects that the table of rules names.
impl Subject {
    pub(super) fn presence() -> Self {
        Self::Presence
    }

    pub(super) fn unknown() -> Self {
        Self::Unknown
    }

    pub(super) fn boolean() -> Self {
        Self::Type(quote!(::core::primitive::bool))
    }

    pub(super) fn text() -> Self {
        Self::Type(quote!(::core::primitive::str))
    }

    pub(super) fn duration() -> Self {
        Self::Type(quote!(::core::time::Duration))
    }

    pub(super) fn distinct() -> Self {
        Self::Trait(quote!(__validate::constraints::Distinct))
    }

    pub(super) fn measurable() -> Self {
        Self::Trait(quote!(__validate::Measurable))
    }

    pub(super) fn numeric() -> Self {
        Self::Trait(quote!(__validate::Numeric))
    }

    pub(super) fn temporal() -> Self {
        Self::Trait(quote!(__validate::Temporal))
    }
}
