//! How serde reads a type, for the code that lets `Input` read each field on its own.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, ExprPath, Fields, Generics, Type};

use super::spelling::{self, Spelling};
use super::wire::{self, Tagging};
use crate::syntax::serde::{Serde, rename_field};
use crate::syntax::tokens::mentions;

pub(crate) struct Reading {
    pub(crate) serde: Serde,
    /// `None` for a struct.
    pub(crate) tagging: Option<Tagging>,
    /// A struct has one.
    pub(crate) variants: Vec<VariantReading>,
    pub(crate) is_generic: bool,
    /// Whether it has lifetimes that can be those of a document.
    pub(crate) lends: bool,
}

pub(crate) struct VariantReading {
    pub(crate) names: Vec<String>,
    /// The name of a `Style` of `validate-core`.
    pub(crate) style: &'static str,
    pub(crate) fields: Vec<FieldReading>,
}

pub(crate) struct FieldReading {
    pub(crate) serde: Serde,
    pub(crate) names: Vec<String>,
    pub(crate) is_collection: bool,
    /// The type inside its wrappers and lists.
    pub(crate) element: Type,
    pub(crate) borrowing: Borrowing,
    /// Whether its type has a parameter, whose bounds for serde the impl of `Validate` lacks.
    pub(crate) is_generic: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Borrowing {
    Nothing,
    /// For a lifetime of its owner.
    Document,
    /// For longer than a document can be shown to last.
    Unmet,
}

/// The function in `with` or `deserialize_with`.
pub(crate) enum ReadingFunction {
    Named(ExprPath),
    InModule(ExprPath),
    OfType(ExprPath),
}

impl Reading {
    pub(super) fn of(input: &DeriveInput) -> Self {
        let (serde, generics) = (Serde::read(&input.attrs), &input.generics);
        let is_generic = generics.type_params().next().is_some();
        let only_lifetimes = generics.lifetimes().count() == generics.params.len()
            && generics.where_clause.is_none();
        let mut reading = Self {
            tagging: None,
            variants: Vec::new(),
            lends: only_lifetimes && !generics.params.is_empty(),
            is_generic,
            serde,
        };
        match &input.data {
            Data::Struct(data) => {
                let only =
                    reading.variant(&data.fields, reading.serde.rename_all.as_deref(), generics);
                reading.variants.push(only);
            }
            Data::Enum(data) => {
                reading.tagging = Some(Tagging::of(&reading.serde, &Serde::default()));
                for declared in &data.variants {
                    let own = Serde::read(&declared.attrs);
                    let rule = own
                        .rename_all
                        .as_ref()
                        .or(reading.serde.rename_all_fields.as_ref());
                    let mut variant =
                        reading.variant(&declared.fields, rule.map(String::as_str), generics);
                    if !own.skipped
                        && !matches!(Tagging::of(&reading.serde, &own), Tagging::Untagged)
                    {
                        variant.names.push(wire::variant_name(
                            &declared.ident.unraw().to_string(),
                            &reading.serde,
                            &own,
                        ));
                        variant.names.extend(own.aliases);
                    }
                    if own.custom {
                        variant.style = "Other";
                    }
                    reading.variants.push(variant);
                }
            }
            Data::Union(_) => {}
        }
        reading
    }

    fn variant(
        &self,
        fields: &Fields,
        rename_all: Option<&str>,
        generics: &Generics,
    ) -> VariantReading {
        let mut variant = VariantReading {
            names: Vec::new(),
            style: match fields {
                Fields::Named(_) => "Named",
                Fields::Unnamed(_) if fields.len() == 1 => "Newtype",
                Fields::Unnamed(_) => "Tuple",
                Fields::Unit => "Other",
            },
            fields: Vec::new(),
        };
        for field in fields {
            let (serde, mut names) = (Serde::read(&field.attrs), Vec::new());
            if let Some(name) = &field.ident {
                names.push(
                    serde
                        .rename
                        .clone()
                        .unwrap_or_else(|| rename_field(&name.unraw().to_string(), rename_all)),
                );
                names.extend_from_slice(&serde.aliases);
            }
            let is_parameter =
                |name: &syn::Ident| generics.type_params().any(|it| it.ident == *name);
            variant.fields.push(FieldReading {
                is_collection: matches!(
                    spelling::of(&field.ty),
                    Spelling::List(_) | Spelling::Map(..)
                ),
                element: spelling::unlisted(&field.ty).clone(),
                borrowing: self.borrowing(&field.ty, generics),
                is_generic: mentions(field.ty.to_token_stream(), &|name| {
                    is_parameter(name) || (self.is_generic && name == "Self")
                }),
                names,
                serde,
            });
        }
        variant
    }

    fn borrowing(&self, ty: &Type, generics: &Generics) -> Borrowing {
        let (mut own, mut forever) = (false, false);
        note_lifetimes(ty.to_token_stream(), &mut own, &mut forever);
        own |= generics.lifetimes().next().is_some()
            && mentions(ty.to_token_stream(), &|name| name == "Self");
        match (own, forever) {
            (false, false) => Borrowing::Nothing,
            (true, false) if self.lends => Borrowing::Document,
            _ => Borrowing::Unmet,
        }
    }
}

fn note_lifetimes(tokens: TokenStream, own: &mut bool, forever: &mut bool) {
    let mut before = [String::new(), String::new(), String::new()];
    for token in tokens {
        match &token {
            TokenTree::Group(group) => note_lifetimes(group.stream(), own, forever),
            // A `Cow` is read as its owned form.
            TokenTree::Ident(name) if before[2] == "'" && name == "static" => {
                *forever |= before[0] != "Cow"
            }
            TokenTree::Ident(_) if before[2] == "'" => *own = true,
            _ => {}
        }
        before.rotate_left(1);
        before[2] = token.to_string();
    }
}

impl FieldReading {
    pub(crate) fn function(&self) -> Option<ReadingFunction> {
        if let Some(function) = &self.serde.deserialize_with {
            return syn::parse_str(function).ok().map(ReadingFunction::Named);
        }
        let path: ExprPath = syn::parse_str(self.serde.with.as_ref()?).ok()?;
        let is_module = path.qself.is_none()
            && path.path.segments.iter().all(|segment| {
                segment.arguments.is_none()
                    && !segment
                        .ident
                        .unraw()
                        .to_string()
                        .starts_with(char::is_uppercase)
            });
        Some(if is_module {
            ReadingFunction::InModule(path)
        } else {
            ReadingFunction::OfType(path)
        })
    }
}
