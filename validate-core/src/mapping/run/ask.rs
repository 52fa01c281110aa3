//! The conversation between a mapped rule and the type of its place.
//!
//! Only code that names a type can find out which traits it has, so the macro writes a *shape* for
//! each place: a function that puts an [`Ask`] to one [probe](super::probes) after another. Loading
//! asks without a value, to learn whether the rule fits, and a run asks with one. So the two cannot
//! disagree.

use std::marker::PhantomData;

use super::rule::{Action, Mapped};
use crate::__private::null::judge;
use crate::constraints::erased::{Family, Presence, Test};
use crate::engine::Mark;
use crate::engine::walk::{Reached, Walk, mapped};
use crate::rule::Site;

/// Applies a rule to a `T`, and returns whether it fits.
pub trait Shape<T: ?Sized>: Fn(&mut Ask<'_, '_, '_, T>) -> bool {}

impl<T: ?Sized, F: Fn(&mut Ask<'_, '_, '_, T>) -> bool> Shape<T> for F {}

/// Gives a closure the signature of a shape, for a type that has no name at hand.
pub fn shape<T: ?Sized, F: Fn(&mut Ask<'_, '_, '_, T>) -> bool>(_: PhantomData<T>, shape: F) -> F {
    shape
}

pub fn type_of<T: ?Sized>(_: &T) -> PhantomData<T> {
    PhantomData
}

/// The type that a function would get from a `&T`. The function is not called.
pub fn type_from<'v, T: ?Sized + 'v, R: ?Sized>(
    _: impl FnOnce(&'v T) -> PhantomData<R>,
) -> PhantomData<R> {
    PhantomData
}

/// Does this rule apply to a `T`? If so, and there is a value, run it.
pub struct Ask<'a, 'run, 'v, T: ?Sized> {
    pub(super) rule: &'a Mapped,
    pub(super) run: Option<(&'v T, &'a mut Walk<'run, 'v>)>,
    failed: Option<Mark>,
}

impl<'a, 'run, 'v, T: ?Sized> Ask<'a, 'run, 'v, T> {
    pub(super) fn test(&self) -> Option<&'a Test> {
        match &self.rule.action {
            Action::Check(check) => Some(&check.test),
            _ => None,
        }
    }

    /// Runs the rule's constraint through `check`, and makes the violations the rule's.
    pub(super) fn check(
        &mut self,
        check: impl FnOnce(&T, &mut Walk<'_, '_>, &'static Site) -> Option<Mark>,
    ) {
        if let (Some((value, walk)), Action::Check(rule)) = (&mut self.run, &self.rule.action) {
            self.failed = check(value, walk, self.rule.site);
            if let Some(mark) = self.failed {
                mapped::amend(walk, mark, self.rule.site, |detail| rule.sign(detail));
            }
        }
    }

    /// Runs `null` or `not_null`, if that is the rule, with the test that an attribute would have.
    pub fn presence(&mut self, reach: impl Fn(&T, &mut Walk<'_, '_>) -> Reached) -> bool {
        let Some(constraint) = self.test().and_then(Presence::of) else {
            return false;
        };
        self.check(|value, walk, site| {
            let mark = walk.mark();
            judge(reach(value, walk), mark, constraint, walk, site)
        });
        true
    }

    /// What it takes to keep the rejected value, if there is a run.
    pub fn failure(&mut self) -> Option<(&'v T, &mut Walk<'run, 'v>, Option<Mark>)> {
        let (value, walk) = self.run.as_mut()?;
        Some((value, walk, self.failed))
    }
}

impl Mapped {
    pub fn fits<T: ?Sized>(&self, shape: &impl Shape<T>) -> bool {
        shape(&mut Ask {
            rule: self,
            run: None,
            failed: None,
        })
    }

    pub(super) fn run<'v, T: ?Sized>(
        &self,
        value: &'v T,
        walk: &mut Walk<'_, 'v>,
        shape: &impl Shape<T>,
    ) {
        if self.is_due(walk) {
            shape(&mut Ask {
                rule: self,
                run: Some((value, walk)),
                failed: None,
            });
        }
    }
}
