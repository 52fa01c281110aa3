//! Declarative validation in the manner of Jakarta Bean Validation, checked at compile time.
//!
//! ```
//! use validate_core::prelude::*;
//!
//! #[derive(Validate)]
//! struct Signup {
//!     #[size(min = 3, max = 20)]
//!     name: String,
//!     #[each(not_blank)]
//!     tags: Vec<String>,
//! }
//!
//! let violations = Signup { name: "Kim".into(), tags: vec![" ".into()] }.validate().unwrap_err();
//! assert_eq!(violations.to_string(), "tags[0]: must not be blank");
//! ```
//!
//! | to | see |
//! |---|---|
//! | put rules on a type or a function | [the derive](derive@Validate), [`constraints`], [`validated`] |
//! | read a document, and get all its problems | `input::Input`, with the feature `json`, `toml`, `yaml` or `form` |
//! | read the result | [`Violations`], [`Path`], [`Valid`] |
//! | run with groups, state or a language | [`Validation`], [`Group`](trait@Group), [`Validator`] |
//! | tidy a value before it is checked | [`Normalize`] |
//! | write a rule | [`ConstraintValidator`], [`AsyncConstraintValidator`], [`Context`] |
//! | let rules into a type of your own | [`Wrapper`], [`Container`], [`Numeric`], [`Temporal`] |
//! | word and translate messages | [`Messages`], [`MessageInterpolator`] |
//! | read the rules as data | [`metadata`] |
//!
//! The README lists the features, such as those for reading input, schemas and mappings.
#![cfg_attr(
    feature = "manual",
    doc = "New here? The [guide](manual::guide) goes from a struct to a service in ten minutes, and the [`manual`] has the rest."
)]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[doc(hidden)]
pub mod __private;
mod api;
#[cfg(any(feature = "garde", feature = "validator"))]
mod bridge;
pub mod constraints;
#[cfg(feature = "__schema")]
#[cfg_attr(not(feature = "full"), allow(dead_code))]
mod demand;
mod encoding;
mod engine;
mod group;
#[cfg(feature = "__input")]
pub mod input;
mod layer;
#[cfg(feature = "mapping")]
pub mod mapping;
mod message;
pub mod metadata;
#[doc(hidden)]
mod normalize;
#[cfg(feature = "mapping")]
mod notation;
mod number;
mod order;
#[cfg(feature = "regex")]
mod pattern;
mod report;
mod rule;
#[cfg(feature = "__schema")]
#[cfg_attr(
    docsrs,
    doc(cfg(any(feature = "html", feature = "schemars", feature = "utoipa")))
)]
pub mod schema;
mod time;
mod value;

pub use api::{
    Candidate, DefaultAlreadySet, Normalize, PropertyError, UnknownProperty, Valid, Validate,
    Validation, Validator, ValidatorBuilder,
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
/// Implements [`Constraint`](trait@Constraint), with the fields as parameters of the message.
///
/// | in `#[constraint(…)]` | meaning |
/// |---|---|
/// | `message = "…"` | the built-in template |
/// | `translations = &[("de", "…")]` | that template in other languages |
/// | `code = "…"` | the code, in place of the type's name in snake case |
/// | `target(T)` with `all(…)`, `any(…)` or `none(…)` | implement [`ConstraintValidator<T>`] from these rules |
/// | `single_violation` | report the constraint itself, and not each failing part of `all` |
/// | `crate = path` | where this crate is |
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Constraint)]
/// #[constraint(target(str), all(size(min = self.len, max = self.len), ascii))]
/// struct Code {
///     len: usize,
/// }
///
/// assert!(Code { len: 2 }.accepts("CH"));
/// assert!(!Code { len: 2 }.accepts("CHE"));
/// ```
#[cfg(feature = "derive")]
#[doc(inline)]
pub use validate_derive::Constraint;
/// Implements [`Group`](trait@Group).
///
/// `#[group(extends(A, B))]` makes it ask for those groups too. `#[group(sequence(A, B))]` makes it
/// a sequence, which validates `B` only if `A` holds. `Default` stands for [`DefaultGroup`].
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Group)]
/// #[group(extends(Default))]
/// struct Update;
///
/// #[derive(Validate)]
/// struct Id(#[not_null(groups(Update))] Option<u64>);
///
/// assert!(Id(None).validate().is_ok());
/// assert!(Id(None).validation().group::<Update>().run().is_err());
/// ```
#[cfg(feature = "derive")]
#[doc(inline)]
pub use validate_derive::Group;
/// Implements [`Validate`](trait@Validate) from the rules on a type and its fields.
///
/// A rule is written bare, `#[size(max = 5)]`, or as `#[validate(size(max = 5), not_null)]`. It takes
/// `message = "…"`, `code = "…"`, `groups(…)`, `payload(…)` and `when = expr` beside its own
/// arguments. The built-in ones are in [`constraints`]; these are the others:
///
/// | rule | meaning |
/// |---|---|
/// | `valid` | validate the value itself, through wrappers and collections |
/// | `each(rules…)`, `keys(rules…)` | apply rules to every element, or to every key of a map |
/// | `check(expr)` | `expr`, which can read `self` and `ctx`, is true |
/// | `same_as(other)` | equal to the field `other` |
/// | `custom(f)`, `constraint(Expr)`, `async_constraint(Expr)` | a rule of your own |
/// | `getter(method, rules…)` | on the type: apply rules to what a method returns |
///
/// A rule on a type or variant with `after_fields` runs only if nothing in or below the fields failed.
///
/// Options go in `#[validate(…)]`. On a type: `crate`, `namespaced`, `bound`, `exhaustive`,
/// `stop_at_first`, `group_sequence`, `group_sequence_with` and `mappable`. On a field: `skip`,
/// `via`, `rename`, `sensitive`, `stop_at_first` and [`normalize(…)`](Normalize), which may stand bare.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// #[check(self.from <= self.to, message = "must not end before it starts")]
/// struct Shift {
///     #[validate(each(max(23)), stop_at_first)]
///     breaks: Vec<u8>,
///     from: u8,
///     to: u8,
/// }
///
/// assert_eq!(
///     Shift { breaks: vec![24, 25], from: 9, to: 8 }.validate().unwrap_err().to_string(),
///     "breaks[0]: must be less than or equal to 23\nmust not end before it starts"
/// );
/// ```
#[cfg(feature = "derive")]
#[doc(inline)]
pub use validate_derive::Validate;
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
pub use value::{Snapshot, ToValue, Value};

/// The manual. Start with the [guide](manual::guide), and look [recipes](manual::recipes) up as you
/// need them.
// Its code runs as doctests of the repository, which has the crates that it uses.
#[cfg(all(doc, not(doctest), feature = "manual"))]
pub mod manual {
    validate_manual::pages!();
}

/// What most code needs: `use validate_core::prelude::*;`.
pub mod prelude {
    #[cfg(feature = "derive")]
    pub use crate::validated;
    pub use crate::{
        AsyncConstraintValidator, Constraint, ConstraintValidator, Context, DefaultGroup, Group,
        Valid, Validate, Validator, Violation, Violations,
    };
}
