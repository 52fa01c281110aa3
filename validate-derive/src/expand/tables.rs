//! The `static`s that say what is known about an owner's rules at compile time.
//!
//! They spell out only what differs from the usual, since each expression costs build time.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;

use super::names::{self, any_group, at, plain_group};
use crate::builtin::Built;
use crate::model::{Kind, Place, Role, Rule, Source, Wire, member_name};
use crate::syntax::tokens;

pub(super) struct Tables<'a> {
    pub(super) name: &'a Ident,
    /// A variant of `OwnerKind`.
    pub(super) kind: TokenStream,
    pub(super) variants: Vec<&'a Ident>,
    pub(super) places: &'a [Place],
    pub(super) sequence: Vec<TokenStream>,
}

/// Where a rule stands.
#[derive(Clone, Copy)]
struct Setting {
    place: usize,
    parent: Option<usize>,
    nested: bool,
    /// Whether a `when` outside the rule decides on it.
    conditional: bool,
    /// Whether the fields beside it are variables, as in an enum.
    in_variant: bool,
}

impl ToTokens for Tables<'_> {
    fn to_tokens(&self, out: &mut TokenStream) {
        let (mut sites, mut constants) = (Vec::new(), Vec::new());
        for (index, place) in self.places.iter().enumerate() {
            let conditional = matches!(place.source, Source::Getter { when: Some(_), .. });
            let setting = Setting {
                place: index,
                parent: None,
                nested: false,
                conditional,
                in_variant: place.variant.is_some(),
            };
            add_sites(&place.rules, setting, &mut sites, &mut constants);
        }
        let places = self.places.iter().map(|place| self.place(place));
        let (place_count, site_count) = (self.places.len(), sites.len());
        let (name, kind, sequence) = (self.name.unraw().to_string(), &self.kind, &self.sequence);
        let (types, constants): (Vec<_>, Vec<_>) = constants.into_iter().unzip();
        let tables = quote! {
            const __VALIDATE_RULES: &(#(#types,)*) = &(#(#constants,)*);
            static __VALIDATE_OWNER: __p::Owner = __p::Owner {
                name: #name,
                kind: __p::OwnerKind::#kind,
                places: &__VALIDATE_PLACES,
                sites: &__VALIDATE_SITES,
                sequence: &[#(#sequence),*],
            };
            static __VALIDATE_PLACES: [__p::Place; #place_count] = [#(#places),*];
            static __VALIDATE_SITES: [__p::Site; #site_count] = [#(#sites),*];
        };
        if kind.to_string() == "Function" {
            return out.extend(tables);
        }
        // These items stand outside the impl, where `Self::MESSAGE` would mean nothing.
        out.extend(tokens::replace(tables, "Self", &|_| self.name.clone()));
    }
}

impl Tables<'_> {
    fn place(&self, place: &Place) -> TokenStream {
        let Place {
            name, sensitive, ..
        } = place;
        let role = match place.role {
            Role::Field => quote!(Field),
            Role::Getter => quote!(Getter),
            Role::Position(position) => quote!(Position(#position)),
            Role::Newtype => quote!(Newtype),
            Role::Whole => quote!(Whole),
            Role::Parameter => quote!(Parameter),
            Role::CrossParameter => quote!(CrossParameter),
            Role::ReturnValue => quote!(ReturnValue),
        };
        let mut given = Vec::new();
        given.extend((place.role != Role::Field).then(|| quote!(role: __p::Role::#role)));
        given.extend(sensitive.then(|| quote!(sensitive: true)));
        if let Some(variant) = place.variant {
            let variant = self.variants[variant].unraw().to_string();
            given.push(quote!(variant: __p::Some(#variant)));
        }
        if !matches!(&place.wire[..], [Wire::Name(only)] if only == name) {
            let steps = place.wire.iter().map(|step| match step {
                Wire::Name(name) => quote!(__p::Wire::Name(#name)),
                Wire::Index(index) => quote!(__p::Wire::Index(#index)),
            });
            given.push(quote!(renamed: __p::Some(&[#(#steps),*])));
        }
        quote!(__p::Place { owner: &__VALIDATE_OWNER, name: #name, #(#given,)* ..__p::FIELD })
    }
}

fn add_sites(
    rules: &[Rule],
    setting: Setting,
    sites: &mut Vec<TokenStream>,
    constants: &mut Vec<(TokenStream, TokenStream)>,
) {
    for rule in rules {
        constants.push(match &rule.kind {
            Kind::Builtin(Built {
                constructor,
                constant_type: Some(ty),
                ..
            }) => (ty.clone(), constructor.clone()),
            _ => (quote!(()), quote!(())),
        });
        let Setting { place, nested, .. } = setting;
        let (index, kind) = (rule.site, site_kind(rule));
        let parent = setting
            .parent
            .map(|parent| quote!(parent: __p::Some(#parent), nested: #nested,));
        let options = options(rule, setting.conditional).map(|options| quote!(options: &#options,));
        let memorable = is_memorable(rule, setting).then(|| quote!(memorable: true,));
        sites.push(quote! {
            __p::Site { place: &__VALIDATE_PLACES[#place], index: #index, kind: __p::SiteKind::#kind, #parent #memorable #options ..__p::SITE }
        });
        let inside = Setting {
            parent: Some(index),
            nested: nested || rule.is_descent(),
            ..setting
        };
        add_sites(rule.inner(), inside, sites, constants);
    }
}

/// Whether the rule's verdict on a shared value is worth remembering, and is the same for every
/// owner of that value.
fn is_memorable(rule: &Rule, setting: Setting) -> bool {
    let reads_owner = |rule: &Rule| {
        let in_when = tokens::variables(rule.common.when.to_token_stream());
        let mut reads = rule.reads.iter().chain(&in_when);
        matches!(rule.kind, Kind::SameAs(_))
            || reads.any(|name| setting.in_variant || name == "self")
    };
    matches!(rule.kind, Kind::Each(_) | Kind::Constraint(_))
        && rule.contains(&Rule::may_cascade)
        && !rule.contains(&reads_owner)
}

fn site_kind(rule: &Rule) -> TokenStream {
    match &rule.kind {
        Kind::Builtin(Built {
            constant_type: Some(_),
            ..
        }) => {
            let constant = names::constant(rule.site, at(rule.name.span()));
            quote!(Constant(#constant))
        }
        Kind::Check(_) => quote!(Constant(&__p::Check)),
        Kind::SameAs(other) => {
            let other = member_name(other);
            quote!(Constant(&__p::SameAs(#other)))
        }
        Kind::Valid(conversions) => {
            let pairs = conversions
                .iter()
                .map(|(from, to)| (plain_group(from), any_group(to)));
            let pairs = pairs.map(|(from, to)| quote!((#from, #to)));
            quote!(Valid(&[#(#pairs),*]))
        }
        Kind::Each(_) => quote!(Each),
        Kind::Keys(_) => quote!(Keys),
        Kind::Async(_) => {
            let code = rule.likely_code();
            quote!(Async(#code))
        }
        _ => {
            let code = rule.likely_code();
            quote!(Computed(#code))
        }
    }
}

fn options(rule: &Rule, conditional: bool) -> Option<TokenStream> {
    let common = &rule.common;
    let mut given = Vec::new();
    given.extend(
        common
            .message
            .as_ref()
            .map(|message| quote!(message: ::core::option::Option::Some(#message))),
    );
    given.extend(
        common
            .code
            .as_ref()
            .map(|code| quote!(code: ::core::option::Option::Some(#code))),
    );
    if let Some(groups) = &common.groups {
        let groups = groups.iter().map(plain_group);
        given.push(quote!(groups: &[#(#groups),*]));
    }
    if let Some(payload) = &common.payload {
        given.push(
            quote_spanned!(at(rule.name.span())=> payload: &[#(__p::Payload::of::<#payload>()),*]),
        );
    }
    if conditional || common.when.is_some() {
        given.push(quote!(conditional: true));
    }
    (!given.is_empty()).then(|| quote!(__p::Options { #(#given,)* ..__p::Options::NONE }))
}
