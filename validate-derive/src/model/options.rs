//! The options in `#[validate(…)]`.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::{Expr, LitStr, Path, WherePredicate, parse_quote};

use super::mappable;
use super::normalize::{self, Step};
use crate::diagnostics::{Errors, error};
use crate::syntax::{Arg, Args, comma_separated};

pub(super) const OF_TYPE: &[&str] = &[
    "crate",
    "namespaced",
    "bound",
    "exhaustive",
    "stop_at_first",
    "group_sequence",
    "group_sequence_with",
    "mappable",
];
pub(super) const OF_FIELD: &[&str] = &[
    "skip",
    "via",
    "rename",
    "sensitive",
    "stop_at_first",
    "normalize",
];

/// What `Default` means for the type.
pub(crate) enum DefaultSequence {
    Fixed(Vec<Path>),
    ChosenBy(Expr),
}

pub(super) struct TypeOptions {
    pub(super) core: Path,
    pub(super) bound: Option<Vec<WherePredicate>>,
    pub(super) exhaustive: bool,
    pub(super) stop_at_first: bool,
    pub(super) mappable: bool,
    pub(super) sequence: Option<DefaultSequence>,
}

impl TypeOptions {
    pub(super) fn check(options: Vec<Arg>, errors: &mut Errors) -> Self {
        errors.keep(mappable::check_feature(&options));
        let mut args = Args::new(Ident::new("validate", Span::call_site()), options);
        let well_named = errors.keep(args.check_names(OF_TYPE)).is_some();
        let mut flag = |name| errors.keep(args.flag(name)).unwrap_or_default();
        let (_, mappable, exhaustive, stop_at_first) = (
            flag("namespaced"),
            flag("mappable"),
            flag("exhaustive"),
            flag("stop_at_first"),
        );
        let options = Self {
            core: core_path(&mut args, errors),
            bound: args
                .named("bound")
                .and_then(|bound| errors.keep(predicates(&bound))),
            sequence: errors.keep(default_sequence(&mut args)).flatten(),
            mappable,
            exhaustive,
            stop_at_first,
        };
        if well_named {
            errors.keep(args.finish(OF_TYPE));
        }
        options
    }
}

pub(crate) struct FieldOptions {
    pub(crate) skip: Option<Ident>,
    pub(crate) via: Option<Expr>,
    pub(crate) rename: Option<String>,
    pub(crate) sensitive: bool,
    pub(crate) stop_at_first: bool,
    pub(crate) steps: Vec<Step>,
}

impl FieldOptions {
    pub(crate) fn check(options: Vec<Arg>, errors: &mut Errors) -> Self {
        let (steps, options): (_, Vec<_>) =
            options.into_iter().partition(|arg| arg.is("normalize"));
        let skip = options
            .iter()
            .filter_map(Arg::name)
            .find(|name| *name == "skip")
            .cloned();
        let mut args = Args::new(Ident::new("validate", Span::call_site()), options);
        let well_named = errors.keep(args.check_names(OF_FIELD)).is_some();
        let mut flag = |name| errors.keep(args.flag(name)).unwrap_or_default();
        let (skipped, sensitive, stop_at_first) =
            (flag("skip"), flag("sensitive"), flag("stop_at_first"));
        let options = Self {
            skip: skip.filter(|_| skipped),
            via: args.named("via"),
            rename: args
                .named("rename")
                .and_then(|name| errors.keep(literal(&name)))
                .map(|name| name.value()),
            steps: normalize::steps(steps, errors),
            sensitive,
            stop_at_first,
        };
        if well_named {
            errors.keep(args.finish(OF_FIELD));
        }
        options
    }

    /// Refuses options that contradict whether there are rules.
    pub(super) fn check_use(&self, any_rule: bool, errors: &mut Errors) {
        match (&self.skip, &self.via) {
            (Some(skip), _) if any_rule => errors.at(
                skip,
                "`skip` contradicts the rules on this field; remove one or the other",
            ),
            (_, Some(via)) if !any_rule => {
                errors.at(via, "`via` has no effect, since this field has no rules");
            }
            _ => {}
        }
    }
}

/// `crate = path`, which may be in quotes as serde has it.
pub(crate) fn core_path(args: &mut Args, errors: &mut Errors) -> Path {
    let parse = |path: Expr| {
        literal(&path).map_or_else(|_| syn::parse2(path.to_token_stream()), |text| text.parse())
    };
    args.named("crate")
        .and_then(|path| errors.keep(parse(path)))
        .unwrap_or_else(|| parse_quote!(::validate_core))
}

fn literal(expr: &Expr) -> syn::Result<LitStr> {
    syn::parse2(expr.to_token_stream())
}

pub(super) fn predicates(bound: &Expr) -> syn::Result<Vec<WherePredicate>> {
    comma_separated(literal(bound)?.parse()?)
}

fn default_sequence(args: &mut Args) -> syn::Result<Option<DefaultSequence>> {
    let chooser = args.named("group_sequence_with");
    let Some(steps) = args.list::<Path>("group_sequence")? else {
        return Ok(chooser.map(DefaultSequence::ChosenBy));
    };
    if let Some(chooser) = chooser {
        return error(
            chooser,
            "a type has `group_sequence` or `group_sequence_with`, not both",
        );
    }
    let is_default = |step: &&Path| {
        step.is_ident("Default")
            || step
                .segments
                .last()
                .is_some_and(|last| last.ident == "DefaultGroup")
    };
    if let Some(default) = steps.iter().find(is_default) {
        return error(
            default,
            "this sequence is what `Default` means for the type; write `Self` for its `Default` rules",
        );
    }
    if !steps.iter().any(|step| step.is_ident("Self")) {
        return error(
            &steps[0],
            "`group_sequence` needs `Self`, which stands for the type's `Default` rules, as one of its steps",
        );
    }
    Ok(Some(DefaultSequence::Fixed(steps)))
}
