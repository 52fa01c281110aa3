//! `impl Validate`.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::bindings::Receiver;
use super::describe::describe_type;
use super::fields::{Fields, binding};
use super::names::{self, any_group, at, fields_outcome, inline_in_release, local, walk};
use super::place::rules_on;
use super::rules::gated;
use super::tables::Tables;
use super::{mappable, normalize};
use crate::model::{DefaultSequence, Place, Rule, Source, ValidatedType};

pub(crate) fn validate(ty: &ValidatedType) -> TokenStream {
    let (name, walk, owner) = (&ty.name, walk(), names::owner());
    let (impl_generics, type_generics, where_clause) = ty.generics.split_for_impl();
    let (tables, mappable) = (tables(ty), ty.mappable.then(|| mappable::items(ty)));
    let functions = Fields::of(ty).into_iter().filter_map(Fields::function);
    let (entry, rules, walk_value) = (entry(ty), rules(ty), walk_value(ty));
    let describe = describe_type(ty, |place| {
        Fields {
            ty,
            variant: place.variant,
        }
        .bindings(Receiver::Untouched)
    });
    let normalize = normalize::method(ty);
    #[cfg(feature = "input")]
    let (read, outline) = (super::input::function(ty), super::input::methods(ty));
    #[cfg(not(feature = "input"))]
    let (read, outline) = (TokenStream::new(), TokenStream::new());
    // Inlining an object that leads to others would multiply with each level.
    let leads_on = ty
        .places
        .iter()
        .any(|place| place.has_rule(Rule::may_cascade));
    let inline = if leads_on {
        quote!(#[inline])
    } else {
        inline_in_release()
    };
    let validate = match entry {
        Some(_) => quote!(__p::validate(self)),
        None => quote!(__p::validate_object(&self)),
    };
    let items = quote! {
        #tables
        #mappable

        impl #impl_generics #name #type_generics #where_clause { #(#functions)* #read }

        #[automatically_derived]
        impl #impl_generics __p::Described for #name #type_generics #where_clause { type Type = Self; }

        #[automatically_derived]
        impl #impl_generics __validate::Validate for #name #type_generics #where_clause {
            #[inline]
            fn validate(&self) -> ::core::result::Result<(), __validate::Violations> {
                #validate
            }

            #[inline]
            fn __owner(&self) -> __p::Option<&'static __p::Owner> {
                __p::Some(#owner)
            }

            #[inline]
            fn __presence(&self, #walk: &mut __p::Walk<'_, '_>) -> __p::Reached {
                __p::OwnLayers::<Self>::NEW.find().reach(self, #walk)
            }

            #inline
            fn __rules<'__v>(&'__v self, #walk: &mut __p::Walk<'_, '__v>) {
                #rules
            }

            #entry
            #walk_value
            #describe
            #normalize
            #outline
        }
    };
    names::enclosed(&ty.core, &items)
}

fn tables(ty: &ValidatedType) -> Tables<'_> {
    let steps = match &ty.sequence {
        Some(DefaultSequence::Fixed(steps)) => &steps[..],
        _ => &[],
    };
    let step = |step: &syn::Path| {
        if step.is_ident("Self") {
            quote!(<__validate::DefaultGroup as __validate::Group>::ID)
        } else {
            any_group(step)
        }
    };
    let is_built_in = |place: &Place| {
        matches!(place.source, Source::Field { via: None, .. })
            && place.rules.iter().all(|rule| rule.is_repeatable)
    };
    Tables {
        variants: ty.variants.iter().map(|variant| &variant.name).collect(),
        converted: ty.is_converted,
        sequence: steps.iter().map(step).collect(),
        built_in_only: !ty.mappable && ty.sequence.is_none() && ty.places.iter().all(is_built_in),
        ..Tables::new(&ty.name, "Type", &ty.places)
    }
}

