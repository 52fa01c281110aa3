//! `range`.

use std::cmp::Ordering;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ExprLit, Lit};
use validate_syntax::arguments::check_bounds;

use super::built::{Built, Subject};
use super::operand::{Operand, as_written, borrowed, helpers, take_min, with_warning};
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
        let value = match character(&expr) {
            Some(_) => Operand {
                expr,
                literal: None,
            },
            None => Operand::new(expr)?,
        };
        Ok(Some(Self {
            name,
            inclusive,
            value,
        }))
    }

    fn character(&self) -> Option<char> {
        character(&self.value.expr)
    }

    /// The type of an expression decides how it compares.
    fn limit(&self) -> TokenStream {
        match (&self.value.literal, self.character()) {
            (Some(literal), _) => literal.typed().0,
            (None, Some(character)) => quote!(#character),
            (None, None) => {
                let expr = &self.value.expr;
                let (helpers, value, written) = (helpers(), borrowed(expr), as_written(expr));
                quote!(#helpers::limit(#value, #written).referent().limit())
            }
        }
    }

    fn constant_type(&self) -> Option<TokenStream> {
        match self.character() {
            Some(_) => Some(quote!(::core::primitive::char)),
            None => self.value.constant_type(),
        }
    }

    /// The order of two ends, if both are literals.
    fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self.character(), other.character()) {
            (Some(ours), Some(theirs)) => Some(ours.cmp(&theirs)),
            _ => self.value.compare(&other.value),
        }
    }

    fn bound(&self, limit: TokenStream) -> TokenStream {
        match self.inclusive {
            true => quote!(::core::ops::Bound::Included(#limit)),
            false => quote!(::core::ops::Bound::Excluded(#limit)),
        }
    }
}

fn character(expr: &Expr) -> Option<char> {
    match ungroup(expr) {
        Expr::Lit(ExprLit {
            lit: Lit::Char(character),
            ..
        }) => Some(character.value()),
        _ => None,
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
            check_bounds(lower.name, lower.compare(upper), upper.name)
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
    let types: Option<Vec<_>> = ends.clone().map(End::constant_type).collect();
    let subject = match ends.filter_map(End::character).next() {
        Some(_) => Subject::Type(quote!(::core::primitive::char)),
        None => bare.subject,
    };
    Ok(Built { subject, ..bare }.call(call, types.map(|types| quote!(#(#types),*))))
}
