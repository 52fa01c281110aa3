//! The macros of `validate-core`. Depend on that crate, which re-exports and documents them.
//!
//! Each macro parses (`syntax`), checks (`model`, `builtin`) and then expands (`expand`).

#![forbid(unsafe_code)]

mod builtin;
mod diagnostics;
mod expand;
mod model;
#[cfg(feature = "regex")]
mod pattern;
mod syntax;

use proc_macro::TokenStream;
use quote::{ToTokens, quote};
use syn::{DeriveInput, parse_macro_input};

use crate::diagnostics::Errors;
use crate::model::{
    ConstraintType, GroupType, Validated, ValidatedType, set_aside_foreign_regexes,
};

macro_rules! derive_validate {
    ($($builtin:ident $arguments:tt => $ty:ident, $reader:ident, $subject:ident $(if $feature:literal)?;)*) => {
        /// Implements `Validate` from the rules on a type and its fields.
        #[proc_macro_derive(
            Validate,
            attributes(
                validate, serde, valid, each, keys, constraint, custom, check, same_as, getter,
                async_constraint, normalize, $($builtin),*
            )
        )]
        pub fn derive_validate(input: TokenStream) -> TokenStream {
            derive(input, |mut input, errors| {
                let mut output = set_aside_foreign_regexes(&mut input);
                output.extend(expand::validate(&ValidatedType::check(input, errors)));
                output
            })
        }
    };
}
validate_syntax::with_builtin_rules!(derive_validate);

/// Implements `Constraint`, with the fields as parameters; and from parts, `ConstraintValidator`.
#[proc_macro_derive(Constraint, attributes(constraint))]
pub fn derive_constraint(input: TokenStream) -> TokenStream {
    derive(input, |input, errors| {
        expand::constraint(&ConstraintType::check(input, errors))
    })
}

/// Implements `Group`, which may extend other groups or be a sequence of them.
#[proc_macro_derive(Group, attributes(group))]
pub fn derive_group(input: TokenStream) -> TokenStream {
    derive(input, |input, errors| {
        GroupType::check(input, errors)
            .as_ref()
            .map(expand::group)
            .unwrap_or_default()
    })
}

/// Puts a contract on a function, or on the methods of a trait or an `impl`.
#[proc_macro_attribute]
pub fn validated(args: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut output = expand::validated(Validated::check(args.into(), item.into(), &mut errors));
    output.extend(errors.into_tokens());
    output.into()
}

/// The impl is emitted beside any errors, so that code which uses the type does not fail too.
fn derive(
    input: TokenStream,
    expand: fn(DeriveInput, &mut Errors) -> proc_macro2::TokenStream,
) -> TokenStream {
    let mut errors = Errors::default();
    let input: DeriveInput = parse_macro_input!(input);
    // Not always, since that would clash with a crate's `forbid(deprecated)`.
    let deprecated = input.attrs.iter().any(|attribute| {
        syntax::tokens::mentions(attribute.to_token_stream(), &|name| name == "deprecated")
    });
    let mut output = expand(input, &mut errors);
    if deprecated && !output.is_empty() {
        output = quote!(#[allow(deprecated)] #output);
    }
    output.extend(errors.into_tokens());
    output.into()
}
