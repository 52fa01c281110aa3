//! A user's function as a constraint, for `custom`.

use std::fmt::Display;
use std::marker::PhantomData;
use std::ops::Deref;

use crate::engine::{ConstraintValidator, Context};
use crate::report::Violations;
use crate::rule::{Constraint, ExplainsMisuse};

/// A `custom` rule as metadata sees it, without its function.
pub struct AnyCustom;

impl Constraint for AnyCustom {
    #[inline]
    fn code(&self) -> &'static str {
        "custom"
    }
}

/// Any function of a `T`. All those on one type share the code that checks and reports.
pub struct Custom<'a, T: ?Sized>(&'a dyn ErasedFunction<T>);

impl<T: ?Sized> Constraint for Custom<'_, T> {
    fn code(&self) -> &'static str {
        AnyCustom.code()
    }
}

impl<T: ?Sized> ConstraintValidator<T> for Custom<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool {
        self.0.holds(value, ctx)
    }
}

#[diagnostic::on_unimplemented(
    message = "this `custom` function takes `&{T}`, and does not apply to `{Field}`",
    label = "it must take a reference to the field's type, or to a type that the field wraps",
    note = "for a newtype or a type from another crate, write `#[validate(via = f)]`, or implement `Wrapper`"
)]
pub trait Takes<T: ?Sized, Field: ?Sized> {}

/// What is inferred when something is no function at all, which is then the only error.
#[diagnostic::do_not_recommend]
impl<Field: ?Sized> Takes<Alone, Field> for Custom<'_, Alone> {}

impl<T: ?Sized> ExplainsMisuse for Custom<'_, T> {
    type Fitting<Field: ?Sized> = dyn Takes<T, Field>;
}

trait ErasedFunction<T: ?Sized> {
    fn holds(&self, value: &T, ctx: &mut Context<'_>) -> bool;
}

/// Declares the ways to call a function, each of which derefs to the next. A `Violation` has
/// `Display` too, and a reference is `Copy`, so one trait could not tell them apart.
macro_rules! ladder {
    ($($rung:ident($next:ident): $passing:ident, $error:ident;)*) => {$(
        pub struct $rung<F, T: ?Sized, Form>($next<F, T, Form>);

        impl<F, T: ?Sized, Form> Deref for $rung<F, T, Form> {
            type Target = $next<F, T, Form>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl<F: Function<T, Form, $passing, $error>, T: ?Sized, Form> $rung<F, T, Form> {
            #[inline]
            pub fn constraint(&self) -> Custom<'_, T> {
                Custom(self)
            }
        }

        impl<F: Function<T, Form, $passing, $error>, T: ?Sized, Form> ErasedFunction<T> for $rung<F, T, Form> {
            #[inline]
            fn holds(&self, value: &T, ctx: &mut Context<'_>) -> bool {
                self.function.call(value, ctx)
            }
        }
    )*};
}

ladder! {
    Reporting(Explaining): ByReference, AsViolations;
    Explaining(ReportingCopy): ByReference, AsMessage;
    ReportingCopy(ExplainingCopy): ByValue, AsViolations;
    ExplainingCopy(Unusable): ByValue, AsMessage;
}

/// The foot of the ladder, which holds the function.
pub struct Unusable<F, T: ?Sized, Form> {
    function: F,
    signature: PhantomData<fn(Form, &T)>,
}

impl<F, T: ?Sized, Form> Unusable<F, T, Form> {
    // The compiler quotes every line of this signature.
    #[rustfmt::skip]
    pub fn constraint(&self) -> Custom<'_, T> where F: Function<T, Form, ByReference, AsMessage> {
        unreachable!("a rung above takes such a function")
    }
}

#[inline]
pub fn custom<F, T: ?Sized, Form>(function: F) -> Reporting<F, T, Form> {
    Reporting(Explaining(ReportingCopy(ExplainingCopy(Unusable {
        function,
        signature: PhantomData,
    }))))
}

