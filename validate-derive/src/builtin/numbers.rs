//! Rules on numbers.

use proc_macro2::TokenStream;
use quote::quote;

use super::operand::{Inclusive, Operand};
use super::{Built, Builtin, Subject, range};
use crate::diagnostics::error;
use crate::syntax::Args;

pub(super) const RULES: &[Builtin] = &[
    Builtin {
        name: "min",
        arguments: &["value"],
        build: |args| Ok(with_number(quote!(Min), &value(args, "min(18)")?)),
    },
    Builtin {
        name: "max",
        arguments: &["value"],
        build: |args| Ok(with_number(quote!(Max), &value(args, "max(100)")?)),
    },
    Builtin {
        name: "decimal_min",
        arguments: &["value", "inclusive"],
        build: |args| decimal_bound(args, quote!(DecimalMin), "decimal_min(\"0.01\")"),
    },
    Builtin {
        name: "decimal_max",
        arguments: &["value", "inclusive"],
        build: |args| decimal_bound(args, quote!(DecimalMax), "decimal_max(\"99.99\")"),
    },
    Builtin {
        name: "positive",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(Positive), numeric())),
    },
    Builtin {
        name: "positive_or_zero",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(PositiveOrZero), numeric())),
    },
    Builtin {
        name: "negative",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(Negative), numeric())),
    },
    Builtin {
        name: "negative_or_zero",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(NegativeOrZero), numeric())),
    },
    Builtin {
        name: "finite",
        arguments: &[],
        build: |_| Ok(Built::unit(quote!(Finite), numeric())),
    },
    Builtin {
        name: "digits",
        arguments: &["integer", "fraction"],
        build: digits,
    },
    Builtin {
        name: "multiple_of",
        arguments: &["value"],
        build: multiple_of,
    },
    Builtin {
        name: "range",
        arguments: &["min", "max", "exclusive_min", "exclusive_max"],
        build: range::build,
    },
];

pub(super) fn numeric() -> Subject {
    Subject::Trait(quote!(__validate::Numeric))
}

fn value(args: &mut Args, example: &str) -> syn::Result<Operand> {
    Operand::new(args.required("value", example)?)
}

fn with_number(name: TokenStream, value: &Operand) -> Built {
    let path = quote!(__validate::constraints::#name);
    let number = value.to_number();
    Built {
        constructor: quote!(#path::new(#number)),
        constant_type: value.constant_type().map(|bound| quote!(#path<#bound>)),
        subject: numeric(),
    }
}

fn decimal_bound(args: &mut Args, name: TokenStream, example: &str) -> syn::Result<Built> {
    let inclusive = Inclusive::take(args)?;
    let mut built = with_number(name, &value(args, example)?);
    built.constructor.extend(inclusive.setter);
    built.constant_type.take_if(|_| !inclusive.is_constant);
    Ok(built)
}

fn multiple_of(args: &mut Args) -> syn::Result<Built> {
    let step = value(args, "multiple_of(5)")?;
    match step
        .literal
        .as_ref()
        .map(|literal| literal.significant_digits())
    {
        Some(digits) if digits.is_empty() => {
            error(step.expr, "the step of `multiple_of` cannot be zero")
        }
        Some(digits) if digits.parse::<u128>().is_err() => error(
            step.expr,
            "the step of `multiple_of` has at most 38 significant digits",
        ),
        _ => Ok(with_number(quote!(MultipleOf), &step)),
    }
}

fn digits(args: &mut Args) -> syn::Result<Built> {
    let (Some(integer), Some(fraction)) = (args.first("integer")?, args.named("fraction")) else {
        return error(
            &args.rule,
            "`digits` needs both counts, as in `digits(integer = 6, fraction = 2)`",
        );
    };
    let counts = [Operand::count(integer)?, Operand::count(fraction)?];
    let [integer, fraction] = counts
        .each_ref()
        .map(|count| count.to_count(quote!(unsigned)));
    let path = quote!(__validate::constraints::Digits);
    Ok(Built {
        constructor: quote!(#path::new(#integer, #fraction)),
        constant_type: counts
            .iter()
            .all(|count| count.literal.is_some())
            .then_some(path),
        subject: numeric(),
    })
}
