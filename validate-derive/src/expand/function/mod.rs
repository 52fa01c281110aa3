//! `#[validated]`: the checks around a function's body.

mod body;
mod checks;
mod signature;
mod traits;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Block, ImplItem, ItemImpl, Signature, Visibility};

use self::checks::Holding;
use crate::model::{Contract, Method, Validated};

pub(crate) fn validated(item: Validated) -> TokenStream {
    match item {
        Validated::Function(mut item, contract) => {
            let companions = companions(&contract, &item.attrs, &item.vis, &item.sig);
            guard(&contract, &mut item.sig, &mut item.block);
            quote!(#item #companions)
        }
        Validated::Trait(item, methods) => traits::declaration(item, &methods),
        Validated::Impl(item, methods) => implementation(item, &methods),
        Validated::Other(item) => item,
    }
}

fn implementation(mut item: ItemImpl, methods: &[Method]) -> TokenStream {
    let mut added = TokenStream::new();
    for pair in item.items.iter_mut().zip(methods) {
        if let (ImplItem::Fn(method), Some(contract)) = pair {
            added.extend(companions(
                contract,
                &method.attrs,
                &method.vis,
                &method.sig,
            ));
            guard(contract, &mut method.sig, &mut method.block);
        }
    }
    item.items.push(ImplItem::Verbatim(added));
    if item.trait_.is_some() {
        traits::implement(&mut item);
    }
    item.into_token_stream()
}

/// Puts the checks around the body of a function.
fn guard(contract: &Contract, sig: &mut Signature, block: &mut Block) {
    if !contract.places.is_empty() {
        signature::add_bounds(contract, sig);
        signature::name_patterns(contract, sig, Holding::Declared);
        *block = body::guarded(contract, sig, block, Holding::Declared);
    }
}

/// The further functions that the options ask for.
fn companions(
    contract: &Contract,
    attrs: &[Attribute],
    vis: &Visibility,
    sig: &Signature,
) -> TokenStream {
    let cfgs: Vec<_> = attrs
        .iter()
        .filter(|attr| attr.path().is_ident("cfg"))
        .collect();
    let parameters_fn = contract.options.parameters_fn.iter().map(|name| {
        let doc = format!(
            "Checks arguments for `{}`, without calling it.\n\n# Errors\n\nEvery rule on its parameters that does not hold.",
            contract.name
        );
        let sig = signature::of_parameters_fn(contract, sig, name);
        let body = body::parameters_alone(contract);
        quote!(#[doc = #doc] #(#cfgs)* #vis #sig #body)
    });
    parameters_fn.collect()
}
