//! The values of `one_of`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ExprLit, Lit};

use super::built::{Built, Subject};
use super::literal::Literal;
use super::operand::{as_written, borrowed, helpers};
use crate::diagnostics::error;
use crate::syntax::{Args, ungroup};

/// One value of `one_of`.
enum Choice {
    Text(Expr),
    Number(Literal),
    /// Its type decides how it compares.
    Other(Expr),
}

impl Choice {
    fn new(expr: &Expr) -> syn::Result<Self> {
        Ok(match ungroup(expr) {
            Expr::Lit(ExprLit {
                lit: Lit::Str(_), ..
            }) => Self::Text(expr.clone()),
            Expr::Lit(ExprLit { lit, .. }) if !matches!(lit, Lit::Int(_) | Lit::Float(_)) => {
                Self::Other(expr.clone())
            }
            Expr::Range(_) => {
                return error(expr, "list each value, or write `range(min = …, max = …)`");
            }
            _ => Literal::of(expr)?.map_or_else(|| Self::Other(expr.clone()), Self::Number),
        })
    }

    /// The expression, with its type if it is constant. Numbers of unlike types need to be `wide`.
    fn typed(&self, wide: bool) -> (TokenStream, Option<TokenStream>) {
        match self {
            Self::Text(text) => (quote!(#text), Some(quote!(&'static ::core::primitive::str))),
            Self::Number(number) => {
                let (value, kind) = if wide { number.wide() } else { number.typed() };
                (value, Some(kind))
            }
            Self::Other(expr) => {
                let written = as_written(expr);
                let (helpers, value) = (helpers(), borrowed(expr));
                (quote!(#helpers::one_of(#value, #written).choice()), None)
            }
        }
    }
}

pub(super) fn choices(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let mut choices = Vec::new();
    let mut subject = Subject::Unknown;
    while let Some(expr) = args.unnamed()? {
        let choice = Choice::new(&expr)?;
        subject = match (&choice, subject) {
            (Choice::Other(_), subject) => subject,
            (Choice::Text(_), Subject::Unknown | Subject::Type(_)) => Subject::text(),
            (Choice::Number(_), Subject::Unknown | Subject::Trait(_)) => Subject::numeric(),
            _ => return error(expr, "the values of `one_of` are all text or all numbers"),
        };
        choices.push(choice);
    }
    if choices.is_empty() {
        return error(
            &args.rule,
            "`one_of` needs values, as in `one_of(\"S\", \"M\", \"L\")`",
        );
    }
    let all_i64 = choices.iter().all(
        |choice| matches!(choice, Choice::Number(Literal::Int(int)) if i64::try_from(*int).is_ok()),
    );
    let all_f64 = choices
        .iter()
        .all(|choice| matches!(choice, Choice::Number(Literal::Float(_))));
    let (values, types): (Vec<_>, Vec<_>) = choices
        .iter()
        .map(|choice| choice.typed(!all_i64 && !all_f64))
        .unzip();
    let choice = types.into_iter().reduce(Option::and).flatten();
    Ok(Built { subject, ..bare }.call(
        quote!(new(&[#(#values),*])),
        choice.map(|choice| quote!('static, #choice)),
    ))
}
