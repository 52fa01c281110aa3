//! The rules of one function.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{
    Attribute, FnArg, GenericParam, Generics, Member, ReceiverKind, Signature, Type, WhereClause,
    parse_quote,
};

use super::options::{Options, Shared};
use super::output::{self, Timing};
use super::parameter::{Parameter, Sees};
use super::presence;
use crate::diagnostics::Errors;
use crate::model::bounds::Bounds;
use crate::model::options::{FieldOptions, OF_FIELD};
use crate::model::place::{Form, Place, Role, Source, Wire};
use crate::model::rule::{Access, Common, Kind, Rule};
use crate::model::rule_parser::{Position, RuleParser, is_rule};
use crate::model::validate::drop_unknown_siblings;
use crate::syntax::{Arg, tokens};

pub(crate) struct Contract {
    pub(crate) name: Ident,
    pub(crate) options: Options,
    /// The receiver too.
    pub(crate) parameters: Vec<Parameter>,
    /// In the order in which their rules run. Only a descriptor needs those without any.
    pub(crate) places: Vec<Place>,
    /// What rules on generic types need.
    pub(crate) bounds: Option<WhereClause>,
    /// Types that a rule would misjudge if they were parameters of an `impl` that is out of sight.
    pub(crate) presumed_concrete: Vec<Ident>,
    pub(crate) timing: Timing,
    /// The type of the result, unless it is left out.
    pub(crate) output: Option<Type>,
}

/// Removes the attributes that are `wanted`, and returns them.
pub(super) fn take_attributes(
    attrs: &mut Vec<Attribute>,
    wanted: fn(&Attribute) -> bool,
) -> Vec<Attribute> {
    let taken;
    (taken, *attrs) = std::mem::take(attrs).into_iter().partition(wanted);
    taken
}

/// The trait or `impl` around a method.
pub(super) struct Block<'a> {
    pub(super) shared: &'a Shared,
    pub(super) generics: &'a Generics,
    pub(super) implements_trait: bool,
}

impl Contract {
    /// Takes the rules off the signature. Leaves out whatever has a mistake.
    pub(super) fn check(
        args: Vec<Arg>,
        sig: &mut Signature,
        block: Option<&Block>,
        errors: &mut Errors,
    ) -> Self {
        let (returns, args): (Vec<_>, Vec<_>) = args.into_iter().partition(|arg| arg.is("returns"));
        let (checks, options) = args
            .into_iter()
            .partition(|arg| arg.name().is_some_and(is_rule));
        let (timing, output) = output::of(sig);
        let mut contract = Self {
            name: sig.ident.clone(),
            options: Options::check(options, block.map(|block| block.shared), errors),
            parameters: Vec::new(),
            places: Vec::new(),
            bounds: None,
            presumed_concrete: Vec::new(),
            output: output.cloned(),
            timing,
        };
        for input in &mut sig.inputs {
            contract.add_parameter(input, errors);
        }
        let checks = RuleParser::new(errors).rules(checks, Position::Function);
        contract.add_whole("<cross-parameter>", Role::CrossParameter, checks);
        if block.is_some_and(|block| block.implements_trait) {
            contract.refuse_preconditions(errors);
        }
        contract.add_return_value(&returns, errors);
        contract.add_invariant(sig, errors);
        contract.check_siblings(errors);
        contract.check_signature(sig, errors);

        Place::number_rules(&mut contract.places);
        contract.infer_bounds(sig, block);
        contract
    }

    fn add_parameter(&mut self, input: &mut FnArg, errors: &mut Errors) {
        let mut parameter = Parameter::new(self.parameters.len(), input);
        let attrs = match input {
            FnArg::Receiver(receiver) => &mut receiver.attrs,
            FnArg::Typed(typed) => &mut typed.attrs,
        };
        let is_ours = |attr: &Attribute| {
            let name = attr.path().get_ident();
            name.is_some_and(|name| name == "validate" || is_rule(name))
        };
        let attrs = take_attributes(attrs, is_ours);
        let (name, ty) = (&parameter.name, &parameter.seen_type);
        let mut place = self.place(&attrs, name, Role::Parameter, ty, errors);
        self.presumed_concrete
            .extend(presence::check(&mut place, ty, errors));
        if !place.rules.is_empty() {
            let only_cascades = place.rules.iter().all(|rule| rule.name == "valid");
            if parameter.sees == Sees::Binding && only_cascades {
                parameter.sees = Sees::ArgumentOrBinding;
            }
            parameter.place = Some(self.places.len());
            self.places.push(place);
        } else if self.options.descriptor_fn.is_some() && !parameter.is_receiver() {
            self.places.push(place);
        }
        self.parameters.push(parameter);
    }

