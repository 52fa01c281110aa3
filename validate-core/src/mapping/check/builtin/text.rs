//! The rules on text that take arguments.

use crate::constraints::{CardBrand, CreditCard, Email, IpAddress, Uuid};
use crate::mapping::arguments::Arguments;
use crate::mapping::check::values::word;
use crate::mapping::error::Result;
use crate::mapping::run::Typed;

#[cfg(not(all(feature = "graphemes", feature = "regex", feature = "url")))]
pub(super) fn needs(args: &Arguments, feature: &str) -> crate::mapping::MappingError {
    args.error(format_args!(
        "this needs the feature `{feature}` of `validate-core`"
    ))
}

#[cfg(feature = "regex")]
fn compile(
    regexp: &crate::mapping::arguments::Node,
    args: &mut Arguments,
) -> Result<crate::constraints::Pattern> {
    use crate::constraints::{Pattern, PatternFlags};

    let mut flags = PatternFlags::NONE;
    for flag in args.items("flags") {
        flags = flags
            | word(
                &flag,
                "a flag",
                &PatternFlags::NAMES,
                PatternFlags::from_name,
            )?;
    }
    let text = regexp.scalar()?;
    Pattern::with_flags(text, flags).map_err(|error| regexp.at.error(error))
}

pub(super) fn pattern(args: &mut Arguments) -> Result<Typed> {
    #[cfg(feature = "regex")]
    return compile(&args.require("regexp")?, args).map(Typed::new);
    #[cfg(not(feature = "regex"))]
    Err(needs(args, "regex"))
}

pub(super) fn email(args: &mut Arguments) -> Result<Typed> {
    let email = match args.optional("require_tld")? {
        Some(true) => Email::new().require_tld(),
        _ => Email::new(),
    };
    match args.take("regexp") {
        None if args.items("flags").is_empty() => Ok(Typed::new(email)),
        None => Err(args.error("`flags` are for a pattern: add `regexp`, or remove them")),
        #[cfg(feature = "regex")]
        Some(regexp) => Ok(Typed::new(email.matching(compile(&regexp, args)?))),
        #[cfg(not(feature = "regex"))]
        Some(_) => Err(needs(args, "regex")),
    }
}

#[cfg(not(feature = "url"))]
pub(super) fn url(args: &mut Arguments) -> Result<Typed> {
    Err(needs(args, "url"))
}

#[cfg(feature = "url")]
pub(super) fn url(args: &mut Arguments) -> Result<Typed> {
    use smallvec::SmallVec;

    use crate::constraints::Url;
    use crate::engine::ConstraintValidator;

    #[derive(Clone)]
    struct Parts {
        schemes: Vec<String>,
        host: Option<String>,
        port: Option<u16>,
    }

    fn on<T: ?Sized + 'static>(parts: Parts) -> Typed
    where
        for<'a> Url<'a>: ConstraintValidator<T>,
    {
        Typed::lent::<T>(move |to| {
            let schemes: SmallVec<[&str; 16]> = parts.schemes.iter().map(String::as_str).collect();
            let url = if schemes.is_empty() {
                Url::new()
            } else {
                Url::new().schemes(&schemes)
            };
            let url = parts.host.as_ref().map_or(url, |host| url.host(host));
            to(&parts.port.map_or(url, |port| url.port(port)));
        })
    }

    let parts = Parts {
        schemes: args.list("schemes")?,
        host: args.optional("host")?,
        port: args.optional("port")?,
    };
    let is_scheme = |scheme: &String| {
        url::Url::parse(&format!("{scheme}://a"))
            .is_ok_and(|url| url.scheme().eq_ignore_ascii_case(scheme))
    };
    if !parts.schemes.iter().all(is_scheme) {
        return Err(args.error("expected a scheme alone, such as \"https\""));
    }
    if parts
        .host
        .as_ref()
        .is_some_and(|host| host.contains('*') || url::Host::parse(host).is_err())
    {
        return Err(args.error("expected a host alone, such as \"example.com\" or \"[::1]\""));
    }
    Ok(on::<str>(parts.clone()).or(on::<url::Url>(parts)))
}

pub(super) fn ip_address(args: &mut Arguments) -> Result<IpAddress> {
    let version = args.take("version").map(|version| {
        word(&version, "a version", &["v4", "v6"], |word| match word {
            "v4" | "4" => Some(4),
            "v6" | "6" => Some(6),
            _ => None,
        })
    });
    let version = version.transpose()?;
    let v4 = args.optional("v4")?.unwrap_or_default() || version == Some(4);
    let v6 = args.optional("v6")?.unwrap_or_default() || version == Some(6);
    Ok(match (v4, v6) {
        (true, false) => IpAddress::v4(),
        (false, true) => IpAddress::v6(),
        _ => IpAddress::new(),
    })
}

pub(super) fn uuid(args: &mut Arguments) -> Result<Typed> {
    let uuid = match args.optional("version")? {
        None => Uuid::new(),
        Some(version @ 1..=8) => Uuid::new().version(version),
        Some(_) => return Err(args.error("the `version` is a number from 1 to 8")),
    };
    let typed = Typed::new::<str>(uuid);
    #[cfg(feature = "uuid")]
    let typed = typed.or(Typed::new::<uuid::Uuid>(uuid));
    Ok(typed)
}

pub(super) fn credit_card(args: &mut Arguments) -> Result<Typed> {
    let names = CardBrand::ALL.map(CardBrand::name);
    let brands = args
        .items("brands")
        .into_iter()
        .map(|brand| word(&brand, "a brand", &names, CardBrand::from_name));
    let brands: Vec<_> = brands.collect::<Result<_>>()?;
    Ok(if brands.is_empty() {
        Typed::new(CreditCard::new())
    } else {
        Typed::lent::<str>(move |to| to(&CreditCard::new().brands(&brands)))
    })
}

/// The constraint for the `length`, if one is given.
pub(super) fn barcode<C>(
    args: &mut Arguments,
    with_length: fn(usize) -> Option<C>,
    lengths: &str,
) -> Result<Option<C>> {
    let length = args.optional("length")?;
    length
        .map(|length| {
            with_length(length).ok_or_else(|| args.error(format_args!("the `length` is {lengths}")))
        })
        .transpose()
}
