//! The constraints, as a user of the crate sees them.

mod check_digits;
mod codes;
mod identifiers;
mod messages;
#[cfg(feature = "normalized")]
mod normalized;
#[cfg(feature = "phone")]
mod phone;

use validate_core::ConstraintValidator;

#[track_caller]
fn assert_verdicts(rule: impl ConstraintValidator<str>, accepted: &[&str], refused: &[&str]) {
    for text in accepted {
        assert!(rule.accepts(text), "{} refuses {text:?}", rule.code());
    }
    for text in refused {
        assert!(!rule.accepts(text), "{} accepts {text:?}", rule.code());
    }
}
