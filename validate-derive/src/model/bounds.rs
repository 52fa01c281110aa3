//! The bounds that rules on fields of generic types need.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{GenericParam, Generics, Path, Type, WherePredicate, parse_quote};

use super::normalize::{Action, Step};
use super::place::{Place, Source};
use super::rule::{Access, Kind, Rule};
use super::spelling::{self, Spelling};
use crate::builtin::Subject;
use crate::syntax::tokens::mentions;

pub(crate) struct Bounds<'a> {
    owner: &'a Ident,
    generics: Generics,
    /// Whether the user's `bound` replaces what would be inferred.
    replaced: bool,
}

impl<'a> Bounds<'a> {
    pub(crate) fn new(
        owner: &'a Ident,
        generics: &Generics,
        bound: Option<Vec<WherePredicate>>,
    ) -> Self {
        let (mut generics, replaced) = (generics.clone(), bound.is_some());
        generics
            .make_where_clause()
            .predicates
            .extend(bound.into_iter().flatten());
        Self {
            owner,
            generics,
            replaced,
        }
    }

    /// The generics with the bounds added. Marks the rules that must go through them.
    pub(crate) fn for_places(mut self, places: &mut [Place]) -> Generics {
        for place in places {
            if let Source::Field { ty, via: None, .. } = &place.source {
                self.for_rules(&mut place.rules, ty);
            } else {
                self.for_lent(&mut place.rules);
            }
            if let Source::Field { ty, .. } = &place.source {
                place.steps.iter().for_each(|step| self.for_step(step, ty));
            }
        }
        self.generics
    }

    /// What a getter or a `via` returns has no name here, so no bound can be put on it.
    fn for_lent(&self, rules: &mut [Rule]) {
        let parameters = self.parameters();
        for rule in rules {
            if rule.tests_presence() && !parameters.is_empty() {
                rule.access = Access::Hidden(parameters.clone());
            }
            self.for_lent(rule.inner_mut());
        }
    }

