//! Recognizes nearly all real URLs in one pass, without the parser and its allocations.

use std::net::Ipv4Addr;

use super::spelling::has_nothing_to_repair;

/// `scheme://host:port/…`, so plainly written that the parser is sure to accept it and to find
/// these same parts.
pub(super) struct OrdinaryUrl<'a> {
    pub(super) scheme: &'a str,
    pub(super) host: &'a str,
    pub(super) port: Option<u16>,
}

impl<'a> OrdinaryUrl<'a> {
    /// `None` says nothing about the text: the parser must judge it.
    #[inline]
    pub(super) fn recognize(text: &'a str) -> Option<Self> {
        let (scheme, rest) = split_scheme(text)?;
        let (host, rest) = split_host(rest)?;
        let (port, rest) = match rest.strip_prefix(':') {
            Some(rest) => {
                let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
                (Some(rest[..digits].parse().ok()?), &rest[digits..])
            }
            None => (None, rest),
        };
        // The parser refuses no path, query or fragment.
        let ends_well = matches!(rest.as_bytes(), [] | [b'/' | b'?' | b'#', ..]);
        (ends_well && has_nothing_to_repair(rest)).then_some(Self { scheme, host, port })
    }

    /// The port that is written, else that of the web's two schemes.
    #[inline]
    pub(super) fn has_port(&self, wanted: u16) -> bool {
        match self.port {
            Some(port) => port == wanted,
            None => matches!((self.scheme, wanted), ("https", 443) | ("http", 80)),
        }
    }
}

#[inline]
fn split_scheme(text: &str) -> Option<(&str, &str)> {
    if let Some(rest) = text.strip_prefix("https://") {
        return Some(("https", rest));
    }
    let (scheme, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_lowercase).count());
    // The host of a `file` URL has rules of its own.
    (!matches!(scheme, "" | "file")).then_some((scheme, rest.strip_prefix("://")?))
}

/// The bits that two bytes share mark a pair which is left to the parser: `..`, and the `--` of
/// Punycode.
const WORD: u8 = 1;
const DOT: u8 = 2;
const HYPHEN: u8 = 4;
const CLASSES: &[u8; 256] = &{
    let mut classes = [0; 256];
    let mut byte = 0;
    while byte < classes.len() {
        classes[byte] = match byte as u8 {
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' => WORD,
            b'.' => DOT,
            b'-' => HYPHEN,
            _ => 0,
        };
        byte += 1;
    }
    classes
};

#[inline]
fn split_host(text: &str) -> Option<(&str, &str)> {
    let (mut end, mut last_label) = (0, 0);
    let (mut previous, mut doubled) = (DOT, 0);
    for byte in text.bytes() {
        let class = CLASSES[usize::from(byte)];
        if class == 0 {
            break;
        }
        end += 1;
        last_label = if class == DOT { end } else { last_label };
        doubled |= class & previous;
        previous = class;
    }
    let (host, rest) = text.split_at(end);
    // The parser takes a host that ends in a number for an IPv4 address.
    let may_be_number = host.as_bytes().get(last_label)?.is_ascii_digit();
    (doubled & !WORD == 0 && (!may_be_number || host.parse::<Ipv4Addr>().is_ok()))
        .then_some((host, rest))
}
