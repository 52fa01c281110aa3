//! Rewrites what the `validator` crate takes inside `#[validate(…)]` to the rules here.
//!
//! Only what would otherwise be a mistake is rewritten, so that the feature changes no program.

use proc_macro2::{Delimiter, Group, Ident};
use quote::{ToTokens, quote};
use syn::{Expr, LitStr};

use super::advice::CONTEXT;
use crate::diagnostics::error;
use crate::syntax::tokens::mentions;
use crate::syntax::{Arg, Args, ungroup};

/// What `arg` is called here; nothing, if it switches a rule off.
pub(super) fn rewrite(arg: Arg) -> syn::Result<Option<Arg>> {
    let Some(name) = arg.name().cloned() else {
        return Ok(Some(arg));
    };
    let word = name.to_string();
    let ours = match word.as_str() {
        "nested" => "valid",
        "required" => "not_null",
        "must_match" => "same_as",
        "does_not_contain" => "not_contains",
        "non_control_character" => "no_control",
        "ip" => "ip_address",
        "schema" => "custom",
        "contains" | "custom" | "length" | "range" | "regex" => &word,
        "context" | "mutable" => return error(name, CONTEXT),
        "nest_all_fields" => return error(name, "write `nested` on each field"),
        _ => return Ok(Some(arg)),
    };
    let ours = Ident::new(ours, name.span());
    let mut args = match arg {
        Arg::List(_, list) => Args::parse(name, list.stream())?,
        Arg::Named(..) if word == "nested" => {
            let is_on = Args::new(name, vec![arg]).flag("nested")?;
            return Ok(is_on.then_some(Arg::Word(ours)));
        }
        Arg::Named(_, value) => return Ok(Some(Arg::Named(ours, value))),
        _ => return Ok(Some(Arg::Word(ours))),
    };
    let mut rewritten = arguments(&word, &mut args)?;
    rewritten.extend(
        args.rest()
            .into_iter()
            .map(|arg| bound_in_quotes(&word, arg)),
    );
    let list = Group::new(Delimiter::Parenthesis, quote!(#(#rewritten),*));
    Ok(Some(Arg::List(ours, list)))
}

/// Takes the arguments that are spelled otherwise here, and gives them in that spelling.
fn arguments(rule: &str, args: &mut Args) -> syn::Result<Vec<Arg>> {
    let span = args.rule.span();
    let unnamed = |value: Expr| Arg::Expr(Box::new(value));
    let mut rewritten = Vec::new();
    match rule {
        "length" => {
            if let Some(equal) = args.named("equal") {
                if let Some(other) = args.named("min").or_else(|| args.named("max")) {
                    return error(other, "`equal` leaves no room for `min` or `max`");
                }
                let bound = |name| Arg::Named(Ident::new(name, span), Box::new(equal.clone()));
                rewritten.extend(["min", "max"].map(|name| bound_in_quotes(rule, bound(name))));
            }
        }
        "contains" | "does_not_contain" => rewritten.extend(args.named("pattern").map(unnamed)),
        "must_match" => {
            rewritten.extend(args.named("other").map(unquoted).transpose()?.map(unnamed))
        }
        "regex" => {
            let path = args.named("path").map(unquoted).transpose()?;
            rewritten.extend(path.map(|path| Arg::Named(Ident::new("path", span), Box::new(path))));
        }
        "custom" | "schema" => {
            if let Some(function) = args.named("function") {
                if args.flag("use_context")? {
                    return error(function, CONTEXT);
                }
                rewritten.push(unnamed(unquoted(function)?));
            }
            if rule == "schema" && args.flag_or("skip_on_field_errors", true)? {
                rewritten.push(Arg::Word(Ident::new("after_fields", span)));
            }
        }
        _ => {}
    }
    Ok(rewritten)
}

/// validator reads the text of a string as code.
fn unquoted(value: Expr) -> syn::Result<Expr> {
    string(&value).map_or(Ok(value), |text| text.parse())
}

/// `min = "MIN_AGE"` is code. In a `range`, a string without a name in it keeps its meaning here,
/// which is an exact number.
fn bound_in_quotes(rule: &str, arg: Arg) -> Arg {
    let is_bound = matches!(rule, "length" | "range")
        && ["min", "max", "exclusive_min", "exclusive_max"]
            .iter()
            .any(|bound| arg.is(bound));
    match arg {
        Arg::Named(name, value) if is_bound => {
            let code = string(&value).and_then(|text| text.parse().ok());
            let has_name = |code: &Expr| mentions(code.to_token_stream(), &|_| true);
            let code = code.filter(|code| rule == "length" || has_name(code));
            Arg::Named(name, code.map_or(value, Box::new))
        }
        _ => arg,
    }
}

fn string(value: &Expr) -> Option<LitStr> {
    syn::parse2(ungroup(value).to_token_stream()).ok()
}
