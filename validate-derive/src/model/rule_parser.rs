//! Reads rules, in both spellings, and refuses those that are misplaced.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::{Attribute, Meta};

use super::conversions::conversions;
use super::rule::{Access, Common, Kind, Rule};
use super::{advice, validator_spellings};
use crate::builtin;
use crate::diagnostics::{Errors, error, nearest};
use crate::syntax::{Arg, Args, tokens};

const STRUCTURAL: &[&str] = &[
    "valid",
    "each",
    "keys",
    "constraint",
    "custom",
    "check",
    "same_as",
    "getter",
    "async_constraint",
];
const COMBINATORS: &[&str] = &["all", "any", "none"];
const COMMON: &[&str] = &["message", "code", "groups", "payload", "when"];

/// Where a rule is written.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Position {
    Type,
    Variant,
    Function,
    /// On a field, a parameter or a return value, or in a `getter`.
    Value,
    /// In `each` or `keys`.
    Element,
    /// In `all`, `any` or `none`.
    Part,
    /// In an `each` or `keys` that is a part.
    ElementOfPart,
}

/// The rules and the `#[validate(…)]` options among some attributes, in the order written.
pub(crate) struct Written {
    pub(crate) rules: Vec<Rule>,
    pub(crate) options: Vec<Arg>,
    /// Whether anything was written, even if it had a mistake.
    pub(crate) any_rule: bool,
}

/// A rule or an option, still unchecked.
pub(crate) struct Stated {
    pub(crate) arg: Arg,
    /// Whether it is an attribute of its own.
    is_bare: bool,
}

pub(crate) struct RuleParser<'a> {
    pub(crate) errors: &'a mut Errors,
    /// The options that may stand beside the rules, and those that belong elsewhere, with where.
    pub(crate) options: &'a [&'a str],
    pub(crate) misplaced_options: (&'a [&'a str], &'a str),
    /// On a type, other derives share the attributes, and no variables are in scope.
    pub(crate) on_type: bool,
}

pub(crate) fn is_rule(name: &Ident) -> bool {
    let name = name.to_string();
    STRUCTURAL.contains(&name.as_str()) || builtin::all().any(|rule| rule.name == name)
}

impl<'a> RuleParser<'a> {
    /// A parser for places where only rules stand.
    pub(crate) fn new(errors: &'a mut Errors) -> Self {
        Self {
            errors,
            options: &[],
            misplaced_options: (&[], ""),
            on_type: false,
        }
    }

    /// Reads `#[validate(…)]`, and bare rules unless the type is `namespaced`.
    pub(crate) fn attributes(
        &mut self,
        attrs: &[Attribute],
        namespaced: bool,
        position: Position,
    ) -> Written {
        let args = self.gather(attrs, namespaced);
        self.written(args, position)
    }

    /// What [`Self::attributes`] reads, still unchecked.
    pub(crate) fn gather(&mut self, attrs: &[Attribute], namespaced: bool) -> Vec<Stated> {
        let mut args = Vec::new();
        for attr in attrs {
            match (attr.path().get_ident(), &attr.meta) {
                (Some(name), Meta::Path(_)) if name == "validate" => {
                    self.errors.at(
                        name,
                        "`#[validate]` needs rules; to validate the value itself, write `#[valid]`",
                    );
                }
                (Some(name), _) if name == "validate" => {
                    for arg in self.errors.keep(Arg::list_in(attr)).unwrap_or_default() {
                        if let Some(Some(arg)) = self.errors.keep(in_our_spelling(arg)) {
                            args.push(Stated {
                                arg,
                                is_bare: false,
                            });
                        }
                    }
                }
                (Some(name), meta) if !namespaced && (is_rule(name) || name == "normalize") => {
                    args.push(Stated {
                        arg: bare(name, meta),
                        is_bare: true,
                    });
                }
                _ => {}
            }
        }
        args
    }

    pub(crate) fn written(&mut self, stated: Vec<Stated>, position: Position) -> Written {
        let mut written = Written {
            rules: Vec::new(),
            options: Vec::new(),
            any_rule: false,
        };
        for Stated { arg, is_bare } in stated {
            if self.options.iter().any(|option| arg.is(option)) {
                written.options.push(arg);
            } else {
                let rule = self.rule(arg, position, is_bare);
                written.rules.extend(self.errors.keep(rule));
                written.any_rule = true;
            }
        }
        written
    }

    pub(crate) fn rules(&mut self, args: Vec<Arg>, position: Position) -> Vec<Rule> {
        let mut rules = Vec::new();
        for arg in args {
            let rule = self.rule(arg, position, false);
            rules.extend(self.errors.keep(rule));
        }
        rules
    }

