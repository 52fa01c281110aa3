//! The arguments of the rules that know a format, from `url` to `isbn`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Lit};
use validate_syntax::arguments::{
    AllowedNumbers, CARD_BRANDS, EAN_LENGTHS, ISBN_LENGTHS, PORTS, SCHEMES_AND_ANY, UUID_VERSIONS,
    check_host, check_scheme,
};

use super::built::Built;
use super::text::{TextArgument, capitalized, require_constant};
use crate::diagnostics::{Errors, error};
use crate::syntax::{Args, ungroup};

pub(super) fn url(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let mut errors = Errors::default();
    let mut is_constant = true;
    let mut text = |expr: &Expr, check: fn(&str) -> Result<(), &'static str>| {
        let argument = errors.keep(TextArgument::new(expr))?;
        match argument.literal.as_deref().map(check) {
            Some(Err(reason)) => errors.at(expr, reason),
            Some(Ok(())) => {}
            None => is_constant = false,
        }
        Some(argument)
    };

    let mut call = quote!(new());
    let any_scheme = args.flag("any_scheme")?;
    if any_scheme {
        call.extend(quote!(.any_scheme()));
    }
    if let Some(schemes) = args.list::<Expr>("schemes")? {
        if any_scheme {
            return error(&args.rule, SCHEMES_AND_ANY);
        }
        let schemes = schemes.iter().map(|scheme| text(scheme, check_scheme));
        call.extend(quote!(.schemes(&[#(#schemes),*])));
    }
    if let Some(host) = args.named("host") {
        let host = text(&host, check_host);
        call.extend(quote!(.host(#host)));
    }
    if let Some(port) = args.named("port") {
        is_constant &= errors.keep(is_literal_among(PORTS, &port)) == Some(true);
        call.extend(quote!(.port(#port)));
    }
    errors.finish()?;
    Ok(bare.call(call, is_constant.then(|| quote!('static))))
}

pub(super) fn ip_address(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let call = match (args.flag("v4")?, args.flag("v6")?) {
        (true, false) => quote!(v4()),
        (false, true) => quote!(v6()),
        _ => quote!(new()),
    };
    Ok(bare.call(call, Some(TokenStream::new())))
}

pub(super) fn uuid(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let Some(version) = args.first("version")? else {
        return Ok(bare.call(quote!(new()), Some(TokenStream::new())));
    };
    let is_constant = is_literal_among(UUID_VERSIONS, &version)?;
    Ok(bare.call(
        quote!(new().version(#version)),
        is_constant.then(TokenStream::new),
    ))
}

pub(super) fn credit_card(args: &mut Args, bare: Built) -> syn::Result<Built> {
    let mut call = quote!(new());
    let brands = args.words("brands", &CARD_BRANDS)?;
    if !brands.is_empty() {
        let variants = brands.iter().map(|brand| capitalized(&brand.to_string()));
        call.extend(quote!(.brands(&[#(__validate::constraints::CardBrand::#variants),*])));
    }
    Ok(bare.call(call, Some(quote!('static))))
}

pub(super) fn ean(args: &mut Args, bare: Built) -> syn::Result<Built> {
    barcode(args, bare, EAN_LENGTHS)
}

pub(super) fn isbn(args: &mut Args, bare: Built) -> syn::Result<Built> {
    barcode(args, bare, ISBN_LENGTHS)
}

fn barcode(args: &mut Args, bare: Built, lengths: AllowedNumbers) -> syn::Result<Built> {
    let Some(length) = args.first("length")? else {
        return Ok(bare.call(quote!(new()), Some(TokenStream::new())));
    };
    let (is_constant, expected) = (is_literal_among(lengths, &length)?, lengths.expected);
    require_constant(&length, &format!("{expected}, as a literal or a `const`"))?;
    let built = bare.call(
        quote!(with_length(#length)),
        is_constant.then(TokenStream::new),
    );
    let checked = built.constructor;
    Ok(Built {
        constructor: quote_spanned!(length.span()=> const { #checked.expect(#expected) }),
        ..built
    })
}

/// Whether `expr` is a literal, which must then be one of the allowed numbers.
fn is_literal_among(allowed: AllowedNumbers, expr: &Expr) -> syn::Result<bool> {
    match ungroup(expr) {
        Expr::Lit(ExprLit {
            lit: Lit::Int(literal),
            ..
        }) if literal.base10_parse().is_ok_and(allowed.contains) => Ok(true),
        Expr::Lit(_) => error(expr, allowed.expected),
        _ => Ok(false),
    }
}
