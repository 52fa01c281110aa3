//! What the parser lets through, and a web address must not have.

use url::Host;

use crate::constraints::text::unicode::fits_label;

/// Whether what follows `scheme://` starts with a host that can exist, and has nothing to repair.
pub(super) fn is_well_spelled(text: &str) -> bool {
    let authority = text.split(['/', '?', '#']).next().unwrap_or(text);
    let host_and_port = authority.rsplit('@').next().unwrap_or(authority);
    let host = host_and_port.split(':').next().unwrap_or(host_and_port);
    // An empty port is what `https://https://example.org` has.
    is_possible_host(host) && !host_and_port.ends_with(':') && has_nothing_to_repair(text)
}

fn is_possible_host(host: &str) -> bool {
    if host.contains('%') {
        // As `url::Url` spells a wide host under a scheme that it does not know.
        return Host::parse(host).is_ok_and(|decoded| is_labels(&decoded.to_string()));
    }
    // The parser judges an IPv6 address.
    host.starts_with('[') || is_labels(host)
}

fn is_labels(host: &str) -> bool {
    let fits = |(at, character): (usize, char)| match character {
        '.' | '-' | '_' => true,
        // Some scripts need the two joiners, and the parser knows where.
        '\u{200C}' | '\u{200D}' => true,
        _ if character.is_ascii() => character.is_ascii_alphanumeric(),
        _ => fits_label(&host[..at], character, &host[at + character.len_utf8()..]),
    };
    let mut labels = host.strip_suffix('.').unwrap_or(host).split('.');
    labels.all(|label| !label.is_empty()) && host.char_indices().all(fits)
}

/// Whether there is none of what the parser would silently drop or turn into a slash.
#[inline]
pub(super) fn has_nothing_to_repair(text: &str) -> bool {
    // No early exit, so that this compiles to vector instructions.
    let is_plain = text.bytes().fold(true, |plain, byte| {
        plain & byte.is_ascii_graphic() & (byte != b'\\')
    });
    is_plain || !text.contains(|c: char| c == '\\' || c.is_whitespace() || c.is_control())
}
