//! `__holds`: all rules of a simple type as one condition, which a valid value passes at the speed
//! of a check written by hand. Only if it fails does the walk run, to find out what to report.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::names::{self, at, local};
use super::rules::{Surroundings, probe, value};
use crate::builtin::{Built, Subject};
use crate::model::{Kind, Place, Rule, Source};

/// Whether nobody can tell if the rules of `place` run twice, and none needs the run.
pub(super) fn is_simple(place: &Place) -> bool {
    let is_direct = matches!(
        place.source,
        Source::Field { via: None, .. } | Source::Whole
    );
    place
        .rules
        .iter()
        .all(|rule| is_direct && rule.is_repeatable && rule.common.groups.is_none())
}

impl Surroundings {
    /// `&& …` for the rules of a simple place.
    pub(super) fn all_hold(&self, place: &Place, borrow: &TokenStream) -> TokenStream {
        if place.rules.is_empty() {
            return TokenStream::new();
        }
        let (value, conditions) = (
            value(Span::call_site()),
            place.rules.iter().map(|rule| self.one_holds(rule)),
        );
        quote!(&& { let #value = #borrow; #(#conditions)&&* })
    }

    fn one_holds(&self, rule: &Rule) -> TokenStream {
        let span = at(rule.name.span());
        let value = value(span);
        let mut holds = match &rule.kind {
            Kind::Builtin(Built {
                constructor,
                constant_type,
                subject,
            }) => {
                let probe = probe(
                    rule,
                    if matches!(subject, Subject::Presence) {
                        "presence"
                    } else {
                        "rule"
                    },
                );
                let holds = |constraint: TokenStream| quote_spanned!(span=> __p::#probe(#constraint, #value).holds(#constraint, #value));
                if constant_type.is_some() {
                    let constant = names::constant(rule.site, span);
                    holds(quote_spanned!(span=> &#constant))
                } else {
                    let (built, constructor) =
                        (local("__constraint", span), self.user_code(constructor));
                    let holds = holds(quote!(#built));
                    quote_spanned!(span=> (match &(#constructor) { #built => #holds }))
                }
            }
            Kind::Check(condition) => self.as_bool(condition, span),
            Kind::SameAs(other) => self.same_as(other, span),
            _ => quote!(false),
        };
        let variables = self.variables(&rule.reads);
        if !variables.is_empty() {
            holds = quote!(({ #variables #holds }));
        }
        match &rule.common.when {
            Some(when) => {
                let applies = self.condition(Some(when));
                quote!((!(true #applies) || #holds))
            }
            None => holds,
        }
    }
}
