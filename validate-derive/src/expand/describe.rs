//! What a descriptor needs beyond the [tables](super::tables). It is only type-checked, and never
//! compiled to machine code, in a program that asks for no descriptor.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;
use syn::ext::IdentExt;

use super::bindings::{Bindings, Receiver};
use super::names::{at, local};
use crate::builtin::Built;
use crate::model::{
    Absence, DefaultSequence, Encoding, Kind, Place, Rule, Source, Tagging, ValidatedType, Variant,
    Wire,
};
use crate::syntax::tokens;

/// An expression for the `Describer` of the owner whose tables are in scope. `details` are further
/// calls on [`describer`], and `bindings` tells what the rules of a place can read.
pub(super) fn description(
    type_name: &TokenStream,
    places: &[Place],
    details: &TokenStream,
    bindings: impl Fn(&Place) -> Bindings,
) -> TokenStream {
    let types = places.iter().map(|place| match &place.source {
        Source::Field { ty, .. } if is_spelled(ty) => quote!(__p::type_name::<#ty>()),
        _ => quote!(""),
    });
    let mut calls = details.clone();
    for (index, place) in places.iter().enumerate() {
        calls.extend(place_details(index, place));
        let ty = match &place.source {
            Source::Field { ty, via: None, .. } if is_spelled(ty) => Some(&**ty),
            _ => None,
        };
        let reach = Reach { ty, nested: false };
        rule_details(&place.rules, reach, &bindings(place), &mut calls);
    }
    let new = quote!(__p::Describer::new(&__VALIDATE.owner, #type_name, &[#(#types),*]));
    if calls.is_empty() {
        return new;
    }
    let describer = describer();
    quote!({ let mut #describer = #new; #calls #describer })
}

/// A function has `_` for a type that its signature does not name.
fn is_spelled(ty: &Type) -> bool {
    !matches!(ty, Type::Infer(_))
}

pub(super) fn describer() -> Ident {
    local("__describer", Span::call_site())
}

/// The method of `Validate`.
pub(super) fn describe_type(
    ty: &ValidatedType,
    bindings: impl Fn(&Place) -> Bindings,
) -> TokenStream {
    let describer = describer();
    let mut details: TokenStream = ty.variants.iter().map(variant_details).collect();
    if matches!(ty.sequence, Some(DefaultSequence::ChosenBy(_))) {
        details.extend(quote!(#describer.chooses_sequence();));
    }
    let type_name = quote!(__p::type_name::<Self>());
    let description = description(&type_name, &ty.places, &details, bindings);
    quote! {
        #[inline]
        fn __describe() -> ::core::option::Option<__p::Describer> {
            ::core::option::Option::Some(#description)
        }
    }
}

fn variant_details(variant: &Variant) -> TokenStream {
    let (describer, name, wire_name) = (
        describer(),
        variant.name.unraw().to_string(),
        &variant.wire_name,
    );
    let tagging = match &variant.tagging {
        Tagging::External => quote!(External),
        Tagging::Internal(tag) => quote!(Internal(#tag)),
        Tagging::Adjacent(tag, content) => quote!(Adjacent(#tag, #content)),
        Tagging::Untagged => quote!(Untagged),
    };
    quote!(#describer.variant(#name, #wire_name, __validate::metadata::Tagging::#tagging);)
}

fn place_details(index: usize, place: &Place) -> TokenStream {
    let encoding = match place.form.encoding {
        Encoding::Plain => None,
        Encoding::Flattened => Some(quote!(Flattened)),
        Encoding::Custom => Some(quote!(Custom)),
        Encoding::Skipped => Some(quote!(Skipped)),
    };
    let serde_path = place.form.serde_path.as_ref().map(|path| {
        path.iter().map(|step| match step {
            Wire::Name(key) => quote!(__validate::metadata::WireStep::Key(#key)),
            Wire::Index(index) => quote!(__validate::metadata::WireStep::Index(#index)),
        })
    });
    let calls = [
        serde_path.map(|steps| quote!(serde_path(#index, &[#(#steps),*]))),
        encoding.map(|name| quote!(encoding(#index, __validate::metadata::Encoding::#name))),
        match place.form.absence {
            Absence::Null => None,
            Absence::DefaultOfType => Some(quote!(defaults(#index))),
            Absence::AnyValue => Some(quote!(may_be_absent(#index))),
        },
        super::normalize::described(&place.steps).map(|steps| quote!(normalizes(#index, #steps))),
        matches!(place.source, Source::Field { via: Some(_), .. }).then(|| quote!(via(#index))),
        match &place.source {
            Source::Field { ty, via: None, .. } if place.mapping.is_some() => Some(quote! {
                may_cascade(#index, [__p::CascadeTarget::<#ty>::NEW.find().link(), __p::innermost::<#ty>().link()])
            }),
            _ => None,
        },
    ];
    let (describer, calls) = (describer(), calls.iter().flatten());
    quote!(#(#describer.#calls;)*)
}

/// Where the value that a rule sees lies.
#[derive(Clone, Copy)]
struct Reach<'a> {
    /// The field's type, if the value lies within it.
    ty: Option<&'a Type>,
    /// Whether the value is an element.
    nested: bool,
}

fn rule_details(rules: &[Rule], reach: Reach, bindings: &Bindings, out: &mut TokenStream) {
    for rule in rules {
        let (describer, site) = (describer(), rule.site);
        let given = |constraint: TokenStream| {
            let (span, constraint) = (at(rule.name.span()), bindings.user_code(&constraint));
            let built = local("__constraint", span);
            let field = reach
                .ty
                .filter(|_| matches!(rule.kind, Kind::Constraint(_)))
                .into_iter();
            quote_spanned!(span=> match &(#constraint) { #built => {
                #(__p::fitting::<_, #field>(#built).infer();)*
                __p::WrittenConstraint(#built).describe(&mut #describer, #site);
            } })
        };
        let combinator =
            |name| quote!(#describer.combinator(#site, __validate::metadata::Combinator::#name););
        let buildable = || !needs_run(&rule.reads, bindings) && !is_guarded(rule, bindings);
        out.extend(match &rule.kind {
            Kind::Builtin(Built {
                constructor,
                constant_type: None,
                ..
            }) if buildable() => given(constructor.clone()),
            Kind::Constraint(expr) | Kind::Async(expr) if buildable() => {
                given(expr.to_token_stream())
            }
            Kind::Valid(_) => cascade(site, reach).unwrap_or_default(),
            Kind::All(_) => combinator(quote!(All)),
            Kind::Any(_) => combinator(quote!(Any)),
            Kind::None(_) => combinator(quote!(None)),
            _ => TokenStream::new(),
        });
        let inside = Reach {
            ty: reach.ty.filter(|_| !matches!(rule.kind, Kind::Keys(_))),
            nested: true,
        };
        if !is_guarded(rule, bindings) {
            rule_details(rule.inner(), inside, bindings, out);
        }
    }
}

fn cascade(site: usize, reach: Reach) -> Option<TokenStream> {
    let (describer, ty) = (describer(), reach.ty?);
    let probe = if reach.nested {
        quote!(__p::innermost::<#ty>())
    } else {
        quote!(__p::CascadeTarget::<#ty>::NEW.find())
    };
    Some(quote!(#describer.cascade(#site, #probe.link());))
}

fn needs_run(reads: &[Ident], bindings: &Bindings) -> bool {
    reads.iter().any(|name| {
        name == "ctx"
            || (name == "self" && bindings.receiver != Receiver::Own)
            || bindings.variable(name).is_some()
    })
}

/// Whether a `when` may be what makes the arguments safe to evaluate, as in
/// `max(limit().unwrap(), when = limit().is_some())`.
fn is_guarded(rule: &Rule, bindings: &Bindings) -> bool {
    let when = rule.common.when.as_ref();
    when.is_some_and(|when| !needs_run(&tokens::variables(when.to_token_stream()), bindings))
}
