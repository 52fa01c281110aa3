//! The function that reads a value, or some of its fields, and runs the rules on what it has read.
//!
//! It must compile whether or not the type is `Deserialize`, which a derive cannot see.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Type;

use super::fields_of;
use crate::expand::fields::{Fields, binding};
use crate::expand::names::{local, walk};
use crate::expand::normalize;
use crate::model::{Borrowing, FieldReading, Place, ReadingFunction, Source, ValidatedType};

fn reads() -> Ident {
    local("__reads", Span::call_site())
}

/// For an inherent impl.
pub(in crate::expand) fn function(ty: &ValidatedType) -> TokenStream {
    let (reads, mut arms, mut outlives) = (reads(), TokenStream::new(), TokenStream::new());
    for (position, fields) in Fields::of(ty).into_iter().enumerate() {
        if !ty.reading.serde.custom {
            let body = variant(fields);
            arms.extend(quote!(__p::Some(#position) => { #body }));
        }
    }
    for parameter in ty.generics.lifetimes().filter(|_| ty.reading.lends) {
        let lifetime = &parameter.lifetime;
        outlives.extend(quote!('__d: #lifetime,));
    }
    let whole = match borrowing(ty) {
        Borrowing::Nothing => quote!(<Self as __validate::Validate>::__reading()),
        borrowing => by_deserialize(ty, &quote!(Self), borrowing),
    };
    quote! {
        #[inline]
        fn __validate_read<'__d>(#reads: &mut __p::input::FieldReads<'_, '__d, '_, '_>) where #outlives {
            match #reads.variant() {
                #arms
                _ => __p::input::whole::<Self>(#reads, #whole),
            }
        }
    }
}

/// `__reading`, for a type that borrows nothing.
pub(super) fn method(ty: &ValidatedType) -> Option<TokenStream> {
    let read = by_deserialize(ty, &quote!(Self), Borrowing::Nothing);
    (borrowing(ty) == Borrowing::Nothing).then(|| {
        quote! {
            #[inline]
            fn __reading<'__d>() -> __p::input::Read<'__d, Self> { #read }
        }
    })
}

/// What the type as a whole borrows for.
fn borrowing(ty: &ValidatedType) -> Borrowing {
    let mut fields = ty.reading.variants.iter().flat_map(|it| &it.fields);
    let is_unmet = fields.any(|it| it.borrowing == Borrowing::Unmet && !it.serde.skipped);
    match (ty.generics.lifetimes().next(), ty.reading.lends) {
        _ if is_unmet => Borrowing::Unmet,
        (None, _) => Borrowing::Nothing,
        (_, true) => Borrowing::Document,
        (_, false) => Borrowing::Unmet,
    }
}

fn variant(fields: Fields) -> TokenStream {
    let (ty, reads, walk) = (fields.ty, reads(), walk());
    let (defaults, mut body) = (local("__defaults", Span::call_site()), TokenStream::new());
    let checked = fields.parameters();
    // A `default = "…"` is not named, since nothing obliges it to exist. A field of a packed struct
    // cannot be borrowed.
    let has_defaults = ty.reading.serde.default && !ty.is_packed && !checked.is_empty();
    if has_defaults {
        let default = quote!(__p::input::readable::<(), Self>().by_default());
        body.extend(quote!(let #defaults = __p::input::defaults::<Self>(#reads, #default);));
    }
    for (index, place, field) in fields_of(fields) {
        let Source::Field { ty: field_type, .. } = &place.source else {
            continue;
        };
        let is_checked = checked.iter().any(|(checked, _)| *checked == index);
        let read = if field.serde.skipped {
            quote!(__p::None)
        } else {
            read(ty, field_type, field, place.has_rules())
        };
        let is_left_to_its_type =
            field.serde.skipped && !field.serde.has_default() && !ty.reading.serde.has_default();
        let default = if is_checked && (field.serde.default || is_left_to_its_type) {
            quote!(__p::input::readable::<(), #field_type>().by_default())
        } else {
            quote!(__p::None)
        };
        let value = quote!(#reads.field::<#field_type>(#index, #read, #default));
        body.extend(if is_checked {
            normalized(index, place, &value)
        } else {
            quote!(#value;)
        });
    }
    let call = fields.call(&quote!(__p::None), &|index, place| {
        let (value, member) = (binding(index), place.member());
        let has_its_own = fields_of(fields).iter().any(|(own, _, it)| *own == index && it.serde.has_default());
let or_default = (has_defaults && !has_its_own).then(|| {
            quote!(.or(#defaults.as_ref().filter(|_| #reads.is_defaulted(#index)).map(|#defaults| &#defaults.#member)))
        });
        quote!(#value.as_ref() #or_default)
    });
    if !call.is_empty() {
        body.extend(quote!(#reads.check(&mut |#reads, #walk| { let _ = #reads; #call });));
    }
    body
}

/// Binds `value`, after the steps of its `normalize`.
fn normalized(index: usize, place: &Place, value: &TokenStream) -> TokenStream {
    let (reads, name) = (reads(), binding(index));
    if place.steps.is_empty() {
        return quote!(let #name = #value;);
    }
    let [field, depth] = ["__field", "__depth"].map(|name| local(name, Span::call_site()));
    let mut steps = TokenStream::new();
    for step in &place.steps {
        steps.extend(normalize::call(
            step,
            &local("__field", step.name.span()),
            &depth,
        ));
    }
    quote! {
        let mut #name = #value;
        if let (__p::Some(#field), __p::Some(#depth)) = (#name.as_mut(), #reads.depth()) {
            let _ = #depth;
            #steps
        }
    }
}

fn read(
    ty: &ValidatedType,
    field_type: &Type,
    field: &FieldReading,
    has_rules: bool,
) -> TokenStream {
    if !field.serde.custom {
        let (reads, mut read) = (
            reads(),
            by_deserialize(ty, &quote!(#field_type), field.borrowing),
        );
        if field.is_generic && field.borrowing == Borrowing::Nothing {
            let by_validate = quote!(__p::input::readable::<(), #field_type>().by_validate());
            if field.serde.flatten {
                // A form must learn what a flattened `Option` wants, or loses its numbers.
                read.extend(quote!(.or(#by_validate)));
            } else if has_rules {
                // That way gives a value for the rules, and explains no failure in a list.
                read.extend(quote!(.or(#by_validate.filter(|_| #reads.is_checking()))));
            }
        }
        return read;
    }
    let reader = local("__reader", Span::call_site());
    let call = match field.function() {
        // Serde finds the faults of such a field itself, so its function is named only for rules.
        // A reference may have a module that writes it and reads an owned value.
        _ if !has_rules || field.is_generic || field.borrowing != Borrowing::Nothing => {
            return quote!(__p::None);
        }
        // Serde's attributes may be there for `Serialize` alone, and the function may not exist.
        Some(ReadingFunction::InModule(module)) => quote!({
            #[allow(unused_imports)]
            use __p::input::deserialize;
            {
                #[allow(unused_imports)]
                use #module::*;
                deserialize(#reader)
            }
        }),
        Some(ReadingFunction::OfType(path)) => quote!({
            #[allow(unused_imports)]
            use __p::input::OnlySerializes as _;
            #path::deserialize(#reader)
        }),
        Some(ReadingFunction::Named(function)) => quote!(#function(#reader)),
        None => return quote!(__p::None),
    };
    quote!(__p::Some(|#reader| #call))
}

/// The type that a probe asks to be `Deserialize`. A generic one is that only for some parameters,
/// which a probe cannot ask for.
pub(super) fn owner(ty: &ValidatedType) -> TokenStream {
    if ty.reading.is_generic {
        quote!(())
    } else {
        quote!(Self)
    }
}

fn by_deserialize(ty: &ValidatedType, read: &TokenStream, borrowing: Borrowing) -> TokenStream {
    let owner = owner(ty);
    match borrowing {
        Borrowing::Nothing => quote!(__p::input::readable::<#owner, #read>().owned()),
        Borrowing::Document => quote!(__p::input::readable::<#owner, #read>().borrowing()),
        Borrowing::Unmet => quote!(__p::None),
    }
}
