//! The `static` that says what is known about an owner's rules at compile time.
//!
//! It spells out only what differs from the usual, since each expression costs build time.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;

use super::names::{self, any_group, at, plain_group};
use crate::builtin::Built;
use crate::model::{Kind, Place, Role, Rule, Source, Wire, member_name};
use crate::syntax::tokens;

pub(super) struct Tables<'a> {
    pub(super) name: &'a Ident,
    /// A variant of `OwnerKind`.
    pub(super) kind: &'static str,
    pub(super) variants: Vec<&'a Ident>,
    pub(super) places: &'a [Place],
    pub(super) sequence: Vec<TokenStream>,
    pub(super) built_in_only: bool,
    /// Whether serde makes the type `from` another.
    pub(super) converted: bool,
}

/// Where a rule stands.
#[derive(Clone, Copy)]
struct Setting {
    place: usize,
    parent: Option<usize>,
    nested: bool,
    /// Whether a `when` outside the rule decides on it.
    conditional: bool,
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
            };
            add_sites(&place.rules, setting, &mut sites, &mut constants);
        }
        let (owner, places) = (
            self.owner(),
            self.places.iter().map(|place| self.place(place)),
        );
        let (place_count, site_count) = (self.places.len(), sites.len());
        let mut tables = quote! {
            static __VALIDATE: __p::Tables<#place_count, #site_count> = __p::Tables::link(&__VALIDATE, #owner, [#(#places),*], [#(#sites),*]);
        };
        if !constants.is_empty() {
            let (types, constants): (Vec<_>, Vec<_>) = constants.into_iter().unzip();
            tables.extend(quote!(const __VALIDATE_RULES: &(#(#types,)*) = &(#(#constants,)*);));
        }
        if self.kind == "Function" {
            return out.extend(tables);
        }
        // These items stand outside the impl, where `Self::MESSAGE` would mean nothing.
        out.extend(tokens::replace(tables, "Self", &|_| self.name.clone()));
    }
}

impl<'a> Tables<'a> {
    pub(super) fn new(name: &'a Ident, kind: &'static str, places: &'a [Place]) -> Self {
        Self {
            name,
            kind,
            variants: Vec::new(),
            places,
            sequence: Vec::new(),
            built_in_only: false,
            converted: false,
        }
    }

    fn owner(&self) -> TokenStream {
        let (name, sequence) = (self.name.unraw().to_string(), &self.sequence);
        let kind = Ident::new(self.kind, Span::call_site());
        let given = [
            (kind != "Type").then(|| quote!(kind: __p::OwnerKind::#kind)),
            (!sequence.is_empty()).then(|| quote!(sequence: &[#(#sequence),*])),
            self.built_in_only.then(|| quote!(built_in_only: true)),
            self.converted.then(|| quote!(converted: true)),
        ];
        updated(quote!(__p::Owner), &given, quote!(__p::Owner::new(#name)))
    }

    fn place(&self, place: &Place) -> TokenStream {
        let Place {
            name, sensitive, ..
        } = place;
        let role = match place.role {
            Role::Field => None,
            Role::Getter => Some(quote!(Getter)),
            Role::Position(position) => Some(quote!(Position(#position))),
            Role::Newtype => Some(quote!(Newtype)),
            Role::Whole => Some(quote!(Whole)),
            Role::Parameter => Some(quote!(Parameter)),
            Role::CrossParameter => Some(quote!(CrossParameter)),
            Role::ReturnValue => Some(quote!(ReturnValue)),
        };
        let variant = place
            .variant
            .map(|variant| self.variants[variant].unraw().to_string());
        let is_renamed = !matches!(&place.wire[..], [Wire::Name(only)] if only == name);
        let steps = place.wire.iter().map(|step| match step {
            Wire::Name(name) => quote!(__p::Wire::Name(#name)),
            Wire::Index(index) => quote!(__p::Wire::Index(#index)),
        });
        let given = [
            role.map(|role| quote!(role: __p::Role::#role)),
            sensitive.then(|| quote!(sensitive: true)),
            variant.map(|variant| quote!(variant: __p::Some(#variant))),
            is_renamed.then(|| quote!(renamed: __p::Some(&[#(#steps),*]))),
        ];
        updated(quote!(__p::Place), &given, quote!(__p::Place::new(#name)))
    }
}

/// `base`, with the fields that are `given` in place of its own.
fn updated(ty: TokenStream, given: &[Option<TokenStream>], base: TokenStream) -> TokenStream {
    let given: Vec<_> = given.iter().flatten().collect();
    if given.is_empty() {
        base
    } else {
        quote!(#ty { #(#given,)* ..#base })
    }
}

fn add_sites(
    rules: &[Rule],
    setting: Setting,
    sites: &mut Vec<TokenStream>,
    constants: &mut Vec<(TokenStream, TokenStream)>,
) {
    for rule in rules {
        if let Kind::Builtin(Built {
            constructor,
            constant_type: Some(ty),
            ..
        }) = &rule.kind
        {
            constants.resize(rule.site, (quote!(()), quote!(())));
            constants.push((ty.clone(), constructor.clone()));
        }
        let cascades = |rule: &Rule| matches!(rule.kind, Kind::Valid(_));
        let only_cascades = matches!(&rule.kind, Kind::Each(inner) | Kind::Keys(inner) if inner.iter().all(cascades));
        let given = [
            setting
                .parent
                .map(|parent| quote!(parent: __p::Some(#parent))),
            setting.nested.then(|| quote!(nested: true)),
            only_cascades.then(|| quote!(only_cascades: true)),
            options(rule, setting.conditional).map(|options| quote!(options: &#options)),
        ];
        sites.push(updated(
            quote!(__p::Site),
            &given,
            site(rule, setting.place),
        ));
        let inside = Setting {
            parent: Some(rule.site),
            nested: setting.nested || rule.is_descent(),
            ..setting
        };
        add_sites(rule.inner(), inside, sites, constants);
    }
}

fn site(rule: &Rule, place: usize) -> TokenStream {
    let place = Literal::usize_unsuffixed(place);
    let constant = |constraint: TokenStream| quote!(__p::Site::constant(#place, #constraint));
    let kind = match &rule.kind {
        Kind::Builtin(Built {
            constant_type: Some(_),
            ..
        }) => return constant(names::constant(rule.site, at(rule.name.span()))),
        Kind::Custom(_) => return constant(quote!(&__p::AnyCustom)),
        Kind::Check(_) => return constant(quote!(&__p::Condition)),
        Kind::SameAs(other) => {
            let other = member_name(other);
            return constant(quote!(&__p::SameAs(#other)));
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
    };
    quote!(__p::Site::new(#place, __p::SiteKind::#kind))
}

fn options(rule: &Rule, conditional: bool) -> Option<TokenStream> {
    let common = &rule.common;
    let groups = common
        .groups
        .as_ref()
        .map(|groups| groups.iter().map(plain_group));
    let given = [
        common.message.as_ref().map(|message| quote!(message: __p::text(#message))),
        common.code.as_ref().map(|code| quote!(code: __p::text(#code))),
        groups.map(|groups| quote!(groups: &[#(#groups),*])),
        common.payload.as_ref().map(|payload| quote_spanned!(at(rule.name.span())=> payload: &[#(__p::Payload::of::<#payload>()),*])),
        (conditional || common.when.is_some()).then(|| quote!(conditional: true)),
        common.after_fields.then(|| quote!(after_fields: true)),
    ];
    given
        .iter()
        .any(Option::is_some)
        .then(|| updated(quote!(__p::Options), &given, quote!(__p::Options::NONE)))
}
