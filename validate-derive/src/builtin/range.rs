//! `range`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ExprLit, Lit};
use validate_syntax::arguments::check_bounds;

use super::built::Built;
use super::operand::{Operand, borrowed, take_min, with_warning};
use crate::diagnostics::error;
use crate::syntax::{Args, ungroup};

/// One end of the range.
struct End {
    name: &'static str,
    inclusive: bool,
    value: Operand,
}

impl End {
    fn new(
        inclusive: (&'static str, Option<Expr>),
        exclusive: (&'static str, Option<Expr>),
    ) -> syn::Result<Option<Self>> {
        let (name, inclusive, expr) = match (inclusive, exclusive) {
            ((plain, _), (name, Some(expr))) if is_boolean(&expr) => {
                return error(
                    expr,
                    format!(
                        "`{name}` is a bound, not a flag: write `{name} = 0` in place of `{plain} = 0`"
                    ),
                );
            }
            ((plain, Some(_)), (name, Some(expr))) => {
                return error(expr, format!("give `{plain}` or `{name}`, not both"));
            }
            ((name, Some(expr)), _) => (name, true, expr),
            (_, (name, Some(expr))) => (name, false, expr),
            _ => return Ok(None),
        };
        Ok(Some(Self {
            name,
            inclusive,
            value: Operand::new(expr)?,
        }))
    }

    /// An expression stays in its own type, which may be a time.
    fn limit(&self) -> TokenStream {
        match &self.value.literal {
            Some(literal) => literal.typed().0,
            None => borrowed(&self.value.expr),
        }
    }

    fn bound(&self, limit: TokenStream) -> TokenStream {
        match self.inclusive {
            true => quote!(::core::ops::Bound::Included(#limit)),
            false => quote!(::core::ops::Bound::Excluded(#limit)),
        }
    }
}

fn is_boolean(expr: &Expr) -> bool {
    matches!(
        ungroup(expr),
        Expr::Lit(ExprLit {
            lit: Lit::Bool(_),
            ..
        })
    )
}

pub(super) fn range(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let (min, warning) = take_min(args)?;
    let lower = End::new(("min", min), ("exclusive_min", args.named("exclusive_min")))?;
    let upper = End::new(
        ("max", args.named("max")),
        ("exclusive_max", args.named("exclusive_max")),
    )?;
    let least = lower
        .as_ref()
        .map(|end| with_warning(warning.as_ref(), end.limit()));
    let most = upper.as_ref().map(End::limit);
    let call = match (&lower, &upper) {
        (Some(lower), Some(upper)) => {
            check_bounds(lower.name, lower.value.compare(&upper.value), upper.name)
                .or_else(|reason| error(&lower.value.expr, reason))?;
            if lower.inclusive && upper.inclusive {
                quote!(between(#least, #most))
            } else {
                let (lower, upper) = (lower.bound(quote!(#least)), upper.bound(quote!(#most)));
                quote!(new(#lower, #upper))
            }
        }
        (Some(lower), None) if lower.inclusive => quote!(at_least(#least)),
        (Some(_), None) => quote!(above(#least)),
        (None, Some(upper)) if upper.inclusive => quote!(at_most(#most)),
        (None, Some(_)) => quote!(below(#most)),
        (None, None) => {
            return error(
                &args.rule,
                "`range` needs a bound, as in `range(min = 1, max = 10)`",
            );
        }
    };
    let ends = lower.iter().chain(&upper);
    let types: Option<Vec<_>> = ends.map(|end| end.value.constant_type()).collect();
    Ok(bare.call(call, types.map(|types| quote!(#(#types),*))))
}
