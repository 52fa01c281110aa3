//! Reads rules, in both spellings, and refuses those that are misplaced.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Meta, Path, Token};

use super::rule::{Access, Common, Kind, Rule};
use super::validator_spellings;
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

/// What users of other libraries may write first.
const ELSEWHERE: &[(&str, &str)] = &[
    ("required", "not_null"),
    ("nested", "valid"),
    ("dive", "valid"),
    ("inner", "each"),
    ("regex", "pattern"),
    ("must_match", "same_as"),
    ("matches", "same_as"),
    ("schema", "custom"),
    ("ip", "ip_address"),
    ("prefix", "starts_with"),
    ("suffix", "ends_with"),
    ("does_not_contain", "not_contains"),
    ("non_control_character", "no_control"),
];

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

pub(crate) struct RuleParser<'a> {
    pub(crate) errors: &'a mut Errors,
    /// The options that may stand beside the rules, and those that belong elsewhere, with where.
    pub(crate) options: &'a [&'a str],
    pub(crate) misplaced_options: (&'a [&'a str], &'a str),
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
    pub(crate) fn gather(&mut self, attrs: &[Attribute], namespaced: bool) -> Vec<Arg> {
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
                        args.extend(self.errors.keep(in_our_spelling(arg)).flatten());
                    }
                }
                (Some(name), meta) if !namespaced && (is_rule(name) || name == "normalize") => {
                    args.push(bare(name, meta));
                }
                _ => {}
            }
        }
        args
    }

    pub(crate) fn written(&mut self, args: Vec<Arg>, position: Position) -> Written {
        let is_option = |arg: &Arg| {
            arg.name()
                .is_some_and(|name| self.options.iter().any(|option| name == option))
        };
        let (options, rules): (Vec<_>, Vec<_>) = args.into_iter().partition(is_option);
        Written {
            any_rule: !rules.is_empty(),
            rules: self.rules(rules, position),
            options,
        }
    }

    pub(crate) fn rules(&mut self, args: Vec<Arg>, position: Position) -> Vec<Rule> {
        let parse = |arg| {
            let rule = self.rule(arg, position);
            self.errors.keep(rule)
        };
        args.into_iter().filter_map(parse).collect()
    }

    fn rule(&mut self, arg: Arg, position: Position) -> syn::Result<Rule> {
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
        check_position(&name, position)?;
        let written = match arg {
            Arg::List(_, list) => list.stream(),
            Arg::Named(_, value) => {
                return error(name, format!("write `{word}({})`", value.to_token_stream()));
            }
            _ => TokenStream::new(),
        };
        let mut args = Args::parse(name.clone(), written)?;
        let builtin = builtin::all().find(|rule| rule.name == word);
        let own = builtin.map_or(&[][..], |rule| rule.arguments);
        let known = match word.as_str() {
            "valid" => vec!["when", "convert"],
            "each" | "keys" | "all" => vec!["when"],
            _ => [own, COMMON].concat(),
        };
        args.check_names(&known)?;
        let common = common(&mut args, known.contains(&"groups"), position)?;
        let reads = if is_nest(&word) {
            Vec::new()
        } else {
            tokens::variables(args.tokens())
        };
        let own_arguments = args.tokens();
        let kind = match builtin {
            Some(rule) => Kind::Builtin(rule.build(&mut args)?),
            None => self.structural(&word, &mut args, position)?,
        };
        args.finish(&known)?;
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
        Ok(RuleParser::new(self.errors).rules(rest, position))
    }

    fn unknown(&self, word: &str) -> String {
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
        let ours = ELSEWHERE
            .iter()
            .find_map(|(theirs, ours)| (*theirs == word).then_some(*ours));
        match ours.or_else(|| nearest(word, &names)) {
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
    let common = Common {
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

struct Conversion(Path, Path);

impl Parse for Conversion {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let from = input.parse()?;
        input.parse::<Token![=>]>()?;
        Ok(Self(from, input.parse()?))
    }
}

fn conversions(args: &mut Args) -> syn::Result<Vec<(Path, Path)>> {
    let mut pairs: Vec<(Path, Path)> = Vec::new();
    let spelled = |group: &Path| {
        quote!(#group)
            .to_string()
            .replace("DefaultGroup", "Default")
    };
    while let Some(conversions) = args.list("convert")? {
        for Conversion(from, to) in conversions {
            if pairs
                .iter()
                .any(|(earlier, _)| spelled(earlier) == spelled(&from))
            {
                return error(
                    &from,
                    format!(
                        "`{}` is converted twice; keep one, or convert it to a group that extends both",
                        spelled(&from)
                    ),
                );
            }
            pairs.push((from, to));
        }
    }
    Ok(pairs)
}
