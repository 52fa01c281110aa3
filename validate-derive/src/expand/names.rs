//! The names and spans that generated code shares.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Path;
use syn::spanned::Spanned;

/// A span that errors show at `user`, and that lints know to be generated.
pub(super) fn at(user: Span) -> Span {
    Span::call_site().located_at(user)
}

/// A local variable that no user code can see.
pub(super) fn local(name: &str, user: Span) -> Ident {
    Ident::new(name, Span::mixed_site().located_at(user))
}

pub(super) fn walk() -> Ident {
    local("__walk", Span::call_site())
}

/// The reference that the rules at hand check.
pub(super) fn value(user: Span) -> Ident {
    local("__value", user)
}

/// What the validator's mappings say about the type.
pub(super) fn plan() -> Ident {
    local("__plan", Span::call_site())
}

/// How the fields have fared, for `after_fields`.
pub(super) fn fields_outcome() -> Ident {
    local("__fields", Span::call_site())
}

/// A debug build gains nothing by inlining, and would only take longer.
pub(super) fn inline_in_release() -> TokenStream {
    quote!(#[cfg_attr(debug_assertions, inline)] #[cfg_attr(not(debug_assertions), inline(always))])
}

pub(super) fn owner() -> TokenStream {
    quote!(&__VALIDATE.owner)
}

pub(super) fn site(index: usize) -> TokenStream {
    let index = Literal::usize_unsuffixed(index);
    quote!(&__VALIDATE.sites[#index])
}

/// Borrows a constraint that was built at compile time.
pub(super) fn constant(site: usize, span: Span) -> TokenStream {
    let mut site = Literal::usize_unsuffixed(site);
    site.set_span(span);
    quote_spanned!(span=> &__VALIDATE_RULES.#site)
}

/// Keeps `items` and their imports out of the user's scope.
pub(super) fn enclosed(core: &Path, items: &TokenStream) -> TokenStream {
    let imports = imports(core);
    quote! {
        const _: () = {
            #imports
            #items
        };
    }
}

/// Neither goes through the other, which would be ambiguous inside a `#[validated]` function.
pub(super) fn imports(core: &Path) -> TokenStream {
    quote!(use #core as __validate; use #core::__private::{self as __p, CascadeByDebug as _, EachByDebug as _};)
}

/// A group that may be a sequence.
pub(super) fn any_group(group: &Path) -> TokenStream {
    let ty = group_type(group);
    quote_spanned!(at(group.span())=> <#ty as __p::NamedGroup>::ID)
}

/// A group that must not be a sequence.
pub(super) fn plain_group(group: &Path) -> TokenStream {
    let ty = group_type(group);
    quote_spanned!(at(group.span())=> __p::plain_group::<#ty>())
}

fn group_type(group: &Path) -> TokenStream {
    if group.is_ident("Default") {
        quote!(__validate::DefaultGroup)
    } else {
        quote!(#group)
    }
}
