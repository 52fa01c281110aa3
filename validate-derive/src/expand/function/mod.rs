//! `#[validated]`: the checks around a function's body.

mod body;
mod checks;
mod companions;
mod signature;
mod traits;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Block, ImplItem, ItemImpl, Signature};

use self::checks::Holding;
use self::companions::companions;
use crate::model::{Contract, Method, Validated};

pub(crate) fn validated(item: Validated) -> TokenStream {
    match item {
        Validated::Function(mut item, contract) => {
            let companions = companions(&contract, &item.attrs, Some(&item.vis), &item.sig);
            guard(&contract, &mut item.attrs, &mut item.sig, &mut item.block);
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
                Some(&method.vis),
                &method.sig,
            ));
            guard(
                contract,
                &mut method.attrs,
                &mut method.sig,
                &mut method.block,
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
fn guard(contract: &Contract, attrs: &mut Vec<Attribute>, sig: &mut Signature, block: &mut Block) {
    if contract.has_rules() {
        attrs.extend(signature::allowance(contract));
        signature::add_bounds(contract, sig);
        signature::name_patterns(contract, sig, Holding::Declared);
        *block = body::guarded(contract, sig, block, Holding::Declared);
    }
}
