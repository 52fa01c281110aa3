//! Turns the expressions in attributes into what constructors take, without moving out of them.

use std::fmt::{Debug, Display};
use std::num::NonZero;
use std::ops::Deref;
use std::time::Duration;

use super::equality::one_of::{ChoiceLabel, Exactly};
use crate::number::{Number, Numeric};
use crate::value::ToValue;

/// An integer of any type, as a bound of `size` or `digits`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an integer", label = "expected a count")]
pub trait AnyInteger {
    fn signed(&self) -> i128;

    #[inline]
    fn unsigned(&self) -> u64 {
        self.signed().clamp(0, u64::MAX.into()) as u64
    }
}

#[diagnostic::do_not_recommend]
impl<T: AnyInteger> AnyInteger for &T {
    #[inline]
    fn signed(&self) -> i128 {
        T::signed(self)
    }
}

macro_rules! counts {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl AnyInteger for $integer {
            #[inline]
            fn signed(&self) -> i128 {
                i128::try_from(*self).unwrap_or(i128::MAX)
            }
        }

        #[diagnostic::do_not_recommend]
        impl AnyInteger for NonZero<$integer> {
            #[inline]
            fn signed(&self) -> i128 {
                self.get().signed()
            }
        }
    )*};
}
counts!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Coercion takes off any references.
#[inline]
pub const fn duration(value: &Duration) -> Duration {
    *value
}

/// Coercion takes off any references.
#[inline]
pub const fn flag(value: &bool) -> bool {
    *value
}

/// Lets the macro warn.
#[deprecated(
    note = "a bound without a name is the minimum: write `min = …`, or `max = …` if that is meant"
)]
#[inline]
pub const fn bound_without_name<T>(bound: T) -> T {
    bound
}

/// A literal that the macro has checked.
#[inline]
pub const fn decimal(text: &'static str) -> Number<'static> {
    Number::parse(text).expect("the macro accepts only well-formed numbers")
}

/// Text behind any number of references. `AsRef<str>` would catch enums too.
pub trait TextChoice {
    fn text(&self) -> &str;
}

impl TextChoice for str {
    #[inline]
    fn text(&self) -> &str {
        self
    }
}

impl TextChoice for String {
    #[inline]
    fn text(&self) -> &str {
        self
    }
}

impl<T: TextChoice + ?Sized> TextChoice for &T {
    fn text(&self) -> &str {
        T::text(self)
    }
}

/// A value of `one_of` with its source text. It is the last rung of a ladder: each rung derefs to
/// the next, so `choice` resolves to the first whose bound the type meets.
pub struct AsWritten<'a, T: ?Sized>(&'a T, &'static str);

impl<'a, T: ?Sized> AsWritten<'a, T> {
    #[inline]
    pub fn choice(&self) -> Exactly<'a, T> {
        Exactly::labelled(self.0, ChoiceLabel::Written(self.1))
    }

    fn value(&self) -> &'a T {
        self.0
    }
}

macro_rules! rungs {
    ($($rung:ident($next:ident): $bound:path => |$value:ident| -> $choice:ty $body:block)*) => {$(
        pub struct $rung<'a, T: ?Sized>($next<'a, T>);

        impl<'a, T: $bound + ?Sized> $rung<'a, T> {
            #[inline]
            pub fn choice(&self) -> $choice {
                let $value = self.value();
                $body
            }
        }

        impl<'a, T: ?Sized> Deref for $rung<'a, T> {
            type Target = $next<'a, T>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )*};
}

rungs! {
    AsText(AsNumber): TextChoice => |value| -> &'a str { value.text() }
    AsNumber(AsValue): Numeric => |value| -> Number<'a> { value.to_number() }
    AsValue(AsDisplay): ToValue => |value| -> Exactly<'a, T> { Exactly::labelled(value, ChoiceLabel::Shown(T::to_value)) }
    AsDisplay(AsDebug): Display => |value| -> Exactly<'a, T> {
        Exactly::labelled(value, ChoiceLabel::Shown(|value| value.to_string().into()))
    }
    AsDebug(AsWritten): Debug => |value| -> Exactly<'a, T> { Exactly::new(value) }
}

/// The top of the ladder.
#[inline]
pub fn one_of<'a, T: ?Sized>(value: &'a T, written: &'static str) -> AsText<'a, T> {
    AsText(AsNumber(AsValue(AsDisplay(AsDebug(AsWritten(
        value, written,
    ))))))
}
