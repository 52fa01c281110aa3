//! `impl Validate`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::describe::describe_type;
use super::mappable;
use super::names::{self, any_group, at, local, walk};
use super::rules::{Surroundings, gate, is_async};
use super::simple::{Simple, simple};
use super::tables::Tables;
use crate::model::{DefaultSequence, Place, Rule, Source, ValidatedType};
use crate::syntax::tokens;

pub(crate) fn validate(ty: &ValidatedType) -> TokenStream {
    let steps = match &ty.sequence {
        Some(DefaultSequence::Fixed(steps)) => &steps[..],
        _ => &[],
    };
    let own_rules = syn::parse_quote!(Default);
    let tables = Tables {
        name: &ty.name,
        kind: quote!(Type),
        variants: ty.variants.iter().map(|variant| &variant.name).collect(),
        places: &ty.places,
        sequence: steps
            .iter()
            .map(|step| {
                any_group(if step.is_ident("Self") {
                    &own_rules
                } else {
                    step
                })
            })
            .collect(),
    };
    let name = &ty.name;
    let (impl_generics, type_generics, where_clause) = ty.generics.split_for_impl();
    let (inherent, methods) = match simple(ty) {
        Some(Simple { function, methods }) => (
            Some(quote!(impl #impl_generics #name #type_generics #where_clause { #function })),
            methods,
        ),
        None => (None, methods(ty)),
    };
    let describe = describe_type(ty, |place| surroundings(ty, place.variant, true));
    let normalize = super::normalize::method(ty);
    let mappable = ty.mappable.then(|| mappable::items(ty));
    let items = quote! {
        #tables
        #mappable

        #inherent

        #[automatically_derived]
        impl #impl_generics __validate::Validate for #name #type_generics #where_clause {
            #[inline]
            fn __owner(&self) -> ::core::option::Option<&'static __p::Owner> {
                ::core::option::Option::Some(&__VALIDATE_OWNER)
            }

            #[inline]
            fn __declared() -> ::core::option::Option<&'static __p::Owner> {
                ::core::option::Option::Some(&__VALIDATE_OWNER)
            }

            #methods

            #describe

            #normalize
        }
    };
    names::enclosed(&ty.core, &items)
}

fn methods(ty: &ValidatedType) -> TokenStream {
    let (walk, walk_object, walk_value) = (walk(), walk_object(ty), walk_value(ty));
    quote! {
        #[inline]
        fn __walk<'__v>(&'__v self, #walk: &mut __p::Walk<'_, '__v>) {
            #walk_object
        }

        #walk_value
    }
}

