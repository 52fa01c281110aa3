//! `hostname`, `domain` and `ip_address`.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::declare::{only_text, plain_constraint, validates_text};
use super::scan::{byte_set, end_of_word};
use super::unicode::fits_label;
use crate::constraints::declare::{demands, mapped};
use crate::rule::{Constraint, Params};

const MAX_NAME_CHARS: usize = 253;
const MAX_LABEL_CHARS: usize = 63;

pub(super) const LABEL: &[bool; 256] =
    &byte_set!(|byte| byte.is_ascii_alphanumeric() || byte == b'-');

plain_constraint! {
    /// `#[hostname]`: the text is a host name of RFC 1123.
    ///
    /// That is at most 253 characters: labels of 1 to 63 ASCII letters, digits and inner hyphens,
    /// joined by dots, the last not all digits.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Hostname};
    ///
    /// assert!(Hostname.accepts("localhost"));
    /// assert!(!Hostname.accepts("-host"));
    /// ```
    Hostname, "hostname", "must be a valid host name", "`hostname` does not apply to `{Field}`",
    |text| text.len() <= MAX_NAME_CHARS
        && text.is_ascii()
        && last_label(text).is_some_and(|label| !is_number(label)),
    demands: [Demand::Format(TextFormat::Hostname), Demand::Narrow]
}

plain_constraint! {
    /// `#[domain]`: the text is a domain name, such as `bücher.example`.
    ///
    /// That is at most 253 characters: two or more labels as in an e-mail address, the last at
    /// least two long and not all digits. No list of endings is consulted.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Domain};
    ///
    /// assert!(Domain.accepts("example.org"));
    /// assert!(!Domain.accepts("localhost"));
    /// ```
    Domain, "domain", "must be a valid domain name", "`domain` does not apply to `{Field}`",
    |text| is_domain(text),
    demands: [Demand::SomeText]
}

#[inline]
pub(super) fn is_domain(text: &str) -> bool {
    has_at_most(MAX_NAME_CHARS, text)
        && last_label(text).is_some_and(|label| {
            label.len() < text.len() && label.chars().nth(1).is_some() && !is_number(label)
        })
}

/// The last label, if the text is well-formed labels joined by single dots.
#[inline]
pub(super) fn last_label(text: &str) -> Option<&str> {
    let bytes = text.as_bytes();
    let mut start = 0;
    loop {
        let end = end_of_word(text, start, LABEL, fits_label);
        if end == start || bytes[start] == b'-' || bytes[end - 1] == b'-' {
            return None;
        }
        if end - start > MAX_LABEL_CHARS && !has_at_most(MAX_LABEL_CHARS, &text[start..end]) {
            return None;
        }
        match bytes.get(end) {
            None => return text.get(start..),
            Some(b'.') => start = end + 1,
            Some(_) => return None,
        }
    }
}

#[inline]
fn has_at_most(chars: usize, text: &str) -> bool {
    text.len() <= chars || text.chars().nth(chars).is_none()
}

#[inline]
fn is_number(label: &str) -> bool {
    label.bytes().all(|byte| byte.is_ascii_digit())
}

/// `#[ip_address]`, `#[ip_address(v4)]` or `#[ip_address(v6)]`: `std::net` parses the text.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::IpAddress};
///
/// assert!(IpAddress::new().accepts("2001:db8::1"));
/// assert!(!IpAddress::v4().accepts("2001:db8::1"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct IpAddress {
    version: Option<IpVersion>,
}

#[derive(Clone, Copy, Debug)]
enum IpVersion {
    V4 = 4,
    V6 = 6,
}

impl IpAddress {
    /// Accepts either version.
    #[inline]
    pub const fn new() -> Self {
        Self { version: None }
    }

    /// Accepts only IPv4.
    #[inline]
    pub const fn v4() -> Self {
        Self {
            version: Some(IpVersion::V4),
        }
    }

    /// Accepts only IPv6.
    #[inline]
    pub const fn v6() -> Self {
        Self {
            version: Some(IpVersion::V6),
        }
    }
}

impl Constraint for IpAddress {
    #[inline]
    fn code(&self) -> &'static str {
        "ip_address"
    }

    #[inline]
    fn message(&self) -> &'static str {
        self.version.map_or(
            "must be a valid IP address",
            |_| "must be a valid IPv{version} address",
        )
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        if let Some(version) = self.version {
            params.add("version", version as u8);
        }
    }

    demands!(|rule| [match rule.version {
        None => Demand::SomeText,
        Some(IpVersion::V4) => Demand::Format(TextFormat::Ipv4),
        Some(IpVersion::V6) => Demand::Format(TextFormat::Ipv6),
    }]);
}

validates_text!(IpAddress, |rule, text| match rule.version {
    None => text.parse::<IpAddr>().is_ok(),
    Some(IpVersion::V4) => text.parse::<Ipv4Addr>().is_ok(),
    Some(IpVersion::V6) => text.parse::<Ipv6Addr>().is_ok(),
});
only_text!(for IpAddress, "`ip_address` does not apply to `{Field}`");
mapped!(IpAddress, |args| {
    let version = match args.take("version") {
        Some(number) if matches!(number.scalar()?, "4" | "6") => format!("v{}", number.scalar()?),
        Some(word) => word.word("a version", &["v4", "v6"])?.into(),
        None => String::new(),
    };
    let mut is_wanted = |name| {
        args.optional(name)
            .map(|flag| flag == Some(true) || version == name)
    };
    Test::on(match (is_wanted("v4")?, is_wanted("v6")?) {
        (true, false) => IpAddress::v4(),
        (false, true) => IpAddress::v6(),
        _ => IpAddress::new(),
    })
});
