//! The arguments of a rule or an option: `name = value`, `name(…)` and bare expressions.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Expr, Ident, Lit, Token, token};

use crate::diagnostics::{Errors, error, suggest};

pub(crate) enum Arg {
    /// `max = 5`
    Named(Ident, Box<Expr>),
    /// `groups(A, B)`, which may also turn out to be the call `limit(1, 2)`.
    List(Ident, Group),
    /// `require_tld`, which may also turn out to be a constant.
    Word(Ident),
    Expr(Box<Expr>),
}

impl Arg {
    pub(crate) fn name(&self) -> Option<&Ident> {
        match self {
            Self::Named(name, _) | Self::List(name, _) | Self::Word(name) => Some(name),
            Self::Expr(_) => None,
        }
    }

    pub(crate) fn is(&self, wanted: &str) -> bool {
        self.name().is_some_and(|name| name == wanted)
    }
}

impl Parse for Arg {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if let Some(arg) = in_invisible_group(input) {
            input.parse::<TokenTree>()?;
            return Ok(arg);
        }
        let ends = |input: ParseStream| input.is_empty() || input.peek(Token![,]);
        let ahead = input.fork();
        // garde has a rule `if(…)`, which gets an error of its own.
        let is_keyword = ahead.peek(Token![crate]) || ahead.peek(Token![if]);
        if ahead.parse::<Ident>().is_ok() || (is_keyword && ahead.call(Ident::parse_any).is_ok()) {
            if ends(&ahead) {
                return input.call(Ident::parse_any).map(Self::Word);
            }
            if ahead.peek(Token![=]) && !ahead.peek(Token![==]) {
                let name = input.call(Ident::parse_any)?;
                input.parse::<Token![=]>()?;
                return Ok(Self::Named(name, input.parse()?));
            }
            if ahead.peek(token::Paren) && ahead.parse::<Group>().is_ok() && ends(&ahead) {
                return Ok(Self::List(input.call(Ident::parse_any)?, input.parse()?));
            }
        }
        input.parse().map(Self::Expr)
    }
}

/// An argument that came through `$x:meta` or `$x:expr` of `macro_rules!`.
fn in_invisible_group(input: ParseStream) -> Option<Arg> {
    let (inside, _, rest) = input.cursor().group(Delimiter::None)?;
    let is_whole = rest.eof() || rest.punct()?.0.as_char() == ',';
    let arg: Arg = syn::parse2(inside.token_stream()).ok()?;
    (is_whole && arg.name().is_some()).then_some(arg)
}

impl ToTokens for Arg {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Named(name, value) => quote!(#name = #value),
            Self::List(name, list) => quote!(#name #list),
            Self::Word(word) => quote!(#word),
            Self::Expr(expr) => quote!(#expr),
        });
    }
}

/// The arguments of one rule. Each getter takes what it reads, so that [`finish`](Self::finish)
/// can refuse the rest.
pub(crate) struct Args {
    /// The rule's name, as written.
    pub(crate) rule: Ident,
    args: Vec<Arg>,
}

impl Args {
    pub(crate) fn parse(rule: Ident, tokens: TokenStream) -> syn::Result<Self> {
        Ok(Self::new(rule, Arg::list(tokens)?))
    }

    pub(crate) fn new(rule: Ident, args: Vec<Arg>) -> Self {
        Self { rule, args }
    }

    fn take(&mut self, wanted: &dyn Fn(&Arg) -> bool) -> Option<Arg> {
        let position = self.args.iter().position(wanted)?;
        Some(self.args.remove(position))
    }

    /// `name = value`.
    pub(crate) fn named(&mut self, name: &str) -> Option<Expr> {
        match self.take(&|arg| matches!(arg, Arg::Named(..)) && arg.is(name))? {
            Arg::Named(_, value) => Some(*value),
            _ => None,
        }
    }

    /// The rule's first argument, which may go without its name. Take lists and flags before it.
    pub(crate) fn first(&mut self, name: &str) -> syn::Result<Option<Expr>> {
        match self.named(name) {
            Some(value) => Ok(Some(value)),
            None => self.unnamed(),
        }
    }

    /// Like [`first`](Self::first), with an error that shows `example` if it is missing.
    pub(crate) fn required(&mut self, name: &str, example: &str) -> syn::Result<Expr> {
        match self.first(name)? {
            Some(value) => Ok(value),
            None => error(
                &self.rule,
                format!("`{}` needs an argument, as in `{example}`", self.rule),
            ),
        }
    }

    /// The next argument that has no name.
    pub(crate) fn unnamed(&mut self) -> syn::Result<Option<Expr>> {
        match self.take(&|arg| !matches!(arg, Arg::Named(..))) {
            Some(Arg::Expr(expr)) => Ok(Some(*expr)),
            other => other
                .map(|arg| syn::parse2(arg.into_token_stream()))
                .transpose(),
        }
    }

    /// The word `name`, or `name = true` or `false`.
    pub(crate) fn flag(&mut self, name: &str) -> syn::Result<bool> {
        self.flag_or(name, false)
    }

    pub(crate) fn flag_or(&mut self, name: &str, default: bool) -> syn::Result<bool> {
        match self.take(&|arg| !matches!(arg, Arg::List(..)) && arg.is(name)) {
            None => Ok(default),
            Some(Arg::Named(_, value)) => match ungroup(&value) {
                Expr::Lit(syn::ExprLit {
                    lit: Lit::Bool(literal),
                    ..
                }) => Ok(literal.value),
                _ => error(
                    value,
                    format!("`{name}` is `true` or `false`, or stands alone"),
                ),
            },
            Some(_) => Ok(true),
        }
    }

