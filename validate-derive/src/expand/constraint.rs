//! `impl Constraint`, and the validators of a composed constraint.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

use super::bindings::{Bindings, Receiver};
use super::describe::{describer, description};
use super::names::{self, local, value, walk};
use super::rules::{Level, statements};
use super::tables::Tables;
use crate::model::{Composition, ConstraintType, Rule, member_name};
use crate::syntax::tokens::snake_case;

pub(crate) fn constraint(ty: &ConstraintType) -> TokenStream {
    let (name, params, composed) = (&ty.name, local("__params", Span::call_site()), composed(ty));
    let (impl_generics, type_generics, where_clause) = ty.generics.split_for_impl();
    let code = ty.code.as_ref().map_or_else(
        || snake_case(&name.unraw().to_string()).to_token_stream(),
        ToTokens::to_token_stream,
    );
    let (message, translations) = (ty.message.iter(), ty.translations.iter());
    let (fields, field_names) = (&ty.fields, ty.fields.iter().map(member_name));
    let parts = ty.composition.as_ref().map(describe_parts);
    let mut rules = ty
        .composition
        .iter()
        .flat_map(|composition| &composition.parts.rules);
    let cascades = rules
        .any(|rule| rule.contains(&Rule::may_cascade))
        .then(|| {
            quote!(
                #[inline(always)]
                fn __cascades(&self) -> ::core::primitive::bool {
                    true
                }
            )
        });
    let items = quote! {
        #[automatically_derived]
        impl #impl_generics __validate::Constraint for #name #type_generics #where_clause {
            fn code(&self) -> &'static ::core::primitive::str {
                #code
            }

            #(fn message(&self) -> &'static ::core::primitive::str {
                #message
            })*

            #(fn translations(&self) -> &'static [(&'static ::core::primitive::str, &'static ::core::primitive::str)] {
                #translations
            })*

            fn params(&self, #params: &mut __validate::Params) {
                #(__p::Param::of(&self.#fields).add(#field_names, &self.#fields, #params);)*
            }

            #parts
            #cascades
        }

        #composed
    };
    names::enclosed(&ty.core, &items)
}

fn composed(ty: &ConstraintType) -> Option<TokenStream> {
    let composition = ty.composition.as_ref()?;
    let (name, targets) = (&ty.name, &composition.targets);
    let places = std::slice::from_ref(&composition.parts);
    let tables = Tables::new(name, "Composition", places);
    let (impl_generics, type_generics, where_clause) = ty.generics.split_for_impl();
    let (walk, value, ctx) = (
        walk(),
        value(Span::call_site()),
        local("__ctx", Span::call_site()),
    );
    let parts = statements(
        &Bindings::new(Receiver::Own),
        &composition.parts.rules,
        Level::Part,
    );
    let report = if composition.single_violation {
        quote!(report_one)
    } else {
        quote!(report_all)
    };
    Some(quote! {
        #tables

        #(
            #[automatically_derived]
            impl #impl_generics __p::Composed<#targets> for #name #type_generics #where_clause {
                #[inline]
                fn parts_hold(&self, #value: ::core::option::Option<&#targets>, #ctx: &mut __validate::Context<'_>) -> ::core::primitive::bool {
                    let #value = &#value;
                    __p::#report(#ctx, &mut |#walk| { #parts })
                }
            }

            #[automatically_derived]
            impl #impl_generics __validate::ConstraintValidator<#targets> for #name #type_generics #where_clause {
                #[inline]
                fn is_valid(&self, #value: &#targets, #ctx: &mut __validate::Context<'_>) -> ::core::primitive::bool {
                    __p::Composed::<#targets>::parts_hold(self, ::core::option::Option::Some(#value), #ctx)
                }

                #[inline]
                fn is_null_valid(&self, #ctx: &mut __validate::Context<'_>) -> ::core::primitive::bool {
                    __p::Composed::<#targets>::parts_hold(self, ::core::option::Option::None, #ctx)
                }
            }
        )*
    })
}

fn describe_parts(composition: &Composition) -> TokenStream {
    let describer = describer();
    let single = composition
        .single_violation
        .then(|| quote!(#describer.single_violation();));
    let places = std::slice::from_ref(&composition.parts);
    let description = description(&quote!(""), places, &quote!(#single), |_| {
        Bindings::new(Receiver::Own)
    });
    quote! {
        #[inline]
        fn __parts(&self) -> ::core::option::Option<__p::Describer> {
            ::core::option::Option::Some(#description)
        }
    }
}
