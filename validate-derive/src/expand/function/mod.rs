//! `#[validated]`: the checks around a function's body.

mod body;
mod checks;
mod companions;
mod handover;
mod signature;
mod traits;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Block, ImplItem, ItemImpl, Signature};

use self::checks::Holding;
use self::companions::companions;
use self::handover::{Handover, may_intercept};
use crate::model::{Contract, Method, Validated};

pub(crate) fn validated(item: Validated) -> TokenStream {
    match item {
        Validated::Function(mut item, contract) => {
            let companions = companions(&contract, &item.attrs, Some(&item.vis), &item.sig);
            guard(
                &contract,
                &mut item.attrs,
                &mut item.sig,
                &mut item.block,
                Handover::Neither,
            );
            quote!(#item #companions)
        }
        Validated::Trait(item, methods) => traits::declaration(item, &methods),
        Validated::Impl(item, methods) => implementation(item, &methods),
        Validated::Other(item) => item,
    }
}

fn implementation(mut item: ItemImpl, methods: &[Method]) -> TokenStream {
    let mut added = TokenStream::new();
    let marker = traits::marker_in(&item).filter(|_| !item.attrs.iter().any(may_intercept));
    for pair in item.items.iter_mut().zip(methods) {
        if let (ImplItem::Fn(method), Some(contract)) = pair {
            added.extend(companions(
                contract,
                &method.attrs,
                Some(&method.vis),
                &method.sig,
            ));
            let marker = marker
                .as_ref()
                .filter(|_| !method.attrs.iter().any(may_intercept));
            guard(
                contract,
                &mut method.attrs,
                &mut method.sig,
                &mut method.block,
                marker.map_or(Handover::Neither, Handover::Gives),
            );
        }
    }
    item.items.push(ImplItem::Verbatim(added));
    if item.trait_.is_some() {
        traits::implement(&mut item);
    }
    item.into_token_stream()
}

/// Puts the checks around the body of a function.
fn guard(
    contract: &Contract,
    attrs: &mut Vec<Attribute>,
    sig: &mut Signature,
    block: &mut Block,
    handover: Handover,
) {
    if contract.has_rules() {
        attrs.extend(signature::allowance(contract));
        signature::add_bounds(contract, sig);
        signature::name_patterns(contract, sig, Holding::Declared);
        *block = body::guarded(contract, sig, block, Holding::Declared, handover);
    }
}
