//! Runs rules over a value.
//!
//! A [`Walk`] goes down the value, and builds nothing on the way. When a rule fails, a violation
//! goes into the log, and each level adds its part of the path as the walk returns.
//!
//! Each module depends only on those before it: `settings`, `graph`, `findings`, `sequence`,
//! `context`, `deferred`, `walk`, `run`.

mod context;
mod deferred;
mod findings;
mod graph;
mod run;
mod sequence;
mod settings;
pub(crate) mod walk;

#[cfg(feature = "__input")]
pub(crate) use context::Extent;
pub use context::{AsyncConstraintValidator, ConstraintValidator, Context, ViolationBuilder};
pub use deferred::AsyncError;
pub use findings::Mark;
pub use graph::Identity;
pub use run::AsyncRun;
pub(crate) use run::{Run, run_plain};
pub use sequence::GroupSequence;
#[cfg(feature = "mapping")]
pub(crate) use settings::Overrides;
pub(crate) use settings::Settings;
pub use settings::{TraversableResolver, Traversal};
pub use walk::Walk;
