//! Chooses how a value of `one_of` or a bound of `range` compares and is shown, by its traits.
//!
//! Each rung of a ladder derefs to the next, so a method resolves to the first whose bound the type
//! meets.

use std::fmt::{Debug, Display};
use std::ops::Deref;

use super::equality::one_of::{ChoiceLabel, Exactly};
use super::numbers::ordered::Ordered;
use crate::number::{Number, Numeric};
use crate::order::{PlainBound, Ranged};
use crate::value::ToValue;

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

/// A value with its source text: the last rung of both ladders.
pub struct AsWritten<'a, T: ?Sized>(&'a T, &'static str);

impl<'a, T: ?Sized> AsWritten<'a, T> {
    #[inline]
    pub fn choice(&self) -> Exactly<'a, T> {
        Exactly::labelled(self.0, ChoiceLabel::Written(self.1))
    }

    /// The type has no order, so `range` says that it does not apply, unless generic code vouches for it.
    #[inline]
    pub fn limit(&self) -> &'a T {
        self.0
    }

    fn value(&self) -> &'a T {
        self.0
    }
}

macro_rules! rungs {
    ($method:ident: $($rung:ident($next:ident): [$($bound:tt)*] => |$this:ident| -> $result:ty $body:block)*) => {$(
        pub struct $rung<'a, T: ?Sized>($next<'a, T>);

        impl<'a, T: $($bound)* + ?Sized> $rung<'a, T> {
            #[inline]
            pub fn $method(&self) -> $result {
                let $this = self;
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
    choice:
    AsText(AsNumber): [TextChoice] => |rung| -> &'a str { rung.value().text() }
    AsNumber(AsValue): [Numeric] => |rung| -> Number<'a> { rung.value().to_number() }
    AsValue(AsDisplay): [ToValue] => |rung| -> Exactly<'a, T> { converted(rung.value()) }
    AsDisplay(AsDebug): [Display] => |rung| -> Exactly<'a, T> { displayed(rung.value()) }
    AsDebug(AsWritten): [Debug] => |rung| -> Exactly<'a, T> { Exactly::new(rung.value()) }
}

rungs! {
    limit:
    RangedLimit(PlainLimit): [Ranged<&'a T>] => |rung| -> &'a T { rung.value() }
    PlainLimit(ValueLimit): [PlainBound] => |rung| -> &'a T { rung.value() }
    ValueLimit(DisplayLimit): [PartialOrd + ToValue] => |rung| -> Ordered<'a, T> { Ordered(converted(rung.value())) }
    DisplayLimit(DebugLimit): [PartialOrd + Display] => |rung| -> Ordered<'a, T> { Ordered(displayed(rung.value())) }
    DebugLimit(WrittenLimit): [PartialOrd + Debug] => |rung| -> Ordered<'a, T> { Ordered(Exactly::new(rung.value())) }
    WrittenLimit(AsWritten): [PartialOrd] => |rung| -> Ordered<'a, T> { Ordered(rung.choice()) }
}

fn converted<T: ToValue + ?Sized>(value: &T) -> Exactly<'_, T> {
    Exactly::labelled(value, ChoiceLabel::Shown(T::to_value))
}

fn displayed<T: Display + ?Sized>(value: &T) -> Exactly<'_, T> {
    Exactly::labelled(value, ChoiceLabel::Shown(|value| value.to_string().into()))
}

/// The top of the ladder for `choice`.
#[inline]
pub fn one_of<'a, T: ?Sized>(value: &'a T, written: &'static str) -> AsText<'a, T> {
    AsText(AsNumber(AsValue(AsDisplay(AsDebug(AsWritten(
        value, written,
    ))))))
}

/// Leads to the ladder for `limit`, by way of `referent`.
#[inline]
pub fn limit<'a, T: ?Sized>(value: &'a T, written: &'static str) -> MaybeReference<'a, T> {
    MaybeReference(AsWritten(value, written))
}

/// In a variant, a bound that names another field is a reference to it.
pub struct MaybeReference<'a, T: ?Sized>(AsWritten<'a, T>);

impl<'a, T: ?Sized> MaybeReference<'a, &T> {
    #[inline]
    pub fn referent(&self) -> RangedLimit<'a, T> {
        AsWritten::<T>(self.0.0, self.0.1).referent()
    }
}

impl<'a, T: ?Sized> Deref for MaybeReference<'a, T> {
    type Target = AsWritten<'a, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'a, T: ?Sized> AsWritten<'a, T> {
    #[inline]
    pub fn referent(&self) -> RangedLimit<'a, T> {
        let last = WrittenLimit(AsWritten(self.0, self.1));
        RangedLimit(PlainLimit(ValueLimit(DisplayLimit(DebugLimit(last)))))
    }
}