    fn add_return_value(&mut self, returns: &[Arg], errors: &mut Errors) {
        let as_attribute = |arg: &Arg| match arg {
            Arg::List(_, rules) if !rules.stream().is_empty() => {
                Some(parse_quote!(#[validate #rules]))
            }
            _ => {
                errors.at(arg, "`returns` needs rules, as in `returns(valid)`");
                None
            }
        };
        let attrs: Vec<_> = returns.iter().filter_map(as_attribute).collect();
        let whole = self.output.as_ref().filter(|_| self.options.shared.panics);
        let unknown = parse_quote!(_);
        let ty = self.output.as_ref().and_then(output::ok_type).or(whole);
        let (name, ty) = ("<return value>", ty.unwrap_or(&unknown));
        let mut place = self.place(&attrs, name, Role::ReturnValue, ty, errors);
        presence::check_result(&mut place, ty);
        if !place.rules.is_empty() {
            self.places.push(place);
        }
    }

    fn place(
        &self,
        attrs: &[Attribute],
        name: &str,
        role: Role,
        ty: &Type,
        errors: &mut Errors,
    ) -> Place {
        let mut parser = RuleParser {
            options: OF_FIELD,
            ..RuleParser::new(errors)
        };
        let written = parser.attributes(attrs, false, Position::Value);
        let options = FieldOptions::check(written.options, errors);
        options.check_use(written.any_rule, errors);
        if let Some(step) = options.steps.first() {
            errors.at(
                &step.name,
                "`normalize` goes on a field; a contract changes no value",
            );
        }
        // No bound can name an `impl Trait`.
        let nameable = !tokens::mentions(ty.to_token_stream(), &|word| word == "impl");
        Place {
            name: name.to_owned(),
            source: Source::Field {
                member: Member::from(self.places.len()),
                ty: Box::new(if nameable {
                    ty.clone()
                } else {
                    parse_quote!(_)
                }),
                via: options.via.map(Box::new),
            },
            wire: vec![Wire::Name(
                options.rename.unwrap_or_else(|| name.to_owned()),
            )],
            sensitive: options.sensitive,
            stop_at_first: options.stop_at_first,
            rules: written.rules,
            form: Form::default(),
            steps: Vec::new(),
            mapping: None,
            variant: None,
            role,
        }
    }

    fn add_whole(&mut self, name: &str, role: Role, rules: Vec<Rule>) {
        if !rules.is_empty() {
            self.places.push(Place {
                name: name.to_owned(),
                role,
                ..Place::whole(None, rules)
            });
        }
    }

    fn add_invariant(&mut self, sig: &Signature, errors: &mut Errors) {
        let Some(span) = self.options.invariant else {
            return;
        };
        let problem = match sig.receiver().map(|receiver| &receiver.kind) {
            None => {
                "`invariant` validates `self`, and there is none; for a constructor, write `returns(valid)`"
            }
            Some(ReceiverKind::Reference(..)) => "",
            Some(ReceiverKind::Typed(_, ty)) if matches!(**ty, Type::Reference(_)) => "",
            Some(_) => {
                "`invariant` validates `self` after the call, and this method consumes it; take `&self` or `&mut self`, or write `returns(valid)`"
            }
        };
        if !problem.is_empty() {
            return errors.push(syn::Error::new(span, problem));
        }
        let valid = Rule {
            is_repeatable: false,
            name: Ident::new("valid", span),
            kind: Kind::Valid(Vec::new()),
            common: Common::default(),
            reads: Vec::new(),
            site: 0,
            access: Access::Probe,
        };
        self.add_whole("", Role::Whole, vec![valid]);
    }

    /// An implementation may promise more than its trait, but not demand more.
    fn refuse_preconditions(&mut self, errors: &mut Errors) {
        for rule in self.take_rules() {
            errors.at(
                rule.name,
                "an implementation cannot add rules for parameters, since callers know only the trait; put the rule on the trait's method",
            );
        }
        let options = &mut self.options;
        let companions = [options.parameters_fn.take(), options.descriptor_fn.take()];
        for name in companions.into_iter().flatten() {
            errors.at(name, "an implementation cannot add a function to its trait; put this option on the trait's method");
        }
    }

    fn check_siblings(&mut self, errors: &mut Errors) {
        let mut names = Vec::new();
        for name in self.bindings() {
            names.push(name.unraw().to_string());
        }
        for place in &mut self.places {
            let others = names.iter().filter(|name| **name != place.name);
            let others: Vec<_> = others.map(String::as_str).collect();
            drop_unknown_siblings(&mut place.rules, &others, "parameter", errors);
        }
    }

    /// Drops all rules if the function cannot run them.
    fn check_signature(&mut self, sig: &Signature, errors: &mut Errors) {
        let async_rule = self.async_rule().filter(|_| self.timing == Timing::Now);
        let (tokens, problem): (TokenStream, _) = match (&sig.constness, async_rule) {
            _ if !self.has_rules() => return,
            (Some(constness), _) => (
                constness.to_token_stream(),
                "rules cannot run in a `const fn`; remove `const`",
            ),
            (_, Some(rule)) => (
                rule.name.to_token_stream(),
                "only an `async fn` can await an async rule; make this function `async`",
            ),
            _ if self.output.is_none() && !self.options.shared.panics => (
                self.name.to_token_stream(),
                "this function cannot return its violations; return a `Result<(), E>` where `E: From<Violations>`, or write `#[validated(panic)]`",
            ),
            _ => return,
        };
        errors.at(tokens, problem);
        self.take_rules();
    }

    fn infer_bounds(&mut self, sig: &Signature, block: Option<&Block>) {
        let mut generics = Generics {
            params: sig.generics.params.clone(),
            ..Generics::default()
        };
        let mut given = self.options.bound.take();
        if let Some(block) = block {
            for param in &block.generics.params {
                generics.params.push(param.clone());
            }
            if block.implements_trait {
                given.get_or_insert_default();
            }
        }
        let is_declared = |name: &Ident| generics.type_params().any(|param| param.ident == *name);
        self.presumed_concrete.retain(|name| !is_declared(name));
        let associated = |place: &Place| match &place.source {
            Source::Field { ty, .. } => ty.to_token_stream().to_string().contains("Self ::"),
            _ => false,
        };
        if self.places.iter().any(associated) {
            let this = Ident::new("Self", Span::call_site());
            generics.params.push(GenericParam::Type(this.into()));
        }
        let generics = Bounds::new(&self.name, &generics, given).for_places(&mut self.places);
        self.bounds = generics.where_clause;
    }

    /// The variables of all its parameters.
    pub(crate) fn bindings(&self) -> Vec<&Ident> {
        let mut bindings = Vec::new();
        for parameter in &self.parameters {
            bindings.extend(parameter.bindings());
        }
        bindings
    }

    pub(crate) fn has_rules(&self) -> bool {
        self.places.iter().any(|place| !place.rules.is_empty())
    }

    /// Leaves the function without rules, and returns those that it had.
    fn take_rules(&mut self) -> Vec<Rule> {
        for parameter in &mut self.parameters {
            parameter.place = None;
        }
        let mut rules = Vec::new();
        for place in &mut std::mem::take(&mut self.places) {
            rules.append(&mut place.rules);
        }
        rules
    }

    /// The first async rule that is written on the function itself.
    pub(crate) fn async_rule(&self) -> Option<&Rule> {
        fn first(rules: &[Rule]) -> Option<&Rule> {
            rules.iter().find_map(|rule| match rule.kind {
                Kind::Async(_) => Some(rule),
                _ => first(rule.inner()),
            })
        }
        self.places.iter().find_map(|place| first(&place.rules))
    }
}
