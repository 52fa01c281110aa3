//! Checked mappings, and how a walk runs them.

mod absent;
mod ask;
mod in_force;
mod plan;
mod probes;
mod rule;
mod surface;

pub(super) use plan::{Plan, Plans, Selector};
pub(super) use rule::{Action, Check, Descent, Mapped};
pub(super) use surface::Surface;

/// What the code of a `mappable` type calls.
pub mod generated {
    pub use super::ask::{Ask, shape, type_from, type_of};
    pub use super::in_force::InForce;
    pub use super::probes::{AnswerByDebug, DescendByDebug};
    pub use super::rule::Anchors;
    pub use super::surface::Surface;
    pub use crate::constraints::erased::{OnDistinct, OnNumbers, OnSizes, OnTimes};
}
