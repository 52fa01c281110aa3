//! Finds and replaces names in a user's tokens, inside macro calls too.

use proc_macro2::{Group, Ident, Spacing, TokenStream, TokenTree};
use syn::LitStr;
pub(crate) use validate_syntax::snake_case;

/// The identifiers that may name a variable: not fields, methods, functions or parts of a path.
pub(crate) fn variables(tokens: TokenStream) -> Vec<Ident> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let punct = |position: usize| match tokens.get(position) {
        Some(TokenTree::Punct(punct)) => Some((punct.as_char(), punct.spacing())),
        _ => None,
    };
    let mut found = Vec::new();
    for (position, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => {
                if matches!(punct(position.wrapping_sub(1)), Some(('!', _))) {
                    found.extend(group.stream().into_iter().flat_map(captured));
                }
                found.extend(variables(group.stream()));
            }
            TokenTree::Ident(ident) => {
                let is_member = match (
                    punct(position.wrapping_sub(2)),
                    punct(position.wrapping_sub(1)),
                ) {
                    (Some(('.', Spacing::Joint)), _) => false,
                    (Some((':', Spacing::Joint)), Some((':', _))) | (_, Some(('.', _))) => true,
                    _ => false,
                };
                let is_label = match (punct(position + 1), punct(position + 2)) {
                    (Some(('=' | '!', Spacing::Joint)), Some(('=', _))) => false,
                    (next, _) => matches!(next, Some((':' | '=' | '!', _))),
                };
                let is_called = matches!(tokens.get(position + 1), Some(TokenTree::Group(group)) if group.delimiter() == proc_macro2::Delimiter::Parenthesis);
                if !is_member && !is_label && !is_called {
                    found.push(ident.clone());
                }
            }
            _ => {}
        }
    }
    found
}

/// The names that a format string such as `"{name:>width$}"` reads.
fn captured(token: TokenTree) -> Vec<Ident> {
    let Ok(literal) = syn::parse2::<LitStr>(token.into()) else {
        return Vec::new();
    };
    let text = literal.value().replace("{{", "");
    let placeholders = text
        .split('{')
        .skip(1)
        .filter_map(|rest| Some(rest.split_once('}')?.0));
    let names = placeholders.flat_map(|placeholder| {
        let (name, spec) = placeholder.split_once(':').unwrap_or((placeholder, ""));
        let counts = spec.split_inclusive('$').filter_map(|part| {
            let before = part.strip_suffix('$')?;
            let count = before
                .rsplit(|c: char| c != '_' && !c.is_alphanumeric())
                .next()?;
            Some(count.trim_start_matches('0'))
        });
        std::iter::once(name).chain(counts)
    });
    let is_word = |name: &&str| name.chars().all(|c| c == '_' || c.is_alphanumeric());
    names
        .filter(is_word)
        .filter_map(|name| match name {
            "self" => Some(Ident::new(name, literal.span())),
            _ => syn::parse_str::<Ident>(name).ok(),
        })
        .map(|mut name| {
            name.set_span(literal.span());
            name
        })
        .collect()
}

/// Whether any identifier in `tokens` is one that `wanted` accepts.
pub(crate) fn mentions(tokens: TokenStream, wanted: &impl Fn(&Ident) -> bool) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(group.stream(), wanted),
        TokenTree::Ident(ident) => wanted(&ident),
        _ => false,
    })
}

/// False only if `tokens` surely call no function or macro.
pub(crate) fn may_call(tokens: TokenStream) -> bool {
    let mut after_callee = false;
    tokens.into_iter().any(|token| {
        let calls =
            matches!(&token, TokenTree::Group(group) if after_callee || may_call(group.stream()));
        after_callee =
            !matches!(&token, TokenTree::Punct(punct) if !"!>".contains(punct.as_char()));
        calls
    })
}

/// Replaces each identifier `name` with what `replace` makes of it.
pub(crate) fn replace(
    tokens: TokenStream,
    name: &str,
    replace_with: &impl Fn(&Ident) -> Ident,
) -> TokenStream {
    let replaced = tokens.into_iter().map(|token| match token {
        TokenTree::Ident(ident) if ident == name => replace_with(&ident).into(),
        TokenTree::Group(group) if mentions(group.stream(), &|ident| ident == name) => {
            let mut rebuilt = Group::new(
                group.delimiter(),
                replace(group.stream(), name, replace_with),
            );
            rebuilt.set_span(group.span());
            rebuilt.into()
        }
        other => other,
    });
    replaced.collect()
}
