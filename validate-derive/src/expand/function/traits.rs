//! Contracts on traits.
//!
//! Each method of the trait becomes a provided one, which runs the checks around a call to a hidden
//! twin. An `impl` supplies the twins. So the rules are compiled where they are written, and every
//! way of calling the method goes through them.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{
    Attribute, Block, FnArg, GenericParam, ImplItem, ItemImpl, ItemTrait, Meta, ReceiverKind,
    ReturnType, Safety, Signature, TraitItem, TraitItemFn, parse_quote,
};

use super::checks::Holding;
use super::companions::companions;
use super::handover::Handover;
use super::{body, signature};
use crate::model::{Contract, Method};
use crate::syntax::Arg;

/// The attributes that speak to callers.
const FOR_CALLERS: &[&str] = &["doc", "deprecated", "must_use"];
/// The attributes that a method and its twin both need.
const FOR_BOTH: &[&str] = &["cfg", "allow", "track_caller"];

/// A method that only the attribute supplies. Its name is the compiler's error message.
fn marker() -> TokenStream {
    quote!(__put_the_validated_attribute_on_this_impl)
}

/// The path to the marker, if this is the `impl` of a trait.
pub(super) fn marker_in(item: &ItemImpl) -> Option<TokenStream> {
    let ((this_trait, _), marker) = (item.trait_.as_ref()?, marker());
    Some(quote!(<Self as #this_trait>::#marker))
}

pub(super) fn declaration(mut item: ItemTrait, methods: &[Method]) -> TokenStream {
    let (name, (_, arguments, _)) = (&item.ident, item.generics.split_for_impl());
    let (this_trait, marker) = (quote!(<Self as #name #arguments>), marker());
    let mut added = quote!(#[doc(hidden)] fn #marker(&self););
    for pair in item.items.iter_mut().zip(methods) {
        if let (TraitItem::Fn(method), Some(contract)) = pair {
            added.extend(companions(contract, &method.attrs, None, &method.sig));
            split_off_twin(method).to_tokens(&mut added);
            provide(method, contract, &this_trait);
        }
    }
    item.items.push(TraitItem::Verbatim(added));
    item.into_token_stream()
}

/// Turns the methods of an `impl` into the twins.
pub(super) fn implement(item: &mut ItemImpl) {
    for item in &mut item.items {
        if let ImplItem::Fn(method) = item {
            rename(&mut method.attrs, &mut method.sig);
        }
    }
    let marker = marker();
    item.items
        .push(parse_quote!(#[doc(hidden)] fn #marker(&self) {}));
}

/// The twin gets the default body, and the attributes that are about it.
fn split_off_twin(method: &mut TraitItemFn) -> TraitItemFn {
    let is_among =
        |attr: &Attribute, names: &[&str]| names.iter().any(|name| attr.path().is_ident(name));
    let mut twin = method.clone();
    if method.default.is_some() {
        twin.attrs.retain(|attr| !is_among(attr, FOR_CALLERS));
        let stays = |attr: &Attribute| is_among(attr, FOR_CALLERS) || is_among(attr, FOR_BOTH);
        method.attrs.retain(stays);
    } else {
        twin.attrs.retain(|attr| is_among(attr, FOR_BOTH));
    }
    rename(&mut twin.attrs, &mut twin.sig);
    twin
}

fn rename(attrs: &mut Vec<Attribute>, sig: &mut Signature) {
    let name = sig.ident.unraw().to_string();
    attrs
        .iter_mut()
        .for_each(|attr| keep_span_name(attr, &name));
    attrs.insert(0, parse_quote!(#[doc(hidden)]));
    sig.ident = twin_of(&sig.ident);
}

fn twin_of(method: &Ident) -> Ident {
    format_ident!(
        "__unchecked_{method}",
        method = method.unraw(),
        span = method.span()
    )
}

/// `tracing::instrument` would name its span after the twin.
fn keep_span_name(attr: &mut Attribute, name: &str) {
    let path = attr.path().clone();
    if path
        .segments
        .last()
        .is_none_or(|last| last.ident != "instrument")
    {
        return;
    }
    let given = match &attr.meta {
        Meta::List(list) => list.tokens.clone(),
        _ => TokenStream::new(),
    };
    let names_span = |arg: &Arg| arg.is("name") || matches!(arg, Arg::Expr(_));
    if Arg::list(given.clone()).is_ok_and(|args| !args.iter().any(names_span)) {
        attr.meta = parse_quote!(#path(name = #name, #given));
    }
}

/// Gives the method the body that checks the contract around a call to the twin.
fn provide(method: &mut TraitItemFn, contract: &Contract, this_trait: &TokenStream) {
    let sig = &mut method.sig;
    signature::add_bounds(contract, sig);
    signature::name_patterns(contract, sig, Holding::Whole);
    if let Some(FnArg::Receiver(receiver)) = sig.inputs.first_mut() {
        receiver.mutability = None;
    }
    if moves_self(sig) {
        signature::require_sized(sig);
    }
    let call = call_twin(contract, sig, this_trait);
    method.attrs.extend(signature::allowance(contract));
    method.semi_token = None;
    method.default = Some(if contract.has_rules() {
        let marker = marker();
        let marker = quote!(#this_trait::#marker);
        body::guarded(
            contract,
            sig,
            &call,
            Holding::Whole,
            Handover::Receives(&marker),
        )
    } else {
        call
    });
}

fn call_twin(contract: &Contract, sig: &Signature, this_trait: &TokenStream) -> Block {
    let generics = sig.generics.params.iter().filter_map(|param| match param {
        GenericParam::Type(param) => Some(&param.ident),
        GenericParam::Const(param) => Some(&param.ident),
        GenericParam::Lifetime(_) => None,
    });
    let arguments = contract.parameters.iter().map(|parameter| {
        let (cfgs, variable) = (&parameter.cfgs, &parameter.variable);
        quote!(#(#cfgs)* #variable)
    });
    let (twin, wait) = (twin_of(&sig.ident), sig.asyncness.map(|_| quote!(.await)));
    let call = quote!(#this_trait::#twin::<#(#generics),*>(#(#arguments),*) #wait);
    match sig.safety {
        Safety::Unsafe(_) => parse_quote!({ unsafe { #call } }),
        _ => parse_quote!({ #call }),
    }
}

/// Whether the method takes or returns a `Self`, which a body can do only if that is `Sized`.
fn moves_self(sig: &Signature) -> bool {
    let is_self = |ty: &syn::Type| ty.to_token_stream().to_string() == "Self";
    let takes = sig.inputs.iter().any(|input| match input {
        FnArg::Typed(typed) => is_self(&typed.ty),
        FnArg::Receiver(receiver) => match &receiver.kind {
            ReceiverKind::Typed(_, ty) => is_self(ty),
            kind => matches!(kind, ReceiverKind::Value),
        },
    });
    takes || matches!(&sig.output, ReturnType::Type(_, ty) if is_self(ty))
}