    fn for_step(&mut self, step: &Step, ty: &Type) {
        let span = Span::call_site().located_at(step.name.span());
        let steps = quote_spanned!(span=> __validate::__private::steps);
        match step.action {
            _ if !self.is_generic(ty) => {}
            Action::Text => self.push(quote_spanned!(span=> #ty: #steps::Texts)),
            Action::EmptyToNone => self.push(quote_spanned!(span=> #ty: #steps::EmptyToNone)),
            Action::Nested => self.for_cascade(ty, span),
            Action::With(_) => {}
        }
    }

    fn for_rules(&mut self, rules: &mut [Rule], ty: &Type) {
        if self.is_generic(ty) {
            let cascades = rules.iter().any(|rule| matches!(rule.kind, Kind::Valid(_)));
            rules
                .iter_mut()
                .for_each(|rule| self.for_rule(rule, ty, cascades));
        }
    }

    fn for_rule(&mut self, rule: &mut Rule, ty: &Type, cascades: bool) {
        let span = Span::call_site().located_at(rule.name.span());
        let (core, optional) = spelling::unwrapped(ty);
        let private = quote_spanned!(span=> __validate::__private);
        match &mut rule.kind {
            Kind::Builtin(built) => {
                let leaf = match &built.subject {
                    Subject::Presence
                        if cascades && (self.is_unknown(core) || self.is_opaque(core)) =>
                    {
                        rule.access = Access::Generic;
                        return;
                    }
                    // Not left to `bound`: without one, the rule would compile and never fail.
                    Subject::Presence if !optional && (!self.replaced || self.is_unknown(core)) => {
                        TokenStream::new()
                    }
                    Subject::Type(leaf) if !self.replaced => quote_spanned!(span=> <Leaf = #leaf>),
                    Subject::Trait(kind) if !self.replaced => quote_spanned!(span=> <Leaf: #kind>),
                    Subject::Presence if optional => return rule.access = Access::Generic,
                    Subject::Presence => return rule.access = Access::Hidden(self.parameters()),
                    _ => return,
                };
                self.push(quote_spanned!(span=> #ty: #private::Innermost #leaf));
                rule.access = Access::Generic;
            }
            Kind::Constraint(expr) | Kind::Async(expr) if self.is_unknown(core) => {
                let Some(constraint) = spelling::type_built_by(expr) else {
                    return;
                };
                let is_concrete = !mentions(constraint.to_token_stream(), &|name| {
                    name == "Self" || self.is_declared(name)
                });
                if rule.name == "constraint" && is_concrete && !self.replaced {
                    rule.access = self.for_constraint(&constraint, ty, span);
                    return;
                }
                let validator = if rule.name == "constraint" {
                    "ConstraintValidator"
                } else {
                    "AsyncConstraintValidator"
                };
                let validator = Ident::new(validator, span);
                self.infer(quote_spanned!(span=> #constraint: __validate::#validator<#core>));
                if rule.name != "constraint" {
                    self.infer(quote_spanned!(span=> #core: ::core::marker::Sync));
                }
            }
            Kind::SameAs(_) => self.infer(quote_spanned!(span=> #ty: ::core::cmp::PartialEq)),
            Kind::Valid(_) => self.for_cascade(ty, span),
            Kind::Each(inner) | Kind::Keys(inner) => {
                let of_keys = rule.name == "keys";
                let (holder, held) = if of_keys {
                    ("Keys", "Key")
                } else {
                    ("Elements", "Element")
                };
                let (holder, held) = (Ident::new(holder, span), Ident::new(held, span));
                let seen = match spelling::of(core) {
                    Spelling::List(element) if !of_keys => element.clone(),
                    Spelling::Map(key, value) => {
                        self.for_key(key, span);
                        if of_keys { key.clone() } else { value.clone() }
                    }
                    Spelling::List(_) => return,
                    _ => {
                        // The bound hides what the element is, which a user's rule needs to know.
                        let for_users = inner.iter().any(|rule| rule.contains(&Rule::is_users));
                        if !self.replaced && (self.is_unknown(core) || !for_users) {
                            rule.access = Access::Generic;
                            self.push(quote_spanned!(span=> #ty: #private::#holder));
                        }
                        parse_quote!(<#ty as #private::#holder>::#held)
                    }
                };
                self.for_rules(inner, &seen);
            }
            _ => {}
        }
    }

    /// Lets the constraint's own impls say which layer of the parameter it needs.
    fn for_constraint(&mut self, constraint: &Path, ty: &Type, span: Span) -> Access {
        let (core, _) = spelling::unwrapped(ty);
        let private = quote_spanned!(span=> __validate::__private);
        let for_text = quote_spanned!(span=> #private::ForText::<#constraint>);
        let seen = quote_spanned!(span=> #private::ConstraintLayer<{
            #[allow(unused_imports)]
            use #private::NotForText as _;
            if #for_text::STRING { false } else { #for_text::STR }
        }>);
        self.push(quote_spanned!(span=> #core: #seen));
        self.push(quote_spanned!(span=> #constraint: __validate::ConstraintValidator<<#core as #seen>::Layer>));
        let lens = quote_spanned!(span=> <#core as #seen>::Lens);
        let wrap = |lens, _| quote_spanned!(span=> #private::Inside<#lens>);
        Access::Lens((0..spelling::depth(ty)).fold(lens, wrap))
    }

    fn for_cascade(&mut self, ty: &Type, span: Span) {
        match spelling::of(ty) {
            Spelling::Wrapper { inner, .. } | Spelling::List(inner) => {
                self.for_cascade(inner, span)
            }
            Spelling::Map(key, value) => {
                self.for_key(key, span);
                self.for_cascade(value, span);
            }
            Spelling::Other => {
                // A bound on the type itself could only be proved by assuming it.
                let recursive = mentions(ty.to_token_stream(), &|name| {
                    name == self.owner || name == "Self"
                });
                if self.is_generic(ty) && !recursive {
                    self.infer(quote_spanned!(span=> #ty: __validate::Validate));
                } else if let Type::Tuple(tuple) = ty {
                    for member in &tuple.elems {
                        self.for_cascade(member, span);
                    }
                }
            }
        }
    }

    fn for_key(&mut self, key: &Type, span: Span) {
        if self.is_generic(key) {
            self.infer(quote_spanned!(span=> #key: ::core::fmt::Display));
        }
    }

    fn parameters(&self) -> Vec<Ident> {
        let parameters = self.generics.type_params();
        parameters.map(|it| it.ident.clone()).collect()
    }

    fn is_parameter(&self, name: &Ident) -> bool {
        self.generics
            .type_params()
            .any(|parameter| parameter.ident == *name)
    }

    fn is_declared(&self, name: &Ident) -> bool {
        self.generics
            .params
            .iter()
            .any(|parameter| match parameter {
                GenericParam::Type(parameter) => parameter.ident == *name,
                GenericParam::Const(parameter) => parameter.ident == *name,
                GenericParam::Lifetime(parameter) => parameter.lifetime.ident == *name,
            })
    }

    /// Whether this is an alias or a user's type, which `valid` asks to be `Validate` as a whole.
    fn is_opaque(&self, ty: &Type) -> bool {
        !self.replaced && matches!(spelling::of(ty), Spelling::Other)
    }

    fn is_generic(&self, ty: &Type) -> bool {
        self.generics.type_params().next().is_some()
            && mentions(ty.to_token_stream(), &|name| self.is_parameter(name))
    }

    /// Whether this is a parameter or an associated type of one, which could be anything.
    fn is_unknown(&self, ty: &Type) -> bool {
        let Type::Path(path) = ty else { return false };
        match &path.qself {
            Some(qself) => self.is_unknown(spelling::unwrapped(&qself.ty).0),
            None => path
                .path
                .segments
                .first()
                .is_some_and(|first| self.is_parameter(&first.ident)),
        }
    }

    fn infer(&mut self, predicate: TokenStream) {
        if !self.replaced {
            self.push(predicate);
        }
    }

    fn push(&mut self, predicate: TokenStream) {
        self.generics
            .make_where_clause()
            .predicates
            .push(parse_quote!(#predicate));
    }
}
