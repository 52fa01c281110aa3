//! Lexers such as logos own `#[regex("…")]` on types and variants. A derive cannot see which others
//! stand beside it, so the attribute's shape decides: ours never starts with a literal.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Attribute, Data, DeriveInput, Expr, Fields};

use super::validate::is_namespaced;
use crate::syntax::{Arg, ungroup};

/// Takes those attributes out of `input`. Gives a warning for each that may have been meant as a
/// rule, which would otherwise go unchecked in silence.
pub(crate) fn set_aside_foreign_regexes(input: &mut DeriveInput) -> TokenStream {
    if is_namespaced(&input.attrs) {
        return TokenStream::new();
    }
    let mut is_lexer = has_lexer_attribute(&input.attrs);
    let mut doubtful = take_foreign(&mut input.attrs);
    if let Data::Enum(data) = &mut input.data {
        for variant in &mut data.variants {
            is_lexer |= has_lexer_attribute(&variant.attrs);
            let names = take_foreign(&mut variant.attrs);
            if !matches!(variant.fields, Fields::Unit) {
                doubtful.extend(names);
            }
        }
    }
    if is_lexer || doubtful.is_empty() {
        return TokenStream::new();
    }
    // Using a deprecated item is the only way for a macro to warn.
    quote!(
        const _: () = {
            #[deprecated(note = "`Validate` leaves this attribute to another derive. If it is meant as a \
                rule, write `pattern(\"…\")`; if not, put `#[validate(namespaced)]` on the type")]
            const fn regex() {}
            #(#doubtful();)*
        };
    )
}

fn has_lexer_attribute(attrs: &[Attribute]) -> bool {
    let mut paths = attrs.iter().map(Attribute::path);
    paths.any(|path| path.is_ident("logos") || path.is_ident("token"))
}

fn take_foreign(attrs: &mut Vec<Attribute>) -> Vec<Ident> {
    let mut names = Vec::new();
    attrs.retain(|attr| match attr.path().get_ident() {
        Some(name) if name == "regex" && !has_our_shape(attr) => {
            names.push(name.clone());
            false
        }
        _ => true,
    });
    names
}

fn has_our_shape(attr: &Attribute) -> bool {
    let args = Arg::list_in(attr).unwrap_or_default();
    let first_unnamed = args.iter().find(|arg| !matches!(arg, Arg::Named(..)));
    match first_unnamed {
        _ if args.iter().any(|arg| arg.is("path")) => true,
        Some(Arg::Expr(expr)) => !matches!(ungroup(expr), Expr::Lit(_)),
        other => other.is_some(),
    }
}
