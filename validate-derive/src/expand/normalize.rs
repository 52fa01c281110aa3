//! The method that runs the steps of `#[normalize(…)]`. A type without steps gets none.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Expr, Pat};

use super::names::{at, local};
use crate::model::{Action, Place, Step, ValidatedType};
use crate::syntax::ungroup;

pub(super) fn method(ty: &ValidatedType) -> Option<TokenStream> {
    ty.places.iter().find(|place| !place.steps.is_empty())?;
    let arms: TokenStream = if ty.variants.is_empty() {
        arm(ty, None)
    } else {
        (0..ty.variants.len())
            .map(|variant| arm(ty, Some(variant)))
            .collect()
    };
    let depth = depth();
    Some(quote! {
        #[inline]
        fn __normalize(&mut self, #depth: __p::Depth) {
            if let ::core::option::Option::Some(#depth) = #depth.below() {
                match self { #arms }
            }
        }
    })
}

/// The steps as metadata names them.
pub(super) fn described(steps: &[Step]) -> Option<TokenStream> {
    let variants = steps.iter().map(|step| {
        let name = step.name.to_string();
        let words = name
            .split('_')
            .map(|word| word[..1].to_uppercase() + &word[1..]);
        Ident::new(&words.collect::<String>(), Span::call_site())
    });
    (!steps.is_empty()).then(|| quote!(&[#(__validate::metadata::NormalizeStep::#variants),*]))
}

fn depth() -> Ident {
    local("__depth", Span::call_site())
}

fn arm(ty: &ValidatedType, variant: Option<usize>) -> TokenStream {
    let is_due = |place: &&Place| place.variant == variant && !place.steps.is_empty();
    let (mut bindings, mut calls) = (TokenStream::new(), TokenStream::new());
    for (index, place) in ty.places.iter().filter(is_due).enumerate() {
        let field = |span| local(&format!("__field{index}"), span);
        let (member, binding) = (place.member(), field(Span::call_site()));
        let steps = place.steps.iter();
        let steps = steps.map(|step| call(step, &field(step.name.span()), &depth()));
        if ty.is_packed {
            // The field may be unaligned, so the steps change a copy.
            let copy = local("__copy", Span::call_site());
            calls.extend(quote! {
                let mut #copy = self.#member;
                let #binding = &mut #copy;
                #(#steps)*
                self.#member = #copy;
            });
        } else {
            bindings.extend(quote!(#member: #binding,));
            calls.extend(steps);
        }
    }
    let variant = variant
        .map(|variant| &ty.variants[variant].name)
        .into_iter();
    quote!(Self #(::#variant)* { #bindings .. } => { #calls })
}

/// A statement that runs `step` on `field`, a `&mut` to its value. `depth` is a `Depth`.
pub(super) fn call(step: &Step, field: &Ident, depth: &Ident) -> TokenStream {
    let (name, span) = (&step.name, at(step.name.span()));
    match &step.action {
        Action::Text => quote_spanned!(span=> __p::steps::Texts::tidy(#field, __p::steps::#name);),
        Action::EmptyToNone => {
            quote_spanned!(span=> __p::steps::EmptyToNone::empty_to_none(#field);)
        }
        Action::With(function) if names_no_type(function) => {
            quote_spanned!(span=> __p::steps::Lends::<_, __p::steps::Itself>::with(#field, #function);)
        }
        Action::With(function) => {
            quote_spanned!(span=> __p::steps::Lends::with(#field, #function);)
        }
        Action::Nested => quote_spanned! {span=> {
            use __p::steps::Unfrozen as _;
            __p::steps::Nested::of(#field).must_be_changeable(#field);
            __p::nested(#field).tidy(#field, #depth);
        }},
    }
}

/// Such a closure would fit every layer of the field, so it gets the outermost.
fn names_no_type(function: &Expr) -> bool {
    matches!(ungroup(function), Expr::Closure(closure) if !matches!(closure.inputs.first(), Some(Pat::Type(_))))
}