fn walk_object(ty: &ValidatedType) -> TokenStream {
    let (walk, fields) = (
        walk(),
        if ty.variants.is_empty() {
            struct_fields(ty)
        } else {
            enum_fields(ty)
        },
    );
    let on_type: Vec<_> = ty
        .places
        .iter()
        .filter(|place| place.variant.is_none() && place.member().is_none())
        .collect();
    let surroundings = surroundings(ty, None, false);
    let any_async = on_type
        .iter()
        .any(|place| matches!(place.source, Source::Whole) && place.has_rule(is_async));
    let on_type = gate(
        any_async,
        on_type
            .iter()
            .flat_map(|place| {
                [
                    announce_variant(ty, place),
                    surroundings.place(place, &quote!(self)),
                ]
            })
            .collect(),
    );
    let rules = quote!(|#walk| { #fields #on_type });
    match &ty.sequence {
        None | Some(DefaultSequence::Fixed(_)) if ty.mappable => mappable::enter(None, &rules),
        Some(DefaultSequence::Fixed(_)) => {
            quote!(#walk.object_in_steps(__VALIDATE_OWNER.sequence, &mut #rules);)
        }
        Some(DefaultSequence::ChosenBy(chooser)) => {
            let sequence = local("__sequence", chooser.span());
            let choose =
                quote_spanned!(at(chooser.span())=> |#sequence| { (#chooser)(self, #sequence); });
            if ty.mappable {
                return mappable::enter(Some(&choose), &rules);
            }
            quote!(#walk.object_choosing_steps(&#choose, &mut #rules);)
        }
        None if ty
            .places
            .iter()
            .any(|place| place.has_rule(Rule::may_cascade)) =>
        {
            quote!(#walk.object(#rules);)
        }
        None => quote!(#walk.leaf(#rules);),
    }
}

/// Matches a variant, and binds its fields to the names that [`borrow`] gives.
fn pattern(ty: &ValidatedType, variant: usize) -> TokenStream {
    let name = &ty.variants[variant].name;
    let bindings = fields_of(ty, Some(variant)).map(|(index, place)| {
        let (member, binding) = (place.member(), borrow(index, place));
        quote!(#member: #binding)
    });
    quote!(Self::#name { #(#bindings),* })
}

/// A user's rule on an enum may name a field, which several variants can have.
fn announce_variant(ty: &ValidatedType, place: &Place) -> TokenStream {
    if ty.variants.is_empty() || !(ty.mappable || place.has_rule(Rule::is_users)) {
        return TokenStream::new();
    }
    let (walk, variants) = (walk(), ty.variants.iter().map(|variant| &variant.name));
    let names = variants.clone().map(|name| name.unraw().to_string());
    quote!(#walk.in_variant(match self { #(Self::#variants { .. } => #names,)* });)
}

fn struct_fields(ty: &ValidatedType) -> TokenStream {
    let surroundings = surroundings(ty, None, false);
    fields_of(ty, None)
        .map(|(index, place)| surroundings.place(place, &borrow(index, place)))
        .collect()
}

fn enum_fields(ty: &ValidatedType) -> TokenStream {
    let arms = (0..ty.variants.len()).map(|variant| {
        let (pattern, surroundings) =
            (pattern(ty, variant), surroundings(ty, Some(variant), false));
        let places = ty
            .places
            .iter()
            .enumerate()
            .filter(|(_, place)| place.variant == Some(variant));
        let rules = places.map(|(index, place)| surroundings.place(place, &borrow(index, place)));
        quote!(#pattern => { #(#rules)* })
    });
    quote!(match self { #(#arms)* })
}

/// The rules of each field once more, for `validate_value`, which has no `self`.
fn walk_value(ty: &ValidatedType) -> TokenStream {
    let [index_name, given, typed] =
        ["__place", "__given", "__typed"].map(|name| local(name, Span::call_site()));
    let (walk, plan) = (walk(), ty.mappable.then(mappable::find_plan));
    let arms = ty.places.iter().enumerate().filter_map(|(index, place)| {
        let Source::Field { ty: field_type, via, .. } = &place.source else { return None };
        let via_needs_self = tokens::variables(quote!(#via)).iter().any(|name| name == "self");
        let rules = if via_needs_self { TokenStream::new() } else { surroundings(ty, place.variant, true).place(place, &quote!(#typed)) };
        Some(if rules.is_empty() {
            quote!(#index => #given.is::<#field_type>(),)
        } else {
            quote! {
                #index => match (#given.downcast_ref::<#field_type>(), #walk) {
                    (::core::option::Option::Some(#typed), ::core::option::Option::Some(#walk)) => { #plan #rules true }
                    (#typed, _) => #typed.is_some(),
                },
            }
        })
    });
    quote! {
        #[inline]
        fn __walk_value<'__v>(
            #index_name: ::core::primitive::usize,
            #given: &'__v dyn ::core::any::Any,
            #walk: ::core::option::Option<&mut __p::Walk<'_, '__v>>,
        ) -> ::core::primitive::bool
        where
            Self: ::core::marker::Sized + 'static,
        {
            match #index_name { #(#arms)* _ => false }
        }
    }
}

fn fields_of(ty: &ValidatedType, variant: Option<usize>) -> impl Iterator<Item = (usize, &Place)> {
    ty.places
        .iter()
        .enumerate()
        .filter(move |(_, place)| place.variant == variant && place.member().is_some())
}

/// An expression that borrows the value at a place. In an enum, the `match` has bound it.
fn borrow(index: usize, place: &Place) -> TokenStream {
    match (place.member(), place.variant) {
        (None, _) => quote!(self),
        (Some(member), None) => quote!(&self.#member),
        (Some(_), Some(_)) => {
            let binding = local(&format!("__field{index}"), Span::call_site());
            quote!(#binding)
        }
    }
}

pub(super) fn surroundings(
    ty: &ValidatedType,
    variant: Option<usize>,
    value_alone: bool,
) -> Surroundings {
    Surroundings {
        receiver: (!value_alone).then(Span::call_site),
        siblings: fields_of(ty, variant)
            .map(|(index, place)| (place.name.clone(), borrow(index, place)))
            .collect(),
        siblings_are_variables: variant.is_some(),
        hides_ctx: false,
        value_alone,
        mappable: ty.mappable,
    }
}
