//! Declarative validation, checked at compile time.

#![forbid(unsafe_code)]

mod api;
#[doc(hidden)]
mod call;
pub mod constraints;
mod encoding;
mod engine;
mod group;
mod layer;
#[cfg(feature = "mapping")]
pub mod mapping;
mod message;
pub mod metadata;
mod number;
mod order;
#[cfg(feature = "regex")]
mod pattern;
mod report;
mod rule;
#[cfg(any(feature = "html", feature = "schemars", feature = "utoipa"))]
pub mod schema;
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
#[cfg(feature = "mapping")]
pub use mapping::{MappingError, Mappings};
pub use message::{Message, MessageInterpolator, Messages, MessagesError};
pub use number::{Number, Numeric};
pub use order::Ranged;
pub use report::{Node, Path, Violation, Violations};
pub use rule::{Constraint, Params};
pub use time::{Clock, FixedClock, SystemClock, Temporal, When};
/// Checks a function's parameters before its body, and its result after.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[validated(check(from <= to), returns(size(max = 100)))]
/// fn pages(#[min(1)] from: u32, to: u32) -> Result<Vec<u32>, Violations> {
///     Ok((from..=to).collect())
/// }
///
/// assert_eq!(pages(1, 3)?, [1, 2, 3]);
/// let violations = pages(0, 3).unwrap_err();
/// assert_eq!(violations.to_string(), "pages.from: must be greater than or equal to 1");
/// assert!(pages(1, 500).unwrap_err().is_return_value());
/// # Ok::<(), Violations>(())
/// ```
///
/// Parameters take every rule that a field does. Violations come back as `Err(E::from(violations))`.
///
/// | option | meaning |
/// |---|---|
/// | `check(expr)` | a rule across parameters |
/// | `returns(rules…)` | rules on the `Ok` value |
/// | `invariant` | validate `self` after a call that returned `Ok` |
/// | `groups(A, B)` | the groups to validate, in place of `Default` |
/// | `using = expr` | the [`Validator`], and so the state, in place of the default one |
/// | `panic` | panic with the violations, so that any return type will do |
/// | `parameters_fn = name` | also emit a function that only checks the arguments |
/// | `descriptor_fn = name` | also emit a function that returns the rules as [`metadata`] |
/// | `bound = "…"`, `crate = path` | as for the derive |
///
/// On a trait, it makes the rules of each method hold for every implementation, each of which
/// needs the attribute too. An `async fn` awaits async rules if `E` is `From<AsyncError>`.
#[cfg(feature = "derive")]
#[doc(inline)]
pub use validate_derive::validated;
#[cfg(feature = "derive")]
pub use validate_derive::{Constraint, Group, Validate};
pub use value::{Snapshot, ToValue, Value};

/// What most code needs: `use validate_core::prelude::*;`.
pub mod prelude {
    #[cfg(feature = "derive")]
    pub use crate::validated;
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
    pub use crate::call::*;
    pub use crate::engine::{Composed, Walk, report_all, report_one};
    pub use crate::group::{Definition, Plain, Sequence, plain_group};
    pub use crate::metadata::describer::Describer;
    pub use crate::rule::{
        FIELD, Options, Owner, OwnerKind, Payload, Place, Role, SITE, Site, SiteKind, Wire,
    };
    pub use crate::support::*;
    pub use std::any::type_name;
    pub use std::option::Option::{self, Some};

    pub mod arguments {
        pub use crate::constraints::arguments::*;
    }
    #[cfg(feature = "mapping")]
    pub use crate::mapping::run::generated as mapping;
    #[cfg(feature = "regex")]
    pub use crate::pattern::matchers;
}
