//! The function that has the rules of all fields of a struct, or of a variant.
//!
//! It takes the object and each field as an `Option`. So the same code serves a whole object, the one
//! field of `validate_value`, and the fields of a document that could be read.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::bindings::{Bindings, Receiver, Sibling, owner};
use super::mappable;
use super::names::{inline_in_release, local, value, walk};
use super::place::rules_of;
use crate::model::{Kind, Place, Rule, Source, ValidatedType, member_name};
use crate::syntax::tokens;

/// The fields of a struct, or of one variant.
#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    pub(super) ty: &'a ValidatedType,
    pub(super) variant: Option<usize>,
}

impl<'a> Fields<'a> {
    /// One for a struct, or one for each variant.
    pub(super) fn of(ty: &'a ValidatedType) -> Vec<Self> {
        match ty.variants.len() {
            0 => vec![Self { ty, variant: None }],
            count => (0..count)
                .map(|variant| Self {
                    ty,
                    variant: Some(variant),
                })
                .collect(),
        }
    }

    /// Each with the position of its place.
    pub(super) fn all(self) -> Vec<(usize, &'a Place)> {
        let places = self.ty.places.iter().enumerate();
        places
            .filter(|(_, place)| place.variant == self.variant && place.member().is_some())
            .collect()
    }

    /// Those that the function takes: each that has rules, or that a rule beside it reads.
    pub(super) fn parameters(self) -> Vec<(usize, &'a Place)> {
        let (mut fields, mut read) = (self.all(), Vec::new());
        for (_, place) in &fields {
            self.note_reads(&place.rules, &mut read);
            if let (Source::Field { via: Some(via), .. }, Some(_)) = (&place.source, self.variant) {
                read.extend(
                    tokens::variables(via.to_token_stream())
                        .iter()
                        .map(|name| name.unraw().to_string()),
                );
            }
        }
        fields.retain(|(_, place)| place.has_rules() || read.contains(&place.name));
        fields
    }

    fn note_reads(self, rules: &[Rule], read: &mut Vec<String>) {
        for rule in rules {
            if let Kind::SameAs(other) = &rule.kind {
                read.push(member_name(other));
            }
            if self.variant.is_some() {
                let in_when = tokens::variables(rule.common.when.to_token_stream());
                read.extend(
                    rule.reads
                        .iter()
                        .chain(&in_when)
                        .map(|name| name.unraw().to_string()),
                );
            }
            self.note_reads(rule.inner(), read);
        }
    }

    /// The function, for an inherent impl. There is none if no field has rules.
    pub(super) fn function(self) -> Option<TokenStream> {
        let fields = self.parameters();
        fields.first()?;
        // Not always, since that would clash with a crate's `forbid`.
        let has_many = fields.len() > 5;
        let (name, owner, walk, value) = (self.name(), owner(), walk(), value(Span::call_site()));
        let bindings = self.bindings(Receiver::Optional);
        let (mut parameters, mut body) = (TokenStream::new(), TokenStream::new());
        body.extend(self.ty.mappable.then(mappable::find_plan));
        for (index, place) in fields {
            let (Source::Field { ty, .. }, given) = (&place.source, given(index)) else {
                continue;
            };
            parameters.extend(quote!(#given: __p::Option<&'__v #ty>,));
            if place.has_rules() {
                let rules = rules_of(&bindings, place);
                body.extend(quote!(if let __p::Some(#value) = #given { #rules }));
            }
        }
        let (inline, many) = (
            inline_in_release(),
            has_many.then(|| quote!(#[allow(clippy::too_many_arguments)])),
        );
        Some(quote! {
            #inline
            #many
            fn #name<'__v>(#owner: __p::Option<&'__v Self>, #parameters #walk: &mut __p::Walk<'_, '__v>) { #body }
        })
    }

    /// A statement that calls the function, with `field` for each of its [parameters](Self::parameters).
    pub(super) fn call(
        self,
        owner: &TokenStream,
        field: &dyn Fn(usize, &Place) -> TokenStream,
    ) -> TokenStream {
        let fields: Vec<_> = self
            .parameters()
            .into_iter()
            .map(|(index, place)| field(index, place))
            .collect();
        let (name, walk) = (self.name(), walk());
        if fields.is_empty() {
            TokenStream::new()
        } else {
            quote!(Self::#name(#owner, #(#fields,)* #walk);)
        }
    }

    fn name(self) -> Ident {
        match self.variant {
            None => format_ident!("__validate_fields"),
            Some(variant) => format_ident!("__validate_variant_{variant}"),
        }
    }

    pub(super) fn bindings(self, receiver: Receiver) -> Bindings {
        let sibling = |(index, place): (usize, &Place)| Sibling {
            name: place.name.clone(),
            borrow: match receiver {
                Receiver::Optional => binding(index).into_token_stream(),
                _ => self.borrow(index, place),
            },
            given: (receiver == Receiver::Optional).then(|| given(index)),
        };
        Bindings {
            receiver,
            siblings: self.all().into_iter().map(sibling).collect(),
            siblings_are_variables: self.variant.is_some(),
            hides_ctx: false,
            mappable: self.ty.mappable,
        }
    }

    /// An expression that borrows a field of `self`. In an enum, [`Self::pattern`] has bound it.
    pub(super) fn borrow(self, index: usize, place: &Place) -> TokenStream {
        let member = place.member();
        match self.variant {
            Some(_) => binding(index).into_token_stream(),
            None if self.ty.is_packed => quote!(&{ self.#member }),
            None => quote!(&self.#member),
        }
    }

    /// Matches the variant, and binds its fields.
    pub(super) fn pattern(self) -> TokenStream {
        let name = self.variant.map(|variant| &self.ty.variants[variant].name);
        let fields = self.all().into_iter().map(|(index, place)| {
            let (member, binding) = (place.member(), binding(index));
            quote!(#member: #binding)
        });
        quote!(Self::#name { #(#fields),* })
    }
}

pub(super) fn binding(index: usize) -> Ident {
    local(&format!("__field{index}"), Span::call_site())
}

fn given(index: usize) -> Ident {
    local(&format!("__given{index}"), Span::call_site())
}
