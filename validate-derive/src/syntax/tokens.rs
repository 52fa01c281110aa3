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
                    for token in group.stream() {
                        add_captured(token, &mut found);
                    }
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

/// Adds the names that a format string such as `"{name:>width$}"` reads.
pub(super) fn add_captured(token: TokenTree, found: &mut Vec<Ident>) {
    let Ok(literal) = syn::parse2::<LitStr>(token.into()) else {
        return;
    };
    let mut add = |name: &str| {
        if name == "self" || syn::parse_str::<Ident>(name).is_ok() {
            found.push(Ident::new(name, literal.span()));
        }
    };
    // The character before the word that is being read, inside a placeholder.
    let (mut before, mut word) = (None, String::new());
    for next in literal.value().chars() {
        match (before, next) {
            (Some('{'), '{') if word.is_empty() => before = None,
            (None, '{') => before = Some('{'),
            (None, _) => {}
            (Some(_), '_') => word.push(next),
            (Some(_), _) if next.is_alphanumeric() => word.push(next),
            (Some(first), _) => {
                match (first, next) {
                    ('{', ':' | '}') => add(&word),
                    (_, '$') => add(word.trim_start_matches('0')),
                    _ => {}
                }
                word.clear();
                before = (next != '}').then_some(next);
            }
        }
    }
}

/// Whether any identifier in `tokens` is one that `wanted` accepts.
pub(crate) fn mentions(tokens: TokenStream, wanted: &dyn Fn(&Ident) -> bool) -> bool {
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
    replace_with: &dyn Fn(&Ident) -> Ident,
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

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn a_format_string_reads_its_names_and_counts() {
        let text = "{{not}} {a} {{{b:>0c$.d$}}} {0:1$} {:?} {self:e} {f.g} {no way} h$ {é_1}";
        let found = super::variables(quote!(format!(#text)));
        let names: Vec<_> = found.iter().map(ToString::to_string).collect();
        assert_eq!(names, ["a", "b", "c", "d", "self", "é_1"]);
    }
}
