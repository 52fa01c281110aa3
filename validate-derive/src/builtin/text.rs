//! The rules on the characters and the parts of a text, and what all rules on text share.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Lit};

use super::operand::borrowed;
use super::{Built, Builtin, Subject};
use crate::diagnostics::error;
use crate::syntax::{Args, ungroup};

/// The entry of a rule that has no arguments.
macro_rules! plain {
    ($name:literal, $constraint:ident) => {
        Builtin {
            name: $name,
            arguments: &[],
            build: |_| {
                let path = quote!(__validate::constraints::$constraint);
                Ok(constant(path.clone(), path))
            },
        }
    };
}
pub(super) use plain;

pub(super) const RULES: &[Builtin] = &[
    plain!("not_blank", NotBlank),
    plain!("ascii", Ascii),
    plain!("alphanumeric", Alphanumeric),
    plain!("no_control", NoControl),
    Builtin {
        name: "contains",
        arguments: &["value"],
        build: |args| substring(args, quote!(Contains)),
    },
    Builtin {
        name: "not_contains",
        arguments: &["value"],
        build: |args| substring(args, quote!(NotContains)),
    },
    Builtin {
        name: "starts_with",
        arguments: &["value"],
        build: |args| substring(args, quote!(StartsWith)),
    },
    Builtin {
        name: "ends_with",
        arguments: &["value"],
        build: |args| substring(args, quote!(EndsWith)),
    },
];

fn substring(args: &mut Args, name: TokenStream) -> syn::Result<Built> {
    let example = format!("{}(\"abc\")", args.rule);
    let value = TextArgument::new(&args.required("value", &example)?)?;
    let path = quote!(__validate::constraints::#name);
    Ok(on_text(
        value.literal.is_some().then(|| quote!(#path<'static>)),
        quote!(#path::new(#value)),
    ))
}

pub(super) fn on_text(constant_type: Option<TokenStream>, constructor: TokenStream) -> Built {
    Built {
        constructor,
        constant_type,
        subject: Subject::Type(quote!(::core::primitive::str)),
    }
}

pub(super) fn constant(ty: TokenStream, constructor: TokenStream) -> Built {
    on_text(Some(ty), constructor)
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
