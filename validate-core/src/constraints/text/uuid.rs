//! `uuid`.

use super::declare::validates_text;
use super::scan::byte_set;
use crate::constraints::declare::{demands, mapped};
use crate::rule::{Constraint, Params, explain_misuse};

const HEX_DIGIT: &[bool; 256] = &byte_set!(|byte| byte.is_ascii_hexdigit());

/// `#[uuid]` or `#[uuid(version = 4)]`: the text is 8-4-4-4-12 hex digits, in any letter case.
///
/// With the feature `uuid` it also applies to `uuid::Uuid`.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Uuid};
///
/// let nil = "00000000-0000-0000-0000-000000000000";
/// assert!(Uuid::new().accepts(nil));
/// assert!(!Uuid::new().version(4).accepts(nil));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Uuid {
    version: Option<u8>,
}

impl Uuid {
    /// Accepts every version and variant.
    #[inline]
    pub const fn new() -> Self {
        Self { version: None }
    }

    /// Demands this version, and the variant of RFC 9562.
    #[must_use]
    #[inline]
    pub const fn version(self, version: u8) -> Self {
        Self {
            version: Some(version),
        }
    }

    /// `digits` gives the values of the two hex digits that hold the version and the variant.
    #[inline]
    fn allows(self, digits: impl FnOnce() -> Option<(u32, u32)>) -> bool {
        self.version.is_none_or(|wanted| {
            digits().is_some_and(|(version, variant)| {
                version == u32::from(wanted) && variant >> 2 == 0b10
            })
        })
    }
}

impl Constraint for Uuid {
    #[inline]
    fn code(&self) -> &'static str {
        "uuid"
    }

    #[inline]
    fn message(&self) -> &'static str {
        self.version.map_or(
            "must be a valid UUID",
            |_| "must be a valid UUID of version {version}",
        )
    }

    #[inline]
    fn params(&self, params: &mut Params) {
        if let Some(version) = self.version {
            params.add("version", version);
        }
    }

    demands!(|_| [Demand::Format(TextFormat::Uuid), Demand::Narrow]);
}

validates_text!(Uuid, |rule, text| {
    let digit = |at: usize| char::from(text.as_bytes()[at]).to_digit(16);
    is_hyphenated(text.as_bytes()) && rule.allows(|| digit(14).zip(digit(19)))
});
explain_misuse!(
    for Uuid,
    "`uuid` does not apply to `{Field}`",
    "it applies to text and, with the feature `uuid`, to `uuid::Uuid`"
);
mapped!(Uuid, |args| {
    let version = args.number_among("version", validate_syntax::arguments::UUID_VERSIONS)?;
    let typed = Typed::new::<str>(Uuid { version });
    #[cfg(feature = "uuid")]
    let typed = typed.or(Typed::new::<uuid::Uuid>(Uuid { version }));
    typed.into()
});

#[inline]
fn is_hyphenated(text: &[u8]) -> bool {
    text.len() == 36
        && [8, 13, 18, 23].iter().all(|&at| text[at] == b'-')
        && text
            .iter()
            .filter(|&&byte| HEX_DIGIT[usize::from(byte)])
            .count()
            == 32
}

#[cfg(feature = "uuid")]
mod parsed {
    use crate::engine::{ConstraintValidator, Context};
    use crate::value::{Snapshot, ToValue, Value};

    impl ConstraintValidator<uuid::Uuid> for super::Uuid {
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn is_valid(&self, uuid: &uuid::Uuid, _ctx: &mut Context<'_>) -> bool {
            let high_digit = |at: usize| u32::from(uuid.as_bytes()[at] >> 4);
            self.allows(|| Some((high_digit(6), high_digit(8))))
        }

        #[inline]
        fn snapshot(&self, uuid: &uuid::Uuid) -> Snapshot {
            uuid.to_snapshot()
        }
    }

    impl ToValue for uuid::Uuid {
        #[inline]
        fn to_value(&self) -> Value {
            self.to_string().to_value()
        }
    }
}
