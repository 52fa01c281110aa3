//! Serde's attributes as a table.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::fields_of;
use crate::expand::fields::Fields;
use crate::expand::names;
use crate::model::{Action, FieldReading, Place, Source, Tagging, ValidatedType};

pub(super) fn record(ty: &ValidatedType) -> TokenStream {
    let (serde, owner, mut variants) = (&ty.reading.serde, names::owner(), TokenStream::new());
    let framing = match &ty.reading.tagging {
        _ if serde.custom => quote!(Converted),
        None if serde.transparent => quote!(Transparent),
        None => quote!(Struct),
        Some(Tagging::External | Tagging::Untagged) => quote!(External),
        Some(Tagging::Internal(tag)) => quote!(Internal(#tag)),
        Some(Tagging::Adjacent(tag, content)) => quote!(Adjacent(#tag, #content)),
    };
    for (fields, variant) in Fields::of(ty).into_iter().zip(&ty.reading.variants) {
        let (names, style) = (&variant.names, Ident::new(variant.style, Span::call_site()));
        let mut layouts = TokenStream::new();
        for (index, place, reading) in fields_of(fields) {
            layouts.extend(field(index, place, reading, serde.has_default()));
        }
        variants.extend(quote! {
            __p::input::VariantLayout { names: &[#(#names),*], style: __p::input::Style::#style, fields: &[#layouts] },
        });
    }
    let denies_unknown = serde.deny_unknown_fields;
    let expecting = serde
        .expecting
        .as_ref()
        .map_or(quote!(__p::None), |text| quote!(__p::Some(#text)));
    quote! {
        __p::input::RecordLayout {
            owner: #owner,
            framing: __p::input::Framing::#framing,
            variants: &[#variants],
            denies_unknown: #denies_unknown,
            expecting: #expecting,
        }
    }
}

fn field(
    index: usize,
    place: &Place,
    field: &FieldReading,
    all_have_defaults: bool,
) -> TokenStream {
    let (serde, names, mut given) = (&field.serde, &field.names, TokenStream::new());
    let flags = [
        ("defaulted", all_have_defaults || serde.has_default()),
        ("collection", field.is_collection),
        ("with", serde.custom),
        (
            "via",
            matches!(place.source, Source::Field { via: Some(_), .. }),
        ),
        (
            "nested",
            place
                .steps
                .iter()
                .any(|step| matches!(step.action, Action::Nested)),
        ),
        ("stop_at_first", place.stop_at_first),
    ];
    for (name, is_set) in flags {
        let name = Ident::new(name, Span::call_site());
        given.extend(is_set.then(|| quote!(#name: true,)));
    }
    if serde.skipped {
        given.extend(quote!(placement: __p::input::Placement::Skipped,));
    } else if serde.flatten {
        given.extend(quote!(placement: __p::input::Placement::Flattened,));
    }
    let plain = quote!(__p::input::FieldLayout::new(#index, &[#(#names),*]));
    if given.is_empty() {
        quote!(#plain,)
    } else {
        quote!(__p::input::FieldLayout { #given ..#plain },)
    }
}
