//! Runs rules over a value.
//!
//! A [`Walk`] goes down the value, and builds nothing on the way. When a rule fails, a violation
//! goes into the [`Log`](log::Log), and each level adds its part of the path as the walk returns.

mod agenda;
mod compose;
mod context;
mod deferral;
mod drive;
mod env;
mod faults;
mod log;
mod memo;
mod naming;
mod notes;
mod objects;
#[cfg(feature = "mapping")]
mod overrides;
mod rounds;
mod rules;
mod settings;
mod shared;
mod states;
mod traverse;
mod validator_traits;
mod walk;

pub use agenda::AsyncError;
pub use compose::{Composed, report_all, report_one};
pub use context::{Context, ViolationBuilder};
pub(crate) use drive::{Run, run_plain};
pub(crate) use env::Env;
pub use log::Mark;
pub use naming::{ByDebug, ByDisplay, Nameless, Naming};
pub use objects::GroupSequence;
#[cfg(feature = "mapping")]
pub(crate) use overrides::{Overrides, rank_before};
pub use rounds::Rounds;
pub(crate) use settings::Settings;
pub use settings::{TraversableResolver, Traversal};
pub use shared::Purpose;
pub use traverse::{Traverse, Visit};
pub use validator_traits::{AsyncConstraintValidator, ConstraintValidator};
pub use walk::Walk;
