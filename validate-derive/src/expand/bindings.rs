//! What the user's expressions can read where the rules run.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, Member};

use super::names::{at, local, value, walk};
use crate::model::{Kind, Rule, member_name};
use crate::syntax::{replace_self, tokens, ungroup};

/// What the user's expressions can read, beside `ctx`.
pub(super) struct Bindings {
    pub(super) receiver: Receiver,
    pub(super) siblings: Vec<Sibling>,
    /// Whether the siblings are variables, as in an enum.
    pub(super) siblings_are_variables: bool,
    /// Whether `ctx` is a parameter of the user's, and not the `Context`.
    pub(super) hides_ctx: bool,
    /// Whether a mapping may switch rules off.
    pub(super) mappable: bool,
}

/// What `self` stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Receiver {
    /// That of the generated method.
    Own,
    /// The `Option` in [`owner`], which is `None` where only some fields are at hand.
    Optional,
    /// Whatever it means in the code around the rules.
    Untouched,
}

/// A field or a parameter beside the one that a rule is on.
pub(super) struct Sibling {
    pub(super) name: String,
    /// An expression that borrows it.
    pub(super) borrow: TokenStream,
    /// The `Option` from which to bind that first, if it may be missing.
    pub(super) given: Option<Ident>,
}

pub(super) fn owner() -> Ident {
    local("__owner", Span::call_site())
}

fn this(user: Span) -> Ident {
    local("__this", user)
}

/// What must be at hand for some code to run, as a pattern and the value to match it against.
pub(super) struct Needs(Vec<(TokenStream, Ident)>);

impl Needs {
    pub(super) fn statement(&self, statement: TokenStream) -> TokenStream {
        match self.matching() {
            Some(matching) => quote!(if let #matching { #statement }),
            None => statement,
        }
    }

    pub(super) fn condition(&self, condition: TokenStream) -> TokenStream {
        match self.matching() {
            Some(matching) => quote!((if let #matching { #condition } else { false })),
            None => condition,
        }
    }

    fn matching(&self) -> Option<TokenStream> {
        let (patterns, options): (Vec<_>, Vec<_>) = self.0.iter().cloned().unzip();
        (!options.is_empty()).then(|| quote!((#(__p::Some(#patterns),)*) = (#(#options,)*)))
    }
}

impl Bindings {
    pub(super) fn new(receiver: Receiver) -> Self {
        Self {
            receiver,
            siblings: Vec::new(),
            siblings_are_variables: false,
            hides_ctx: false,
            mappable: false,
        }
    }

    /// What a rule's own arguments and its `when` read, of all that may be missing.
    pub(super) fn needs_of(&self, rule: &Rule) -> Needs {
        let mut reads = tokens::variables(rule.common.when.to_token_stream());
        reads.extend(rule.reads.iter().cloned());
        let other = match &rule.kind {
            Kind::SameAs(other) => Some(member_name(other)),
            _ => None,
        };
        self.needs(&reads, other.as_deref())
    }

    pub(super) fn needs(&self, reads: &[Ident], same_as: Option<&str>) -> Needs {
        let is_read = |name: &str| {
            same_as == Some(name)
                || (self.siblings_are_variables && reads.iter().any(|read| read.unraw() == name))
        };
        let siblings = self
            .siblings
            .iter()
            .filter(|sibling| is_read(&sibling.name));
        let mut needs: Vec<_> = siblings
            .filter_map(|sibling| Some((sibling.borrow.clone(), sibling.given.clone()?)))
            .collect();
        if self.receiver == Receiver::Optional && reads.iter().any(|read| read == "self") {
            needs.push((this(Span::call_site()).into_token_stream(), owner()));
        }
        Needs(needs)
    }

    /// The object that has the rules, as an `Option` of a reference.
    pub(super) fn owner(&self) -> TokenStream {
        match self.receiver {
            Receiver::Own => quote!(__p::Some(self)),
            Receiver::Optional => owner().into_token_stream(),
            Receiver::Untouched => quote!(__p::None::<&()>),
        }
    }

    /// `&& when`, or nothing.
    pub(super) fn and_when(&self, when: Option<&Expr>) -> TokenStream {
        let Some(when) = when else {
            return TokenStream::new();
        };
        let (variables, when) = (
            self.variables(&tokens::variables(when.to_token_stream())),
            self.user_code(when),
        );
        quote!(&& { #variables #when })
    }

    /// Declares what a user's expression reads. Each name is the user's own token, so that it is
    /// found whichever `macro_rules!` the attribute has passed through.
    pub(super) fn variables(&self, reads: &[Ident]) -> TokenStream {
        let declare = |name: &Ident| {
            let walk = walk();
            let value = self
                .variable(name)
                .cloned()
                .or_else(|| (name == "ctx" && !self.hides_ctx).then(|| quote!(&#walk.context())))?;
            Some(quote!(let #name = #value; let _ = #name;))
        };
        reads.iter().filter_map(declare).collect()
    }

    pub(super) fn variable(&self, name: &Ident) -> Option<&TokenStream> {
        self.siblings_are_variables
            .then(|| self.sibling(&Member::Named(name.unraw())))
            .flatten()
    }

    pub(super) fn sibling(&self, member: &Member) -> Option<&TokenStream> {
        let name = member_name(member);
        let found = self.siblings.iter().find(|sibling| sibling.name == name);
        found.map(|sibling| &sibling.borrow)
    }

    /// Makes the user's `self` the receiver, whichever `macro_rules!` either has passed through.
    pub(super) fn user_code(&self, code: &dyn ToTokens) -> TokenStream {
        let code = code.to_token_stream();
        match self.receiver {
            Receiver::Own => tokens::replace(code, "self", &|written| {
                Ident::new("self", at(written.span()))
            }),
            Receiver::Optional => replace_self(code, &this),
            Receiver::Untouched => code,
        }
    }

    pub(super) fn call_via(&self, via: &Expr) -> TokenStream {
        let (span, function) = (at(via.span()), self.user_code(via));
        let value = value(span);
        match ungroup(via) {
            Expr::Closure(_) => quote_spanned!(span=> __p::apply(#value, #function)),
            _ => quote_spanned!(span=> (#function)(#value)),
        }
    }
}
