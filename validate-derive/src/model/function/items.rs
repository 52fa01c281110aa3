//! The items that take `#[validated]`.

use proc_macro2::TokenStream;
use syn::{
    Attribute, ImplItem, Item, ItemFn, ItemImpl, ItemTrait, Meta, Signature, TraitItem, TraitItemFn,
};

use super::contract::{Block, Contract, take_attributes};
use super::options::Shared;
use crate::diagnostics::Errors;
use crate::syntax::Arg;

/// An item with its rules taken off.
pub(crate) enum Validated {
    Function(Box<ItemFn>, Box<Contract>),
    Trait(ItemTrait, Vec<Method>),
    Impl(ItemImpl, Vec<Method>),
    /// Something that cannot have a contract, to be emitted as it is.
    Other(TokenStream),
}

/// The contract of the item at this position in its trait or `impl`, if that is a function.
pub(crate) type Method = Option<Contract>;

impl Validated {
    pub(crate) fn check(args: TokenStream, item: TokenStream, errors: &mut Errors) -> Self {
        let mut args = errors.keep(Arg::list(args)).unwrap_or_default();
        match syn::parse2(item.clone()) {
            Ok(Item::Fn(mut function)) => {
                args.extend(take_arguments(&mut function.attrs, errors));
                let contract = Contract::check(args, &mut function.sig, None, errors);
                Self::Function(Box::new(function), Box::new(contract))
            }
            Ok(Item::Trait(item)) => Self::of_trait(item, &Shared::of_block(args, errors), errors),
            Ok(Item::Impl(item)) => Self::of_impl(item, &Shared::of_block(args, errors), errors),
            _ => Self::Other(misplaced(item, errors)),
        }
    }

    fn of_trait(mut item: ItemTrait, shared: &Shared, errors: &mut Errors) -> Self {
        let block = Block {
            shared,
            generics: &item.generics,
            implements_trait: false,
        };
        let methods = item.items.iter_mut().map(|item| match item {
            TraitItem::Fn(method) => Some(block.method(&mut method.attrs, &mut method.sig, errors)),
            _ => None,
        });
        let methods = methods.collect();
        Self::Trait(item, methods)
    }

    fn of_impl(mut item: ItemImpl, shared: &Shared, errors: &mut Errors) -> Self {
        let block = Block {
            shared,
            generics: &item.generics,
            implements_trait: item.trait_.is_some(),
        };
        let methods = item.items.iter_mut().map(|item| match item {
            ImplItem::Fn(method) => Some(block.method(&mut method.attrs, &mut method.sig, errors)),
            ImplItem::Macro(call) if block.implements_trait => {
                errors.at(
                    &call.mac.path,
                    "a method that this macro writes would escape the trait's rules; let the macro write the whole `impl`",
                );
                None
            }
            _ => None,
        });
        let methods = methods.collect();
        Self::Impl(item, methods)
    }
}

impl Block<'_> {
    fn method(
        &self,
        attrs: &mut Vec<Attribute>,
        sig: &mut Signature,
        errors: &mut Errors,
    ) -> Contract {
        Contract::check(take_arguments(attrs, errors), sig, Some(self), errors)
    }
}

/// Removes each `#[validated(…)]`, and returns what they say.
fn take_arguments(attrs: &mut Vec<Attribute>, errors: &mut Errors) -> Vec<Arg> {
    let is_ours = |attr: &Attribute| {
        let last = attr.path().segments.last();
        last.is_some_and(|last| last.ident == "validated")
    };
    let mut args = Vec::new();
    for attr in take_attributes(attrs, is_ours) {
        if !matches!(attr.meta, Meta::Path(_)) {
            args.extend(errors.keep(Arg::list_in(&attr)).unwrap_or_default());
        }
    }
    args
}

/// Reports the attribute, and returns the item without what would cause further errors.
fn misplaced(item: TokenStream, errors: &mut Errors) -> TokenStream {
    let mut report =
        |problem| errors.push(syn::Error::new(proc_macro2::Span::call_site(), problem));
    let Ok(mut method) = syn::parse2::<TraitItemFn>(item.clone()) else {
        report(
            "`#[validated]` goes on a function, a trait or an `impl`; a type takes `#[derive(Validate)]`",
        );
        return item;
    };
    report("put `#[validated]` on the trait too, so that the rules reach its implementations");
    Contract::check(Vec::new(), &mut method.sig, None, &mut Errors::default());
    quote::quote!(#method)
}
