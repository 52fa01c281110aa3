//! What the code of a `mappable` type asks during a run.

use super::ask::Shape;
use super::plan::{Plan, Plans};
use super::rule::Mapped;
use crate::engine::walk::{Walk, mapped};
use crate::rule::Owner;

/// The plan that the run's validator has for a type, if any.
#[derive(Clone, Copy)]
pub struct InForce<'run>(Option<&'run Plan>);

impl<'run> InForce<'run> {
    #[inline]
    pub fn of(owner: &Owner, walk: &Walk<'run, '_>) -> Self {
        Self(Plans::among(mapped::overrides(walk)).and_then(|plans| plans.get(owner)))
    }

    /// Whether the declared rule at `site` is still switched on.
    #[inline]
    pub fn keeps(self, site: usize) -> bool {
        self.0.is_none_or(|plan| plan.keeps(site))
    }

    /// Whether any mapped rule of a place is due.
    pub fn is_due(self, place: usize, walk: &mut Walk<'_, '_>) -> bool {
        self.0
            .is_some_and(|plan| plan.mapped(place).any(|rule| rule.is_due(walk)))
    }

    /// Runs the mapped rules that stand right after the declared one at `site`.
    #[inline]
    pub fn run_after<'v, T: ?Sized>(
        self,
        site: usize,
        place: usize,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        shape: &impl Shape<T>,
    ) {
        if let Some(plan) = self.0 {
            run(plan.after(Some(site), place), value, walk, shape);
        }
    }

    /// Runs the mapped rules that stand after all others of the place.
    #[inline]
    pub fn run_last<'v, T: ?Sized>(
        self,
        place: usize,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        shape: &impl Shape<T>,
    ) {
        if let Some(plan) = self.0 {
            run(plan.after(None, place), value, walk, shape);
        }
    }
}

#[inline(never)]
fn run<'v, T: ?Sized>(
    rules: &[Mapped],
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    shape: &impl Shape<T>,
) {
    for rule in rules {
        let mark = walk.mark();
        rule.run(value, walk, shape);
        mapped::order_before(walk, mark, rule.order.0, rule.order.1);
    }
}
