//! What to write here, in place of what validator, garde or another derive would take.

use quote::ToTokens;
use syn::{Expr, ExprLit, Lit};

use crate::diagnostics::error;
use crate::syntax::Arg;

pub(super) const CONTEXT: &str = "a context is state here: take `ctx: &mut Context` in the function, \
    read `ctx.state::<C>()`, and run `validation().state(&c)`";

/// For a word that is no rule here.
pub(super) fn for_rule(word: &str) -> Option<&'static str> {
    Some(match word {
        "required" => "write `not_null`",
        "required_nested" => "write `not_null, valid`",
        "nested" | "dive" => "write `valid`",
        "nest_all_fields" => "write `valid` on each field",
        "inner" => "write `each(…)`; rules reach through an `Option` by themselves",
        "must_match" | "matches" => "write `same_as(field)`, without quotes",
        "schema" => "write `custom(f, after_fields)` on the type",
        "ip" => "write `ip_address`",
        "ipv4" => "write `ip_address(v4)`",
        "ipv6" => "write `ip_address(v6)`",
        "prefix" => "write `starts_with(…)`",
        "suffix" => "write `ends_with(…)`",
        "does_not_contain" => "write `not_contains(\"…\")`",
        "non_control_character" => "write `no_control`",
        "phone" | "phone_number" => {
            "write `constraint(Phone::international())`, from the crate validate-extras"
        }
        "if" => "give each rule `when = …`, as in `not_null(when = self.is_company)`",
        "adapt" => "write `via = f`, or implement `Wrapper` for the type",
        "transparent" => "remove it, since a newtype adds nothing to a path",
        "allow_unvalidated" => {
            "remove it, since a field needs no rule unless the type is `exhaustive`"
        }
        "context" | "mutable" => CONTEXT,
        _ => return None,
    })
}

/// Refuses an argument that a rule of the same name takes there. On a type, where a bare word is no
/// variable, that includes garde's `length(bytes, …)`, which would be read as a lower bound.
pub(super) fn check_arguments(rule: &str, args: &[Arg], on_type: bool) -> syn::Result<()> {
    for arg in args {
        let name = arg.name().map(ToString::to_string).unwrap_or_default();
        let advice = match (rule, &*name, arg) {
            ("custom", "function", Arg::Named(..)) => {
                "write `custom(f)`, without `function =` and without quotes"
            }
            ("custom", _, Arg::Expr(value)) if text(value).is_some() => {
                "write the function without quotes"
            }
            ("contains", "pattern", Arg::Named(..)) => {
                "write `contains(\"…\")`, without `pattern =`"
            }
            ("length", "equal", Arg::Named(..)) => {
                "give the same number as `min = …` and `max = …`"
            }
            ("range", "equal", Arg::Named(..)) => "write `one_of(…)` in place of `range`",
            ("length", "simple", Arg::Word(_)) if on_type => {
                "remove it, or write `unit = bytes` to count text as garde does"
            }
            ("length", "bytes" | "chars" | "graphemes" | "utf16", Arg::Word(_)) if on_type => {
                &format!("write `unit = {name}`")
            }
            _ => continue,
        };
        return error(
            arg,
            format!("`{rule}` takes no `{}`; {advice}", arg.to_token_stream()),
        );
    }
    Ok(())
}

/// For `rule = value`.
pub(super) fn in_parentheses(rule: &str, value: &Expr) -> String {
    let code = text(value).filter(|_| rule == "custom");
    let value = code.unwrap_or_else(|| value.to_token_stream().to_string());
    format!("write `{rule}({value})`")
}

/// Makes one error of those about a bare attribute, and adds how to leave that to its owner.
pub(super) fn or_namespaced(error: syn::Error, attribute: &str) -> syn::Error {
    let way_out = "belongs to another derive, put `#[validate(namespaced)]` on the type";
    syn::Error::new(
        error.span(),
        format!("{error}\nif `#[{attribute}]` {way_out}"),
    )
}

fn text(value: &Expr) -> Option<String> {
    match value {
        Expr::Lit(ExprLit {
            lit: Lit::Str(text),
            ..
        }) => Some(text.value()),
        _ => None,
    }
}
