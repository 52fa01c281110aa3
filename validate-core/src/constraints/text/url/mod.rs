//! `url`.

mod ordinary;
mod spelling;

use url::Host;

use self::ordinary::OrdinaryUrl;
use self::spelling::is_well_spelled;
use super::declare::validates_text;
use crate::constraints::declare::{demands, mapped};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::{Constraint, Params, explain_misuse};
use crate::value::{Snapshot, ToValue, Value};

/// `#[url(schemes("https"), host = "example.com", port = 443)]`: the text is `scheme://host…`.
///
/// The `url` crate must parse it, and its host is an IP address or labels of letters, digits,
/// hyphens and underscores. What that crate would repair in silence is refused: white space,
/// controls, backslashes, an empty port, and more or fewer than two slashes before the host. The
/// constraint also applies to `url::Url`.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Url};
///
/// let api = Url::new().schemes(&["https"]).host("example.com").port(443);
/// assert!(api.accepts("https://EXAMPLE.com/v1"));
/// assert!(!api.accepts("https://example.com@example.org/v1"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Url<'a> {
    /// `None` for `any_scheme`.
    schemes: Option<&'a [&'a str]>,
    host: Option<&'a str>,
    port: Option<u16>,
}

impl<'a> Url<'a> {
    /// Accepts `http`, `https` and `ftp`, with any host and port.
    #[inline]
    pub const fn new() -> Self {
        Self {
            schemes: Some(&["http", "https", "ftp"]),
            host: None,
            port: None,
        }
    }

    /// Accepts these schemes instead, in any letter case.
    #[must_use]
    #[inline]
    pub const fn schemes(self, schemes: &'a [&'a str]) -> Self {
        Self {
            schemes: Some(schemes),
            ..self
        }
    }

    /// Accepts every absolute URL that the `url` crate parses, with or without a host, and whatever
    /// that crate repairs.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Url};
    ///
    /// assert!(Url::new().any_scheme().accepts("mailto:ada@example.com"));
    /// assert!(!Url::new().any_scheme().accepts("example.com"));
    /// ```
    #[must_use]
    #[inline]
    pub const fn any_scheme(self) -> Self {
        Self {
            schemes: None,
            ..self
        }
    }

    /// Demands this host, in any letter case. An IPv6 address goes in brackets.
    #[must_use]
    #[inline]
    pub const fn host(self, host: &'a str) -> Self {
        Self {
            host: Some(host),
            ..self
        }
    }

    /// Demands this port. The default port of a scheme counts as given.
    #[must_use]
    #[inline]
    pub const fn port(self, port: u16) -> Self {
        Self {
            port: Some(port),
            ..self
        }
    }

    /// A quick yes. After a no, the parser decides.
    #[inline]
    fn allows_ordinary(&self, text: &str) -> bool {
        OrdinaryUrl::recognize(text).is_some_and(|url| {
            self.allows_scheme(url.scheme)
                && self
                    .host
                    .is_none_or(|host| host.eq_ignore_ascii_case(url.host))
                && self.port.is_none_or(|port| url.has_port(port))
        })
    }

    #[inline]
    fn allows_after_parsing(&self, text: &str) -> bool {
        self.allows_spelling(text)
            && url::Url::parse(text).is_ok_and(|url| self.allows_authority(&url))
    }

    #[inline]
    fn allows_scheme(&self, scheme: &str) -> bool {
        let is_same = |allowed: &&str| *allowed == scheme || allowed.eq_ignore_ascii_case(scheme);
        self.schemes
            .is_none_or(|schemes| schemes.iter().any(is_same))
    }

    /// What the parser does not check.
    #[inline]
    fn allows_spelling(&self, text: &str) -> bool {
        self.schemes.is_none()
            || text
                .split_once("://")
                .is_some_and(|(scheme, rest)| self.allows_scheme(scheme) && is_well_spelled(rest))
    }

    #[inline]
    fn allows_authority(&self, url: &url::Url) -> bool {
        let has_host = match (url.host_str(), self.host) {
            (Some(host), Some(wanted)) => is_same_host(host, wanted),
            (None, Some(_)) => false,
            (host, None) => host.is_some() || self.schemes.is_none(),
        };
        has_host
            && self
                .port
                .is_none_or(|port| url.port_or_known_default() == Some(port))
    }
}

