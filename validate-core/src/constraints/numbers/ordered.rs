//! `range` on a type that has nothing but its `PartialOrd`.

use std::ops::Bound::{Excluded, Included, Unbounded};

use super::range::Range;
use crate::constraints::equality::one_of::Exactly;
use crate::engine::{ConstraintValidator, Context};
use crate::rule::{Constraint, Params};
use crate::value::Snapshot;

/// A bound that compares by `PartialOrd`.
///
/// It must not be `ToValue`: that keeps these impls apart from those for [`Ranged`](crate::Ranged)
/// types, which such a type cannot be, since it may have no way to be shown.
pub struct Ordered<'a, T: ?Sized>(pub(crate) Exactly<'a, T>);

impl<'a, T: ?Sized> Range<Ordered<'a, T>> {
    fn shown(&self) -> Range<&Exactly<'a, T>> {
        let [lower, upper] = [&self.lower, &self.upper].map(|end| end.as_ref().map(|end| &end.0));
        Range::new(lower, upper)
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Constraint for Range<Ordered<'_, T>> {
    fn code(&self) -> &'static str {
        self.shown().code()
    }

    fn message(&self) -> &'static str {
        self.shown().message()
    }

    fn params(&self, params: &mut Params) {
        self.shown().params(params);
    }
}

#[diagnostic::do_not_recommend]
impl<T: PartialOrd + ?Sized> ConstraintValidator<T> for Range<Ordered<'_, T>> {
    #[inline]
    fn is_valid(&self, value: &T, _ctx: &mut Context<'_>) -> bool {
        let Range { lower, upper } = self.shown();
        let [lower, upper] = [lower, upper].map(|end| end.map(Exactly::value));
        std::ops::RangeBounds::<T>::contains(&(lower, upper), value)
    }

    fn snapshot(&self, value: &T) -> Snapshot {
        match (&self.lower, &self.upper) {
            (Included(end) | Excluded(end), _) | (_, Included(end) | Excluded(end)) => {
                end.0.snapshot_alike(value)
            }
            (Unbounded, Unbounded) => Snapshot::default(),
        }
    }
}
