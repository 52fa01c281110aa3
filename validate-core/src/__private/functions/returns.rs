//! Sees a function's return type through the trait system, so that its spelling does not matter.

use std::marker::PhantomData;
use std::ops::{ControlFlow, Deref};

use crate::engine::AsyncError;
use crate::report::Violations;

/// A return type that can hold violations.
#[diagnostic::on_unimplemented(
    message = "a `#[validated]` function cannot return its violations in `{Self}`",
    label = "not a `Result`",
    note = "return a `Result<_, E>` where `E: From<Violations>`, or write `#[validated(panic)]`"
)]
pub trait Fallible {
    type Error;

    fn from_error(error: Self::Error) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T, E> Fallible for Result<T, E> {
    type Error = E;

    #[inline]
    fn from_error(error: E) -> Self {
        Err(error)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the violations of a `#[validated]` function",
    label = "`{Self}` does not implement `From<Violations>`",
    note = "implement `From<Violations>` for it, or write `#[validated(panic)]`"
)]
pub trait FromViolations: From<Violations> {}

#[diagnostic::do_not_recommend]
impl<E: From<Violations>> FromViolations for E {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the failure of an async rule",
    label = "`{Self}` does not implement `From<AsyncError>`",
    note = "implement `From<AsyncError>` for it: a database that is down is no violation"
)]
pub trait FromFailure {}

#[diagnostic::do_not_recommend]
impl<E: From<AsyncError>> FromFailure for E {}

/// What a function returns when its contract is broken.
#[inline]
pub fn refuse<R: Fallible<Error: FromViolations>>(violations: Violations) -> R {
    R::from_error(violations.into())
}

/// What a `#[validated(panic)]` function does instead.
#[cold]
#[track_caller]
pub fn breach(error: impl Into<AsyncError>) -> ! {
    match error.into() {
        AsyncError::Invalid(violations) => panic!("{violations}"),
        AsyncError::Failed(source) => panic!("an async constraint could not be checked: {source}"),
    }
}

/// Stands for the return type `R`. Where `R` lacks what a method needs, the call lands on the
/// method of the same name of `AnyOutput`.
pub struct Returns<R>(AnyOutput<R>);

pub struct AnyOutput<R>(PhantomData<fn() -> R>);

impl<R> Returns<R> {
    pub const NEW: Self = Self(AnyOutput(PhantomData));

    /// Never called. Returning it tells the compiler what `R` is, even if that is an `impl Trait`.
    pub fn any(&self) -> R {
        unreachable!()
    }

    /// Runs a body, so that each way out of it ends here. As an `FnOnce`, it can return what it
    /// has borrowed mutably.
    #[inline(always)]
    pub fn of(&self, body: impl FnOnce() -> R) -> R {
        body()
    }

    /// Runs a body that returns a future.
    #[inline(always)]
    pub fn of_future<F: Future<Output = R>>(&self, body: impl FnOnce() -> F) -> F {
        body()
    }

    /// Compiles only if a failure has a way out.
    #[inline(always)]
    pub fn demand_failures(&self)
    where
        R: Fallible<Error: FromFailure>,
    {
    }
}

impl<R> Deref for Returns<R> {
    type Target = AnyOutput<R>;

    #[inline(always)]
    fn deref(&self) -> &AnyOutput<R> {
        &self.0
    }
}

impl<T, E> Returns<Result<T, E>> {
    /// The value to check, or what to return unchecked.
    #[inline(always)]
    pub fn split(&self, result: Result<T, E>) -> ControlFlow<Result<T, E>, T> {
        match result {
            Ok(value) => ControlFlow::Continue(value),
            error => ControlFlow::Break(error),
        }
    }

    #[inline(always)]
    pub fn join(&self, value: T) -> Result<T, E> {
        Ok(value)
    }
}

impl<T, E: From<AsyncError>> Returns<Result<T, E>> {
    /// Whether a failure has a way out, so that async rules may be awaited.
    #[inline(always)]
    pub fn holds_failures(&self) -> bool {
        true
    }

    pub fn fail(&self, failure: AsyncError) -> Result<T, E> {
        Err(failure.into())
    }
}

impl<R> AnyOutput<R> {
    #[inline(always)]
    pub fn split(&self, value: R) -> ControlFlow<R, R> {
        ControlFlow::Continue(value)
    }

    #[inline(always)]
    pub fn join(&self, value: R) -> R {
        value
    }

    #[inline(always)]
    pub fn holds_failures(&self) -> bool {
        false
    }

    pub fn fail(&self, _: AsyncError) -> R {
        unreachable!("no async rule was awaited")
    }
}
