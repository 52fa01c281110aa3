//! `null` and `not_null` fit every type, so they would take an unknown one for never null.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::Type;

use crate::diagnostics::Errors;
use crate::model::place::{Place, Source};
use crate::model::rule::{Access, Kind, Rule};
use crate::model::spelling::{self, Spelling};
use crate::syntax::tokens::mentions;

/// Refuses these rules on an `impl Trait`. Returns the type's name if that may be a generic one.
pub(super) fn check(parameter: &mut Place, ty: &Type, errors: &mut Errors) -> Option<Ident> {
    if matches!(parameter.source, Source::Field { via: Some(_), .. }) {
        return None;
    }
    mark_elements(&mut parameter.rules, ty, &hidden_in_argument);
    mark(&mut parameter.rules, wraps_an_impl_trait(ty).then(Vec::new));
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

/// Marks these rules on a return value for a warning. There the body knows what an `impl Trait` is.
pub(super) fn check_result(result: &mut Place, ty: &Type) {
    if !matches!(result.source, Source::Field { via: Some(_), .. }) {
        mark_elements(&mut result.rules, ty, &likely_parameter);
        mark(&mut result.rules, likely_parameter(ty));
    }
}

/// What a type hides from these rules, as [`Access::Hidden`] has it.
type Hidden = Option<Vec<Ident>>;

fn mark(rules: &mut [Rule], hidden: Hidden) {
    let Some(parameters) = hidden else { return };
    for rule in rules.iter_mut().filter(|rule| rule.tests_presence()) {
        rule.access = Access::Hidden(parameters.clone());
    }
}

fn mark_elements(rules: &mut [Rule], ty: &Type, hidden_in: &dyn Fn(&Type) -> Hidden) {
    for rule in rules {
        let seen = match (&rule.kind, spelling::of(spelling::unwrapped(ty).0)) {
            (Kind::Each(_), Spelling::List(seen) | Spelling::Map(_, seen))
            | (Kind::Keys(_), Spelling::Map(seen, _)) => seen,
            _ => continue,
        };
        mark(rule.inner_mut(), hidden_in(seen));
        mark_elements(rule.inner_mut(), seen, hidden_in);
    }
}

fn hidden_in_argument(ty: &Type) -> Hidden {
    let is_impl_trait = matches!(spelling::unwrapped(ty), (Type::ImplTrait(_), false));
    (is_impl_trait || wraps_an_impl_trait(ty))
        .then(Vec::new)
        .or_else(|| likely_parameter(ty))
}

/// Whether this may be a user's wrapper around an `impl Trait`.
fn wraps_an_impl_trait(ty: &Type) -> bool {
    let (core, optional) = spelling::unwrapped(ty);
    !optional
        && matches!((core, spelling::of(core)), (Type::Path(_), Spelling::Other))
        && mentions(core.to_token_stream(), &|word| word == "impl")
}

/// A name of one letter may be a parameter of an `impl` that is out of sight. One that is in sight
/// gets its bound later.
fn likely_parameter(ty: &Type) -> Hidden {
    let (Type::Path(ty), false) = spelling::unwrapped(ty) else {
        return None;
    };
    let name = ty.path.get_ident().filter(|_| ty.qself.is_none())?;
    (name.to_string().len() == 1).then(|| vec![name.clone()])
}
