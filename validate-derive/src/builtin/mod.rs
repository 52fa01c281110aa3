//! The built-in rules: their arguments, the mistakes that can be found in them, and the expression
//! that builds each one's constraint. Generated code reaches `validate-core` as `__validate`.

mod equality;
mod format;
mod literal;
mod null;
mod numbers;
mod operand;
mod pattern;
mod range;
mod sizes;
mod text;
mod times;

use proc_macro2::TokenStream;
use quote::quote;

use crate::syntax::Args;

/// One attribute.
pub(crate) struct Builtin {
    pub(crate) name: &'static str,
    /// The names of its own arguments. Those that every rule takes are gone before `build` runs.
    pub(crate) arguments: &'static [&'static str],
    pub(crate) build: fn(&mut Args) -> syn::Result<Built>,
}

/// A checked use of a built-in rule.
pub(crate) struct Built {
    /// An expression whose value is the constraint. It may borrow from its own temporaries, so
    /// pass it as an argument or `match` on it: a `let` would drop them too early.
    pub(crate) constructor: TokenStream,
    /// The constraint's type, if the expression is constant. It then becomes a `const` item that
    /// the check, its violations and the metadata share. Otherwise the expression is evaluated at
    /// each check, and may read `self`, `ctx` and generic parameters.
    pub(crate) constant_type: Option<TokenStream>,
    pub(crate) subject: Subject,
}

impl Built {
    /// A constraint without fields.
    fn unit(name: TokenStream, subject: Subject) -> Self {
        let path = quote!(__validate::constraints::#name);
        Self {
            constructor: path.clone(),
            constant_type: Some(path),
            subject,
        }
    }
}

/// What a rule asks of a field whose type is generic, once all its wrappers are off.
pub(crate) enum Subject {
    /// Nothing: the rule asks only whether there is a value.
    Presence,
    /// That it is this type, such as `str`.
    Type(TokenStream),
    /// That it implements this trait, for which the constraint has a blanket validator.
    Trait(TokenStream),
    /// No bound can be inferred.
    Unknown,
}

const FAMILIES: &[&[Builtin]] = &[
    null::RULES,
    equality::RULES,
    numbers::RULES,
    sizes::RULES,
    times::RULES,
    text::RULES,
    pattern::RULES,
    format::RULES,
];

pub(crate) fn all() -> impl Iterator<Item = &'static Builtin> {
    FAMILIES.iter().copied().flatten()
}
