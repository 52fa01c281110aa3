//! `email`.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::declare::only_text;
use super::host::{LABEL, is_domain, last_label};
#[cfg(feature = "regex")]
use super::pattern::Pattern;
use super::scan::{byte_set, end_of_word};
use super::unicode::fits_atom;
use crate::constraints::declare::{demands, mapped};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::{Constraint, Params};
use crate::value::Snapshot;

const MAX_BYTES: usize = 254;
const MAX_LOCAL_BYTES: usize = 64;

/// RFC 5322's `atext`.
const ATOM: &[bool; 256] = &byte_set!(|byte| byte.is_ascii_graphic()
    && !matches!(
        byte,
        b'(' | b')' | b'<' | b'>' | b'[' | b']' | b':' | b';' | b'@' | b'\\' | b',' | b'.' | b'"'
    ));

/// `#[email]`: the text is an e-mail address, `local@domain`, of at most 254 bytes.
///
/// The local part, of at most 64 bytes, is a quoted string or atoms joined by dots. The domain is
/// labels joined by dots, `[IPv4]` or `[IPv6:…]`. Beyond ASCII, an atom may hold any visible
/// character, and a label letters, marks, digits and emoji.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Email};
///
/// assert!(Email::new().accepts("bob@localhost"));
/// assert!(!Email::new().require_tld().accepts("bob@localhost"));
/// assert!(Email::new().require_tld().accepts("zoë@bücher.example"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Email<P = ()> {
    require_tld: bool,
    pattern: P,
}

/// What an address must meet besides: a pattern, or nothing.
pub trait EmailRestriction {
    fn allows(&self, address: &str) -> bool;

    /// The pattern as a constraint, whose parameters and demands are the address's too.
    fn as_constraint(&self) -> Option<&dyn Constraint>;
}

impl EmailRestriction for () {
    #[inline]
    fn allows(&self, _address: &str) -> bool {
        true
    }

    #[inline]
    fn as_constraint(&self) -> Option<&dyn Constraint> {
        None
    }
}

#[cfg(feature = "regex")]
impl<M: crate::pattern::Matcher, R: super::pattern::PatternSource> EmailRestriction
    for Pattern<M, R>
{
    #[inline]
    fn allows(&self, address: &str) -> bool {
        self.matcher.is_match(address)
    }

    fn as_constraint(&self) -> Option<&dyn Constraint> {
        Some(self)
    }
}

impl Email {
    /// Accepts every well-formed address.
    #[inline]
    pub const fn new() -> Self {
        Self {
            require_tld: false,
            pattern: (),
        }
    }

    /// Demands that the whole address matches a [`Pattern`] as well.
    ///
    /// ```
    /// use validate_core::ConstraintValidator;
    /// use validate_core::constraints::{Email, Pattern};
    ///
    /// let staff = Email::new().matching(Pattern::new(r".*@example\.org")?);
    /// assert!(staff.accepts("ada@example.org"));
    /// assert!(!staff.accepts("ada@example.com"));
    /// # Ok::<(), validate_core::constraints::PatternError>(())
    /// ```
    #[cfg(feature = "regex")]
    pub const fn matching<P: EmailRestriction>(self, pattern: P) -> Email<P> {
        Email {
            require_tld: self.require_tld,
            pattern,
        }
    }
}

impl<P> Email<P> {
    /// Demands a domain that [`Domain`](super::Domain) accepts.
    #[must_use]
    pub const fn require_tld(mut self) -> Self {
        self.require_tld = true;
        self
    }
}

impl<P: EmailRestriction> Constraint for Email<P> {
    fn code(&self) -> &'static str {
        "email"
    }

    fn message(&self) -> &'static str {
        "must be a well-formed email address"
    }

    fn params(&self, params: &mut Params) {
        if self.require_tld {
            params.add("require_tld", true);
        }
        if let Some(pattern) = self.pattern.as_constraint() {
            pattern.params(params);
        }
    }

    demands!(|email| {
        let of_pattern = email.pattern.as_constraint().map(Constraint::__demands);
        [
            of_pattern.unwrap_or_default(),
            vec![Demand::Format(TextFormat::Email)],
        ]
        .concat()
    });
}

impl<P: EmailRestriction> ConstraintValidator<str> for Email<P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, text: &str, _ctx: &mut Context<'_>) -> bool {
        let is_well_formed =
            (!self.require_tld && is_common(text)) || is_address(text, self.require_tld);
        is_well_formed && self.pattern.allows(text)
    }

    fn snapshot(&self, text: &str) -> Snapshot {
        Snapshot::text(text)
    }
}

