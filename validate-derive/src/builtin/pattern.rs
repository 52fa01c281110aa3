//! `pattern`, and `email`, which may have one.

use quote::quote;

use super::text::constant;
use super::{Built, Builtin};
use crate::diagnostics::error;
use crate::syntax::Args;

pub(super) const RULES: &[Builtin] = &[
    Builtin {
        name: "pattern",
        arguments: &["regexp", "flags"],
        build: pattern,
    },
    Builtin {
        name: "email",
        arguments: &["require_tld", "regexp", "flags"],
        build: email,
    },
];

fn pattern(args: &mut Args) -> syn::Result<Built> {
    let flags = args.list("flags")?.unwrap_or_default();
    let regexp = args.required("regexp", r#"pattern("[a-z]+")"#)?;
    compile(&regexp, &flags)
}

fn email(args: &mut Args) -> syn::Result<Built> {
    let ty = quote!(__validate::constraints::Email);
    let require_tld = args.flag("require_tld")?.then(|| quote!(.require_tld()));
    let email = quote!(#ty::new() #require_tld);
    let flags = args.list("flags")?.unwrap_or_default();
    match (args.named("regexp"), flags.first()) {
        (None, None) => Ok(constant(ty, email)),
        (None, Some(flag)) => error(
            flag,
            "`flags` are for a pattern: add `regexp = \"…\"`, or remove them",
        ),
        (Some(regexp), _) => {
            let Built {
                constructor,
                constant_type,
                ..
            } = compile(&regexp, &flags)?;
            Ok(constant(
                quote!(#ty<#constant_type>),
                quote!(#email.matching(#constructor)),
            ))
        }
    }
}

#[cfg(not(feature = "regex"))]
fn compile(regexp: &syn::Expr, _flags: &[syn::Ident]) -> syn::Result<Built> {
    error(
        regexp,
        "a pattern needs the feature `regex` of `validate-core`",
    )
}

#[cfg(feature = "regex")]
use enabled::compile;

#[cfg(feature = "regex")]
mod enabled {
    use proc_macro2::TokenStream;
    use quote::{format_ident, quote};
    use syn::{Expr, Ident};

    use crate::builtin::Built;
    use crate::builtin::text::{constant, literal_text, require_constant};
    use crate::diagnostics::{Errors, suggest};
    use crate::pattern::{Matcher, PatternFlags, precompile};

    pub(super) fn compile(regexp: &Expr, flags: &[Ident]) -> syn::Result<Built> {
        let flags = parse_flags(flags)?;
        let names = flags
            .names()
            .map(|name| format_ident!("{}", name.to_uppercase()));
        let flags_type = quote!(__validate::constraints::PatternFlags);
        let flags_value = quote!(#flags_type::NONE #(.union(#flags_type::#names))*);

        let (text, Matcher { ty, value }) = match literal_text(regexp)? {
            Some(text) => {
                let matcher = precompile(&text, flags)
                    .map_err(|error| syn::Error::new_spanned(regexp, error))?;
                (
                    quote!(#text),
                    matcher.unwrap_or_else(|| lazy(quote!(checked(#text, #flags_value)))),
                )
            }
            None => {
                require_constant(
                    regexp,
                    "a pattern is a literal or a `const`; for one that is known only at run time, \
                     call `Pattern::new` and use the result in `custom(…)` or `check(…)`",
                )?;
                (
                    quote!(#regexp),
                    lazy(quote!(unchecked(#regexp, #flags_value))),
                )
            }
        };
        Ok(constant(
            quote!(__validate::constraints::Pattern<#ty, &'static ::core::primitive::str>),
            quote!(__validate::constraints::Pattern::__from_matcher(#text, #flags_value, #value)),
        ))
    }

    fn parse_flags(words: &[Ident]) -> syn::Result<PatternFlags> {
        let mut errors = Errors::default();
        let mut flags = PatternFlags::NONE;
        for word in words {
            let name = word.to_string();
            match PatternFlags::from_name(&name) {
                Some(flag) => flags = flags | flag,
                None => errors.at(
                    word,
                    format!(
                        "unknown flag `{name}`; {}",
                        suggest(&name, &PatternFlags::NAMES)
                    ),
                ),
            }
        }
        errors.finish().map(|()| flags)
    }

    /// A matcher that is compiled at its first use.
    fn lazy(constructor: TokenStream) -> Matcher {
        let lazy = quote!(__validate::__private::matchers::Lazy);
        Matcher {
            ty: quote!(&'static #lazy),
            value: quote!({
                static __PATTERN: #lazy = #lazy::#constructor;
                &__PATTERN
            }),
        }
    }
}
