//! The closure that runs the rules on one side of a function's body.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use crate::expand::bindings::{Bindings, Receiver, Sibling};
use crate::expand::names::{local, walk};
use crate::expand::place::rules_on;
use crate::model::{Contract, Kind, Parameter, Place, Role, Sees};
use crate::syntax::tokens;

/// How the code around the checks holds the arguments.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holding {
    /// As declared, but whole where a pattern has rules.
    Declared,
    /// As the body does, with every pattern taken apart.
    Unpacked,
    /// Each in one variable.
    Whole,
    /// Each behind a reference.
    Lent,
}

impl Holding {
    /// Whether the checks must take this parameter's pattern apart themselves.
    pub(super) fn unpacks(self, parameter: &Parameter) -> bool {
        parameter.pattern.is_some()
            && match self {
                Self::Declared => parameter.place.is_some(),
                Self::Unpacked => false,
                Self::Whole | Self::Lent => true,
            }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Before,
    After,
}

pub(super) struct Checks {
    /// The position of the first place that they look at.
    pub(super) first: usize,
    pub(super) closure: TokenStream,
    /// Whether a rule is async, or leads to a type that may have such rules.
    pub(super) may_wait: bool,
}

/// The variable that holds the `Ok` value after the body.
pub(super) fn returned() -> Ident {
    local("__returned", Span::call_site())
}

impl Checks {
    /// `None` if that side has no rules.
    pub(super) fn new(contract: &Contract, side: Side, holding: Holding) -> Option<Self> {
        let bindings = bindings_of(contract, holding);
        let (mut first, mut rules, mut may_wait) = (None, TokenStream::new(), false);
        for (index, place) in contract.places.iter().enumerate() {
            let is_before = matches!(place.role, Role::Parameter | Role::CrossParameter);
            if is_before == (side == Side::Before) && !place.rules.is_empty() {
                first.get_or_insert(index);
                rules.extend(rules_at(contract, index, place, &bindings));
                may_wait |=
                    place.has_rule(|rule| matches!(rule.kind, Kind::Async(_) | Kind::Valid(_)));
            }
        }
        let (read, mut arguments) = (tokens::variables(rules.clone()), TokenStream::new());
        for (position, parameter) in contract.parameters.iter().enumerate() {
            let mut names = parameter.bindings().iter();
            if read.contains(&seen(position)) || names.any(|name| read.contains(name)) {
                arguments.extend(declare(parameter, position, holding));
            }
        }
        let walk = walk();
        Some(Self {
            first: first?,
            closure: quote!(|#walk| { #arguments #rules }),
            may_wait,
        })
    }
}

fn rules_at(contract: &Contract, index: usize, place: &Place, bindings: &Bindings) -> TokenStream {
    let mut parameters = contract.parameters.iter().enumerate();
    let (cfgs, value) = match place.role {
        Role::ReturnValue => {
            let returned = returned();
            (&[][..], quote!(&#returned))
        }
        Role::Whole => {
            let receiver = &contract.parameters[0].variable;
            (&[][..], quote!(&*#receiver))
        }
        _ => match parameters.find(|(_, parameter)| parameter.place == Some(index)) {
            Some((position, parameter)) => {
                let seen = seen(position);
                (&parameter.cfgs[..], quote!(#seen))
            }
            None => (&[][..], quote!(&())),
        },
    };
    let rules = rules_on(bindings, place, &value);
    quote!(#(#cfgs)* { #rules })
}

pub(super) fn bindings_of(contract: &Contract, holding: Holding) -> Bindings {
    let mut siblings = Vec::new();
    for (position, parameter) in contract.parameters.iter().enumerate() {
        let is_declared = parameter.pattern.is_none() || holding.unpacks(parameter);
        for name in parameter.bindings() {
            let seen = seen(position);
            let borrow = if is_declared && *name == parameter.variable {
                quote!(#seen)
            } else {
                quote!(&#name)
            };
            siblings.push(Sibling {
                name: name.unraw().to_string(),
                borrow,
                given: None,
            });
        }
    }
    Bindings {
        hides_ctx: siblings.iter().any(|sibling| sibling.name == "ctx"),
        siblings,
        ..Bindings::new(Receiver::Untouched)
    }
}

/// The reference that the rules of a parameter check.
fn seen(position: usize) -> Ident {
    local(&format!("__argument{position}"), Span::call_site())
}

/// Declares [`seen`], and those of the body's variables that the surrounding code lacks.
fn declare(parameter: &Parameter, position: usize, holding: Holding) -> TokenStream {
    let (variable, seen, cfgs) = (&parameter.variable, seen(position), &parameter.cfgs);
    let is_lent = holding == Holding::Lent && !parameter.is_reference && !parameter.is_receiver();
    let to_referent = is_lent
        || parameter.sees == Sees::Referent
        || (parameter.is_reference && parameter.sees != Sees::Argument);
    let argument = if to_referent {
        quote!(&*#variable)
    } else {
        quote!(&#variable)
    };
    let mut statements = TokenStream::new();
    let mut add = |statement: TokenStream| statements.extend(quote!(#(#cfgs)* #statement));
    add(quote!(let #seen = #argument;));
    match &parameter.pattern {
        Some(pattern) if holding.unpacks(parameter) => {
            let borrowing = &pattern.borrowing;
            add(quote!(let #borrowing = #seen;));
            match parameter.sees {
                Sees::Binding => add(quote!(let #seen = #variable;)),
                Sees::ArgumentOrBinding => {
                    add(quote!(let #seen = __p::newtype(#seen, #variable).get();))
                }
                Sees::Argument | Sees::Referent => {}
            }
        }
        Some(_) => return TokenStream::new(),
        None => {}
    }
    if is_lent || parameter.pattern.is_some() {
        for name in parameter.bindings() {
            add(quote!(let #name = __p::own(#name).get();));
            add(quote!(let _ = #name;));
        }
    }
    statements
}
