//! Violations that come from the run itself, and from no rule.

use super::notes::violation;
use crate::message::texts;
use crate::report::Violation;
use crate::rule::{Constraint, FIELD, Place, Role, SITE, Site, SiteKind};
use crate::value::Snapshot;

/// Why something could not be checked. That is never a verdict, so nothing can negate it.
#[derive(Clone, Copy)]
pub(crate) enum Fault {
    TooDeep { max: u32 },
    TooComplex,
    Inaccessible,
    AsyncRequired,
    NoClock,
}

struct FaultText {
    code: &'static str,
    message: &'static str,
}

impl Constraint for FaultText {
    fn code(&self) -> &'static str {
        self.code
    }

    fn message(&self) -> &'static str {
        self.message
    }
}

static ANYWHERE: Place = Place {
    role: Role::Whole,
    ..FIELD
};

macro_rules! site {
    ($code:literal, $text:ident) => {{
        static OF_FAULT: Site = Site {
            place: &ANYWHERE,
            kind: SiteKind::Constant(&FaultText {
                code: $code,
                message: texts::$text,
            }),
            ..SITE
        };
        &OF_FAULT
    }};
}

impl From<Fault> for Violation {
    fn from(fault: Fault) -> Self {
        let site = match fault {
            Fault::TooDeep { .. } => site!("too_deep", TOO_DEEP),
            Fault::TooComplex => site!("too_complex", TOO_COMPLEX),
            Fault::Inaccessible => site!("inaccessible", INACCESSIBLE),
            Fault::AsyncRequired => site!("async_required", ASYNC_REQUIRED),
            Fault::NoClock => site!("no_clock", NO_CLOCK),
        };
        let mut violation = violation(site, None, Snapshot::default());
        violation.provenance.unchecked = true;
        if let Fault::TooDeep { max } = fault {
            violation.detail_mut().params.add("max", max);
        }
        violation
    }
}
