//! Declarative validation, checked at compile time.

#![forbid(unsafe_code)]

mod api;
pub mod constraints;
mod encoding;
mod engine;
mod group;
mod layer;
mod message;
pub mod metadata;
mod number;
mod order;
#[cfg(feature = "regex")]
mod pattern;
mod report;
mod rule;
#[doc(hidden)]
mod support;
mod time;
mod value;

pub use api::{
    Candidate, DefaultAlreadySet, PropertyError, UnknownProperty, Valid, Validate, Validation,
    Validator, ValidatorBuilder,
};
pub use constraints::sizes::Measurable;
pub use engine::{
    AsyncConstraintValidator, AsyncError, ConstraintValidator, Context, GroupSequence,
    TraversableResolver, Traversal, ViolationBuilder,
};
pub use group::{DefaultGroup, Group, GroupId};
pub use layer::{Container, Keyed, Listed, Map, Opened, Unlisted, Wrapper};
pub use message::{Message, MessageInterpolator, Messages, MessagesError};
pub use number::{Number, Numeric};
pub use order::Ranged;
pub use report::{Node, Path, Violation, Violations};
pub use rule::{Constraint, Params};
pub use time::{Clock, FixedClock, SystemClock, Temporal, When};
#[cfg(feature = "derive")]
pub use validate_derive::{Constraint, Group, Validate};
pub use value::{Snapshot, ToValue, Value};

/// What most code needs: `use validate_core::prelude::*;`.
pub mod prelude {
    pub use crate::{
        AsyncConstraintValidator, Constraint, ConstraintValidator, Context, DefaultGroup, Group,
        Valid, Validate, Validator, Violation, Violations,
    };
}

/// What generated code needs. It is no part of the public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "serde")]
    pub use crate::api::refusal::{move_below, watch_refusals};
    pub use crate::engine::{Composed, Walk, report_all, report_one};
    pub use crate::group::{Definition, Plain, Sequence, plain_group};
    pub use crate::metadata::describer::Describer;
    pub use crate::rule::{Options, Owner, OwnerKind, Payload, Place, Role, Site, SiteKind, Wire};
    pub use crate::support::*;
    pub use std::any::type_name;

    pub mod arguments {
        pub use crate::constraints::arguments::*;
    }
    #[cfg(feature = "regex")]
    pub use crate::pattern::matchers;
}
