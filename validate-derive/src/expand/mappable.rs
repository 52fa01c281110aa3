//! What a `mappable` type has besides: a gap for mapped rules after each declared one, and for each
//! place a *shape*, the function that fits a mapped rule to the layers of its type.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::bindings::{Bindings, Receiver};
use super::names::{self, local, plan, value, walk};
use super::rules::{self, Level};
use crate::model::{Mapping, Place, Source, ValidatedType};
use crate::syntax::tokens;

/// How many collections deep a mapped `each` reaches. Each level costs build time.
const DEPTH: usize = 3;

fn ask() -> Ident {
    local("__ask", Span::call_site())
}

/// Declares what the validator's mappings say about the type.
pub(super) fn find_plan() -> TokenStream {
    let (plan, walk, owner) = (plan(), walk(), names::owner());
    quote!(let #plan = __p::mapping::InForce::of(#owner, #walk);)
}

/// Whether any mapped rule of the place is due.
pub(super) fn is_due(mapping: &Mapping) -> TokenStream {
    let (plan, walk, place) = (plan(), walk(), mapping.index);
    quote!(#plan.is_due(#place, #walk))
}

/// The declared rules of a place, with the mapped ones in between.
pub(super) fn statements(bindings: &Bindings, place: &Place, mapping: &Mapping) -> TokenStream {
    let (plan, walk, value, index) = (plan(), walk(), value(Span::call_site()), mapping.index);
    let found = match named_type(place) {
        Some(_) => {
            let function = shape_function(mapping);
            quote!(Self::#function)
        }
        None => shape_of(&quote!(__p::mapping::type_of(#value)), mapping),
    };
    let shape = local("__shape", Span::call_site());
    let declared = place.rules.iter().map(|rule| {
        let (site, statement) = (
            rule.site,
            rules::statements(bindings, std::slice::from_ref(rule), Level::Place),
        );
        quote!(#statement #plan.run_after(#site, #index, #value, #walk, &#shape);)
    });
    quote!(let #shape = #found; #(#declared)* #plan.run_last(#index, #value, #walk, &#shape);)
}

pub(super) fn items(ty: &ValidatedType) -> TokenStream {
    let (name, ask, count) = (&ty.name, ask(), ty.places.len());
    let [index, rule] = ["__place", "__rule"].map(|name| local(name, Span::call_site()));
    let (impl_generics, type_generics, where_clause) = ty.generics.split_for_impl();
    let places = || {
        let places = ty.places.iter();
        places.filter_map(|place| Some((place, place.mapping.as_ref()?)))
    };
    let functions = places().filter_map(|(place, mapping)| {
        let (function, seen) = (shape_function(mapping), named_type(place)?);
        let body = match place.source {
            Source::Whole => on_type(mapping),
            _ => on_value(mapping, 0),
        };
        Some(quote! {
            fn #function(#ask: &mut __p::mapping::Ask<'_, '_, '_, #seen>) -> ::core::primitive::bool { #body }
        })
    });
    let arms = places().filter_map(|(place, mapping)| {
        let (position, function) = (mapping.index, shape_function(mapping));
        let shape = match named_type(place) {
            Some(_) => quote!(Self::#function),
            None => shape_of(&lent_type(place)?, mapping),
        };
        Some(quote!(#position => #rule.fits(&#shape),))
    });
    let positions = 0..count;
    quote! {
        use __p::mapping::{AnswerByDebug as _, DescendByDebug as _};

        static __VALIDATE_ANCHORS: [__p::mapping::Anchors; #count] =
            [#(__p::mapping::Anchors::at(&__VALIDATE.places[#positions])),*];

        #[automatically_derived]
        impl #impl_generics __validate::mapping::Mappable for #name #type_generics #where_clause {
            fn __surface() -> __p::mapping::Surface {
                __p::mapping::Surface {
                    owner: &__VALIDATE.owner,
                    anchors: &__VALIDATE_ANCHORS,
                    fits: |#index, #rule| match #index { #(#arms)* _ => false },
                }
            }
        }

        impl #impl_generics #name #type_generics #where_clause {
            #(#functions)*
        }
    }
}

fn shape_function(mapping: &Mapping) -> Ident {
    format_ident!("__validate_shape_{}", mapping.index)
}

/// The type that the rules of a place see, unless a function returns it.
fn named_type(place: &Place) -> Option<TokenStream> {
    match &place.source {
        Source::Field { ty, via: None, .. } => Some(quote!(#ty)),
        Source::Whole => Some(quote!(Self)),
        _ => None,
    }
}

/// An expression that stands for what a `via` or a getter returns, and needs no instance.
fn lent_type(place: &Place) -> Option<TokenStream> {
    let value = value(Span::call_site());
    let (from, call) = match &place.source {
        Source::Field {
            ty, via: Some(via), ..
        } => {
            if tokens::variables(quote!(#via))
                .iter()
                .any(|name| name == "self")
            {
                return None;
            }
            (
                quote!(#ty),
                Bindings::new(Receiver::Untouched).call_via(via),
            )
        }
        Source::Getter { method, .. } => (quote!(Self), quote!(#value.#method())),
        _ => return None,
    };
    Some(quote!(__p::mapping::type_from::<#from, _>(|#value| __p::lend(#call).seen())))
}

fn shape_of(ty: &TokenStream, mapping: &Mapping) -> TokenStream {
    let (ask, body) = (ask(), on_value(mapping, 0));
    quote!(__p::mapping::shape(#ty, |#ask| { #body }))
}

fn on_type(mapping: &Mapping) -> TokenStream {
    let ask = ask();
    if mapping.is_static {
        quote!(#ask.layers().typed(#ask))
    } else {
        quote!(let _ = #ask; false)
    }
}

/// The body of a shape for a value that lies `depth` collections deep.
fn on_value(mapping: &Mapping, depth: usize) -> TokenStream {
    let (ask, walk, value) = (ask(), walk(), value(Span::call_site()));
    let [fits, mark] = ["__fits", "__mark"].map(|name| local(name, Span::call_site()));
    let mut probes: Vec<_> = ["OnSizes", "OnNumbers", "OnTimes", "OnDistinct"]
        .map(|family| format_ident!("{family}"))
        .map(|family| quote!(#ask.family::<__p::mapping::#family>().answer(#ask)))
        .into();
    if mapping.is_static {
        probes.push(quote!(#ask.layers().typed(#ask)));
    } else {
        probes.push(quote!(#ask.standard().answer(#ask)));
    }
    // A rule on presence must not pass just because a parameter hides the `Option`.
    if !mapping.is_generic || (mapping.is_optional && depth == 0) {
        let probe = if mapping.is_generic {
            quote!(generic_presence)
        } else {
            quote!(presence)
        };
        probes.push(
            quote!(#ask.presence(|#value, #walk| __p::#probe(&(), #value).reach(#value, #walk))),
        );
    }
    probes.push(quote!(#ask.cascade().answer(#ask)));
    if depth < DEPTH {
        let (element, key) = (on_value(mapping, depth + 1), on_value(mapping, DEPTH));
        probes.push(quote!(#ask.each().descend(#ask, |#ask| { #element })));
        probes.push(quote!(#ask.keys().descend(#ask, |#ask| { #key })));
    }
    quote! {
        let #fits = #(#probes)||*;
        if let ::core::option::Option::Some((#value, #walk, #mark)) = #ask.failure() {
            __p::snapshot(#value).keep(#mark, #value, #walk);
        }
        #fits
    }
}
