//! The steps of `#[normalize(…)]`.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::Expr;

use crate::diagnostics::{Errors, error, suggest};
use crate::syntax::{Arg, Args};

pub(crate) struct Step {
    /// As written, which is where errors point.
    pub(crate) name: Ident,
    pub(crate) action: Action,
}

pub(crate) enum Action {
    /// The function of the step's name in `validate-core` does it.
    Text,
    EmptyToNone,
    With(Box<Expr>),
    Nested,
}

const ON_TEXT: &[&str] = &["trim", "collapse_spaces", "lowercase", "uppercase", "nfc"];
const OTHERS: &[&str] = &["empty_to_none", "with", "nested"];

/// The steps of every `normalize(…)` of a field, in the order written.
pub(super) fn steps(written: Vec<Arg>, errors: &mut Errors) -> Vec<Step> {
    let mut steps = Vec::new();
    for normalize in written {
        let args = match &normalize {
            Arg::List(_, list) if !list.stream().is_empty() => Arg::list(list.stream()),
            _ => error(
                normalize.name(),
                "`normalize` needs steps, as in `normalize(trim, lowercase)`",
            ),
        };
        for arg in errors.keep(args).unwrap_or_default() {
            steps.extend(errors.keep(step(arg)));
        }
    }
    steps
}

fn step(arg: Arg) -> syn::Result<Step> {
    let Some(name) = arg.name().cloned() else {
        return error(arg, "expected a step, such as `trim` or `with(f)`");
    };
    let word = name.to_string();
    let known = [ON_TEXT, OTHERS].concat();
    let action = match (word.as_str(), arg) {
        (word, _) if !known.contains(&word) => {
            return error(
                name,
                format!("unknown step `{word}`; {}", suggest(word, &known)),
            );
        }
        ("with", Arg::List(_, list)) => {
            let mut args = Args::parse(name.clone(), list.stream())?;
            let function = args.required("", "with(sort)")?;
            if let Some(extra) = args.rest().first() {
                return error(extra, "`with` takes one function; write `with(f), with(g)`");
            }
            Action::With(Box::new(function))
        }
        ("with", Arg::Named(_, function)) => {
            return error(
                name,
                format!("write `with({})`", function.to_token_stream()),
            );
        }
        ("with", _) => return error(name, "`with` needs an argument, as in `with(sort)`"),
        ("nfc", _) if !cfg!(feature = "nfc") => {
            return error(name, "`nfc` needs the feature `nfc` of validate-core");
        }
        ("empty_to_none", Arg::Word(_)) => Action::EmptyToNone,
        ("nested", Arg::Word(_)) => Action::Nested,
        (_, Arg::Word(_)) => Action::Text,
        (_, arg) => return error(arg, format!("`{word}` takes no arguments")),
    };
    Ok(Step { name, action })
}
