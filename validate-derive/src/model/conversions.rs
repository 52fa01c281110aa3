//! `convert(From => To, …)`, on a cascade.

use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Path, Token};

use crate::diagnostics::error;
use crate::syntax::Args;

struct Conversion(Path, Path);

impl Parse for Conversion {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let from = input.parse()?;
        input.parse::<Token![=>]>()?;
        Ok(Self(from, input.parse()?))
    }
}

pub(super) fn conversions(args: &mut Args) -> syn::Result<Vec<(Path, Path)>> {
    let mut pairs: Vec<(Path, Path)> = Vec::new();
    let spelled = |group: &Path| {
        quote!(#group)
            .to_string()
            .replace("DefaultGroup", "Default")
    };
    while let Some(conversions) = args.list("convert")? {
        for Conversion(from, to) in conversions {
            if pairs
                .iter()
                .any(|(earlier, _)| spelled(earlier) == spelled(&from))
            {
                return error(
                    &from,
                    format!(
                        "`{}` is converted twice; keep one, or convert it to a group that extends both",
                        spelled(&from)
                    ),
                );
            }
            pairs.push((from, to));
        }
    }
    Ok(pairs)
}
