//! The constraints behind `check`, `same_as` and `custom`.

use std::fmt::Display;
use std::marker::PhantomData;

use crate::engine::{ConstraintValidator, Context};
use crate::message::texts;
use crate::rule::{Constraint, Fits, Params};
use crate::value::Value;

pub struct Check;

impl Constraint for Check {
    fn code(&self) -> &'static str {
        "check"
    }
}

/// Holds the name of the other field.
pub struct SameAs(pub &'static str);

impl Constraint for SameAs {
    fn code(&self) -> &'static str {
        "same_as"
    }

    fn message(&self) -> &'static str {
        texts::SAME_AS
    }

    fn params(&self, params: &mut Params) {
        params.add("other", Value::from_static(self.0));
    }
}

/// A `custom` rule as metadata sees it, without its function.
pub struct AnyCustom;

impl Constraint for AnyCustom {
    fn code(&self) -> &'static str {
        "custom"
    }
}

/// A function of a `T`, as a constraint. `Form` tells its signatures apart.
pub struct Custom<F, Form, T: ?Sized>(F, PhantomData<fn(Form, &T)>);

#[inline(always)]
pub fn custom<F: Function<T, Form>, Form, T: ?Sized>(function: F) -> Custom<F, Form, T> {
    Custom(function, PhantomData)
}

impl<F, Form, T: ?Sized> Constraint for Custom<F, Form, T> {
    fn code(&self) -> &'static str {
        AnyCustom.code()
    }
}

impl<F: Function<T, Form>, Form, T: ?Sized> ConstraintValidator<T> for Custom<F, Form, T> {
    #[inline]
    fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool {
        self.0.call(value, ctx)
    }
}

#[diagnostic::on_unimplemented(
    message = "this `custom` function takes `&{T}`, and does not apply to `{Self}`",
    label = "it must take a reference to the field's type, or to a type that the field wraps"
)]
pub trait Takes<T: ?Sized> {}

/// What is inferred when something is no [`Function`] at all, which is then the only error.
#[diagnostic::do_not_recommend]
impl<Field: ?Sized> Takes<Alone> for Field {}

impl<F, Form, T: ?Sized, Field: Takes<T> + ?Sized> Fits<Field> for Custom<F, Form, T> {}

#[diagnostic::on_unimplemented(
    message = "this cannot be a `custom` function",
    label = "expected `fn(&T)` or `fn(&T, &mut Context)`, returning `bool` or `Result<(), impl Display>`"
)]
pub trait Function<T: ?Sized, Form> {
    fn call(&self, value: &T, ctx: &mut Context<'_>) -> bool;
}

pub enum Alone {}
pub enum WithContext {}
pub enum WithSharedContext {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, F: for<'v> Call<(&'v T,)>> Function<T, Alone> for F {
    #[inline]
    fn call(&self, value: &T, ctx: &mut Context<'_>) -> bool {
        self.verdict((value,), ctx.takes_notes()).tell(ctx)
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, F> Function<T, WithContext> for F
where
    F: for<'v, 'c, 'r> Call<(&'v T, &'c mut Context<'r>)>,
{
    #[inline]
    fn call(&self, value: &T, ctx: &mut Context<'_>) -> bool {
        let explain = ctx.takes_notes();
        self.verdict((value, &mut *ctx), explain).tell(ctx)
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, F> Function<T, WithSharedContext> for F
where
    F: for<'v, 'c, 'r> Call<(&'v T, &'c Context<'r>)>,
{
    #[inline]
    fn call(&self, value: &T, ctx: &mut Context<'_>) -> bool {
        self.verdict((value, &*ctx), ctx.takes_notes()).tell(ctx)
    }
}

/// A call with arguments of fixed lifetimes, so that the error may borrow from them, as a
/// `Result<(), impl Display>` does.
pub trait Call<Arguments> {
    fn verdict(&self, arguments: Arguments, explain: bool) -> Verdict;
}

impl<A, F: Fn(A) -> R, R: Outcome> Call<(A,)> for F {
    #[inline]
    fn verdict(&self, (value,): (A,), explain: bool) -> Verdict {
        self(value).verdict(explain)
    }
}

impl<A, B, F: Fn(A, B) -> R, R: Outcome> Call<(A, B)> for F {
    #[inline]
    fn verdict(&self, (value, ctx): (A, B), explain: bool) -> Verdict {
        self(value, ctx).verdict(explain)
    }
}

/// An [`Outcome`] that borrows nothing.
pub enum Verdict {
    Plain(bool),
    Error(String),
}

impl Verdict {
    #[inline]
    fn tell(self, ctx: &mut Context<'_>) -> bool {
        match self {
            Self::Plain(holds) => holds,
            Self::Error(text) => {
                ctx.fail_with(text);
                false
            }
        }
    }
}

pub trait Outcome {
    /// Keeps the text of an error only if asked to `explain`.
    fn verdict(self, explain: bool) -> Verdict;
}

impl Outcome for bool {
    #[inline]
    fn verdict(self, _: bool) -> Verdict {
        Verdict::Plain(self)
    }
}

impl<E: Display> Outcome for Result<(), E> {
    #[inline]
    fn verdict(self, explain: bool) -> Verdict {
        match self {
            Err(error) if explain => Verdict::Error(text_of(&error)),
            _ => Verdict::Plain(self.is_ok()),
        }
    }
}

#[cold]
fn text_of(error: &dyn Display) -> String {
    error.to_string()
}
