//! Constraints for particular types.

use std::any::{Any, type_name};
use std::sync::Arc;

use super::forward::forward_constraint;
use crate::constraints::declare::demands;
use crate::engine::{ConstraintValidator, Context};
use crate::rule::{Constraint, Params};
use crate::value::Snapshot;

/// A constraint for particular types, such as `str` or one of the user's.
#[derive(Clone)]
pub struct Typed {
    pub(super) constraint: Arc<dyn Constraint + Send + Sync>,
    /// A [`ValidatorOf<T>`] for each type, with the type's name.
    pub(super) validators: Vec<(&'static str, Arc<dyn Any + Send + Sync>)>,
}

impl Typed {
    pub(crate) fn new<T: ?Sized + 'static>(
        constraint: impl ConstraintValidator<T> + Send + Sync + 'static,
    ) -> Self {
        let constraint = Arc::new(constraint);
        Self {
            validators: vec![(
                type_name::<T>(),
                Arc::new(ValidatorOf::<T>(constraint.clone())),
            )],
            constraint,
        }
    }

    /// For a constraint that borrows its arguments: `lend` owns them, and builds it for each use.
    pub(crate) fn lent<T: ?Sized + 'static>(
        lend: impl Fn(&mut dyn FnMut(&dyn ConstraintValidator<T>)) + Send + Sync + 'static,
    ) -> Self {
        Self::new(Lender(Box::new(lend)))
    }

    /// Makes it apply to the types of `other` too.
    pub(crate) fn or(mut self, other: Self) -> Self {
        self.validators.extend(other.validators);
        self
    }

    pub(crate) fn validator<T: ?Sized + 'static>(&self) -> Option<&ValidatorOf<T>> {
        self.validators
            .iter()
            .find_map(|(_, validator)| validator.downcast_ref())
    }
}

pub(crate) struct ValidatorOf<T: ?Sized>(Arc<dyn ConstraintValidator<T> + Send + Sync>);

forward_constraint!(impl[T: ?Sized] ValidatorOf<T>, |erased| erased.0);

#[diagnostic::do_not_recommend]
impl<T: ?Sized> ConstraintValidator<T> for ValidatorOf<T> {
    fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool {
        self.0.is_valid(value, ctx)
    }

    fn is_null_valid(&self, ctx: &mut Context<'_>) -> bool {
        self.0.is_null_valid(ctx)
    }

    fn snapshot(&self, value: &T) -> Snapshot {
        self.0.snapshot(value)
    }
}

type Lend<T> = dyn Fn(&mut dyn FnMut(&dyn ConstraintValidator<T>)) + Send + Sync;

struct Lender<T: ?Sized>(Box<Lend<T>>);

impl<T: ?Sized> Lender<T> {
    fn ask<R: Default>(&self, mut question: impl FnMut(&dyn ConstraintValidator<T>) -> R) -> R {
        let mut answer = R::default();
        self.0(&mut |constraint| answer = question(constraint));
        answer
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Constraint for Lender<T> {
    fn code(&self) -> &'static str {
        self.ask(|lent| lent.code())
    }

    fn message(&self) -> &'static str {
        self.ask(|lent| lent.message())
    }

    fn translations(&self) -> &'static [(&'static str, &'static str)] {
        self.ask(|lent| lent.translations())
    }

    fn params(&self, params: &mut Params) {
        self.ask(|lent| lent.params(params));
    }

    demands!(|lender| lender.ask(|lent| lent.__demands()));
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> ConstraintValidator<T> for Lender<T> {
    fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool {
        self.ask(|lent| lent.is_valid(value, ctx))
    }

    fn is_null_valid(&self, ctx: &mut Context<'_>) -> bool {
        self.ask(|lent| lent.is_null_valid(ctx))
    }

    fn snapshot(&self, value: &T) -> Snapshot {
        self.ask(|lent| lent.snapshot(value))
    }
}
