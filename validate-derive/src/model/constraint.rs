//! A type that derives `Constraint`.

use proc_macro2::Ident;
use syn::{Data, DeriveInput, Expr, Generics, Member, Path, Type};

use super::options::core_path;
use super::place::Place;
use super::rule::Kind;
use super::rule_parser::{Position, RuleParser};
use crate::diagnostics::{Errors, suggest};
use crate::syntax::{Arg, Args};

const ARGUMENTS: &[&str] = &[
    "message",
    "translations",
    "code",
    "target",
    "all",
    "any",
    "none",
    "single_violation",
    "crate",
];

pub(crate) struct ConstraintType {
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) core: Path,
    pub(crate) message: Option<Expr>,
    pub(crate) translations: Option<Expr>,
    pub(crate) code: Option<Expr>,
    /// The fields, which are the parameters.
    pub(crate) fields: Vec<Member>,
    pub(crate) composition: Option<Composition>,
}

pub(crate) struct Composition {
    pub(crate) targets: Vec<Type>,
    /// Its rules must all hold. A whole `any` or `none` is one such rule.
    pub(crate) parts: Place,
    pub(crate) single_violation: bool,
}

impl ConstraintType {
    pub(crate) fn check(input: DeriveInput, errors: &mut Errors) -> Self {
        let mut args = Args::of_attributes("constraint", &input.attrs, errors);
        let (core, message, code) = (
            core_path(&mut args, errors),
            args.named("message"),
            args.named("code"),
        );
        let translations = args.named("translations");
        let composition = composition(&mut args, errors);
        let fields = match &input.data {
            Data::Struct(data) => data.fields.members().collect(),
            _ => Vec::new(),
        };
        Self {
            name: input.ident,
            generics: input.generics,
            core,
            message,
            translations,
            code,
            fields,
            composition,
        }
    }
}

fn composition(args: &mut Args, errors: &mut Errors) -> Option<Composition> {
    let targets: Option<Vec<Type>> = errors.keep(args.list("target"))?;
    let (mut combinator, mut single_violation, mut well_formed) = (None, None, true);
    for arg in args.rest() {
        let word = arg.name().map(ToString::to_string).unwrap_or_default();
        let problem = match (word.as_str(), &arg) {
            ("all" | "any" | "none", _) if combinator.is_some() => {
                "a constraint has one list of parts; nest this one inside the first".into()
            }
            ("all" | "any" | "none", _) => {
                combinator = Some(arg);
                continue;
            }
            ("single_violation", Arg::Word(word)) => {
                single_violation = Some(word.clone());
                continue;
            }
            ("message" | "translations" | "code" | "crate", _) => {
                format!("give `{word}` once, as `{word} = …`")
            }
            ("target", _) => "give `target` once, as `target(str)`".into(),
            _ => format!(
                "unknown argument of `constraint`; {}",
                suggest(&word, ARGUMENTS)
            ),
        };
        errors.at(
            arg.name().map_or(&arg as &dyn quote::ToTokens, |name| name),
            problem,
        );
        well_formed = false;
    }
    let (targets, combinator) = match (targets, combinator, &single_violation) {
        (Some(targets), Some(combinator), _) => (targets, combinator),
        (None, None, None) => return None,
        _ if !well_formed => return None,
        (None, Some(combinator), _) => {
            return fail(
                errors,
                combinator.name(),
                "name the type that the parts check, as in `target(str)`",
            );
        }
        (Some(targets), None, _) => {
            return fail(
                errors,
                &targets[0],
                "`target` needs parts: add `all(…)`, `any(…)` or `none(…)`",
            );
        }
        (None, None, Some(word)) => {
            return fail(
                errors,
                word,
                "`single_violation` needs parts: add `target(…)` and `all(…)`",
            );
        }
    };
    let mut rules = RuleParser::new(errors).rules(vec![combinator], Position::Part);
    let reports_each = rules
        .first()
        .is_some_and(|rule| matches!(rule.kind, Kind::All(_)));
    if let Some(rule) = rules
        .first()
        .filter(|rule| rule.common.message.is_some() || rule.common.code.is_some())
    {
        errors.at(
            &rule.name,
            format!(
                "put `message` and `code` beside `{}(…)`, not in it",
                rule.name
            ),
        );
        rules.clear();
    }
    let mut parts = Place::whole(None, rules);
    Place::number_rules(std::slice::from_mut(&mut parts));
    Some(Composition {
        targets,
        parts,
        single_violation: single_violation.is_some() || !reports_each,
    })
}

fn fail(errors: &mut Errors, tokens: impl quote::ToTokens, message: &str) -> Option<Composition> {
    errors.at(tokens, message);
    None
}
