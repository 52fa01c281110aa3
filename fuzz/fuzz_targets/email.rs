//! `email` agrees with a plain reading of its grammar.

#![no_main]

use std::net::{Ipv4Addr, Ipv6Addr};
use std::sync::LazyLock;

use regex::Regex;
use validate_core::{ConstraintValidator, constraints::Email};
use validate_fuzz::grammar::{fits_atom, is_covered, is_domain, is_labels};

static QUOTED: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r#"^"([ !#-\[\]-~]|\\[ -~])*"$"#).unwrap());

libfuzzer_sys::fuzz_target!(|text: &str| check(text));

fn check(text: &str) {
    let (local, host) = text.rsplit_once('@').unwrap_or_default();
    let holds = text.len() <= 254 && is_local(local) && (is_labels(host) || is_literal(host));
    let verdicts = [Email::new(), Email::new().require_tld()].map(|rule| rule.accepts(text));
    assert!(verdicts == [holds, holds && is_domain(host)] || !is_covered(text));
}

fn is_local(text: &str) -> bool {
    let fits =
        |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c) || fits_atom(c);
    let is_atom = |atom: &str| !atom.is_empty() && atom.chars().all(fits);
    text.len() <= 64 && (text.split('.').all(is_atom) || QUOTED.is_match(text))
}

fn is_literal(host: &str) -> bool {
    let Some(address) = host
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
    else {
        return false;
    };
    match address.to_ascii_lowercase().strip_prefix("ipv6:") {
        Some(address) => address.parse::<Ipv6Addr>().is_ok(),
        None => address.parse::<Ipv4Addr>().is_ok(),
    }
}
