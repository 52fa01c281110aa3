//! Picks the matcher for a literal pattern.

use proc_macro2::TokenStream;
use quote::quote;
use validate_syntax::pattern::{ParsedPattern, PatternError, PatternFlags};

use super::sequence::Sequence;
use super::table::Table;

/// A constant expression that implements `Matcher`.
pub(crate) struct MatcherTokens {
    pub(crate) ty: TokenStream,
    pub(crate) value: TokenStream,
}

/// The matcher for a pattern, or `None` if it is sound but best compiled at run time.
pub(crate) fn precompile(
    regexp: &str,
    flags: PatternFlags,
) -> Result<Option<MatcherTokens>, PatternError> {
    let parsed = ParsedPattern::new(regexp, flags)?;
    let main = match Sequence::new(&parsed.main) {
        Some(sequence) => Some(MatcherTokens {
            ty: quote!(__validate::__private::matchers::ClassSequence),
            value: quote!(#sequence),
        }),
        None => Table::new(&parsed.main_to_end())?.map(|table| MatcherTokens {
            ty: quote!(__validate::__private::matchers::TransitionTable),
            value: quote!(#table),
        }),
    };
    if parsed.look_aheads.is_empty() {
        return Ok(main);
    }

    let (mut required, mut forbidden) = (Vec::new(), Vec::new());
    for ahead in &parsed.look_aheads {
        let tables = if ahead.negated {
            &mut forbidden
        } else {
            &mut required
        };
        tables.extend(Table::new(&ahead.prefix)?);
    }
    let all_are_tables = required.len() + forbidden.len() == parsed.look_aheads.len();
    Ok(main
        .filter(|_| all_are_tables)
        .map(|MatcherTokens { ty, value }| MatcherTokens {
            ty: quote!(__validate::__private::matchers::LookAheads<#ty>),
            value: quote!(__validate::__private::matchers::LookAheads {
                required: &[#(#required),*],
                forbidden: &[#(#forbidden),*],
                main: #value,
            }),
        }))
}
