//! `null` and `not_null` fit every type, so they would take an unknown one for never null.

use proc_macro2::Ident;
use syn::Type;

use crate::diagnostics::Errors;
use crate::model::place::{Place, Source};
use crate::model::rule::{Access, Kind, Rule};
use crate::model::spelling::{self, Spelling};

/// Refuses these rules on an `impl Trait`. Returns the type's name if that may be a generic one.
pub(super) fn check(parameter: &mut Place, ty: &Type, errors: &mut Errors) -> Option<Ident> {
    if matches!(parameter.source, Source::Field { via: Some(_), .. }) {
        return None;
    }
    mark_elements(&mut parameter.rules, ty);
    let rule = parameter.rules.iter().find(|rule| rule.tests_presence())?;
    match spelling::unwrapped(ty) {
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

/// Marks these rules for a warning where they see the elements of a collection of `impl Trait`.
fn mark_elements(rules: &mut [Rule], ty: &Type) {
    for rule in rules {
        let seen = match (&rule.kind, spelling::of(spelling::unwrapped(ty).0)) {
            (Kind::Each(_), Spelling::List(seen) | Spelling::Map(_, seen))
            | (Kind::Keys(_), Spelling::Map(seen, _)) => seen,
            _ => continue,
        };
        let is_hidden = matches!(spelling::unwrapped(seen), (Type::ImplTrait(_), false));
        for inner in rule
            .inner_mut()
            .iter_mut()
            .filter(|inner| is_hidden && inner.tests_presence())
        {
            inner.access = Access::Hidden(Vec::new());
        }
        mark_elements(rule.inner_mut(), seen);
    }
}
