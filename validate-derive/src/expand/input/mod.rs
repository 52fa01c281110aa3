//! What a type gets when a feature for input is on: its outline, by which `Input` takes it apart.

mod layout;
mod reads;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};

use super::fields::Fields;
use super::names::local;
use crate::model::{Borrowing, FieldReading, Kind, Place, Rule, Source, ValidatedType};
use crate::syntax::tokens::mentions;
pub(super) use reads::function;

/// The fields of a struct or variant, each with the position of its place.
fn fields_of(fields: Fields<'_>) -> Vec<(usize, &Place, &FieldReading)> {
    let (mut all, variants) = (Vec::new(), &fields.ty.reading.variants);
    if let Some(variant) = variants.get(fields.variant.unwrap_or(0)) {
        for ((index, place), field) in fields.all().into_iter().zip(&variant.fields) {
            all.push((index, place, field));
        }
    }
    all
}

/// `__outline` and `__reading`.
pub(super) fn methods(ty: &ValidatedType) -> TokenStream {
    let [place, reads] = ["__place", "__reads"].map(|name| local(name, Span::call_site()));
    let (layout, name, mut arms) = (layout::record(ty), &ty.name, TokenStream::new());
    for fields in Fields::of(ty) {
        for (index, place, field) in fields_of(fields) {
            if let Some(outline) = outline_of(place, field, &reads::owner(ty)) {
                arms.extend(quote!(#index => #outline,));
            }
        }
    }
    // Without `Self`, its lifetimes are inferred: they become that of the document.
    let this = if ty.reading.lends {
        quote!(#name)
    } else {
        quote!(Self)
    };
    let reading = reads::method(ty);
    quote! {
        #reading

        #[inline]
        fn __outline() -> __p::input::Outline {
            static __VALIDATE_LAYOUT: __p::input::RecordLayout = #layout;
            __p::input::Outline::of::<Self>(
                &__VALIDATE_LAYOUT,
                |#place| match #place { #arms _ => __p::input::Outline::opaque() },
                |#reads| #this::__validate_read(#reads),
            )
        }
    }
}

fn outline_of(place: &Place, field: &FieldReading, owner: &TokenStream) -> Option<TokenStream> {
    const PLAIN: &[&str] = &[
        "Option", "Vec", "String", "str", "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64",
        "isize", "u8", "u16", "u32", "u64", "usize",
    ];
    let Source::Field { ty, .. } = &place.source else {
        return None;
    };
    // Each probe costs build time.
    if !mentions(ty.to_token_stream(), &|name| {
        !PLAIN.iter().any(|plain| name == plain)
    }) {
        return None;
    }
    let mut outline = quote!(__p::input::outline::<#ty>().find());
    if place.has_rule(Rule::is_descent) && field.borrowing == Borrowing::Nothing {
        // A map may hold another behind an alias.
        let has_map = ty.to_token_stream().to_string().contains("Map");
        let element = &field.element;
        let first = if place.has_rule(|rule| matches!(rule.kind, Kind::Each(_) | Kind::Keys(_))) {
            quote!(first_keys::<#owner, #ty>())
        } else {
            quote!(cascaded_keys::<#owner, #ty, #element>().find())
        };
        let probes = [first, quote!(last_keys::<#owner, #ty>())];
        for probe in probes.iter().take(1 + usize::from(has_map)) {
            outline.extend(quote! {
                .with_keys(__p::input::#probe.by_display())
                .with_keys(__p::input::#probe.by_debug())
            });
        }
    }
    Some(outline)
}
