//! `one_of`.

use std::fmt::Debug;

use crate::constraints::declare::{demands, mapped};
use crate::engine::{ConstraintValidator, Context};
use crate::number::{Number, Numeric};
use crate::rule::{Constraint, Params, explain_misuse};
use crate::value::{Snapshot, ToValue, Value};

/// `#[one_of("S", "M", "L")]`: the value equals one of the choices.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_core::constraints::{Exactly, OneOf};
///
/// assert!(OneOf::new(&["S", "M", "L"]).accepts("M"));
/// assert!(OneOf::new(&[8, 16]).accepts(&16.0));
/// assert!(!OneOf::new(&[Exactly::new(&'y'), Exactly::new(&'n')]).accepts(&'x'));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct OneOf<'a, C>(&'a [C]);

impl<'a, C> OneOf<'a, C> {
    /// The choices are texts, numbers or [`Exactly`] values of any other type.
    pub const fn new(values: &'a [C]) -> Self {
        Self(values)
    }
}

impl<C: ToValue> Constraint for OneOf<'_, C> {
    fn code(&self) -> &'static str {
        "one_of"
    }

    fn message(&self) -> &'static str {
        "must be one of {values}"
    }

    fn params(&self, params: &mut Params) {
        params.add("values", self.0.iter().collect::<Value>());
    }

    demands!(|rule| [Demand::OneOf(rule.0.iter().map(C::to_value).collect())]);
}

impl<T: ?Sized, C: Choice<T>> ConstraintValidator<T> for OneOf<'_, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, value: &T, _ctx: &mut Context<'_>) -> bool {
        self.0.iter().any(|choice| choice.equals(value))
    }

    fn snapshot(&self, value: &T) -> Snapshot {
        self.0
            .first()
            .map(|choice| choice.snapshot_of(value))
            .unwrap_or_default()
    }
}

explain_misuse!(
    impl['a, C] for OneOf<'a, C>,
    "`one_of` with these values does not apply to `{Field}`",
    "texts apply to text, numbers to numbers, and other values to their own type if it is `PartialEq`"
);

mapped!(OneOf<'_, Amount>, |args| {
    let values = args.items("values");
    let is_number = |value: &&Datum| matches!(&value.content, DatumValue::Bare(text) if Number::parse(text).is_some());
    match values.iter().filter(is_number).count() {
        _ if values.is_empty() => return Err(args.error("give at least one of its `values`")),
        0 => {
            let texts: Vec<String> = values.iter().map(Datum::parse).collect::<Result<_>>()?;
            Typed::lent::<str>(move |to| to(&OneOf::new(&texts))).into()
        }
        numbers if numbers == values.len() => {
            let numbers = values.iter().map(Datum::amount).collect::<Result<_>>()?;
            Test::on_numbers(owned::OneOfNumbers(numbers))
        }
        _ => return Err(args.error("its values are all text or all numbers")),
    }
});

#[cfg(feature = "mapping")]
mod owned {
    use super::*;
    use crate::constraints::erased::forward_constraint;
    use crate::notation::Amount;

    /// [`OneOf`], owning its numbers.
    pub(super) struct OneOfNumbers(pub(super) Vec<Amount>);

    forward_constraint!(impl[] OneOfNumbers, |numbers| OneOf::new(&numbers.0));

    #[diagnostic::do_not_recommend]
    impl<T: Numeric + ?Sized> ConstraintValidator<T> for OneOfNumbers {
        fn is_valid(&self, value: &T, _ctx: &mut Context<'_>) -> bool {
            let number = value.to_number();
            self.0.iter().any(|choice| number == choice.to_number())
        }

        fn snapshot(&self, value: &T) -> Snapshot {
            value.to_snapshot()
        }
    }
}

/// A choice of [`OneOf`] that a `T` can equal.
pub trait Choice<T: ?Sized>: ToValue {
    fn equals(&self, value: &T) -> bool;

    fn snapshot_of(&self, value: &T) -> Snapshot;
}

macro_rules! choices {
    ($([$($generics:tt)*] $subject:ty => |$this:ident, $value:ident| $equals:expr, for $choice:ty;)*) => {$(
        impl<$($generics)*> Choice<$subject> for $choice {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn equals(&self, $value: &$subject) -> bool {
                let $this = self;
                $equals
            }

            fn snapshot_of(&self, value: &$subject) -> Snapshot {
                value.to_snapshot()
            }
        }
    )*};
    (texts: $($text:ty),*) => {
        choices!($([] str => |choice, value| *choice == value, for $text;)*);
    };
    (numbers: $($number:ty),*) => {
        choices!($([T: Numeric + ?Sized] T => |choice, value| value.to_number() == choice.to_number(), for $number;)*);
    };
}
choices!(texts: &str, String);
choices!(numbers: Number<'_>, i32, i64, f64);

/// A choice of [`OneOf`] that compares with `==`, such as a variant of an enum.
///
/// ```
/// use validate_core::constraints::{Exactly, OneOf};
/// use validate_core::prelude::*;
///
/// let choices = [Exactly::new(&'y'), Exactly::new(&'n')];
/// assert!(OneOf::new(&choices).accepts(&'y'));
/// assert!(!OneOf::new(&choices).accepts(&'x'));
/// ```
pub struct Exactly<'a, T: ?Sized> {
    value: &'a T,
    label: ChoiceLabel<T>,
}

/// How a message shows a value.
pub(crate) enum ChoiceLabel<T: ?Sized> {
    Shown(fn(&T) -> Value),
    /// The expression in the attribute, for a type that cannot be printed.
    Written(&'static str),
}

impl<'a, T: ?Sized> Exactly<'a, T> {
    /// Messages show it as `Debug` does.
    pub const fn new(value: &'a T) -> Self
    where
        T: Debug,
    {
        Self::labelled(
            value,
            ChoiceLabel::Shown(|value| format!("{value:?}").into()),
        )
    }

    pub(crate) const fn labelled(value: &'a T, label: ChoiceLabel<T>) -> Self {
        Self { value, label }
    }

    pub(crate) fn value(&self) -> &'a T {
        self.value
    }

    /// Keeps another value of its type, shown in the same way.
    pub(crate) fn snapshot_alike(&self, other: &T) -> Snapshot {
        match self.label {
            ChoiceLabel::Shown(show) => Snapshot::of(show(other)),
            ChoiceLabel::Written(_) => Snapshot::default(),
        }
    }
}

impl<T: ?Sized> Debug for Exactly<'_, T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Exactly({})", self.to_value())
    }
}

impl<T: ?Sized> ToValue for Exactly<'_, T> {
    fn to_value(&self) -> Value {
        match self.label {
            ChoiceLabel::Shown(show) => show(self.value),
            ChoiceLabel::Written(expression) => Value::from_static(expression),
        }
    }
}

impl<T: PartialEq + ?Sized> Choice<T> for Exactly<'_, T> {
    #[inline]
    fn equals(&self, value: &T) -> bool {
        self.value == value
    }

    fn snapshot_of(&self, value: &T) -> Snapshot {
        self.snapshot_alike(value)
    }
}
