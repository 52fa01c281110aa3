//! `null` and `not_null`.

use quote::quote;

use super::{Built, Builtin, Subject};

pub(super) const RULES: &[Builtin] = &[
    Builtin {
        name: "null",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(Null), Subject::Presence)),
    },
    Builtin {
        name: "not_null",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(NotNull), Subject::Presence)),
    },
];