/// A function of a `T`. `Form` says what else it takes, and `Error` what becomes of its error.
#[diagnostic::on_unimplemented(
    message = "this cannot be a `custom` function",
    label = "expected `fn(&T)` or `fn(&T, &mut Context)`, returning `bool`, or `Result<(), E>` with violations or any `Display` as `E`",
    note = "garde's `&C` is `ctx: &Context` here, or is left out; the function reads `ctx.state::<C>()`"
)]
pub trait Function<T: ?Sized, Form, Passing, Error> {
    fn call(&self, value: &T, ctx: &mut Context<'_>) -> bool;
}

pub enum Alone {}
pub enum WithContext {}
pub enum WithSharedContext {}
pub enum ByReference {}
pub enum ByValue {}
pub enum AsViolations {}
pub enum AsMessage {}

macro_rules! functions {
    ($($form:ident, $passing:ident: [$($bound:tt)*] for<$($lifetime:lifetime),*> ($($parameter:ty),*) => |$value:ident, $ctx:ident| $arguments:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: $($bound)*, F, Error> Function<T, $form, $passing, Error> for F
        where
            F: for<$($lifetime),*> Invoke<($($parameter,)*), Error>,
        {
            #[inline]
            fn call(&self, $value: &T, $ctx: &mut Context<'_>) -> bool {
                let explain = $ctx.takes_notes();
                self.invoke($arguments, explain).tell($ctx)
            }
        }
    )*};
}

functions! {
    Alone, ByReference: [?Sized] for<'v> (&'v T) => |value, ctx| (value,);
    WithContext, ByReference: [?Sized] for<'v, 'c, 'r> (&'v T, &'c mut Context<'r>) => |value, ctx| (value, &mut *ctx);
    WithSharedContext, ByReference: [?Sized] for<'v, 'c, 'r> (&'v T, &'c Context<'r>) => |value, ctx| (value, &*ctx);
    Alone, ByValue: [Copy] for<> (T) => |value, ctx| (*value,);
    WithContext, ByValue: [Copy] for<'c, 'r> (T, &'c mut Context<'r>) => |value, ctx| (*value, &mut *ctx);
    WithSharedContext, ByValue: [Copy] for<'c, 'r> (T, &'c Context<'r>) => |value, ctx| (*value, &*ctx);
}

/// A call with arguments of fixed lifetimes, so that the error may borrow from them, as a
/// `Result<(), impl Display>` does.
pub trait Invoke<Arguments, Error> {
    fn invoke(&self, arguments: Arguments, explain: bool) -> OwnedOutcome;
}

impl<A, F: Fn(A) -> R, R: Outcome<Error>, Error> Invoke<(A,), Error> for F {
    #[inline]
    fn invoke(&self, (value,): (A,), explain: bool) -> OwnedOutcome {
        self(value).into_owned(explain)
    }
}

impl<A, B, F: Fn(A, B) -> R, R: Outcome<Error>, Error> Invoke<(A, B), Error> for F {
    #[inline]
    fn invoke(&self, (value, ctx): (A, B), explain: bool) -> OwnedOutcome {
        self(value, ctx).into_owned(explain)
    }
}

/// An [`Outcome`] that borrows nothing.
pub enum OwnedOutcome {
    Plain(bool),
    Text(String),
    Violations(Violations),
}

impl OwnedOutcome {
    #[inline]
    fn tell(self, ctx: &mut Context<'_>) -> bool {
        match self {
            Self::Plain(holds) => return holds,
            Self::Text(text) => ctx.fail_with(text),
            Self::Violations(violations) => ctx.fail_with_all(violations),
        }
        false
    }
}

/// What a function may return.
pub trait Outcome<Error> {
    /// Keeps the text of an error only if asked to `explain`.
    fn into_owned(self, explain: bool) -> OwnedOutcome;
}

impl<Error> Outcome<Error> for bool {
    #[inline]
    fn into_owned(self, _: bool) -> OwnedOutcome {
        OwnedOutcome::Plain(self)
    }
}

impl<E: Into<Violations>> Outcome<AsViolations> for Result<(), E> {
    #[inline]
    fn into_owned(self, _: bool) -> OwnedOutcome {
        match self {
            Ok(()) => OwnedOutcome::Plain(true),
            Err(error) => OwnedOutcome::Violations(error.into()),
        }
    }
}

impl<E: Display> Outcome<AsMessage> for Result<(), E> {
    #[inline]
    fn into_owned(self, explain: bool) -> OwnedOutcome {
        match self {
            Err(error) if explain => OwnedOutcome::Text(text_of(&error)),
            _ => OwnedOutcome::Plain(self.is_ok()),
        }
    }
}

#[cold]
#[inline]
fn text_of(error: &dyn Display) -> String {
    error.to_string()
}
