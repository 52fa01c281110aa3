//! What generated code calls. None of it is public API.

pub(crate) mod descents;
mod describe;
mod generic;
mod generic_users;
mod inline_rules;
mod lend;
pub(crate) mod lens;
mod params;
pub(crate) mod probe;
pub(crate) mod rules;
mod simple;
mod snapshots;

pub use descents::{CascadeByDebug, EachByDebug, cascade, elements, keys};
pub use describe::{Given, fitting, innermost, outermost};
pub use generic::{
    Elements, Innermost, Keys, generic_elements, generic_keys, generic_presence, generic_rule,
    validated_presence,
};
pub use generic_users::{ForText, NotForText, Seen, generic_constraint};
pub use inline_rules::{AnyCustom, Check, SameAs, custom};
pub use lend::{apply, lend};
pub use lens::Inside;
pub use params::Param;
pub use rules::{address, async_rule, presence, rule};
pub use simple::{Pass, StandIn, simple_presence, simple_rule};
pub use snapshots::snapshot;
