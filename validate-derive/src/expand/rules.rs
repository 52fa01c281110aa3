//! The statements that run rules: one call into `validate-core` for each.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, Member};

use super::mappable;
use super::names::{self, at, local, walk};
use crate::builtin::{Built, Subject};
use crate::model::{Access, Kind, Place, Rule, Source, member_name};
use crate::syntax::{tokens, ungroup};

/// What the user's expressions can read, beside `ctx`.
pub(super) struct Surroundings {
    /// The `self` of the function that the statements go in, if it has one.
    pub(super) receiver: Option<Span>,
    /// The fields beside this one, each with an expression that borrows it.
    pub(super) siblings: Vec<(String, TokenStream)>,
    /// Whether the siblings are variables, as in an enum.
    pub(super) siblings_are_variables: bool,
    /// Whether `ctx` is a parameter of the user's, and not the `Context`.
    pub(super) hides_ctx: bool,
    /// Whether there is only one value to check, so that rules which need more are left out.
    pub(super) value_alone: bool,
    /// Whether a mapping may switch rules off.
    pub(super) mappable: bool,
}

impl Surroundings {
    /// The rules of `place`. `owner_or_field` borrows the field, or else the owner.
    pub(super) fn place(&self, place: &Place, owner_or_field: &TokenStream) -> TokenStream {
        let rules: Vec<_> = place
            .rules
            .iter()
            .filter(|rule| self.can_run(rule))
            .collect();
        if rules.is_empty() && !self.mappable {
            return TokenStream::new();
        }
        let (walk, value) = (walk(), value(Span::call_site()));
        let statements = match &place.mapping {
            Some(mapping) => mappable::statements(self, place, mapping),
            None => self.statements(&place.rules),
        };
        // All rules on the type share one gate, which their caller sets.
        let needs_gate = !matches!(place.source, Source::Whole) && place.has_rule(is_async);
        let mut body = gate(needs_gate, statements);
        let lent = match &place.source {
            Source::Field { via: Some(via), .. } => Some((self.call_via(via), None)),
            Source::Getter { method, when } => Some((quote!(#value.#method()), when.as_deref())),
            _ => None,
        };
        if let Some((lent, when)) = lent {
            let (due, when) = (rules.iter().map(|rule| is_due(rule)), self.condition(when));
            let due = due.chain(place.mapping.as_ref().map(mappable::is_due));
            body = quote!(if (#(#due)||*) #when { __p::lend(#lent).to(#walk, |#value, #walk| { #body }); });
        }
        if place.sensitive {
            body = quote!(#walk.sensitive(|#walk| { #body }););
        }
        if place.stop_at_first {
            body = quote!(#walk.first_only(|#walk| { #body }););
        }
        quote!({ let #value = #owner_or_field; #body })
    }

    pub(super) fn call_via(&self, via: &Expr) -> TokenStream {
        let (span, function) = (at(via.span()), self.user_code(via));
        let value = value(span);
        match ungroup(via) {
            Expr::Closure(_) => quote_spanned!(span=> __p::apply(#value, #function)),
            _ => quote_spanned!(span=> (#function)(#value)),
        }
    }

    /// Rules whose async ones run only if the others hold.
    fn gated(&self, rules: &[Rule]) -> TokenStream {
        let any_async = rules.iter().any(|rule| rule.contains(&is_async));
        gate(any_async, self.statements(rules))
    }

    pub(super) fn statements(&self, rules: &[Rule]) -> TokenStream {
        let statement = |rule: &Rule| {
            let (due, when, body) = (
                is_due(rule),
                self.condition(rule.common.when.as_ref()),
                self.body(rule),
            );
            let variables = self.variables(&rule.reads);
            let kept = self.mappable.then(|| mappable::and_kept(rule));
            quote!(if #due #kept #when { #variables #body })
        };
        rules
            .iter()
            .filter(|rule| self.can_run(rule))
            .map(statement)
            .collect()
    }

    fn body(&self, rule: &Rule) -> TokenStream {
        let span = at(rule.name.span());
        let (walk, value, site) = (walk(), value(span), names::site(rule.site));
        let (built, mark) = (local("__constraint", span), local("__mark", span));
        let probe = |name| probe(rule, name);
        let check = |probe: TokenStream, constraint: &TokenStream| quote_spanned!(span=> __p::#probe(#constraint, #value).check(#constraint, #value, #walk, #site));
        // For a constraint that may not know what to keep of the value.
        let keeping_value = |outcome: TokenStream| {
            quote_spanned! {span=>
                if let ::core::option::Option::Some(#mark) = #outcome {
                    __p::snapshot(#value).keep(#value, #walk, #mark);
                }
            }
        };
        // `match` keeps the temporaries of the user's expression alive.
        let with = |constraint: TokenStream, body: TokenStream| quote_spanned!(span=> match #constraint { #built => { #body } });
        let users = |constraint: TokenStream| {
            with(
                quote_spanned!(span=> &(#constraint)),
                keeping_value(check(probe("rule"), &quote!(#built))),
            )
        };
        let require = |holds: TokenStream, constraint: TokenStream| {
            let holds = quote_spanned!(span=> let #built = #holds;);
            let report =
                keeping_value(quote_spanned!(span=> #walk.require(#built, #constraint, #site)));
            quote!(#holds #report)
        };
        let descend = |probe: TokenStream, inner: &[Rule]| {
            let inner = self.gated(inner);
            quote_spanned!(span=> __p::#probe(#value).descend(#value, #walk, #site, |#value, #walk| { #inner });)
        };

        match &rule.kind {
            Kind::Builtin(Built {
                constructor,
                constant_type,
                subject,
            }) => {
                let run = |constraint: TokenStream| match subject {
                    Subject::Presence if rule.name == "null" => {
                        keeping_value(check(probe("presence"), &constraint))
                    }
                    Subject::Presence => statement(&check(probe("presence"), &constraint)),
                    _ => statement(&check(probe("rule"), &constraint)),
                };
                if constant_type.is_some() {
                    run(names::constant(rule.site, span))
                } else {
                    let constructor = self.user_code(constructor);
                    with(quote_spanned!(span=> &(#constructor)), run(quote!(#built)))
                }
            }
            Kind::Constraint(constraint) => users(self.user_code(constraint)),
            Kind::Custom(function) => {
                let function = self.user_code(function);
                users(quote_spanned!(span=> __p::custom(#function)))
            }
            Kind::Async(constraint) => {
                let owner = self.receiver.map_or(
                    quote!(0),
                    |receiver| quote_spanned!(receiver=> __p::address(&*self)),
                );
                let defer = quote_spanned!(span=> __p::async_rule(&#built, #value).defer(#built, #value, #owner, #walk, #site));
                let constraint = self.user_code(constraint);
                with(quote_spanned!(span=> (#constraint)), keeping_value(defer))
            }
            Kind::Check(holds) => require(self.as_bool(holds, span), quote!(&__p::Check)),
            Kind::SameAs(other) => {
                let name = member_name(other);
                require(self.same_as(other, span), quote!(&__p::SameAs(#name)))
            }
            Kind::Valid(conversions) => {
                let cascade =
                    quote_spanned!(span=> __p::cascade(#value).descend(#value, #walk, #site));
                if conversions.is_empty() {
                    statement(&cascade)
                } else {
                    quote!(#walk.converting(#site, |#walk| #cascade);)
                }
            }
            Kind::Each(inner) => descend(probe("elements"), inner),
            Kind::Keys(inner) => descend(probe("keys"), inner),
            Kind::All(parts) | Kind::Getter(_, parts) => self.statements(parts),
            Kind::Any(parts) => {
                let holds = parts.iter().map(|part| self.holds(part));
                require(quote!(false #(|| #holds)*), quote!(self))
            }
            Kind::None(parts) => {
                // A part that does not apply holds, but that is no reason to fail.
                let applies = parts
                    .iter()
                    .map(|part| self.condition(part.common.when.as_ref()));
                let holds = parts
                    .iter()
                    .map(|part| self.silently(&self.variables(&part.reads), &self.body(part)));
                require(
                    quote!(#value.is_none() || !(false #(|| (true #applies && #holds))*)),
                    quote!(self),
                )
            }
        }
    }

    pub(super) fn as_bool(&self, condition: &Expr, span: Span) -> TokenStream {
        let (verdict, condition) = (local("__verdict", span), self.user_code(condition));
        quote_spanned!(span=> ({ let #verdict: ::core::primitive::bool = #condition; #verdict }))
    }

    pub(super) fn same_as(&self, other: &Member, span: Span) -> TokenStream {
        let (value, sibling) = (value(span), self.sibling(other));
        quote_spanned!(span=> (#value == #sibling))
    }

    fn holds(&self, part: &Rule) -> TokenStream {
        self.silently(
            &TokenStream::new(),
            &self.statements(std::slice::from_ref(part)),
        )
    }

    fn silently(&self, variables: &TokenStream, body: &TokenStream) -> TokenStream {
        let walk = walk();
        quote!(#walk.holds(|#walk| { #variables #body }))
    }

    /// `&& when`, or nothing.
    pub(super) fn condition(&self, when: Option<&Expr>) -> TokenStream {
        let Some(when) = when else {
            return TokenStream::new();
        };
        let (variables, when) = (
            self.variables(&tokens::variables(when.to_token_stream())),
            self.user_code(when),
        );
        quote!(&& { #variables #when })
    }

    /// Declares what a user's expression reads. Each name is the user's own token, so that it is
    /// found whichever `macro_rules!` the attribute has passed through.
    pub(super) fn variables(&self, reads: &[Ident]) -> TokenStream {
        let declare = |name: &Ident| {
            let walk = walk();
            let value = self
                .variable(name)
                .cloned()
                .or_else(|| (name == "ctx" && !self.hides_ctx).then(|| quote!(&#walk.context())))?;
            Some(quote!(let #name = #value; let _ = #name;))
        };
        reads.iter().filter_map(declare).collect()
    }

    pub(super) fn variable(&self, name: &Ident) -> Option<&TokenStream> {
        self.siblings_are_variables
            .then(|| self.sibling(&Member::Named(name.unraw())))
            .flatten()
    }

    fn sibling(&self, member: &Member) -> Option<&TokenStream> {
        let name = member_name(member);
        self.siblings
            .iter()
            .find_map(|(sibling, borrow)| (*sibling == name).then_some(borrow))
    }

    /// Makes the user's `self` the receiver, whichever `macro_rules!` either has passed through.
    pub(super) fn user_code(&self, code: &impl ToTokens) -> TokenStream {
        let Some(receiver) = self.receiver else {
            return code.to_token_stream();
        };
        tokens::replace(code.to_token_stream(), "self", &|written| {
            Ident::new("self", receiver.located_at(written.span()))
        })
    }

    fn can_run(&self, rule: &Rule) -> bool {
        if !self.value_alone {
            return true;
        }
        let in_when = rule
            .common
            .when
            .iter()
            .flat_map(|when| tokens::variables(when.to_token_stream()));
        let reads_more = rule
            .reads
            .iter()
            .cloned()
            .chain(in_when)
            .any(|name| name == "self" || self.variable(&name).is_some());
        let has_work =
            rule.inner().is_empty() || rule.inner().iter().any(|inner| self.can_run(inner));
        has_work && !reads_more && !matches!(rule.kind, Kind::Valid(_) | Kind::SameAs(_))
    }
}

/// The reference that the rules at hand check.
pub(super) fn value(user: Span) -> Ident {
    local("__value", user)
}

/// The function that starts the search for the layer that `rule` sees.
pub(super) fn probe(rule: &Rule, name: &str) -> TokenStream {
    let span = at(rule.name.span());
    let prefix = match &rule.access {
        Access::Probe => "",
        Access::Bound => "generic_",
        Access::Validate => "validated_",
        Access::Lens(lens) => return quote_spanned!(span=> generic_constraint::<#lens, _, _>),
    };
    Ident::new(&format!("{prefix}{name}"), span).into_token_stream()
}

pub(super) fn is_async(rule: &Rule) -> bool {
    matches!(rule.kind, Kind::Async(_))
}

/// If `needed`, calls off the async rules among `statements` when one of the others fails.
pub(super) fn gate(needed: bool, statements: TokenStream) -> TokenStream {
    let (walk, mark) = (walk(), local("__gate", Span::call_site()));
    if needed {
        quote!(let #mark = #walk.mark(); #statements #walk.settle_gate(#mark);)
    } else {
        statements
    }
}

fn is_due(rule: &Rule) -> TokenStream {
    let (walk, site) = (walk(), names::site(rule.site));
    if rule.common.groups.is_some() {
        quote!(#walk.runs_grouped(#site))
    } else {
        quote!(#walk.runs(#site))
    }
}

fn statement(call: &TokenStream) -> TokenStream {
    quote!(#call;)
}