    /// `name(a, b, …)`, which must not be empty.
    pub(crate) fn list<T: Parse>(&mut self, name: &str) -> syn::Result<Option<Vec<T>>> {
        match self.filled_list(name)? {
            Some(list) => comma_separated(list).map(Some),
            None => Ok(None),
        }
    }

    fn filled_list(&mut self, name: &str) -> syn::Result<Option<TokenStream>> {
        match self.take(&|arg| matches!(arg, Arg::List(..)) && arg.is(name)) {
            Some(Arg::List(name, list)) if list.stream().is_empty() => error(
                quote!(#name #list),
                format!("`{name}` is empty: fill it or remove it"),
            ),
            Some(Arg::List(_, list)) => Ok(Some(list.stream())),
            _ => Ok(None),
        }
    }

    /// `name(a, b, …)`, where each is one of the `known` words.
    pub(crate) fn words(&mut self, name: &str, known: &[&str]) -> syn::Result<Vec<Ident>> {
        let words: Vec<Ident> = self.list(name)?.unwrap_or_default();
        let mut errors = Errors::default();
        for word in words
            .iter()
            .filter(|word| !known.iter().any(|known| word == known))
        {
            errors.at(
                word,
                format!(
                    "unknown `{word}` in `{name}`; {}",
                    suggest(&word.to_string(), known)
                ),
            );
        }
        errors.finish().map(|()| words)
    }

    /// Every argument that has not been taken.
    pub(crate) fn rest(&mut self) -> Vec<Arg> {
        std::mem::take(&mut self.args)
    }

    /// Refuses each `name = value` whose name is not `known`, and each name given twice.
    pub(crate) fn check_names(&self, known: &[&str]) -> syn::Result<()> {
        let mut errors = Errors::default();
        for (position, arg) in self.args.iter().enumerate() {
            let Arg::Named(name, _) = arg else { continue };
            if !known.iter().any(|known| name == known) {
                errors.at(name, self.unknown(name, known));
            } else if self.args[..position]
                .iter()
                .any(|earlier| matches!(earlier, Arg::Named(other, _) if other == name))
            {
                errors.at(name, format!("`{name}` is given twice"));
            }
        }
        errors.finish()
    }

    /// Refuses what nobody took. `known` has the names that the rule takes.
    pub(crate) fn finish(&mut self, known: &[&str]) -> syn::Result<()> {
        let mut errors = Errors::default();
        for arg in self.rest() {
            let rule = &self.rule;
            match (&arg, arg.name()) {
                (Arg::Named(name, _), _) => errors.at(name, format!("`{name}` takes a list: write `{name}(…)`")),
                (_, Some(name)) if known.iter().any(|known| name == known) => {
                    errors.at(name, format!("unexpected `{name}`: give it once, and a value as `{name} = …`"));
                }
                (_, Some(name)) => errors.at(name, self.unknown(name, known)),
                (_, None) => errors.at(&arg, format!("unexpected argument of `{rule}`; only a first argument may go without its name")),
            }
        }
        errors.finish()
    }

    fn unknown(&self, name: &Ident, known: &[&str]) -> String {
        format!(
            "`{}` takes no argument `{name}`; {}",
            self.rule,
            suggest(&name.to_string(), known)
        )
    }
}

/// Looks through parentheses, and the invisible groups that `macro_rules!` leaves.
pub(crate) fn ungroup(mut expr: &Expr) -> &Expr {
    loop {
        expr = match expr {
            Expr::Group(group) => &group.expr,
            Expr::Paren(paren) => &paren.expr,
            _ => return expr,
        };
    }
}

impl Args {
    /// The arguments of every `#[name(…)]` among `attrs`, as one list.
    pub(crate) fn of_attributes(name: &str, attrs: &[syn::Attribute], errors: &mut Errors) -> Self {
        let mut all = Self {
            rule: Ident::new(name, proc_macro2::Span::call_site()),
            args: Vec::new(),
        };
        for attr in attrs.iter().filter(|attr| attr.path().is_ident(name)) {
            all.args
                .extend(errors.keep(Arg::list_in(attr)).unwrap_or_default());
        }
        all
    }

    /// What has not been taken yet, as written.
    pub(crate) fn tokens(&self) -> TokenStream {
        let args = &self.args;
        quote!(#(#args),*)
    }
}

impl Arg {
    pub(crate) fn list(tokens: TokenStream) -> syn::Result<Vec<Self>> {
        comma_separated(tokens)
    }

    /// What stands inside `#[name(…)]`.
    pub(crate) fn list_in(attr: &syn::Attribute) -> syn::Result<Vec<Self>> {
        let args = attr.parse_args_with(Punctuated::<Self, Token![,]>::parse_terminated)?;
        Ok(args.into_iter().collect())
    }
}

/// What `Punctuated::parse_terminated` reads, at a fraction of the code for each `T`.
pub(crate) fn comma_separated<T: Parse>(tokens: TokenStream) -> syn::Result<Vec<T>> {
    let mut items = Vec::new();
    each_item(tokens, &mut |input| {
        items.push(input.parse()?);
        Ok(())
    })?;
    Ok(items)
}

fn each_item(
    tokens: TokenStream,
    read: &mut dyn FnMut(ParseStream) -> syn::Result<()>,
) -> syn::Result<()> {
    let read_all = |input: ParseStream| {
        while !input.is_empty() {
            read(input)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    };
    read_all.parse2(tokens)
}
