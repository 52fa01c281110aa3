//! The numbers, counts and flags that rules take, as literals or as any other expression.

use std::cmp::Ordering;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Lit};

use super::literal::Literal;
use crate::diagnostics::error;
use crate::syntax::{Args, ungroup};

/// The module of `validate-core` that converts expressions.
pub(super) fn helpers() -> TokenStream {
    quote!(__validate::__private::arguments)
}

/// A reference to the user's expression. A type error points at it, but lints see generated code.
pub(super) fn borrowed(expr: &Expr) -> TokenStream {
    quote_spanned!(Span::call_site().located_at(expr.span())=> &(#expr))
}

/// The expression as a message shows it, for a type that cannot be printed.
pub(super) fn as_written(expr: &Expr) -> String {
    expr.to_token_stream().to_string().replace(" :: ", "::")
}

/// Takes `min`. If it has no name, the second part is a deprecated function to pass it through,
/// which is the only way for a macro to warn: `size(10)` reads like a maximum or an exact size.
pub(super) fn take_min(args: &mut Args) -> syn::Result<(Option<Expr>, Option<TokenStream>)> {
    if let Some(min) = args.named("min") {
        return Ok((Some(min), None));
    }
    let min = args.unnamed()?;
    // The lint keeps quiet about a path with any token of a derive's.
    let warning = min.as_ref().map(
        |min| quote_spanned!(min.span()=> __validate::__private::arguments::bound_without_name),
    );
    Ok((min, warning))
}

/// An argument that stands for a number.
pub(super) struct Operand {
    pub(super) expr: Expr,
    pub(super) literal: Option<Literal>,
}

impl Operand {
    pub(super) fn new(expr: Expr) -> syn::Result<Self> {
        Ok(Self {
            literal: Literal::of(&expr)?,
            expr,
        })
    }

    /// One that counts something, and so is a whole number and not negative.
    pub(super) fn count(expr: Expr) -> syn::Result<Self> {
        let operand = Self::new(expr)?;
        match operand.literal {
            Some(Literal::Int(..0)) => error(operand.expr, "a count cannot be negative"),
            Some(Literal::Int(count)) if u64::try_from(count).is_err() => {
                error(operand.expr, "this count is too large")
            }
            None | Some(Literal::Int(_)) => Ok(operand),
            Some(_) => error(operand.expr, "a count is an integer, such as `5`"),
        }
    }

    /// Its type, if it is a literal.
    pub(super) fn constant_type(&self) -> Option<TokenStream> {
        self.literal.as_ref().map(|literal| literal.typed().1)
    }

    /// An expression whose type is `Numeric`.
    pub(super) fn to_number(&self) -> TokenStream {
        let value = borrowed(&self.expr);
        match &self.literal {
            Some(literal) => literal.typed().0,
            None => quote!(__validate::Numeric::to_number(#value)),
        }
    }

    /// A count as an `i128` (`signed`) or a `u64` (`unsigned`).
    pub(super) fn to_count(&self, conversion: TokenStream) -> TokenStream {
        let (helpers, value) = (helpers(), borrowed(&self.expr));
        match self.literal {
            Some(Literal::Int(count)) => {
                let count = proc_macro2::Literal::i128_unsuffixed(count);
                quote!(#count)
            }
            _ => quote!(#helpers::AnyInteger::#conversion(#value)),
        }
    }

    /// The order of two operands, if both are literals.
    pub(super) fn compare(&self, other: &Self) -> Option<Ordering> {
        self.literal.as_ref()?.compare(other.literal.as_ref()?)
    }
}

/// The argument `inclusive`, which is true unless it is given.
pub(super) struct Inclusive {
    /// The call to append to a constructor.
    pub(super) setter: TokenStream,
    pub(super) is_constant: bool,
}

impl Inclusive {
    pub(super) fn take(args: &mut Args) -> syn::Result<Self> {
        let Some(expr) = args.named("inclusive") else {
            args.flag("inclusive")?;
            return Ok(Self {
                setter: TokenStream::new(),
                is_constant: true,
            });
        };
        let (helpers, value) = (helpers(), borrowed(&expr));
        let (setter, is_constant) = match ungroup(&expr) {
            Expr::Lit(ExprLit {
                lit: Lit::Bool(flag),
                ..
            }) => (quote!(.inclusive(#flag)), true),
            Expr::Lit(_) => return error(expr, "`inclusive` is `true` or `false`"),
            _ => (quote!(.inclusive(#helpers::flag(#value))), false),
        };
        Ok(Self {
            setter,
            is_constant,
        })
    }
}

/// `value`, passed through the function that [`take_min`] gave.
pub(super) fn with_warning(warning: Option<&TokenStream>, value: TokenStream) -> TokenStream {
    match warning {
        Some(function) => quote!(#function(#value)),
        None => value,
    }
}
