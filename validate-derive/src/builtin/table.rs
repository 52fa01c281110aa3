//! The table of rules, with the function that reads the arguments of each.

use quote::{format_ident, quote};

use super::built::{Built, Subject};
use super::formats::{credit_card, ean, ip_address, isbn, url, uuid};
use super::numbers::{decimal_bound, digits, duration_bound, number, step};
use super::one_of::choices;
use super::pattern::{email, pattern};
use super::range::range;
use super::size::size;
use super::text::{not_blank, regex, substring};
use crate::diagnostics::error;
use crate::syntax::Args;

/// One attribute.
pub(crate) struct Builtin {
    pub(crate) name: &'static str,
    /// The names of its own arguments. Those that every rule takes are gone before it is built.
    pub(crate) arguments: &'static [&'static str],
    constraint: &'static str,
    /// Gets the rule as it would be without arguments: the bare name of its constraint.
    reader: fn(&mut Args, Built) -> syn::Result<Built>,
    subject: fn() -> Subject,
    /// The feature that it needs, and whether that is on.
    feature: &'static [(&'static str, bool)],
}

impl Builtin {
    pub(crate) fn build(&self, args: &mut Args) -> syn::Result<Built> {
        if let [(feature, false)] = self.feature {
            return error(
                &args.rule,
                format!(
                    "`{}` needs the feature `{feature}` of `validate-core`",
                    self.name
                ),
            );
        }
        let constraint = format_ident!("{}", self.constraint);
        let path = quote!(__validate::constraints::#constraint);
        let bare = Built {
            constructor: path.clone(),
            constant_type: Some(path),
            subject: (self.subject)(),
        };
        (self.reader)(args, bare)
    }
}

fn plain(_: &mut Args, bare: Built) -> syn::Result<Built> {
    Ok(bare)
}

macro_rules! builtins {
    ($($name:ident($($argument:ident),*) => $constraint:ident, $reader:ident, $subject:ident $(if $feature:literal)?;)*) => {
        static BUILTINS: &[Builtin] = &[$(Builtin {
            name: stringify!($name),
            arguments: &[$(stringify!($argument)),*],
            constraint: stringify!($constraint),
            reader: $reader,
            subject: Subject::$subject,
            feature: &[$(($feature, cfg!(feature = $feature)))?],
        }),*];
    };
}
validate_syntax::with_builtin_rules!(builtins);

pub(crate) fn all() -> impl Iterator<Item = &'static Builtin> {
    BUILTINS.iter()
}
