//! The arguments of rules on numbers and durations.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Expr;
use validate_syntax::arguments::check_step;

use super::built::Built;
use super::operand::{Inclusive, Operand, borrowed, helpers};
use crate::diagnostics::error;
use crate::syntax::{Args, ungroup};

fn value(args: &mut Args, example: &str) -> syn::Result<Operand> {
    let example = format!("{}({example})", args.rule);
    Operand::new(args.required("value", &example)?)
}

pub(super) fn number(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let value = value(args, "18")?;
    let number = value.to_number();
    Ok(bare.call(quote!(new(#number)), value.constant_type()))
}

pub(super) fn decimal_bound(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let Inclusive {
        setter,
        is_constant,
    } = Inclusive::take(args)?;
    let value = value(args, "\"0.01\"")?;
    let (number, ty) = (value.to_number(), value.constant_type());
    Ok(bare.call(quote!(new(#number) #setter), ty.filter(|_| is_constant)))
}

pub(super) fn step(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let step = value(args, "5")?;
    if let Some(literal) = &step.literal {
        check_step(&literal.digits()).or_else(|reason| error(&step.expr, reason))?;
    }
    let number = step.to_number();
    Ok(bare.call(quote!(new(#number)), step.constant_type()))
}

pub(super) fn digits(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let (Some(integer), Some(fraction)) = (args.first("integer")?, args.named("fraction")) else {
        return error(
            &args.rule,
            "`digits` needs both counts, as in `digits(integer = 6, fraction = 2)`",
        );
    };
    let (integer, fraction) = (Operand::count(integer)?, Operand::count(fraction)?);
    let is_constant = integer.literal.is_some() && fraction.literal.is_some();
    let (integer, fraction) = (
        integer.to_count(quote!(unsigned)),
        fraction.to_count(quote!(unsigned)),
    );
    Ok(bare.call(
        quote!(new(#integer, #fraction)),
        is_constant.then(TokenStream::new),
    ))
}

pub(super) fn duration_bound(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let setter = Inclusive::take(args)?.setter;
    let example = format!("{}(Duration::from_secs(30))", args.rule);
    let value = args.required("value", &example)?;
    if let Expr::Lit(_) = ungroup(&value) {
        return error(
            value,
            format!("the bound is a `Duration`, as in `{example}`"),
        );
    }
    let (helpers, value) = (helpers(), borrowed(&value));
    Ok(bare.call(quote!(new(#helpers::duration(#value)) #setter), None))
}
