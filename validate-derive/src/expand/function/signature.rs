//! The few changes that a contract makes to a signature.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, FnArg, Lifetime, Path, Signature, WherePredicate, parse_quote};

use super::checks::Holding;
use crate::model::Contract;

pub(super) fn add_bounds(contract: &Contract, sig: &mut Signature) {
    let Some(bounds) = &contract.bounds else {
        return;
    };
    for bound in &bounds.predicates {
        let bound = standing_alone(bound, &contract.options.shared.core);
        sig.generics.make_where_clause().predicates.push(bound);
    }
}

pub(super) fn require_sized(sig: &mut Signature) {
    let bounds = &mut sig.generics.make_where_clause().predicates;
    bounds.push(parse_quote!(Self: ::core::marker::Sized));
}

/// Puts a variable in place of each pattern whose whole argument is needed.
pub(super) fn name_patterns(contract: &Contract, sig: &mut Signature, holding: Holding) {
    for (input, parameter) in sig.inputs.iter_mut().zip(&contract.parameters) {
        let variable = &parameter.variable;
        match input {
            FnArg::Typed(typed) if holding == Holding::Whole || holding.unpacks(parameter) => {
                *typed.pat = parse_quote!(#variable);
            }
            _ => {}
        }
    }
}

/// A bound as a `where` clause takes it: no import is in scope there, and no lifetime may be elided.
fn standing_alone(bound: &WherePredicate, core: &Path) -> WherePredicate {
    let mut lifetimes = Vec::new();
    let bound = spell_out(bound.to_token_stream(), core, &mut lifetimes);
    if lifetimes.is_empty() {
        parse_quote!(#bound)
    } else {
        parse_quote!(for<#(#lifetimes),*> #bound)
    }
}

fn spell_out(tokens: TokenStream, core: &Path, lifetimes: &mut Vec<Lifetime>) -> TokenStream {
    fn fresh(lifetimes: &mut Vec<Lifetime>) -> Lifetime {
        let lifetime = Lifetime::new(&format!("'__any{}", lifetimes.len()), Span::call_site());
        lifetimes.push(lifetime.clone());
        lifetime
    }
    let is_tick =
        |token: &TokenTree| matches!(token, TokenTree::Punct(tick) if tick.as_char() == '\'');
    let is_blank = |token: &TokenTree| matches!(token, TokenTree::Ident(name) if name == "_");
    let (mut tokens, mut out) = (tokens.into_iter().peekable(), TokenStream::new());
    while let Some(token) = tokens.next() {
        match &token {
            TokenTree::Ident(name) if name == "__validate" => core.to_tokens(&mut out),
            TokenTree::Punct(and)
                if and.as_char() == '&' && !tokens.peek().is_some_and(is_tick) =>
            {
                let lifetime = fresh(lifetimes);
                out.extend(quote!(&#lifetime));
            }
            tick if is_tick(tick) && tokens.next_if(is_blank).is_some() => {
                fresh(lifetimes).to_tokens(&mut out);
            }
            TokenTree::Group(group) => {
                let inner = spell_out(group.stream(), core, lifetimes);
                Group::new(group.delimiter(), inner).to_tokens(&mut out);
            }
            _ => token.to_tokens(&mut out),
        }
    }
    out
}

/// Generated code reads even those parameters that the author marked as unused.
pub(super) fn allowance(contract: &Contract) -> Option<Attribute> {
    let mut names = contract.bindings().into_iter();
    let is_marked = names.any(|name| name.to_string().starts_with('_'));
    is_marked.then(|| parse_quote!(#[allow(clippy::used_underscore_binding)]))
}
