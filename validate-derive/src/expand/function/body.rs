//! A body between the checks of its contract.
//!
//! Where only parameters have rules, the body follows the checks as it is. Rules on the result need
//! a closure or an `async` block around it, which catches every `return` and `?`, those that macros
//! write too.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Block, Expr, ReceiverKind, Signature, Stmt};

use super::checks::{Checks, Holding, Side, returned};
use super::handover::{Handover, trait_method};
use crate::expand::names::{self, any_group, at, local};
use crate::expand::tables::Tables;
use crate::model::{Contract, Timing};
use crate::syntax::tokens;

/// `holding` is how `sig` takes the arguments.
pub(super) fn guarded(
    contract: &Contract,
    sig: &Signature,
    body: &Block,
    holding: Holding,
    handover: Handover,
) -> Block {
    let writer = Writer::new(contract);
    let afterwards = match holding {
        Holding::Declared => Holding::Unpacked,
        other => other,
    };
    let before = Checks::new(contract, Side::Before, holding);
    let after = Checks::new(contract, Side::After, afterwards);
    // The body may change or consume what the validator was borrowed from.
    let using = writer.using(after.is_some() && !only_reads_using(contract, sig));
    let before = before.map(|checks| writer.enforce(&checks, Handover::Neither));
    let unpack = (holding == Holding::Declared).then(|| unpack_patterns(contract));
    let result = writer.result(sig, &braced(body), after.as_ref(), handover);
    let statements = writer.timed(&quote!(#using #before #unpack #result));
    let tables = tables(contract);
    // An inner item cannot name a generic parameter, so this stops the build at one.
    let concrete = contract.presumed_concrete.iter().map(
        |ty| quote!(const _: () = { fn __put_the_validated_attribute_on_the_impl(_: &#ty) {} };),
    );
    Block {
        brace_token: body.brace_token,
        stmts: vec![Stmt::Expr(
            Expr::Verbatim(quote!(#tables #(#concrete)* #statements)),
            None,
        )],
    }
}

/// The body of a `parameters_fn`.
pub(super) fn parameters_alone(contract: &Contract) -> TokenStream {
    let writer = Writer::new(contract);
    let variables = contract.parameters.iter().map(|parameter| {
        let (cfgs, variable) = (&parameter.cfgs, &parameter.variable);
        quote!(#(#cfgs)* let _ = #variable;)
    });
    let outcome = match Checks::new(contract, Side::Before, Holding::Lent) {
        Some(checks) => {
            let (tables, using) = (tables(contract), writer.using(false));
            let outcome = writer.outcome(&checks);
            quote!(#tables #using #outcome)
        }
        None => quote!(::core::result::Result::Ok(())),
    };
    quote!({ #(#variables)* #outcome })
}

pub(super) fn tables(contract: &Contract) -> TokenStream {
    let imports = names::imports(&contract.options.shared.core);
    let tables = Tables::new(&contract.name, "Function", &contract.places);
    quote!(#imports #tables)
}

/// The user's statements, in braces that no lint takes for the user's.
fn braced(body: &Block) -> Group {
    let statements = &body.stmts;
    let mut group = Group::new(Delimiter::Brace, quote!(#(#statements)*));
    group.set_span(at(body.brace_token.span.join()));
    group
}

fn unpack_patterns(contract: &Contract) -> TokenStream {
    let mut statements = TokenStream::new();
    for parameter in &contract.parameters {
        match &parameter.pattern {
            Some(pattern) if Holding::Declared.unpacks(parameter) => {
                let (cfgs, pattern, variable) =
                    (&parameter.cfgs, &pattern.written, &parameter.variable);
                statements.extend(quote!(#(#cfgs)* let #pattern = #variable;));
            }
            _ => {}
        }
    }
    statements
}

/// Whether `using` borrows from nothing that the body could change or consume.
fn only_reads_using(contract: &Contract, sig: &Signature) -> bool {
    let receiver = sig.receiver().map(|receiver| &receiver.kind);
    let shares_self = matches!(receiver, Some(ReceiverKind::Reference(_, _, None)));
    let read = tokens::variables(contract.options.shared.using.to_token_stream());
    let may_change = |name: &Ident| read.contains(name) && !(name == "self" && shares_self);
    !contract.bindings().into_iter().any(may_change)
}

struct Writer<'a> {
    contract: &'a Contract,
    /// Stands for the type of the result.
    returns: Ident,
    validator: Ident,
    /// Where errors about the return type point.
    output: Span,
}

impl<'a> Writer<'a> {
    fn new(contract: &'a Contract) -> Self {
        let output = contract.output.as_ref();
        let output = at(output.map_or(contract.name.span(), Spanned::span));
        Self {
            contract,
            returns: local("__returns", output),
            validator: local("__validator", Span::call_site()),
            output,
        }
    }

    fn using(&self, cloned: bool) -> Option<TokenStream> {
        let (using, validator) = (
            self.contract.options.shared.using.as_ref()?,
            &self.validator,
        );
        let mut borrowed = quote_spanned!(at(using.span())=> &(#using));
        if cloned {
            borrowed = quote!(&<__validate::Validator as ::core::clone::Clone>::clone(#borrowed));
        }
        Some(quote!(let #validator: &__validate::Validator = #borrowed;))
    }

    /// Puts the statements where the result is returned from: the function, or its future.
    fn timed(&self, statements: &TokenStream) -> TokenStream {
        let (returns, timing) = (&self.returns, self.contract.timing);
        let output = self.contract.output.as_ref().filter(|output| {
            matches!(timing, Timing::Future | Timing::BoxedFuture)
                && !tokens::mentions(output.to_token_stream(), &|word| word == "impl")
        });
        let (output, infer) = (output.map(|output| quote!(::<#output>)), infer(returns));
        let statements = quote!(let #returns = __p::Returns #output::NEW; #infer #statements);
        match timing {
            Timing::Now | Timing::Async => statements,
            Timing::Future => quote!(async move { #statements }),
            Timing::BoxedFuture => {
                let (boxed, infer) = (boxed(), self::infer(&boxed()));
                quote! {
                    let #boxed = __p::Returns::NEW;
                    #infer
                    ::std::boxed::Box::pin(async move { #statements })
                }
            }
        }
    }

    /// Runs the body, and then the checks `after` it.
    fn result(
        &self,
        sig: &Signature,
        body: &Group,
        after: Option<&Checks>,
        handover: Handover,
    ) -> TokenStream {
        let (returns, boxed) = (&self.returns, boxed());
        let capture = self.can_move(sig, after).then(|| quote!(move));
        let result = match self.contract.timing {
            Timing::Now | Timing::Async if after.is_none() => return quote!(#body),
            Timing::Now => quote!(#returns.of(#capture || #body)),
            Timing::Async => {
                let infer = infer(returns);
                quote!(async #capture { #infer #body })
            }
            Timing::Future => quote!(#returns.of_future(#capture || #body)),
            Timing::BoxedFuture => quote!(#boxed.of(#capture || #body)),
        };
        let listener = match handover {
            Handover::Receives(marker) if after.is_some() => {
                Some(trait_method(self.contract, marker))
            }
            _ => None,
        };
        let result = self.finished(result, listener.is_some());
        // An `async move` block would take the original along.
        let result = match (self.contract.timing, &capture) {
            (Timing::Async, Some(_)) => quote!({ let #returns = &#returns; #result }),
            _ => result,
        };
        let Some(after) = after else { return result };
        let (returned, after) = (returned(), self.enforce(after, handover));
        let whole = local("__result", Span::call_site());
        let received = received();
        let listener =
            listener.map(|method| quote!(let mut #received = __p::Handover::new(#method);));
        quote! {
            #listener
            let #whole = #result;
            let #returned = match #returns.split(#whole) {
                ::core::ops::ControlFlow::Continue(#returned) => #returned,
                ::core::ops::ControlFlow::Break(#whole) => return #whole,
            };
            #after
            #returns.join(#returned)
        }
    }

    /// The result of a body that is being run, or of its future.
    fn finished(&self, running: TokenStream, listens: bool) -> TokenStream {
        let (received, guard) = (received(), local("__listening", Span::call_site()));
        match (self.contract.timing, listens) {
            (Timing::Now, false) => running,
            (Timing::Now, true) => quote!({ let #guard = #received.listen(); #running }),
            (_, false) => quote!(#running.await),
            (_, true) => quote!(#received.listen_to(::core::pin::pin!(#running)).await),
        }
    }

    /// Whether the body takes the arguments over, which lets it return any borrow of them.
    fn can_move(&self, sig: &Signature, after: Option<&Checks>) -> bool {
        let output = sig.output.to_token_stream().to_string();
        let read = after.map(|after| tokens::variables(after.closure.clone()));
        let read = read.unwrap_or_default();
        let mut bindings = self.contract.bindings().into_iter();
        output.contains(['&', '\'']) && !bindings.any(|name| read.contains(name))
    }

    /// Leaves the function unless the checks pass.
    fn enforce(&self, checks: &Checks, handover: Handover) -> TokenStream {
        let (returns, error) = (&self.returns, local("__error", self.output));
        let panics = self.contract.options.shared.panics;
        let refuse = if panics {
            quote!(__p::breach(#error))
        } else {
            quote_spanned!(self.output=> return __p::refuse(#error))
        };
        let invalid = match handover {
            Handover::Gives(marker) => {
                let method = trait_method(self.contract, marker);
                quote!(if let ::core::result::Result::Err(#error) = #method.hand_over(#error) { #refuse })
            }
            _ => refuse.clone(),
        };
        let joined = |join: TokenStream, outcome: TokenStream| match handover {
            Handover::Receives(_) => {
                let (received, using) = (received(), self.validator_option());
                quote!(#received.#join(#using, #outcome))
            }
            _ => outcome,
        };
        if self.contract.timing == Timing::Now || !checks.may_wait {
            let outcome = joined(quote!(join), self.outcome(checks));
            return quote!(if let ::core::result::Result::Err(#error) = #outcome { #invalid; });
        }
        let (awaits, fail) = if panics {
            (quote!(true), refuse)
        } else {
            (
                quote!(#returns.holds_failures()),
                quote!(return #returns.fail(#error)),
            )
        };
        let demand = (self.contract.async_rule().is_some() && !panics)
            .then(|| quote_spanned!(self.output=> #returns.demand_failures();));
        let [call, run] = ["__call", "__run"].map(|name| local(name, Span::call_site()));
        let (new_call, closure) = (self.call(checks), &checks.closure);
        let outcome = joined(quote!(join_awaited), quote!(#call.finish(&mut #run)));
        quote!({
            #demand
            let #call = #new_call;
            let mut #run = #call.start(#awaits);
            while #run.walk(&mut #closure) {
                #run.settle().await;
            }
            match #outcome {
                ::core::result::Result::Ok(()) => {}
                ::core::result::Result::Err(__validate::AsyncError::Invalid(#error)) => #invalid,
                ::core::result::Result::Err(#error) => #fail,
            }
        })
    }

    /// A `Result<(), Violations>`, for which nothing is awaited.
    fn outcome(&self, checks: &Checks) -> TokenStream {
        let (call, closure) = (self.call(checks), &checks.closure);
        if self.contract.options.shared.groups.is_empty() {
            quote!(#call.check(#closure))
        } else {
            quote!(#call.check_groups(#closure))
        }
    }

    fn call(&self, checks: &Checks) -> TokenStream {
        let (first, using) = (checks.first, self.validator_option());
        let groups = self.contract.options.shared.groups.iter().map(any_group);
        quote!(__p::Call::new(&__VALIDATE.places[#first], #using, const { &[#(#groups),*] }))
    }

    fn validator_option(&self) -> TokenStream {
        let validator = &self.validator;
        match self.contract.options.shared.using {
            Some(_) => quote!(::core::option::Option::Some(#validator)),
            None => quote!(::core::option::Option::None),
        }
    }
}

/// The variable that holds what a twin has handed over.
fn received() -> Ident {
    local("__handover", Span::call_site())
}

/// Stands for the type of a boxed future.
fn boxed() -> Ident {
    local("__boxed", Span::call_site())
}

/// Makes `returns` stand for the type that `return` takes here.
fn infer(returns: &Ident) -> TokenStream {
    quote!(if false { return #returns.any(); })
}
