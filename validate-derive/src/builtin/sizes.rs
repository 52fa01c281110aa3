//! `size`, `length` and `not_empty`.

use std::cmp::Ordering;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Expr;

use super::operand::Operand;
use super::{Built, Builtin, Subject};
use crate::diagnostics::{error, suggest};
use crate::syntax::{Args, ungroup};

pub(super) const RULES: &[Builtin] = &[
    Builtin {
        name: "size",
        arguments: &["min", "max", "unit"],
        build: |args| size(args, quote!(Size)),
    },
    Builtin {
        name: "length",
        arguments: &["min", "max", "unit"],
        build: |args| size(args, quote!(Length)),
    },
    Builtin {
        name: "not_empty",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(NotEmpty), measurable())),
    },
];

fn measurable() -> Subject {
    Subject::Trait(quote!(__validate::Measurable))
}

fn size(args: &mut Args, name: TokenStream) -> syn::Result<Built> {
    let unit = args.named("unit").as_ref().map(unit).transpose()?;
    let min = args.first("min")?.map(Operand::count).transpose()?;
    let max = args.named("max").map(Operand::count).transpose()?;
    match (&min, &max) {
        (None, None) => {
            let rule = &args.rule;
            return error(
                rule,
                format!("`{rule}` needs a bound, as in `{rule}(min = 1, max = 20)`"),
            );
        }
        (Some(min), Some(max)) if min.compare(max) == Some(Ordering::Greater) => {
            return error(
                &min.expr,
                "`min` is greater than `max`, so no value is valid",
            );
        }
        _ => {}
    }
    let is_constant = min.iter().chain(&max).all(|bound| bound.literal.is_some());
    let [min, max] =
        [min, max].map(
            |bound| match bound.map(|bound| bound.to_count(quote!(signed))) {
                Some(count) => quote!(::core::option::Option::Some(#count)),
                None => quote!(::core::option::Option::None),
            },
        );
    let path = quote!(__validate::constraints::#name);
    let in_unit = unit.as_ref().map(|unit| quote!(.unit::<#unit>()));
    Ok(Built {
        constructor: quote!(#path::new(#min, #max) #in_unit),
        constant_type: is_constant.then(|| quote!(#path<#unit>)),
        subject: match unit {
            Some(_) => Subject::Type(quote!(::core::primitive::str)),
            None => measurable(),
        },
    })
}

fn unit(expr: &Expr) -> syn::Result<TokenStream> {
    let written = ungroup(expr).to_token_stream().to_string();
    let name = match written.as_str() {
        "chars" => quote!(Chars),
        "bytes" => quote!(Bytes),
        "utf16" => quote!(Utf16),
        "graphemes" if cfg!(feature = "graphemes") => quote!(Graphemes),
        "graphemes" => {
            return error(
                expr,
                "`unit = graphemes` needs the feature `graphemes` of validate-core",
            );
        }
        _ => {
            let hint = suggest(
                written.trim_matches('"'),
                &["chars", "bytes", "utf16", "graphemes"],
            );
            return error(expr, format!("unknown unit `{written}`; {hint}"));
        }
    };
    Ok(quote!(__validate::constraints::unit::#name))
}
