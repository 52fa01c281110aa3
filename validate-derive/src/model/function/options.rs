//! The options in `#[validated(…)]`.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::{Expr, Path, WherePredicate};

use crate::diagnostics::{Errors, error};
use crate::model::options::{core_path, predicates};
use crate::syntax::{Arg, Args};

const OF_FUNCTION: &[&str] = &[
    "check",
    "returns",
    "invariant",
    "parameters_fn",
    "descriptor_fn",
    "bound",
    "groups",
    "using",
    "panic",
    "crate",
];
const OF_BLOCK: &[&str] = &["groups", "using", "panic", "crate"];

/// The options that a trait or an `impl` can set for all its methods.
#[derive(Clone)]
pub(crate) struct Shared {
    pub(crate) core: Path,
    pub(crate) groups: Vec<Path>,
    pub(crate) using: Option<Expr>,
    pub(crate) panics: bool,
}

pub(crate) struct Options {
    pub(crate) shared: Shared,
    pub(crate) parameters_fn: Option<Ident>,
    pub(crate) descriptor_fn: Option<Ident>,
    pub(super) invariant: Option<Span>,
    pub(super) bound: Option<Vec<WherePredicate>>,
}

impl Shared {
    pub(super) fn of_block(args: Vec<Arg>, errors: &mut Errors) -> Self {
        let (misplaced, args): (Vec<_>, _) = args.into_iter().partition(|arg| {
            OF_FUNCTION.iter().any(|name| arg.is(name)) && !OF_BLOCK.iter().any(|name| arg.is(name))
        });
        for name in misplaced.iter().filter_map(Arg::name) {
            errors.at(name, format!("`{name}` goes on a method"));
        }
        read(args, OF_BLOCK, errors, |args, errors| {
            Self::read(args, None, errors)
        })
    }

    fn read(args: &mut Args, outer: Option<&Self>, errors: &mut Errors) -> Self {
        let groups = errors.keep(args.list("groups")).flatten();
        let (using, panics) = (args.named("using"), errors.keep(args.flag("panic")));
        let own = Self {
            core: core_path(args, errors),
            groups: groups.unwrap_or_default(),
            using,
            panics: panics.unwrap_or(true),
        };
        match outer.cloned() {
            None => own,
            Some(outer) => Self {
                core: outer.core,
                groups: if own.groups.is_empty() {
                    outer.groups
                } else {
                    own.groups
                },
                using: own.using.or(outer.using),
                panics: own.panics || outer.panics,
            },
        }
    }
}

impl Options {
    pub(super) fn check(args: Vec<Arg>, outer: Option<&Shared>, errors: &mut Errors) -> Self {
        let invariant = args.iter().find(|arg| arg.is("invariant"));
        let invariant = invariant.and_then(Arg::name).map(Ident::span);
        read(args, OF_FUNCTION, errors, |args, errors| Self {
            shared: Shared::read(args, outer, errors),
            parameters_fn: errors.keep(function_name(args, "parameters_fn")).flatten(),
            descriptor_fn: errors.keep(function_name(args, "descriptor_fn")).flatten(),
            invariant: invariant.filter(|_| errors.keep(args.flag("invariant")) == Some(true)),
            bound: args
                .named("bound")
                .and_then(|bound| errors.keep(predicates(&bound))),
        })
    }
}

/// Lets `take` read the arguments, and refuses the rest.
fn read<T>(
    args: Vec<Arg>,
    known: &[&str],
    errors: &mut Errors,
    take: impl FnOnce(&mut Args, &mut Errors) -> T,
) -> T {
    let mut args = Args::new(Ident::new("validated", Span::call_site()), args);
    let well_named = errors.keep(args.check_names(known)).is_some();
    let taken = take(&mut args, errors);
    if well_named {
        errors.keep(args.finish(known));
    }
    taken
}

fn function_name(args: &mut Args, option: &str) -> syn::Result<Option<Ident>> {
    let parse = |name: Expr| {
        syn::parse2(name.to_token_stream()).or_else(|_| {
            error(
                name,
                format!("`{option}` takes the bare name of the function to emit"),
            )
        })
    };
    args.named(option).map(parse).transpose()
}
