//! What the spelling of a return type says. Whether it is a `Result` is left to the trait system.

use syn::{GenericArgument, Path, PathArguments, ReturnType, Signature, Type, TypeParamBound};

/// When a function's result is there.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Timing {
    Now,
    /// `async fn`
    Async,
    /// `-> impl Future<Output = …>`
    Future,
    /// `-> Pin<Box<dyn Future<Output = …>>>`, as `async_trait` writes it.
    BoxedFuture,
}

/// The timing, and the type of the result unless it is left out.
pub(super) fn of(sig: &Signature) -> (Timing, Option<&Type>) {
    let written = match &sig.output {
        ReturnType::Type(_, ty) => Some(ungrouped(ty)),
        ReturnType::Default => None,
    };
    if sig.asyncness.is_some() {
        return (Timing::Async, written);
    }
    let future = written.and_then(|ty| match ty {
        Type::ImplTrait(opaque) => Some((Timing::Future, future_output(&opaque.bounds)?)),
        _ => Some((Timing::BoxedFuture, boxed_output(ty)?)),
    });
    future.map_or((Timing::Now, written), |(timing, ty)| (timing, Some(ty)))
}

/// The `T` in `Result<T, E>` or `io::Result<T>`, for the bounds that rules on it need.
pub(super) fn ok_type(ty: &Type) -> Option<&Type> {
    first_argument(ty, |name| name.ends_with("Result"))
}

fn boxed_output(ty: &Type) -> Option<&Type> {
    first_argument(ty, |name| matches!(name, "BoxFuture" | "LocalBoxFuture")).or_else(|| {
        let boxed = first_argument(ty, |name| name == "Pin")?;
        match ungrouped(first_argument(boxed, |name| name == "Box")?) {
            Type::TraitObject(object) => future_output(&object.bounds),
            _ => None,
        }
    })
}

fn future_output<'a>(bounds: impl IntoIterator<Item = &'a TypeParamBound>) -> Option<&'a Type> {
    bounds.into_iter().find_map(|bound| {
        let TypeParamBound::Trait(bound) = bound else {
            return None;
        };
        arguments(&bound.path, |name| name == "Future")?.find_map(|argument| match argument {
            GenericArgument::AssocType(output) => Some(&output.ty),
            _ => None,
        })
    })
}

fn first_argument(ty: &Type, is_named: impl Fn(&str) -> bool) -> Option<&Type> {
    let Type::Path(ty) = ungrouped(ty) else {
        return None;
    };
    arguments(&ty.path, is_named)?.find_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    })
}

fn arguments(
    path: &Path,
    is_named: impl Fn(&str) -> bool,
) -> Option<syn::punctuated::Iter<'_, GenericArgument>> {
    let last = path.segments.last()?;
    match &last.arguments {
        PathArguments::AngleBracketed(list) if is_named(&last.ident.to_string()) => {
            Some(list.args.iter())
        }
        _ => None,
    }
}

/// Looks through parentheses, and the invisible groups that `macro_rules!` leaves.
pub(super) fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        _ => ty,
    }
}
