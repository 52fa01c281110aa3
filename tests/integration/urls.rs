//! `url`, against examples and against the `url` crate.

use std::sync::LazyLock;

use regex::Regex;
use validate_core::constraints::Url;
use validate_core::{ConstraintValidator, Validate};

use crate::text_support::{assert_rule, fits_label, mutate};

/// The manual's definition, with the parser asked about every text.
fn parse(text: &str) -> Option<url::Url> {
    static SHAPE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"^[^:]+://(?:[^/?#]*@)?(\[[^@/?#]*\]|[^@:/?#]+)(?::[0-9]+)?(?:[/?#]|$)")
            .unwrap()
    });
    let mut host = SHAPE.captures(text)?[1].to_owned();
    if host.contains('%') {
        host = url::Host::parse(&host).ok()?.to_string();
    }
    let fits =
        |c: char| c.is_ascii_alphanumeric() || "-_\u{200C}\u{200D}".contains(c) || fits_label(c);
    let is_label = |label: &str| !label.is_empty() && label.chars().all(fits);
    let is_host = host.starts_with('[') || host.split_terminator('.').all(is_label);
    let needs_repair = text.contains(|c: char| c == '\\' || c.is_whitespace() || c.is_control());
    url::Url::parse(text)
        .ok()
        .filter(|url| is_host && !needs_repair && url.has_host())
}

#[test]
fn url_agrees_with_the_parser() {
    const SCHEMES: &[&str] = &["http", "https", "ftp", "file", "redis"];
    let samples = [
        "https://a.bc",
        "http://a.bc:80/d?e#f",
        "https://A.bc:443?ä",
        "https://x-n-a.b_c.0x:65535",
        "ftp://xn--bcher-kva.a1./",
        "http://192.0.2.255:8",
        "http://0x7f.1#",
        "http://[::1]:8/",
        "redis://u:p@ü.%41:6379/0",
        "file://localhost/c:/",
    ];
    let ascii: String = ('\0'..='\x7F').collect();
    let alphabets = [&ascii, "-.:/@019xn", "-.0x", "ü。”\u{A0}\u{AD}\u{200D}１"];
    let rule = Url::new().schemes(SCHEMES);
    let rng = &mut fastrand::Rng::with_seed(6);
    let mut accepted = 0;
    for sample in samples {
        for alphabet in alphabets.iter().cycle().take(3000) {
            let text = mutate(rng, sample, alphabet);
            let url = parse(&text).filter(|url| SCHEMES.contains(&url.scheme()));
            let host = url.as_ref().and_then(url::Url::host_str);
            let port = url.as_ref().and_then(url::Url::port_or_known_default);
            assert_eq!(rule.accepts(text.as_str()), url.is_some(), "{text:?}");
            assert_eq!(
                rule.host("a.bc").accepts(text.as_str()),
                host == Some("a.bc"),
                "{text:?}"
            );
            assert_eq!(
                rule.port(443).accepts(text.as_str()),
                port == Some(443),
                "{text:?}"
            );
            assert_eq!(
                rule.any_scheme().accepts(text.as_str()),
                url::Url::parse(&text).is_ok(),
                "{text:?}"
            );
            accepted += usize::from(url.is_some());
        }
    }
    assert!((10_000..20_000).contains(&accepted), "{accepted} of 30,000");
}

#[test]
fn a_parsed_url_has_the_verdict_of_its_text() {
    let rule = Url::new().schemes(&["http", "git"]);
    for (text, holds) in [
        ("http://ü.example", true),
        ("git://ü.example", true),
        ("http://a,b", false),
        ("git://a..b", false),
    ] {
        assert_eq!(rule.accepts(text), holds, "{text}");
        assert_eq!(
            rule.accepts(&url::Url::parse(text).unwrap()),
            holds,
            "{text}"
        );
    }
}

#[test]
fn a_host_is_an_address_or_labels() {
    assert_rule!(
        [url],
        [
            "http://_a.b--c.example./",
            "http://1password.example",
            "http://10.0.0.1",
            "https://ශ්\u{200D}රී.example"
        ],
        [
            "http://a,example",
            "http://a..example",
            "http://.example",
            "http://example.com..",
            "http://http://example.com",
            "http://example.com:",
            "http://example.com'",
            "http://*.example.com",
            "http://example.com”",
            "http://example。com",
            "http://exam\u{AD}ple.com",
            "http://a%2Cb",
            "http://example.1",
            "http://xn--a.example",
        ],
    );
}

#[test]
fn url_refuses_what_the_parser_would_repair() {
    assert_rule!(
        [url],
        [
            "HTTP://example.com",
            "ftp://user:secret@[::1]:21/a?b#c",
            "https://bücher.example/ä"
        ],
        [
            "",
            "example.com",
            "http:example.com",
            "http:/example.com",
            "http:///example.com",
            "http://exa\tmple.com",
            "http://example.com/a b",
            "http://example.com\\a",
            "http://example.com:65536",
            "javascript://example.com",
            "mailto:a@example.com?http://b",
        ],
    );
}

#[test]
fn url_compares_scheme_host_and_port() {
    assert_rule!(
        [url(schemes("HTTPS", "git+ssh"), host = "Bücher.example")],
        [
            "https://xn--bcher-kva.example",
            "https://BÜCHER.example",
            "git+ssh://bücher.example"
        ],
        [
            "http://bücher.example",
            "https://bücher.example@example.org",
            "git+ssh://?bücher.example"
        ],
    );
    assert_rule!([url(host = "[0::1]")], ["http://[::1]/"], ["http://[::2]/"]);
    assert_rule!(
        [url(port = 443)],
        ["https://a", "http://a:443"],
        ["http://a", "https://a:80"]
    );
}

#[test]
fn any_scheme_takes_what_the_parser_does() {
    assert_rule!(
        [url(any_scheme)],
        [
            "mailto:a@b",
            "s3://bucket/key",
            "file:///tmp",
            "urn:isbn:1",
            "mongodb://a,b/c",
            "http:a"
        ],
        [
            "",
            "example.com",
            "/path",
            "//example.com",
            "http://",
            "s3://a:99999"
        ],
    );
    assert_rule!(
        [url(any_scheme, host = "b", port = 1)],
        ["s3://B:1"],
        ["mailto:a@b", "s3://b", "s3://a:1"]
    );
}

#[test]
fn rules_on_text_see_the_text_of_a_parsed_url() {
    fn is_secure(url: &url::Url) -> bool {
        url.scheme() == "https"
    }
    #[derive(Validate)]
    struct Hook<T> {
        #[validate(size(max = 12), length(max = 12, unit = bytes), ends_with("/"), pattern("[^?]*"), not_blank, custom(is_secure))]
        target: Option<url::Url>,
        #[validate(url, size(max = 12))]
        generic: T,
    }
    let validate = |text: &str| {
        let url = url::Url::parse(text).unwrap();
        Hook {
            target: Some(url.clone()),
            generic: url,
        }
        .validate()
    };

    assert_eq!(validate("HTTPS://a.b"), Ok(()));
    let violations = validate("http://a.b/?c").unwrap_err();
    let codes: Vec<_> = violations
        .iter()
        .map(|violation| violation.code())
        .collect();
    assert_eq!(
        codes,
        ["size", "length", "ends_with", "pattern", "custom", "size"]
    );
    for violation in &violations {
        assert_eq!(
            violation.invalid_value().unwrap().to_string(),
            "http://a.b/?c"
        );
    }
}
