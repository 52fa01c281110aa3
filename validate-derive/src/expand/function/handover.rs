//! How a trait's method and its twin in an `impl` come to report their promises together.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Attribute;
use syn::ext::IdentExt;

use crate::model::{Contract, Timing};
use crate::syntax::tokens;

/// The part that a function plays. The tokens are a path to an item of the trait.
#[derive(Clone, Copy)]
pub(super) enum Handover<'a> {
    Neither,
    /// The trait's method.
    Receives(&'a TokenStream),
    /// The twin, which then returns its value although that broke a promise.
    Gives(&'a TokenStream),
}

/// The attributes that are known to do nothing with a method's result.
const INERT: &[&str] = &[
    "allow",
    "async_trait",
    "automatically_derived",
    "cfg",
    "cold",
    "deny",
    "doc",
    "expect",
    "forbid",
    "inline",
    "must_use",
    "track_caller",
    "warn",
];

/// Whether an attribute may act on the twin's result before the trait's method sees it. One that
/// caches, commits or logs it must get the error.
pub(super) fn may_intercept(attr: &Attribute) -> bool {
    let Some(last) = attr.path().segments.last() else {
        return true;
    };
    if last.ident == "instrument" {
        return tokens::mentions(attr.to_token_stream(), &|word| {
            word == "ret" || word == "err"
        });
    }
    !INERT.iter().any(|name| last.ident == name)
}

/// A `TraitMethod`. The two sides meet only if both await, or neither, and refuse in the same way.
pub(super) fn trait_method(contract: &Contract, marker: &TokenStream) -> TokenStream {
    let word = |word, applies| if applies { word } else { "" };
    let signature = format!(
        "{}{}{}",
        word("async ", contract.timing != Timing::Now),
        contract.name.unraw(),
        word(" panic", contract.options.shared.panics),
    );
    quote!(__p::TraitMethod::new(#marker, #signature))
}
