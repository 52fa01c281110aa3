//! Arguments that are text.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Ident, Lit};

use super::built::Built;
use super::operand::borrowed;
use crate::diagnostics::error;
use crate::syntax::{Args, ungroup};

pub(super) fn substring(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let example = format!("{}(\"abc\")", args.rule);
    let value = TextArgument::new(&args.required("value", &example)?)?;
    let lifetime = value.literal.is_some().then(|| quote!('static));
    Ok(bare.call(quote!(new(#value)), lifetime))
}

/// The type or the variant that one of the known words stands for.
pub(super) fn capitalized(word: &str) -> Ident {
    format_ident!("{}{}", word[..1].to_uppercase(), word[1..])
}

/// An argument that becomes a `&str`: a literal, or any text, which is borrowed.
pub(super) struct TextArgument {
    pub(super) literal: Option<String>,
    tokens: TokenStream,
}

impl TextArgument {
    pub(super) fn new(expr: &Expr) -> syn::Result<Self> {
        let literal = literal_text(expr)?;
        let tokens = match &literal {
            Some(text) => quote!(#text),
            None => {
                let borrowed = borrowed(expr);
                quote_spanned!(expr.span()=> ::core::convert::AsRef::<::core::primitive::str>::as_ref(#borrowed))
            }
        };
        Ok(Self { literal, tokens })
    }
}

impl ToTokens for TextArgument {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

/// The value of a string or character literal, or `None` if `expr` is no literal.
pub(super) fn literal_text(expr: &Expr) -> syn::Result<Option<String>> {
    match ungroup(expr) {
        Expr::Lit(ExprLit {
            lit: Lit::Str(text),
            ..
        }) => Ok(Some(text.value())),
        Expr::Lit(ExprLit {
            lit: Lit::Char(character),
            ..
        }) => Ok(Some(character.value().into())),
        Expr::Lit(_) => error(expr, "expected text, in double quotes"),
        _ => Ok(None),
    }
}

/// Refuses an expression that reads `self` or `ctx`.
pub(super) fn require_constant(expr: &Expr, message: &str) -> syn::Result<()> {
    fn reads_the_run(tokens: TokenStream) -> bool {
        let mut tokens = tokens.into_iter().peekable();
        while let Some(token) = tokens.next() {
            let starts_path =
                matches!(tokens.peek(), Some(TokenTree::Punct(next)) if next.as_char() == ':');
            match token {
                TokenTree::Ident(name) if (name == "self" || name == "ctx") && !starts_path => {
                    return true;
                }
                TokenTree::Group(group) if reads_the_run(group.stream()) => return true,
                _ => {}
            }
        }
        false
    }
    if reads_the_run(expr.to_token_stream()) {
        error(expr, message)
    } else {
        Ok(())
    }
}
