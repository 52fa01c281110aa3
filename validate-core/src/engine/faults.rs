//! Violations that come from the run itself, and from no rule.

use super::notes::violation;
use crate::message::texts;
use crate::report::{Detail, Violation};
use crate::rule::{Constraint, FIELD, Params, Place, Role, SITE, Site, SiteKind};
use crate::value::Snapshot;

struct Fault {
    code: &'static str,
    message: &'static str,
}

impl Constraint for Fault {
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

const fn site(fault: &'static Fault) -> Site {
    Site {
        place: &ANYWHERE,
        kind: SiteKind::Constant(fault),
        ..SITE
    }
}

static TOO_DEEP: Site = site(&Fault {
    code: "too_deep",
    message: texts::TOO_DEEP,
});
static INACCESSIBLE: Site = site(&Fault {
    code: "inaccessible",
    message: texts::INACCESSIBLE,
});
static ASYNC_REQUIRED: Site = site(&Fault {
    code: "async_required",
    message: texts::ASYNC_REQUIRED,
});

pub(super) fn too_deep(max: usize) -> Violation {
    let mut too_deep = violation(&TOO_DEEP, None, Snapshot::default());
    let mut params = Params::default();
    params.add("max", max);
    too_deep.detail = Some(Box::new(Detail {
        params,
        ..too_deep.to_detail()
    }));
    too_deep
}

pub(super) fn inaccessible() -> Violation {
    violation(&INACCESSIBLE, None, Snapshot::default())
}

pub(super) fn async_required() -> Violation {
    violation(&ASYNC_REQUIRED, None, Snapshot::default())
}

/// Whether `later` only repeats a fault, as each rule on a value that cannot be read would.
pub(super) fn repeats(later: &Violation, earlier: &Violation) -> bool {
    std::ptr::eq(later.site.place, &ANYWHERE)
        && std::ptr::eq(later.site, earlier.site)
        && later.path == earlier.path
}
