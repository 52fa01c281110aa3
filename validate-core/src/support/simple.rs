//! The rules of a struct that has only built-in ones, which may run twice: first without a walk,
//! as one condition, and only if that fails with a walk, to find out what to report.

use std::any::Any;
use std::marker::PhantomData;
use std::ops::Deref;

use super::generic::Innermost;
use super::lens::Lens;
use super::probe::{Backward, Missed, Probe};
use super::rules::{Presence, Rule};
use crate::api::Ask;
use crate::engine::{ConstraintValidator, Env};
use crate::layer::Opened;
use crate::rule::{Fits, Owner, Site};

pub struct Pass<'a, 'run, 'v> {
    pub ask: Ask<'a, 'run, 'v>,
    pub owner: &'static Owner,
}

impl Pass<'_, '_, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_due(&self, site: usize, grouped: bool) -> bool {
        match (&self.ask, grouped) {
            (Ask::Whether(groups), false) => groups.default,
            (Ask::Whether(groups), true) => self
                .site(site)
                .options
                .groups
                .iter()
                .any(|&group| groups.contains(group)),
            (Ask::Report(walk), false) => walk.runs(self.site(site)),
            (Ask::Report(walk), true) => walk.runs_grouped(self.site(site)),
        }
    }

    #[inline]
    fn site(&self, site: usize) -> &'static Site {
        &self.owner.sites[site]
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn surely_holds<C: ConstraintValidator<T>, T: ?Sized>(
    constraint: &C,
    value: Opened<'_, T>,
) -> bool {
    let env = Env::standalone();
    match value {
        Opened::Value(seen) | Opened::Shared(seen) => {
            constraint.is_valid(seen, &mut env.silent_context())
        }
        Opened::Null => constraint.is_null_valid(&mut env.silent_context()),
        Opened::Guarded => false,
    }
}

#[inline]
pub fn simple_rule<C, T: ?Sized>(_: &C, _: Option<&T>) -> Probe<Rule<C, T>> {
    Probe::NEW
}

impl<C, T: ?Sized, L: Lens<T>> Probe<Rule<C, T>, L>
where
    C: ConstraintValidator<L::Target>,
{
    /// `field` is `None` if `validate_value` is for another one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(
        &self,
        constraint: &C,
        field: Option<&T>,
        pass: &mut Pass<'_, '_, '_>,
        site: usize,
        grouped: bool,
    ) -> bool {
        if !pass.is_due(site, grouped) {
            return true;
        }
        match (field, &mut pass.ask) {
            (Some(value), Ask::Whether(_)) => return surely_holds(constraint, L::open(value)),
            (Some(value), Ask::Report(walk)) => {
                self.check(constraint, value, walk, &pass.owner.sites[site])
            }
            (None, _) => None,
        };
        true
    }
}

impl<C, T: ?Sized> Missed<Rule<C, T>> {
    pub fn run(&self, _: &C, _: Option<&T>, _: &mut Pass<'_, '_, '_>, _: usize, _: bool) -> bool
    where
        C: Fits<T>,
    {
        false
    }
}

/// Tried before [`Backward`], whose many steps make a build slower.
pub struct Known<T: ?Sized>(PhantomData<T>);

#[inline]
pub fn simple_presence<C, T: ?Sized>(_: &C, _: Option<&T>) -> Known<T> {
    Known(PhantomData)
}

impl<T: Innermost + ?Sized> Known<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run<C: ConstraintValidator<()>>(
        &self,
        constraint: &C,
        field: Option<&T>,
        pass: &mut Pass<'_, '_, '_>,
        site: usize,
        grouped: bool,
    ) -> bool {
        Backward::<Presence<T>, T::Lens>::NEW.run(constraint, field, pass, site, grouped)
    }
}

impl<T: ?Sized> Deref for Known<T> {
    type Target = Backward<Presence<T>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &Backward::NEW
    }
}

impl<T: ?Sized, L: Lens<T>> Backward<Presence<T>, L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run<C>(
        &self,
        constraint: &C,
        field: Option<&T>,
        pass: &mut Pass<'_, '_, '_>,
        site: usize,
        grouped: bool,
    ) -> bool
    where
        C: ConstraintValidator<()>,
    {
        if !pass.is_due(site, grouped) {
            return true;
        }
        match (field, &mut pass.ask) {
            (Some(value), Ask::Whether(_)) => {
                return surely_holds(constraint, L::open(value).erased());
            }
            (Some(value), Ask::Report(walk)) => {
                self.check(constraint, value, walk, &pass.owner.sites[site])
            }
            (None, _) => None,
        };
        true
    }
}

/// The value of `validate_value`, which stands in for the field at `place`.
pub struct StandIn<'v> {
    pub value: &'v dyn Any,
    pub place: usize,
    /// Whether it has that field's type.
    pub fits: bool,
}

impl<'v> StandIn<'v> {
    pub fn at<T: Any>(&mut self, place: usize) -> Option<&'v T> {
        let value = self.value.downcast_ref().filter(|_| place == self.place);
        self.fits |= value.is_some();
        value
    }
}
