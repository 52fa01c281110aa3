//! The further functions that `parameters_fn` and `descriptor_fn` ask for.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Attribute, Signature, Type, Visibility, parse_quote};

use super::checks::{Holding, bindings_of};
use super::{body, signature};
use crate::expand::bindings::Bindings;
use crate::expand::describe::description;
use crate::model::Contract;

/// `vis` is `None` in a trait.
pub(super) fn companions(
    contract: &Contract,
    attrs: &[Attribute],
    vis: Option<&Visibility>,
    sig: &Signature,
) -> TokenStream {
    let cfgs = attrs.iter().filter(|attr| attr.path().is_ident("cfg"));
    let (head, function) = (quote!(#(#cfgs)* #vis), contract.name.unraw());
    let mut companions = TokenStream::new();
    if let Some(name) = &contract.options.parameters_fn {
        let doc = format!(
            "Checks arguments for `{function}`, without calling it.\n\n# Errors\n\nEvery rule on its parameters that does not hold."
        );
        let sig = with_generics(lending(contract, name), contract, sig);
        let (allowance, body) = (
            signature::allowance(contract),
            body::parameters_alone(contract),
        );
        companions.extend(quote!(#[doc = #doc] #allowance #head #sig #body));
    }
    if let Some(name) = &contract.options.descriptor_fn {
        let (doc, core) = (
            format!("The rules of `{function}`."),
            &contract.options.shared.core,
        );
        let mut sig = with_generics(
            parse_quote!(fn #name() -> #core::metadata::Descriptor),
            contract,
            sig,
        );
        if vis.is_none() {
            // Without a receiver, it would keep the trait from being `dyn`.
            signature::require_sized(&mut sig);
        }
        let body = describe(contract);
        companions.extend(quote!(#[doc = #doc] #head #sig { #body }));
    }
    companions
}

fn with_generics(mut companion: Signature, contract: &Contract, original: &Signature) -> Signature {
    companion.generics = original.generics.clone();
    signature::add_bounds(contract, &mut companion);
    companion
}

/// A signature that takes a reference to each argument.
fn lending(contract: &Contract, name: &Ident) -> Signature {
    let inputs = contract.parameters.iter().map(|parameter| {
        let (cfgs, variable) = (&parameter.cfgs, &parameter.variable);
        match &parameter.referent {
            _ if parameter.is_receiver() => quote!(&#variable),
            sum @ Type::ImplTrait(opaque) if opaque.bounds.len() > 1 => {
                quote!(#(#cfgs)* #variable: &(#sum))
            }
            ty => quote!(#(#cfgs)* #variable: &#ty),
        }
    });
    let core = &contract.options.shared.core;
    parse_quote!(fn #name(#(#inputs),*) -> ::core::result::Result<(), #core::Violations>)
}

fn describe(contract: &Contract) -> TokenStream {
    let (tables, name) = (body::tables(contract), contract.name.unraw().to_string());
    let path = quote!(::core::concat!(::core::module_path!(), "::", #name));
    // There are no arguments here, so a rule that reads one is described by its name alone.
    let without_arguments = |_: &_| Bindings {
        siblings_are_variables: true,
        ..bindings_of(contract, Holding::Whole)
    };
    let describer = description(
        &path,
        &contract.places,
        &TokenStream::new(),
        without_arguments,
    );
    quote!(#tables __p::Describer::finish(#describer))
}
