//! What a rule is, apart from running it.

mod constraint;
mod declaration;
mod fits;
mod tables;

pub use constraint::{Constraint, Params};
pub use declaration::{
    FIELD, Options, Owner, OwnerKind, Payload, Place, Role, SITE, Site, SiteKind, Wire,
};
pub use fits::ExplainsMisuse;
pub(crate) use fits::explain_misuse;
pub use tables::Tables;
