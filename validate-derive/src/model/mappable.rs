//! What the option `mappable` adds to a type.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Generics, Type};

use super::place::{Mapping, Place, Role, Source};
use super::spelling;
use crate::diagnostics::error;
use crate::syntax::Arg;
use crate::syntax::tokens::mentions;

pub(super) fn check_feature(options: &[Arg]) -> syn::Result<()> {
    let mut names = options.iter().filter_map(Arg::name);
    match names.find(|name| *name == "mappable") {
        Some(name) if !cfg!(feature = "mapping") => error(
            name,
            "`mappable` needs the feature `mapping` of `validate-core`",
        ),
        _ => Ok(()),
    }
}

/// Opens every place to mappings, and ends the list with one for the type as a whole.
pub(super) fn open(places: &mut Vec<Place>, generics: &Generics) {
    let is_type = |place: &Place| place.role == Role::Whole && place.variant.is_none();
    if !places.last().is_some_and(is_type) {
        places.push(Place::whole(None, Vec::new()));
    }
    let types: Vec<_> = generics.type_params().map(|ty| &ty.ident).collect();
    let lifetimes: Vec<_> = generics.lifetimes().map(|it| &it.lifetime.ident).collect();
    for (index, place) in places.iter_mut().enumerate() {
        let (ty, is_optional) = match &place.source {
            Source::Field { ty, via, .. } => {
                (Some(&**ty), via.is_none() && spelling::unwrapped(ty).1)
            }
            _ => (None, false),
        };
        let is_generic = may_involve(ty, &types);
        // What a function returns may borrow from its argument.
        let is_lent = !matches!(
            place.source,
            Source::Whole | Source::Field { via: None, .. }
        );
        place.mapping = Some(Mapping {
            index,
            is_static: !is_lent && !is_generic && !may_involve(ty, &lifetimes),
            is_generic,
            is_optional,
        });
    }
}

/// Whether one of the `parameters` may be part of a type, which is `None` if it is not spelled out.
fn may_involve(ty: Option<&Type>, parameters: &[&Ident]) -> bool {
    let is_parameter = |name: &Ident| name == "Self" || parameters.contains(&name);
    !parameters.is_empty() && ty.is_none_or(|ty| mentions(ty.to_token_stream(), &is_parameter))
}
