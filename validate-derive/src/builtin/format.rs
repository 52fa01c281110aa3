//! The rules that know a format, from `url` to `iban`, and those on paths.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Lit};

use super::text::{TextArgument, constant, on_text, plain, require_constant};
use super::{Built, Builtin};
use crate::diagnostics::{Errors, error};
use crate::syntax::{Args, ungroup};

pub(super) const RULES: &[Builtin] = &[
    Builtin {
        name: "url",
        arguments: &["schemes", "host", "port"],
        build: url,
    },
    plain!("hostname", Hostname),
    plain!("domain", Domain),
    Builtin {
        name: "ip_address",
        arguments: &["v4", "v6"],
        build: ip_address,
    },
    Builtin {
        name: "uuid",
        arguments: &["version"],
        build: uuid,
    },
    plain!("luhn", Luhn),
    Builtin {
        name: "credit_card",
        arguments: &["brands"],
        build: credit_card,
    },
    Builtin {
        name: "ean",
        arguments: &["length"],
        build: |args| barcode(args, quote!(Ean), [8, 13]),
    },
    Builtin {
        name: "isbn",
        arguments: &["length"],
        build: |args| barcode(args, quote!(Isbn), [10, 13]),
    },
    plain!("iban", Iban),
    plain!("directory", Directory),
    plain!("not_directory", NotDirectory),
];

fn url(args: &mut Args) -> syn::Result<Built> {
    let (schemes, host, port) = (
        args.list::<Expr>("schemes")?,
        args.named("host"),
        args.named("port"),
    );
    if !cfg!(feature = "url") {
        return error(
            &args.rule,
            "`url` needs the feature `url` of `validate-core`",
        );
    }
    let mut errors = Errors::default();
    let mut is_constant = true;
    let mut text = |expr: &Expr, is_sound: fn(&str) -> bool, message: &str| {
        let argument = errors.keep(TextArgument::new(expr))?;
        match &argument.literal {
            Some(literal) if !is_sound(literal) => errors.at(expr, message),
            Some(_) => {}
            None => is_constant = false,
        }
        Some(argument)
    };

    let path = quote!(__validate::constraints::Url);
    let mut constructor = quote!(#path::new());
    if let Some(schemes) = schemes {
        let schemes = schemes.iter().map(|scheme| {
            text(
                scheme,
                is_scheme,
                "expected a scheme alone, such as \"https\"",
            )
        });
        constructor.extend(quote!(.schemes(&[#(#schemes),*])));
    }
    if let Some(host) = host {
        let host = text(
            &host,
            is_host,
            "expected a host alone, such as \"example.com\" or \"[::1]\"",
        );
        constructor.extend(quote!(.host(#host)));
    }
    if let Some(port) = port {
        let literal = literal_number(
            &port,
            |port| port <= u16::MAX.into(),
            "a port is a number up to 65535",
        );
        is_constant &= errors.keep(literal).flatten().is_some();
        constructor.extend(quote!(.port(#port)));
    }
    errors.finish()?;
    Ok(on_text(
        is_constant.then(|| quote!(#path<'static>)),
        constructor,
    ))
}

fn is_scheme(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
}

/// Catches a whole URL, a port and a wildcard, none of which a host would ever equal.
fn is_host(text: &str) -> bool {
    let is_bracketed = text.starts_with('[') && text.ends_with(']');
    is_bracketed || !(text.is_empty() || text.contains([':', '/', '@', '*', '?', '#', ' ']))
}

fn ip_address(args: &mut Args) -> syn::Result<Built> {
    let path = quote!(__validate::constraints::IpAddress);
    let constructor = match (args.flag("v4")?, args.flag("v6")?) {
        (true, false) => quote!(#path::v4()),
        (false, true) => quote!(#path::v6()),
        _ => quote!(#path::new()),
    };
    Ok(constant(path, constructor))
}

fn uuid(args: &mut Args) -> syn::Result<Built> {
    let path = quote!(__validate::constraints::Uuid);
    let Some(version) = args.first("version")? else {
        return Ok(constant(path.clone(), quote!(#path::new())));
    };
    let literal = literal_number(
        &version,
        |version| (1..=8).contains(&version),
        "the version of a UUID is a number from 1 to 8",
    )?;
    Ok(on_text(
        literal.map(|_| path.clone()),
        quote!(#path::new().version(#version)),
    ))
}

fn credit_card(args: &mut Args) -> syn::Result<Built> {
    let path = quote!(__validate::constraints::CreditCard);
    let mut constructor = quote!(#path::new());
    let brands = args.words(
        "brands",
        &["visa", "mastercard", "amex", "diners", "discover"],
    )?;
    if !brands.is_empty() {
        let variants = brands.iter().map(|brand| {
            let name = brand.to_string();
            format_ident!("{}{}", name[..1].to_uppercase(), name[1..])
        });
        constructor.extend(quote!(.brands(&[#(__validate::constraints::CardBrand::#variants),*])));
    }
    Ok(constant(quote!(#path<'static>), constructor))
}

fn barcode(args: &mut Args, name: TokenStream, lengths: [u64; 2]) -> syn::Result<Built> {
    let path = quote!(__validate::constraints::#name);
    let Some(length) = args.first("length")? else {
        return Ok(constant(path.clone(), quote!(#path::new())));
    };
    let message = format!(
        "the `length` of `{}` is {} or {}",
        args.rule, lengths[0], lengths[1]
    );
    let literal = literal_number(&length, |length| lengths.contains(&length), &message)?;
    require_constant(&length, &format!("{message}, as a literal or a `const`"))?;
    let checked = quote!(#path::with_length(#length));
    Ok(on_text(
        literal.map(|_| path),
        quote_spanned!(length.span()=> const { #checked.expect(#message) }),
    ))
}

/// The value of an integer literal, which must be allowed, or `None` if `expr` is no literal.
fn literal_number(
    expr: &Expr,
    is_allowed: impl Fn(u64) -> bool,
    message: &str,
) -> syn::Result<Option<u64>> {
    match ungroup(expr) {
        Expr::Lit(ExprLit {
            lit: Lit::Int(literal),
            ..
        }) => match literal.base10_parse() {
            Ok(number) if is_allowed(number) => Ok(Some(number)),
            _ => error(expr, message),
        },
        Expr::Lit(_) => error(expr, message),
        _ => Ok(None),
    }
}