only_text!(impl[P] for Email<P>, "`email` does not apply to `{Field}`");
mapped!(Email, |args| {
    let mut email = Email::new();
    email.require_tld = args.optional("require_tld")?.unwrap_or_default();
    match args.take("regexp") {
        None if args.items("flags").is_empty() => Test::on(email),
        None => return Err(args.error(validate_syntax::arguments::FLAGS_WITHOUT_PATTERN)),
        #[cfg(feature = "regex")]
        Some(regexp) => Test::on(email.matching(Pattern::read(&regexp, args)?)),
        #[cfg(not(feature = "regex"))]
        Some(_) => return Err(args.needs_feature("regex")),
    }
});

/// Recognizes nearly all real addresses without a branch for each byte: those in ASCII, with no
/// quotes or brackets, that are too short to exceed a limit.
///
/// A state is the offset of six bits in a byte's step, and those bits are the next state.
#[inline]
fn is_common(text: &str) -> bool {
    const FAILED: u64 = 0;
    const BEFORE_ATOM: u64 = 6;
    const IN_ATOM: u64 = 12;
    const BEFORE_LABEL: u64 = 18;
    const IN_LABEL: u64 = 24;
    const AFTER_HYPHEN: u64 = 30;
    const STEPS: &[u64; 256] = &{
        let mut steps = [FAILED; 256];
        let mut byte = 0;
        while byte < steps.len() {
            if ATOM[byte] {
                steps[byte] |= (IN_ATOM << BEFORE_ATOM) | (IN_ATOM << IN_ATOM);
            }
            if byte == b'-' as usize {
                steps[byte] |= (AFTER_HYPHEN << IN_LABEL) | (AFTER_HYPHEN << AFTER_HYPHEN);
            } else if LABEL[byte] {
                steps[byte] |= (IN_LABEL << BEFORE_LABEL)
                    | (IN_LABEL << IN_LABEL)
                    | (IN_LABEL << AFTER_HYPHEN);
            }
            byte += 1;
        }
        steps[b'.' as usize] = (BEFORE_ATOM << IN_ATOM) | (BEFORE_LABEL << IN_LABEL);
        steps[b'@' as usize] = BEFORE_LABEL << IN_ATOM;
        steps
    };

    let step = |state: u64, byte: u8| STEPS[usize::from(byte)] >> (state % 64);
    text.len() <= MAX_LOCAL_BYTES && text.bytes().fold(BEFORE_ATOM, step) % 64 == IN_LABEL
}

#[inline]
fn is_address(text: &str, require_tld: bool) -> bool {
    if text.len() > MAX_BYTES {
        return false;
    }
    let Some(at @ ..=MAX_LOCAL_BYTES) =
        end_of_atoms(text).or_else(|| end_of_quoted(text.as_bytes()))
    else {
        return false;
    };
    let Some(domain) = text[at..].strip_prefix('@') else {
        return false;
    };
    if require_tld {
        is_domain(domain)
    } else {
        last_label(domain).is_some() || is_address_literal(domain)
    }
}

#[inline]
fn end_of_atoms(text: &str) -> Option<usize> {
    let mut start = 0;
    loop {
        let end = end_of_word(text, start, ATOM, |_, wide, _| fits_atom(wide));
        if end == start {
            return None;
        }
        if text.as_bytes().get(end) != Some(&b'.') {
            return Some(end);
        }
        start = end + 1;
    }
}

/// RFC 5321's `Quoted-string`.
#[cold]
#[inline]
fn end_of_quoted(text: &[u8]) -> Option<usize> {
    let mut rest = text.strip_prefix(b"\"")?;
    loop {
        rest = match rest {
            [b'"', after @ ..] => return Some(text.len() - after.len()),
            [b'\\', b' '..=b'~', after @ ..] | [b' '..=b'[' | b']'..=b'~', after @ ..] => after,
            _ => return None,
        };
    }
}

#[cold]
#[inline]
fn is_address_literal(domain: &str) -> bool {
    let Some(address) = domain
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
    else {
        return false;
    };
    match address.split_once(':') {
        Some((tag, address)) => {
            tag.eq_ignore_ascii_case("IPv6") && address.parse::<Ipv6Addr>().is_ok()
        }
        None => address.parse::<Ipv4Addr>().is_ok(),
    }
}
