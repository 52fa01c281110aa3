//! Lets a user's expression say `self` in a function that has no receiver.

use proc_macro2::{Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::LitStr;

use super::tokens::add_captured;

/// Replaces the variable `self` with the one that `name` gives, in format strings too.
pub(crate) fn replace_self(tokens: TokenStream, name: &dyn Fn(Span) -> Ident) -> TokenStream {
    let (mut tokens, mut out) = (tokens.into_iter().peekable(), TokenStream::new());
    let mut calls_macro = false;
    while let Some(token) = tokens.next() {
        let starts_path = matches!(tokens.peek(), Some(TokenTree::Punct(next)) if next.as_char() == ':' && next.spacing() == Spacing::Joint);
        let is_bang = is_punct(&token, '!');
        match token {
            TokenTree::Ident(ident) if ident == "self" && !starts_path => {
                name(ident.span()).to_tokens(&mut out)
            }
            TokenTree::Group(group) if mentions_self(group.stream()) => {
                let mut inside = replace_self(group.stream(), name);
                if calls_macro {
                    inside = pass_self_by_name(inside, name);
                }
                let mut rebuilt = Group::new(group.delimiter(), inside);
                rebuilt.set_span(group.span());
                rebuilt.to_tokens(&mut out);
            }
            other => other.to_tokens(&mut out),
        }
        calls_macro = is_bang;
    }
    out
}

/// A group that is rebuilt for nothing may lose what `macro_rules!` knew about it.
fn mentions_self(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions_self(group.stream()),
        TokenTree::Ident(ident) => ident == "self",
        other => captures_self(&other),
    })
}

fn captures_self(token: &TokenTree) -> bool {
    let mut names = Vec::new();
    add_captured(token.clone(), &mut names);
    names.iter().any(|name| name == "self")
}

/// Turns `"{self}"` among the arguments of a macro into `"{__this}", __this = __this`.
fn pass_self_by_name(arguments: TokenStream, name: &dyn Fn(Span) -> Ident) -> TokenStream {
    let (mut out, mut passed, mut ends_in_comma) = (TokenStream::new(), None, false);
    for token in arguments {
        ends_in_comma = is_punct(&token, ',');
        match syn::parse2::<LitStr>(token.to_token_stream()) {
            Ok(format) if captures_self(&token) => {
                let this = passed.insert(name(format.span()));
                let renamed = |piece: &str| {
                    piece
                        .replace("{self}", &format!("{{{this}}}"))
                        .replace("{self:", &format!("{{{this}:"))
                };
                let pieces: Vec<_> = format.value().split("{{").map(renamed).collect();
                LitStr::new(&pieces.join("{{"), format.span()).to_tokens(&mut out);
            }
            _ => token.to_tokens(&mut out),
        }
    }
    if let Some(this) = passed {
        let comma = (!ends_in_comma).then(|| quote!(,));
        out.extend(quote!(#comma #this = #this));
    }
    out
}

fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}
