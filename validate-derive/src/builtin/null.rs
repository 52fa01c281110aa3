//! `null` and `not_null`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Built, Builtin, Subject};

pub(super) const RULES: &[Builtin] = &[
    Builtin {
        name: "null",
        arguments: &[],
        build: |_| Ok(presence(quote!(Null))),
    },
    Builtin {
        name: "not_null",
        arguments: &[],
        build: |_| Ok(presence(quote!(NotNull))),
    },
];

fn presence(name: TokenStream) -> Built {
    let path = quote!(__validate::constraints::#name);
    Built {
        constructor: path.clone(),
        constant_type: Some(path),
        subject: Subject::Presence,
    }
}
