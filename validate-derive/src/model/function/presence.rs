//! `null` and `not_null` fit every type, so they would take an unknown one for never null.

use proc_macro2::Ident;
use syn::Type;

use crate::builtin::{Built, Subject};
use crate::diagnostics::Errors;
use crate::model::place::{Place, Source};
use crate::model::rule::Kind;
use crate::model::spelling;

/// Refuses these rules on an `impl Trait`. Returns the type's name if that may be a generic one.
pub(super) fn check(parameter: &Place, ty: &Type, errors: &mut Errors) -> Option<Ident> {
    let rule = parameter.rules.iter().find(|rule| {
        matches!(
            &rule.kind,
            Kind::Builtin(Built {
                subject: Subject::Presence,
                ..
            })
        )
    })?;
    match spelling::unwrapped(ty) {
        _ if matches!(parameter.source, Source::Field { via: Some(_), .. }) => None,
        (Type::Path(ty), false) => ty.path.get_ident().filter(|name| *name != "Self").cloned(),
        (Type::ImplTrait(_), false) => {
            let problem =
                "cannot tell whether an `impl Trait` is null; give the type a name, as in `<T>`";
            errors.at(&rule.name, format!("`{}` {problem}", rule.name));
            None
        }
        _ => None,
    }
}
