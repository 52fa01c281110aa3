//! The arguments of `pattern`, and of `email`, which may have one.

use quote::quote;
use validate_syntax::arguments::FLAGS_WITHOUT_PATTERN;

use super::built::Built;
use crate::diagnostics::error;
use crate::syntax::Args;

pub(super) fn pattern(args: &mut Args, _: Built) -> syn::Result<Built> {
    let flags = args.list("flags")?.unwrap_or_default();
    let regexp = args.required("regexp", r#"pattern("[a-z]+")"#)?;
    compile(&regexp, &flags)
}

pub(super) fn email(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let require_tld = args.flag("require_tld")?.then(|| quote!(.require_tld()));
    let flags = args.list("flags")?.unwrap_or_default();
    match (args.named("regexp"), flags.first()) {
        (None, None) => Ok(bare.call(quote!(new() #require_tld), Some(quote!()))),
        (None, Some(flag)) => error(flag, FLAGS_WITHOUT_PATTERN),
        (Some(regexp), _) => {
            let Built {
                constructor,
                constant_type,
                ..
            } = compile(&regexp, &flags)?;
            Ok(bare.call(
                quote!(new() #require_tld .matching(#constructor)),
                constant_type,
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
    use validate_syntax::pattern::{FLAG_NAMES, PatternFlags};

    use crate::builtin::built::{Built, Subject};
    use crate::builtin::text::{literal_text, require_constant};
    use crate::diagnostics::{Errors, suggest};
    use crate::pattern::{MatcherTokens, precompile};

    pub(super) fn compile(regexp: &Expr, flags: &[Ident]) -> syn::Result<Built> {
        let flags = parse_flags(flags)?;
        let names = flags
            .names()
            .map(|name| format_ident!("{}", name.to_uppercase()));
        let flags_type = quote!(__validate::constraints::PatternFlags);
        let flags_value = quote!(#flags_type::NONE #(.union(#flags_type::#names))*);

        let mut declaration = None;
        let (text, MatcherTokens { ty, value }) = match literal_text(regexp)? {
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
                // It is named once, so that a wrong type is one error.
                let text = quote!(__VALIDATE_REGEXP);
                declaration = Some(quote!(const #text: &::core::primitive::str = #regexp;));
                let matcher = lazy(quote!(unchecked(#text, #flags_value)));
                (text, matcher)
            }
        };
        let path = quote!(__validate::constraints::Pattern);
        let mut constructor = quote!(#path::__from_matcher(#text, #flags_value, #value));
        if let Some(declaration) = declaration {
            constructor = quote!({ #declaration #constructor });
        }
        Ok(Built {
            constructor,
            constant_type: Some(quote!(#path<#ty, &'static ::core::primitive::str>)),
            subject: Subject::text(),
        })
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
                    format!("unknown flag `{name}`; {}", suggest(&name, &FLAG_NAMES)),
                ),
            }
        }
        errors.finish().map(|()| flags)
    }

    /// A matcher that is compiled at its first use.
    fn lazy(constructor: TokenStream) -> MatcherTokens {
        let lazy = quote!(__validate::__private::matchers::LazyPattern);
        MatcherTokens {
            ty: quote!(&'static #lazy),
            value: quote!({
                static __PATTERN: #lazy = #lazy::#constructor;
                &__PATTERN
            }),
        }
    }
}