/// Parsing gives one spelling to `bücher.example` and its Punycode, and to an IP address.
#[inline]
fn is_same_host(host: &str, wanted: &str) -> bool {
    host.eq_ignore_ascii_case(wanted)
        || Host::parse(wanted).is_ok_and(|wanted| Host::parse(host) == Ok(wanted))
}

impl Default for Url<'_> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl Constraint for Url<'_> {
    #[inline]
    fn code(&self) -> &'static str {
        "url"
    }

    #[inline]
    fn message(&self) -> &'static str {
        "must be a valid URL"
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        match self.schemes {
            Some(schemes) => params.add("schemes", schemes.iter().collect::<Value>()),
            None => params.add("any_scheme", true),
        };
        if let Some(host) = self.host {
            params.add("host", host);
        }
        if let Some(port) = self.port {
            params.add("port", port);
        }
    }

    demands!(|_| [Demand::Format(TextFormat::Uri)]);
}

validates_text!(Url<'_>, |rule, text| {
    rule.allows_ordinary(text) || rule.allows_after_parsing(text)
});

impl ConstraintValidator<url::Url> for Url<'_> {
    #[inline]
    fn is_valid(&self, url: &url::Url, _ctx: &mut Context<'_>) -> bool {
        self.allows_spelling(url.as_str()) && self.allows_authority(url)
    }

    #[inline]
    fn snapshot(&self, url: &url::Url) -> Snapshot {
        url.to_snapshot()
    }
}

explain_misuse!(for Url<'_>, "`url` does not apply to `{Field}`", "it applies to text and to `url::Url`");
mapped!(Url<'_>, |args| mapping::url(args.without_switch())?);

#[cfg(feature = "mapping")]
mod mapping {
    use smallvec::SmallVec;
    use validate_syntax::arguments::{
        NOT_A_HOST, PORTS, SCHEMES_AND_ANY, check_host, check_scheme,
    };

    use super::*;
    use crate::constraints::erased::{Test, Typed};
    use crate::notation::{Arguments, Result};

    #[derive(Clone)]
    struct OwnedUrl {
        schemes: Vec<String>,
        any_scheme: bool,
        host: Option<String>,
        port: Option<u16>,
    }

    pub(super) fn url(args: &mut Arguments) -> Result<Test> {
        let owned = OwnedUrl {
            schemes: args.list("schemes")?,
            any_scheme: args.optional("any_scheme")?.unwrap_or_default(),
            host: args.optional("host")?,
            port: args.number_among("port", PORTS)?,
        };
        if owned.any_scheme && !owned.schemes.is_empty() {
            return Err(args.error(SCHEMES_AND_ANY));
        }
        for scheme in &owned.schemes {
            check_scheme(scheme).map_err(|reason| args.error(reason).caused_by(scheme))?;
        }
        if let Some(host) = &owned.host {
            check_host(host).map_err(|reason| args.error(reason).caused_by(host))?;
            Host::parse(host).map_err(|_| args.error(NOT_A_HOST).caused_by(host))?;
        }
        Ok(on::<str>(owned.clone()).or(on::<url::Url>(owned)).into())
    }

    fn on<T: ?Sized + 'static>(owned: OwnedUrl) -> Typed
    where
        for<'a> Url<'a>: ConstraintValidator<T>,
    {
        Typed::lent::<T>(move |to| {
            let schemes: SmallVec<[&str; 16]> = owned.schemes.iter().map(String::as_str).collect();
            let url = Url {
                host: owned.host.as_deref(),
                port: owned.port,
                ..Url::new()
            };
            to(&if owned.any_scheme {
                url.any_scheme()
            } else if schemes.is_empty() {
                url
            } else {
                url.schemes(&schemes)
            });
        })
    }
}

impl ToValue for url::Url {
    #[inline]
    fn to_value(&self) -> Value {
        self.as_str().to_value()
    }

    #[inline]
    fn to_snapshot(&self) -> Snapshot {
        Snapshot::text(self.as_str())
    }
}
