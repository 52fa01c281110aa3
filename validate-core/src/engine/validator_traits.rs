//! The traits that decide whether a value meets a constraint.

use super::context::Context;
use crate::rule::Constraint;
use crate::value::Snapshot;

/// Decides whether a `T` meets a constraint.
pub trait ConstraintValidator<T: ?Sized>: Constraint {
    /// Whether `value` meets the constraint.
    fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool;

    /// Whether a missing value does, where the `T` is inside an `Option`. By default it does.
    #[inline]
    fn is_null_valid(&self, ctx: &mut Context<'_>) -> bool {
        let _ = ctx;
        true
    }

    /// What a violation keeps of `value`.
    fn snapshot(&self, value: &T) -> Snapshot {
        let _ = value;
        Snapshot::default()
    }

    /// Checks one value, with no struct around it.
    fn accepts(&self, value: &T) -> bool {
        self.is_valid(value, &mut Context::default())
    }
}
