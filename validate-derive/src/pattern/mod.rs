//! Checks a literal pattern, and compiles it into the fastest matcher that can express it.

mod dialect;
mod sequence;
mod table;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;
use quote::quote;

use dialect::Parsed;
pub(crate) use dialect::{PatternError, PatternFlags};
use sequence::Sequence;
use table::Table;

/// A constant expression that implements `Matcher`.
pub(crate) struct Matcher {
    pub(crate) ty: TokenStream,
    pub(crate) value: TokenStream,
}

/// The matcher for a pattern, or `None` if it is sound but best compiled at run time.
pub(crate) fn precompile(
    regexp: &str,
    flags: PatternFlags,
) -> Result<Option<Matcher>, PatternError> {
    let parsed = Parsed::new(regexp, flags)?;
    let main = match Sequence::new(&parsed.main) {
        Some(sequence) => Some(Matcher {
            ty: quote!(__validate::__private::matchers::Sequence),
            value: quote!(#sequence),
        }),
        None => Table::new(&parsed.main_to_end())?.map(|table| Matcher {
            ty: quote!(__validate::__private::matchers::Table),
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
        .map(|Matcher { ty, value }| Matcher {
            ty: quote!(__validate::__private::matchers::LookAheads<#ty>),
            value: quote!(__validate::__private::matchers::LookAheads {
                required: &[#(#required),*],
                forbidden: &[#(#forbidden),*],
                main: #value,
            }),
        }))
}