    fn rule(&mut self, arg: Arg, position: Position, is_bare: bool) -> syn::Result<Rule> {
        let Some(name) = arg.name().cloned() else {
            return error(
                arg,
                "expected a rule, such as `not_null` or `size(max = 5)`",
            );
        };
        let word = name.to_string();
        if !(is_rule(&name) || (position == Position::Part && COMBINATORS.contains(&word.as_str())))
        {
            return error(name, self.unknown(&word));
        }
        // An attribute of the wrong shape, or in the wrong place, may be meant for another derive.
        let may_be_foreign = is_bare && self.on_type;
        let misshapen = |error| {
            if may_be_foreign {
                advice::or_namespaced(error, &word)
            } else {
                error
            }
        };
        check_position(&name, position).map_err(misshapen)?;
        let written = match arg {
            Arg::List(_, list) => list.stream(),
            Arg::Named(_, value) => {
                return error(name, advice::in_parentheses(&word, &value)).map_err(misshapen);
            }
            _ => TokenStream::new(),
        };
        let is_empty = written.is_empty();
        let written = Arg::list(written).map_err(misshapen)?;
        advice::check_arguments(&word, &written, self.on_type)?;
        let mut args = Args::new(name.clone(), written);
        let builtin = builtin::all().find(|rule| rule.name == word);
        let own = builtin.map_or(&[][..], |rule| rule.arguments);
        let mut known = match word.as_str() {
            "valid" => vec!["when", "convert"],
            "each" | "keys" | "all" => vec!["when"],
            _ => [own, COMMON].concat(),
        };
        if matches!(position, Position::Type | Position::Variant) {
            known.push("after_fields");
        }
        args.check_names(&known).map_err(misshapen)?;
        let common = common(&mut args, known.contains(&"groups"), position)?;
        let reads = if is_nest(&word) {
            Vec::new()
        } else {
            tokens::variables(args.tokens())
        };
        let own_arguments = args.tokens();
        let kind = match builtin {
            Some(rule) => rule.build(&mut args).map(Kind::Builtin),
            None => self.structural(&word, &mut args, position),
        };
        let kind = if is_empty {
            kind.map_err(misshapen)
        } else {
            kind
        }?;
        args.finish(&known).map_err(misshapen)?;
        Ok(Rule {
            is_repeatable: is_repeatable(&word, &kind, own_arguments, &common),
            name,
            kind,
            common,
            reads,
            site: 0,
            access: Access::Probe,
        })
    }

    fn structural(&mut self, word: &str, args: &mut Args, position: Position) -> syn::Result<Kind> {
        let in_part = matches!(position, Position::Part | Position::ElementOfPart);
        let element = if in_part {
            Position::ElementOfPart
        } else {
            Position::Element
        };
        Ok(match word {
            "constraint" => {
                Kind::Constraint(args.required("", "constraint(HasPrefix { prefix: \"A\" })")?)
            }
            "async_constraint" => Kind::Async(args.required("", "async_constraint(UniqueEmail)")?),
            "custom" => Kind::Custom(args.required("", "custom(is_even)")?),
            "check" => Kind::Check(args.required("", "check(self.from <= self.to)")?),
            "same_as" => {
                let other = args.required("", "same_as(password)")?;
                let member = syn::parse2(other.to_token_stream());
                Kind::SameAs(member.or_else(|_| {
                    error(
                        other,
                        "expected the bare name of a field, as in `same_as(password)`",
                    )
                })?)
            }
            "valid" => Kind::Valid(conversions(args)?),
            "each" => Kind::Each(self.inner(args, element)?),
            "keys" => Kind::Keys(self.inner(args, element)?),
            "getter" => {
                let method = args.required("", "getter(total, min(0))")?;
                let name = syn::parse2(method.to_token_stream());
                let name = name.or_else(|_| {
                    error(
                        method,
                        "expected the bare name of a method, as in `getter(total, min(0))`",
                    )
                })?;
                Kind::Getter(name, self.inner(args, Position::Value)?)
            }
            "all" => Kind::All(self.inner(args, position)?),
            "any" => Kind::Any(self.inner(args, position)?),
            _ => Kind::None(self.inner(args, position)?),
        })
    }

    fn inner(&mut self, args: &mut Args, position: Position) -> syn::Result<Vec<Rule>> {
        let rest = args.rest();
        if rest.is_empty() {
            return error(
                &args.rule,
                format!("`{}` needs rules to apply, such as `not_blank`", args.rule),
            );
        }
        let mut parser = RuleParser {
            on_type: self.on_type,
            ..RuleParser::new(self.errors)
        };
        Ok(parser.rules(rest, position))
    }

