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

pub(super) fn not_blank(args: &mut Args, bare: Built) -> syn::Result<Built> {
    if !args.flag("visible")? {
        return Ok(bare);
    }
    let path = quote!(__validate::constraints::NotBlankVisible);
    Ok(Built {
        constructor: path.clone(),
        constant_type: Some(path),
        ..bare
    })
}

/// `is_match` is called on the user's type, so that it may be of any crate, behind any `Deref`.
pub(super) fn regex(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let regex = args.required("path", "regex(path = *SKU)")?;
    if matches!(ungroup(&regex), Expr::Lit(_)) {
        return error(
            regex,
            "`regex` takes an expression that the program holds, as in `regex(path = *SKU)`; \
             for a literal write `pattern(\"…\")`, which matches the whole text. \
             If the attribute belongs to another derive, put `#[validate(namespaced)]` on the type",
        );
    }
    let (value, is_match) = (borrowed(&regex), Ident::new("is_match", regex.span()));
    Ok(bare.call(
        quote!(new(#value, |__regex, __text| __regex.#is_match(__text))),
        None,
    ))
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
