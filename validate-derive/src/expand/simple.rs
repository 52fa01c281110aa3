//! The expansion for a struct with nothing but built-in rules on its fields.
//!
//! Most types are like that. One function then serves the quick check of a valid value, the walk
//! and `validate_value`, which makes such a type faster both to run and to compile.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::names::{self, at, local, walk};
use crate::builtin::{Built, Subject};
use crate::model::{Access, Kind, Place, Rule, Source, ValidatedType};

pub(super) struct Simple {
    /// Goes in an inherent impl.
    pub(super) function: TokenStream,
    /// Go in the impl of `Validate`.
    pub(super) methods: TokenStream,
}

/// `None` if the type is not simple.
pub(super) fn simple(ty: &ValidatedType) -> Option<Simple> {
    if ty.mappable || !ty.variants.is_empty() || ty.sequence.is_some() {
        return None;
    }
    let (mut parameters, mut borrows, mut conditions) = (Vec::new(), Vec::new(), Vec::new());
    for (index, place) in ty.places.iter().enumerate() {
        let Source::Field {
            member,
            ty,
            via: None,
        } = &place.source
        else {
            return None;
        };
        let field = local(&format!("__field{index}"), Span::call_site());
        parameters.push(quote!(#field: __p::Option<&#ty>));
        borrows.push(quote!(__p::Some(&self.#member)));
        for rule in &place.rules {
            conditions.push(condition(rule, place, &field.to_string())?);
        }
    }

    let [ask, pass, place, given] =
        ["__ask", "__pass", "__place", "__given"].map(|name| local(name, Span::call_site()));
    let (walk, indices) = (walk(), (0..borrows.len()).map(Literal::usize_unsuffixed));
    let function = quote! {
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __validate_fields(#(#parameters,)* #ask: __p::Ask<'_, '_, '_>) -> ::core::primitive::bool {
            let #pass = &mut __p::Pass { ask: #ask, owner: &__VALIDATE_OWNER };
            true #(&& #conditions)*
        }
    };
    let methods = quote! {
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __simple(&self, #ask: __p::Ask<'_, '_, '_>) -> ::core::primitive::bool {
            Self::__validate_fields(#(#borrows,)* #ask)
        }

        #[inline]
        fn __walk_value(
            #place: ::core::primitive::usize,
            #given: &dyn ::core::any::Any,
            #walk: __p::Option<&mut __p::Walk<'_, '_>>,
        ) -> ::core::primitive::bool
        where
            Self: ::core::marker::Sized + 'static,
        {
            let mut #given = __p::StandIn { value: #given, place: #place, fits: false };
            Self::__validate_fields(#(__p::StandIn::at(&mut #given, #indices),)* __p::Ask::of(#walk));
            #given.fits
        }
    };
    Some(Simple { function, methods })
}

/// `None` if the rule is not simple.
fn condition(rule: &Rule, place: &Place, field: &str) -> Option<TokenStream> {
    let Kind::Builtin(Built {
        constructor,
        constant_type,
        subject,
    }) = &rule.kind
    else {
        return None;
    };
    if !rule.is_repeatable
        || !matches!(rule.access, Access::Probe)
        || place.sensitive
        || place.stop_at_first
    {
        return None;
    }
    let span = at(rule.name.span());
    let [pass, field, built] = ["__pass", field, "__constraint"].map(|name| local(name, span));
    let (site, grouped) = (
        Literal::usize_unsuffixed(rule.site),
        rule.common.groups.is_some(),
    );
    let probe = match subject {
        Subject::Presence => quote_spanned!(span=> __p::simple_presence),
        _ => quote_spanned!(span=> __p::simple_rule),
    };
    let run = |constraint: TokenStream| quote_spanned!(span=> #probe(#constraint, #field).run(#constraint, #field, #pass, #site, #grouped));
    Some(if constant_type.is_some() {
        run(names::constant(rule.site, span))
    } else {
        let run = run(quote!(#built));
        quote_spanned!(span=> (match &(#constructor) { #built => #run }))
    })
}
