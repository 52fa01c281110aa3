//! The rules of one place, inside what its options put around them.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Expr;

use super::bindings::Bindings;
use super::mappable;
use super::names::{value, walk};
use super::rules::{Level, gated, is_due, statements};
use crate::model::{Kind, Place, Rule, Source};
use crate::syntax::tokens;

/// The rules of `place`. `borrow` borrows the field, or else the owner.
pub(super) fn rules_on(bindings: &Bindings, place: &Place, borrow: &TokenStream) -> TokenStream {
    if !place.has_rules() {
        return TokenStream::new();
    }
    let (value, rules) = (
        value(proc_macro2::Span::call_site()),
        rules_of(bindings, place),
    );
    quote!({ let #value = #borrow; #rules })
}

/// The same where the value is bound already.
pub(super) fn rules_of(bindings: &Bindings, place: &Place) -> TokenStream {
    let (walk, value) = (walk(), value(proc_macro2::Span::call_site()));
    let mut body = match &place.mapping {
        Some(mapping) => mappable::statements(bindings, place, mapping),
        None => statements(bindings, &place.rules, Level::Place),
    };
    // All rules on the type share one gate, which their caller sets.
    if !matches!(place.source, Source::Whole) {
        body = gated(&place.rules, body);
    }
    let lend = |call: TokenStream, when: Option<&Expr>| {
        let due = any_is_due(bindings, place, when);
        quote!(if #due { __p::lend(#call).to(#walk, |#value, #walk| { #body }); })
    };
    let mut body = match &place.source {
        Source::Field { via: Some(via), .. } => {
            let needs = bindings.needs(&tokens::variables(via.to_token_stream()), None);
            needs.statement(lend(bindings.call_via(via), None))
        }
        Source::Getter { method, when } => lend(quote!(#value.#method()), when.as_deref()),
        _ => body,
    };
    if place.sensitive {
        body = quote!(__p::sensitive(#walk, &mut |#walk| { #body }););
    }
    if place.stop_at_first {
        body = quote!(__p::first_only(#walk, &mut |#walk| { #body }););
    }
    body
}

/// Whether there is a rule to call a getter or a `via` for. `when` is the getter's own, which may
/// be what makes those of its rules safe to evaluate.
fn any_is_due(bindings: &Bindings, place: &Place, when: Option<&Expr>) -> TokenStream {
    let any = |with_when| {
        let declared = place
            .rules
            .iter()
            .map(|rule| leads_to_a_rule(bindings, rule, with_when));
        let due = declared.chain(place.mapping.as_ref().map(mappable::is_due));
        quote!((#(#due)||*))
    };
    let has_conditions = place.has_rule(|rule| rule.common.when.is_some());
    match (when, bindings.and_when(when)) {
        (None, _) => any(true),
        (_, and_when) => {
            let (without, with) = (any(false), has_conditions.then(|| any(true)).into_iter());
            quote!(#without #and_when #(&& #with)*)
        }
    }
}

fn leads_to_a_rule(bindings: &Bindings, rule: &Rule, with_when: bool) -> TokenStream {
    let mut due = is_due(bindings, rule);
    due.extend(bindings.and_when(rule.common.when.as_ref().filter(|_| with_when)));
    if let Kind::Each(inner) | Kind::Keys(inner) = &rule.kind {
        let inner = inner
            .iter()
            .map(|rule| leads_to_a_rule(bindings, rule, with_when));
        due.extend(quote!(&& (#(#inner)||*)));
    }
    bindings.needs_of(rule).condition(due)
}
