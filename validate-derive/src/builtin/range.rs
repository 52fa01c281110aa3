//! `range`.

use std::cmp::Ordering;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ExprLit, Lit};

use super::Built;
use super::numbers::numeric;
use super::operand::{Operand, borrowed};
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

    fn bound(&self) -> TokenStream {
        let variant = if self.inclusive {
            quote!(Included)
        } else {
            quote!(Excluded)
        };
        let limit = self.limit();
        quote!(::core::ops::Bound::#variant(#limit))
    }

    /// The call for a range with no other end.
    fn alone(&self, inclusive: TokenStream, exclusive: TokenStream) -> TokenStream {
        let constructor = if self.inclusive { inclusive } else { exclusive };
        let limit = self.limit();
        quote!(#constructor(#limit))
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

pub(super) fn build(args: &mut Args) -> syn::Result<Built> {
    let lower = End::new(
        ("min", args.first("min")?),
        ("exclusive_min", args.named("exclusive_min")),
    )?;
    let upper = End::new(
        ("max", args.named("max")),
        ("exclusive_max", args.named("exclusive_max")),
    )?;
    let call = match (&lower, &upper) {
        (Some(lower), Some(upper)) => {
            refuse_empty(lower, upper)?;
            let (lower, upper) = (lower.bound(), upper.bound());
            quote!(new(#lower, #upper))
        }
        (Some(lower), None) => lower.alone(quote!(at_least), quote!(above)),
        (None, Some(upper)) => upper.alone(quote!(at_most), quote!(below)),
        (None, None) => {
            return error(
                &args.rule,
                "`range` needs a bound, as in `range(min = 1, max = 10)`",
            );
        }
    };
    let path = quote!(__validate::constraints::Range);
    let types: Option<Vec<_>> = lower
        .iter()
        .chain(&upper)
        .map(|end| end.value.constant_type())
        .collect();
    Ok(Built {
        constructor: quote!(#path::#call),
        constant_type: types.map(|types| quote!(#path<#(#types),*>)),
        subject: numeric(),
    })
}

fn refuse_empty(lower: &End, upper: &End) -> syn::Result<()> {
    let relation = match lower.value.compare(&upper.value) {
        Some(Ordering::Greater) => "is greater than",
        Some(Ordering::Equal) if !(lower.inclusive && upper.inclusive) => "equals",
        _ => return Ok(()),
    };
    error(
        &lower.value.expr,
        format!(
            "`{}` {relation} `{}`, so no value is valid",
            lower.name, upper.name
        ),
    )
}
