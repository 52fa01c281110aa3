//! Rules on times and durations.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Expr;

use super::operand::{Inclusive, borrowed, helpers};
use super::{Built, Builtin, Subject};
use crate::diagnostics::error;
use crate::syntax::{Args, ungroup};

pub(super) const RULES: &[Builtin] = &[
    Builtin {
        name: "past",
        arguments: &[],
        build: |_| Ok(tense(quote!(Past))),
    },
    Builtin {
        name: "past_or_present",
        arguments: &[],
        build: |_| Ok(tense(quote!(PastOrPresent))),
    },
    Builtin {
        name: "future",
        arguments: &[],
        build: |_| Ok(tense(quote!(Future))),
    },
    Builtin {
        name: "future_or_present",
        arguments: &[],
        build: |_| Ok(tense(quote!(FutureOrPresent))),
    },
    Builtin {
        name: "duration_min",
        arguments: &["value", "inclusive"],
        build: |args| duration_bound(args, quote!(DurationMin)),
    },
    Builtin {
        name: "duration_max",
        arguments: &["value", "inclusive"],
        build: |args| duration_bound(args, quote!(DurationMax)),
    },
];

fn tense(name: TokenStream) -> Built {
    Built::unit(name, Subject::Trait(quote!(__validate::Temporal)))
}

fn duration_bound(args: &mut Args, name: TokenStream) -> syn::Result<Built> {
    let setter = Inclusive::take(args)?.setter;
    let example = format!("{}(Duration::from_secs(30))", args.rule);
    let value = args.required("value", &example)?;
    if let Expr::Lit(_) = ungroup(&value) {
        return error(
            value,
            format!("the bound is a `Duration`, as in `{example}`"),
        );
    }
    let (helpers, value) = (helpers(), borrowed(&value));
    Ok(Built {
        constructor: quote!(__validate::constraints::#name::new(#helpers::duration(#value)) #setter),
        constant_type: None,
        subject: Subject::Type(quote!(::core::time::Duration)),
    })
}