/// `__walk`, for a type that may redefine `Default`. Any other has the trait's.
fn entry(ty: &ValidatedType) -> Option<TokenStream> {
    let choose = match &ty.sequence {
        None if !ty.mappable => return None,
        Some(DefaultSequence::ChosenBy(chooser)) => {
            let sequence = local("__sequence", chooser.span());
            quote_spanned!(at(chooser.span())=> __p::Some(&|#sequence| { (#chooser)(self, #sequence); }))
        }
        _ => quote!(__p::None),
    };
    let (walk, owner) = (walk(), names::owner());
    Some(quote! {
        #[inline]
        fn __walk<'__v>(&'__v self, #walk: &mut __p::Walk<'_, '__v>) {
            __p::object(#walk, __p::Some(#owner), #choose, &mut |#walk| __validate::Validate::__rules(self, #walk));
        }
    })
}

/// The fields, then the rules on the variant, then those on the type.
fn rules(ty: &ValidatedType) -> TokenStream {
    let (walk, outcome, start) = (
        walk(),
        fields_outcome(),
        local("__start", Span::call_site()),
    );
    let any_waits = ty
        .places
        .iter()
        .any(|place| place.has_rule(|rule| rule.common.after_fields));
    let fields_then_whole = |fields: Fields| {
        let (call, whole) = (
            call_fields(fields),
            fields.variant.map(|_| rules_on_whole(fields)),
        );
        if any_waits {
            quote!({ #call let #outcome = __p::FieldsOutcome::since(#start, #walk); #whole #outcome })
        } else {
            quote!({ #call #whole })
        }
    };
    let of_type = Fields { ty, variant: None };
    let mut fields = if ty.variants.is_empty() {
        fields_then_whole(of_type)
    } else {
        let variants = Fields::of(ty).into_iter();
        let (patterns, arms) = (
            variants.clone().map(Fields::pattern),
            variants.map(fields_then_whole),
        );
        quote!(match self { #(#patterns => #arms)* })
    };
    if any_waits {
        fields = quote!(let #start = __p::FieldsOutcome::begin(#walk); let #outcome = #fields;);
    }
    let (plan, on_type) = (
        ty.mappable.then(mappable::find_plan),
        rules_on_whole(of_type),
    );
    quote!(#plan #fields #on_type)
}

fn call_fields(fields: Fields) -> TokenStream {
    let this = quote!(__p::Some(self));
    if !fields.ty.is_packed || fields.parameters().is_empty() {
        return fields.call(&this, &|index, place| {
            let borrow = fields.borrow(index, place);
            quote!(__p::Some(#borrow))
        });
    }
    // A field of a packed struct may be unaligned, so its rules get a copy if there can be one.
    let copies = fields.parameters().into_iter().map(|(index, place)| {
        let (copy, member) = (binding(index), place.member());
        let span = at(member.span());
        quote_spanned!(span=> let #copy = self.#member.__copy_or_borrow();)
    });
    let call = fields.call(&this, &|index, _| {
        let copy = binding(index);
        quote!(__p::Some(&#copy))
    });
    let walk = walk();
    quote!(use __p::PackedField as _; #(#copies)* __p::temporary(#walk, &mut |#walk| { #call });)
}

/// The getters and other rules on the type, or those on a variant.
fn rules_on_whole(fields: Fields) -> TokenStream {
    let (ty, bindings) = (fields.ty, fields.bindings(Receiver::Own));
    let places = ty
        .places
        .iter()
        .filter(|place| place.variant == fields.variant && place.member().is_none());
    let mut statements = TokenStream::new();
    for place in places.clone() {
        statements.extend(announce_variant(ty, place));
        statements.extend(rules_on(&bindings, place, &quote!(self)));
    }
    let gate = places.filter(|place| matches!(place.source, Source::Whole));
    gated(gate.flat_map(|place| &place.rules), statements)
}

/// A user's rule on an enum may name a field, which several variants can have.
fn announce_variant(ty: &ValidatedType, place: &Place) -> TokenStream {
    if ty.variants.is_empty() || !(ty.mappable || place.has_rule(Rule::is_users)) {
        return TokenStream::new();
    }
    let (walk, variants) = (walk(), ty.variants.iter().map(|variant| &variant.name));
    let names = variants.clone().map(|name| name.unraw().to_string());
    quote!(__p::in_variant(#walk, match self { #(Self::#variants { .. } => #names,)* });)
}

/// `__walk_value`, which offers the value of `validate_value` to each field.
fn walk_value(ty: &ValidatedType) -> TokenStream {
    let (walk, owner, given) = (walk(), names::owner(), local("__given", Span::call_site()));
    let mut body = quote!(#given.of(#owner););
    for fields in Fields::of(ty) {
        let taken = fields.parameters();
        for (index, place) in fields.all() {
            if let (Source::Field { ty, .. }, false) = (
                &place.source,
                taken.iter().any(|(taken, _)| *taken == index),
            ) {
                body.extend(quote!(#given.at::<#ty>(#index);));
            }
        }
        body.extend(fields.call(&quote!(__p::None), &|index, _| {
            let index = Literal::usize_unsuffixed(index);
            quote!(#given.at(#index))
        }));
    }
    quote! {
        #[inline]
        fn __walk_value<'__v>(#given: &mut __p::GivenValue<'__v>, #walk: &mut __p::Walk<'_, '__v>)
        where
            Self: ::core::marker::Sized + 'static,
        {
            #body
        }
    }
}