    fn unknown(&self, word: &str) -> String {
        if let Some(advice) = advice::for_rule(word) {
            return format!("unknown rule `{word}`; {advice}");
        }
        let (misplaced, home) = self.misplaced_options;
        if misplaced.contains(&word) {
            return format!("`{word}` goes on {home}");
        }
        if COMMON.contains(&word) {
            return format!(
                "`{word}` goes inside the rule that it is for, as in `not_null({word} …)`"
            );
        }
        if COMBINATORS.contains(&word) {
            return format!(
                "`{word}` combines the parts of a constraint; use it with `#[derive(Constraint)]`"
            );
        }
        let names: Vec<_> = builtin::all()
            .map(|rule| rule.name)
            .chain([STRUCTURAL, self.options].concat())
            .collect();
        match nearest(word, &names) {
            Some(name) => format!("unknown rule `{word}`; did you mean `{name}`?"),
            None => format!(
                "unknown rule `{word}`; for one of your own, write `constraint(…)` or `custom(…)`"
            ),
        }
    }
}

fn is_repeatable(word: &str, kind: &Kind, arguments: TokenStream, common: &Common) -> bool {
    let Kind::Builtin(built) = kind else {
        return false;
    };
    let is_inert = || {
        !tokens::may_call(arguments.clone())
            && !tokens::mentions(arguments, &|name| name == "ctx" || name == "self")
    };
    // The clock is read once a run, and `null` takes its snapshot through a probe.
    let needs_the_run = word.starts_with("past") || word.starts_with("future") || word == "null";
    common.when.is_none() && !needs_the_run && (built.constant_type.is_some() || is_inert())
}

fn is_nest(word: &str) -> bool {
    ["valid", "each", "keys", "getter"].contains(&word) || COMBINATORS.contains(&word)
}

fn in_our_spelling(arg: Arg) -> syn::Result<Option<Arg>> {
    if cfg!(feature = "validator") {
        validator_spellings::rewrite(arg)
    } else {
        Ok(Some(arg))
    }
}

fn bare(name: &Ident, meta: &Meta) -> Arg {
    match meta {
        Meta::Path(_) => Arg::Word(name.clone()),
        Meta::List(list) => Arg::List(
            name.clone(),
            proc_macro2::Group::new(proc_macro2::Delimiter::Parenthesis, list.tokens.clone()),
        ),
        Meta::NameValue(pair) => Arg::Named(name.clone(), Box::new(pair.value.clone())),
    }
}

fn check_position(name: &Ident, position: Position) -> syn::Result<()> {
    let word = name.to_string();
    let problem = match (word.as_str(), position) {
        ("check" | "constraint" | "custom" | "async_constraint" | "getter", Position::Type)
        | ("check", Position::Variant | Position::Function) => return Ok(()),
        (_, Position::Type) => {
            "goes on a field; a type takes `check`, `constraint`, `custom`, `getter` and `async_constraint`"
        }
        (_, Position::Variant) => {
            "goes on a field; a variant takes only `check`, unless it has one unnamed field"
        }
        (_, Position::Function) => {
            "goes on a parameter or in `returns(…)`; a rule across parameters is a `check(…)`"
        }
        ("getter", _) => "goes on the type",
        ("check", Position::Element | Position::ElementOfPart) => {
            "cannot see the element; write `custom(|element: &T| …)`"
        }
        ("same_as" | "async_constraint", Position::Part | Position::ElementOfPart) => {
            "cannot be a part of a constraint; put it on the field"
        }
        _ => return Ok(()),
    };
    error(name, format!("`{word}` {problem}"))
}

fn common(args: &mut Args, reports: bool, position: Position) -> syn::Result<Common> {
    let after_fields = args.flag("after_fields")?;
    if after_fields && !matches!(position, Position::Type | Position::Variant) {
        return error(
            &args.rule,
            "`after_fields` is for a rule on a type or a variant; to wait for the earlier rules of a field, write `stop_at_first`",
        );
    }
    let common = Common {
        after_fields,
        message: args.named("message"),
        code: args.named("code"),
        when: args.named("when"),
        groups: args.list("groups")?,
        payload: args.list("payload")?,
    };
    let groups = common
        .groups
        .iter()
        .flatten()
        .map(ToTokens::to_token_stream);
    let first = groups
        .chain(
            common
                .payload
                .iter()
                .flatten()
                .map(ToTokens::to_token_stream),
        )
        .next();
    match first {
        Some(first) if !reports => error(
            first,
            format!(
                "`{}` takes no groups or payload: it always descends; put them on the rules below it",
                args.rule
            ),
        ),
        Some(first) if matches!(position, Position::Part | Position::ElementOfPart) => error(
            first,
            "a part has no groups or payload of its own; give them where the constraint is used",
        ),
        _ => Ok(common),
    }
}
