//! The arguments of `size` and `length`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Expr;
use validate_syntax::arguments::{UNITS, check_bounds};

use super::built::{Built, Subject};
use super::literal::Literal;
use super::operand::{Operand, take_min, with_warning};
use super::text::capitalized;
use crate::diagnostics::{error, suggest};
use crate::syntax::{Args, ungroup};

pub(super) fn size(args: &mut Args, mut bare: Built) -> syn::Result<Built> {
    let unit = args.named("unit").as_ref().map(unit).transpose()?;
    let (min, warning) = take_min(args)?;
    let min = min.map(Operand::count).transpose()?;
    let max = args.named("max").map(Operand::count).transpose()?;
    if let (Some(min), Some(max)) = (&min, &max) {
        check_bounds("min", min.compare(max), "max").or_else(|reason| error(&min.expr, reason))?;
    }
    let bounds = || min.iter().chain(&max);
    let is_constant = bounds().all(|bound| bound.literal.is_some());
    let fits_any_usize =
        bounds().all(|bound| matches!(bound.literal, Some(Literal::Int(..=0xFFFF))));
    let min = min.map(|min| with_warning(warning.as_ref(), min.to_count(quote!(signed))));
    let call = match (min, max.map(|max| max.to_count(quote!(signed)))) {
        (None, None) => {
            let rule = &args.rule;
            return error(
                rule,
                format!("`{rule}` needs a bound, as in `{rule}(min = 1, max = 20)`"),
            );
        }
        (Some(min), Some(max)) if fits_any_usize => quote!(between(#min, #max)),
        (Some(min), None) if fits_any_usize => quote!(at_least(#min)),
        (None, Some(max)) if fits_any_usize => quote!(at_most(#max)),
        (min, max) => {
            let (min, max) = (optional(min), optional(max));
            quote!(new(#min, #max))
        }
    };
    if unit.is_some() {
        bare.subject = Subject::text();
    }
    let in_unit = unit.as_ref().map(|unit| quote!(.unit::<#unit>()));
    Ok(bare.call(quote!(#call #in_unit), is_constant.then(|| quote!(#unit))))
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}

fn unit(expr: &Expr) -> syn::Result<TokenStream> {
    let written = ungroup(expr).to_token_stream().to_string();
    if !UNITS.contains(&written.as_str()) {
        let hint = suggest(written.trim_matches('"'), &UNITS);
        return error(expr, format!("unknown unit `{written}`; {hint}"));
    }
    if written == "graphemes" && !cfg!(feature = "graphemes") {
        return error(
            expr,
            "`unit = graphemes` needs the feature `graphemes` of `validate-core`",
        );
    }
    let name = capitalized(&written);
    Ok(quote!(__validate::constraints::unit::#name))
}
