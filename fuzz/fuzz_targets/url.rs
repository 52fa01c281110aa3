//! `url`, which judges ordinary URLs by itself, agrees with the `url` crate and its definition.

#![no_main]

use std::sync::LazyLock;

use regex::Regex;
use validate_core::{ConstraintValidator, constraints::Url};
use validate_fuzz::grammar::{fits_label, is_covered};

const SCHEMES: &[&str] = &["http", "https", "ftp", "ws", "file", "redis"];

static SHAPE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^[^:]+://(?:[^/?#]*@)?(\[[^@/?#]*\]|[^@:/?#]+)(?::[0-9]+)?(?:[/?#]|$)").unwrap()
});

libfuzzer_sys::fuzz_target!(|text: &str| check(text));

fn check(text: &str) {
    let parsed = url::Url::parse(text).ok();
    assert_eq!(Url::new().any_scheme().accepts(text), parsed.is_some());
    let url = parsed
        .filter(|url| SCHEMES.contains(&url.scheme()) && url.has_host() && is_well_spelled(text));
    let host = url.as_ref().and_then(url::Url::host_str);
    let port = url.as_ref().and_then(url::Url::port_or_known_default);

    let rule = Url::new().schemes(SCHEMES);
    let verdicts = [rule, rule.port(443)].map(|rule| rule.accepts(text));
    if is_covered(text) {
        assert_eq!(verdicts, [url.is_some(), port == Some(443)]);
        assert!(host.is_none_or(|host| rule.host(host).accepts(text)));
    }
}

fn is_well_spelled(text: &str) -> bool {
    SHAPE.captures(text).is_some_and(|parts| is_host(&parts[1]))
        && !text.contains(|c: char| c == '\\' || c.is_whitespace() || c.is_control())
}

fn is_host(host: &str) -> bool {
    if host.contains('%') {
        return url::Host::parse(host).is_ok_and(|decoded| is_labels(&decoded.to_string()));
    }
    host.starts_with('[') || is_labels(host)
}

fn is_labels(host: &str) -> bool {
    let fits =
        |c: char| c.is_ascii_alphanumeric() || "-_\u{200C}\u{200D}".contains(c) || fits_label(c);
    host.split_terminator('.')
        .all(|label| !label.is_empty() && label.chars().all(fits))
}
