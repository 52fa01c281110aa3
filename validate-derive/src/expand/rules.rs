//! The statements that run rules: one call into `validate-core` for each.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::bindings::Bindings;
use super::names::{self, at, fields_outcome, local, plan, value, walk};
use crate::builtin::{Built, Subject};
use crate::model::{Access, Kind, Rule, member_name};

/// What the value that a rule sees is to its place.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Level {
    Place,
    /// The `Option` that the parts of a composed constraint get.
    Part,
    Element,
}

pub(super) fn statements(bindings: &Bindings, rules: &[Rule], level: Level) -> TokenStream {
    rules
        .iter()
        .map(|rule| statement(bindings, rule, level))
        .collect()
}

fn statement(bindings: &Bindings, rule: &Rule, level: Level) -> TokenStream {
    if let Some(call) = single_call(bindings, rule) {
        return call;
    }
    let (due, when) = (
        is_due(bindings, rule),
        bindings.and_when(rule.common.when.as_ref()),
    );
    let body = body(bindings, rule, level);
    let asks_itself = match rule.kind {
        Kind::Valid(_) => level == Level::Place,
        Kind::Each(_) | Kind::Keys(_) => true,
        _ => false,
    };
    if asks_itself && is_plain(bindings, rule) {
        return body;
    }
    bindings
        .needs_of(rule)
        .statement(quote!(if #due #when { #body }))
}

/// Most rules are built in, have only literals and belong to `Default`. One call does all for them.
fn single_call(bindings: &Bindings, rule: &Rule) -> Option<TokenStream> {
    let Kind::Builtin(Built {
        constant_type: Some(_),
        subject,
        ..
    }) = &rule.kind
    else {
        return None;
    };
    if !is_plain(bindings, rule) || rule.name == "null" || matches!(rule.access, Access::Hidden(_))
    {
        return None;
    }
    let span = at(rule.name.span());
    let (walk, value, site) = (walk(), value(span), names::site(rule.site));
    let (probe, constraint) = (
        builtin_probe(rule, subject),
        names::constant(rule.site, span),
    );
    Some(
        quote_spanned!(span=> __p::#probe(#constraint, #value).run(#constraint, #value, #walk, #site);),
    )
}

/// Whether the rule is due whenever `Default` is.
fn is_plain(bindings: &Bindings, rule: &Rule) -> bool {
    rule.common.when.is_none()
        && !rule.common.after_fields
        && !bindings.mappable
        && runs_for_default(rule)
}

/// Whether a rule is to run, as far as that can be told without the user's code.
pub(super) fn is_due(bindings: &Bindings, rule: &Rule) -> TokenStream {
    let (walk, site) = (walk(), names::site(rule.site));
    let mut due = if runs_for_default(rule) {
        quote!(#walk.runs(#site))
    } else {
        quote!(#walk.runs_grouped(#site))
    };
    if bindings.mappable {
        let (plan, site) = (plan(), rule.site);
        due.extend(quote!(&& #plan.keeps(#site)));
    }
    if rule.common.after_fields {
        let fields = fields_outcome();
        due.extend(quote!(&& #fields.allows(#walk)));
    }
    due
}

fn runs_for_default(rule: &Rule) -> bool {
    match &rule.kind {
        Kind::Each(inner) | Kind::Keys(inner) => inner.iter().any(runs_for_default),
        _ => rule.common.groups.is_none(),
    }
}

fn body(bindings: &Bindings, rule: &Rule, level: Level) -> TokenStream {
    let span = at(rule.name.span());
    let (walk, value, site) = (walk(), value(span), names::site(rule.site));
    let built = local("__constraint", span);
    let check = |probe: TokenStream, constraint: &TokenStream| quote_spanned!(span=> __p::#probe(#constraint, #value).check(#constraint, #value, #walk, #site));
    // `match` keeps the temporaries of the user's expression alive.
    let with = |constraint: TokenStream, body: TokenStream| quote_spanned!(span=> match #constraint { #built => { #body } });
    let users = |constraint: TokenStream| {
        with(
            constraint,
            keeping_value(rule, &check(probe(rule, "rule"), &quote!(#built))),
        )
    };
    let require = |holds: TokenStream, constraint: TokenStream| {
        let report = keeping_value(
            rule,
            &quote_spanned!(span=> __p::require(#built, #walk, #site, #constraint)),
        );
        quote_spanned!(span=> let #built: ::core::primitive::bool = #holds; #report)
    };
    let descend = |name, inner: &[Rule]| {
        let (probe, inner) = (
            probe(rule, name),
            gated(inner, statements(bindings, inner, Level::Element)),
        );
        quote_spanned!(span=> __p::#probe(#value).descend(#value, #walk, #site, &mut |#value, #walk| { #inner });)
    };

    let mut body = bindings.variables(&rule.reads);
    body.extend(match &rule.kind {
        Kind::Builtin(Built { constructor, constant_type, subject }) => {
            let run = |constraint: TokenStream| {
                let (call, warning) = (check(builtin_probe(rule, subject), &constraint), hidden_null(rule));
                let call = if rule.name == "null" { keeping_value(rule, &call) } else { quote!(#call;) };
                quote!(#warning #call)
            };
            if constant_type.is_some() {
                run(names::constant(rule.site, span))
            } else {
                let constructor = bindings.user_code(constructor);
                with(quote_spanned!(span=> &(#constructor)), run(quote!(#built)))
            }
        }
        Kind::Constraint(constraint) => {
            let constraint = bindings.user_code(constraint);
            users(quote_spanned!(span=> &(#constraint)))
        }
        Kind::Custom(function) => {
            let function = bindings.user_code(function);
            users(quote_spanned!(span=> &__p::custom(#function).constraint()))
        }
        Kind::Async(constraint) => {
            let (owner, constraint) = (bindings.owner(), bindings.user_code(constraint));
            let defer = quote_spanned!(span=> __p::async_rule(&#built, #value).defer(#built, #value, #owner, #walk, #site));
            with(quote_spanned!(span=> (#constraint)), keeping_value(rule, &defer))
        }
        Kind::Check(holds) => require(bindings.user_code(holds), quote!(&__p::Condition)),
        Kind::SameAs(other) => {
            let (name, sibling) = (member_name(other), bindings.sibling(other));
            require(quote_spanned!(span=> __p::Comparable::equals(#value, #sibling)), quote!(&__p::SameAs(#name)))
        }
        Kind::Valid(conversions) => cascade(rule, !conversions.is_empty(), level),
        Kind::Each(inner) => descend("elements", inner),
        Kind::Keys(inner) => descend("keys", inner),
        Kind::All(parts) | Kind::Getter(_, parts) => statements(bindings, parts, level),
        Kind::Any(parts) => alternatives(bindings, rule, parts, level),
        Kind::None(parts) => {
            let alternatives = alternatives(bindings, rule, parts, level);
            quote!(if #value.is_some() { #alternatives })
        }
    });
    body
}

fn cascade(rule: &Rule, converts: bool, level: Level) -> TokenStream {
    let span = at(rule.name.span());
    let (walk, value, site) = (walk(), value(span), names::site(rule.site));
    let probe = match level {
        Level::Place => quote_spanned!(span=> __p::cascade(#value).find()),
        _ => quote_spanned!(span=> __p::inner_cascade(#value)),
    };
    let mut cascade = quote_spanned!(span=> #probe.descend(#value, #walk, #site););
    if converts {
        cascade = quote!(__p::converting(#walk, #site, &mut |#walk| { #cascade }););
    }
    if level == Level::Part {
        // The run knows a shared value by its address, and the `Option` is a temporary.
        cascade = quote!(if let __p::Some(#value) = *#value { #cascade });
    }
    cascade
}

/// An `any` or a `none`. A part that does not apply has no say.
fn alternatives(bindings: &Bindings, rule: &Rule, parts: &[Rule], level: Level) -> TokenStream {
    let (walk, site, name) = (walk(), names::site(rule.site), &rule.name);
    let [tried, one_held] =
        ["__alternatives", "__one_held"].map(|name| local(name, Span::call_site()));
    let holds = parts.iter().map(|part| {
        let (when, body) = (
            bindings.and_when(part.common.when.as_ref()),
            body(bindings, part, level),
        );
        let holds = if matches!(rule.kind, Kind::Any(_)) {
            let due = is_due(bindings, part);
            quote!(holds(#walk, &mut |#walk| { if #due { #body } }))
        } else {
            quote!(holds_in_full(#walk, &mut |#walk| { #body }))
        };
        quote!((true #when && #tried.#holds))
    });
    let report = keeping_value(rule, &quote!(#tried.#name(#one_held, #walk, #site, self)));
    quote! {
        let mut #tried = __p::Alternatives::new(#walk);
        let #one_held = false #(|| #holds)*;
        #report
    }
}

/// Keeps the rejected value after a `call` whose constraint may not know how to.
fn keeping_value(rule: &Rule, call: &TokenStream) -> TokenStream {
    let span = at(rule.name.span());
    let (walk, value) = (walk(), value(span));
    quote_spanned!(span=> __p::snapshot(#value).keep(#call, #value, #walk);)
}

/// Has the compiler warn if `null` or `not_null` turns out to be on a type that it cannot see into.
fn hidden_null(rule: &Rule) -> TokenStream {
    // Lints keep quiet about generated code, so this must pass for the user's.
    let span = rule.name.span();
    let value = value(Span::call_site());
    let method = Ident::new("null_is_hidden", span);
    match &rule.access {
        Access::Hidden(parameters) if parameters.is_empty() => quote!(__p::#method();),
        Access::Hidden(parameters) => {
            quote!(#(__p::null_visibility::<#parameters, _>(#value).find().#method();)*)
        }
        _ => TokenStream::new(),
    }
}

fn builtin_probe(rule: &Rule, subject: &Subject) -> TokenStream {
    probe(
        rule,
        if matches!(subject, Subject::Presence) {
            "presence"
        } else {
            "rule"
        },
    )
}

/// The function that starts the search for the layer that `rule` sees.
fn probe(rule: &Rule, name: &str) -> TokenStream {
    let span = at(rule.name.span());
    let prefix = match &rule.access {
        Access::Probe => "",
        Access::Generic | Access::Hidden(_) => "generic_",
        Access::Lens(lens) => return quote_spanned!(span=> generic_constraint::<#lens, _, _>),
    };
    Ident::new(&format!("{prefix}{name}"), span).into_token_stream()
}

/// Calls off the async ones among `rules`, which `statements` run, when one of the others fails.
pub(super) fn gated<'a>(
    rules: impl IntoIterator<Item = &'a Rule>,
    statements: TokenStream,
) -> TokenStream {
    let (walk, mark) = (walk(), local("__gate", Span::call_site()));
    if rules
        .into_iter()
        .any(|rule| rule.contains(&|rule| matches!(rule.kind, Kind::Async(_))))
    {
        quote!(let #mark = #walk.mark(); #statements __p::close_gate(#walk, #mark);)
    } else {
        statements
    }
}
