//! Constraints whose types are known only at run time, grouped by what they ask of a value.
//!
//! Users never name these types, so compile errors do not list their impls.

use std::any::{Any, type_name};
use std::sync::Arc;

use crate::constraints::{
    DecimalMax, DecimalMin, Digits, Distinct, Finite, Future, FutureOrPresent, Length, Max, Min,
    MultipleOf, Negative, NegativeOrZero, NotEmpty, NotNull, Null, OneOf, Past, PastOrPresent,
    Positive, PositiveOrZero, Range, Size, UniqueElements, sizes::Measurable,
};
use crate::engine::{ConstraintValidator, Context};
use crate::number::{Number, Numeric};
use crate::rule::{Constraint, Params};
use crate::time::Temporal;
use crate::value::{Snapshot, ToValue, Value};

/// A constraint, in the form that says which values it applies to.
pub enum Test {
    Presence(Presence),
    Sizes(OnSizes),
    Numbers(OnNumbers),
    Times(OnTimes),
    Distinct(OnDistinct),
    Typed(Typed),
}

impl Test {
    pub(in crate::mapping) fn constraint(&self) -> &dyn Constraint {
        match self {
            Self::Presence(family) => family,
            Self::Sizes(family) => family,
            Self::Numbers(family) => family,
            Self::Times(family) => family,
            Self::Distinct(family) => family,
            Self::Typed(typed) => &*typed.constraint,
        }
    }

    /// What it applies to, in words.
    pub(in crate::mapping) fn subjects(&self) -> String {
        match self {
            Self::Presence(_) => "fields whose type is known".into(),
            Self::Sizes(_) => "text and collections".into(),
            Self::Numbers(_) => "numbers, and text that holds one".into(),
            Self::Times(_) => "dates and times".into(),
            Self::Distinct(_) => "collections whose elements are `Eq` and `Hash`".into(),
            Self::Typed(typed) => {
                let types: Vec<_> = typed
                    .validators
                    .iter()
                    .map(|(ty, _)| format!("`{ty}`"))
                    .collect();
                types.join(" and ")
            }
        }
    }
}

/// The built-in constraints that apply to all types with one trait.
pub trait Family {
    fn of(test: &Test) -> Option<&Self>;
}

/// Implements `Constraint` by asking another one.
macro_rules! forward_constraint {
    (impl[$($generics:tt)*] $outer:ty, |$this:ident| $inner:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Constraint for $outer {
            fn code(&self) -> &'static str {
                let $this = self;
                $inner.code()
            }

            fn message(&self) -> &'static str {
                let $this = self;
                $inner.message()
            }

            fn params(&self, params: &mut Params) {
                let $this = self;
                $inner.params(params);
            }
        }
    };
}

macro_rules! families {
    ($($family:ident in $variant:ident $(for $bound:path)? { $($member:ident $(<$argument:ty>)?),* })*) => {$(
        pub enum $family {
            $($member($member $(<$argument>)?)),*
        }

        impl Family for $family {
            fn of(test: &Test) -> Option<&Self> {
                match test {
                    Test::$variant(family) => Some(family),
                    _ => None,
                }
            }
        }

        $(impl From<$member $(<$argument>)?> for Test {
            fn from(member: $member $(<$argument>)?) -> Self {
                Self::$variant($family::$member(member))
            }
        })*

        forward_constraint!(impl[] $family, |family| match family {
            $(Self::$member(member) => member as &dyn Constraint),*
        });

        #[diagnostic::do_not_recommend]
        impl<T: ?Sized $(+ $bound)?> ConstraintValidator<T> for $family {
            fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool {
                match self {
                    $(Self::$member(member) => member.is_valid(value, ctx)),*
                }
            }

            fn is_null_valid(&self, ctx: &mut Context<'_>) -> bool {
                match self {
                    $(Self::$member(member) => ConstraintValidator::<T>::is_null_valid(member, ctx)),*
                }
            }

            fn snapshot(&self, value: &T) -> Snapshot {
                match self {
                    $(Self::$member(member) => member.snapshot(value)),*
                }
            }
        }
    )*};
}

families! {
    Presence in Presence { Null, NotNull }
    OnSizes in Sizes for Measurable { Size, Length, NotEmpty }
    OnNumbers in Numbers for Numeric {
        Min<Amount>, Max<Amount>, DecimalMin<Amount>, DecimalMax<Amount>, MultipleOf<Amount>,
        Range<Amount>, Positive, PositiveOrZero, Negative, NegativeOrZero, Digits, Finite,
        OneOfNumbers
    }
    OnTimes in Times for Temporal { Past, PastOrPresent, Future, FutureOrPresent }
    OnDistinct in Distinct for Distinct { UniqueElements }
}

/// A bound, in the type that the same literal has in an attribute.
pub enum Amount {
    Int(i64),
    Float(f64),
    Decimal(String),
}

#[diagnostic::do_not_recommend]
impl ToValue for Amount {
    fn to_value(&self) -> Value {
        self.to_number().to_value()
    }
}

#[diagnostic::do_not_recommend]
impl Numeric for Amount {
    #[inline]
    fn to_number(&self) -> Number<'_> {
        match self {
            Self::Int(int) => int.to_number(),
            Self::Float(float) => float.to_number(),
            Self::Decimal(text) => text.to_number(),
        }
    }
}

/// [`OneOf`], owning its numbers.
pub struct OneOfNumbers(pub(in crate::mapping) Vec<Amount>);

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

/// A constraint for particular types, such as `str` or one of the user's.
#[derive(Clone)]
pub struct Typed {
    constraint: Arc<dyn Constraint + Send + Sync>,
    /// A [`For<T>`] for each type, with the type's name.
    validators: Vec<(&'static str, Arc<dyn Any + Send + Sync>)>,
}

impl Typed {
    pub(in crate::mapping) fn new<T: ?Sized + 'static>(
        constraint: impl ConstraintValidator<T> + Send + Sync + 'static,
    ) -> Self {
        let constraint = Arc::new(constraint);
        Self {
            validators: vec![(type_name::<T>(), Arc::new(For::<T>(constraint.clone())))],
            constraint,
        }
    }

    /// For a constraint that borrows its arguments: `lend` owns them, and builds it for each use.
    pub(in crate::mapping) fn lent<T: ?Sized + 'static>(
        lend: impl Fn(&mut dyn FnMut(&dyn ConstraintValidator<T>)) + Send + Sync + 'static,
    ) -> Self {
        Self::new(Lender(Box::new(lend)))
    }

    /// Makes it apply to the types of `other` too.
    pub(in crate::mapping) fn or(mut self, other: Self) -> Self {
        self.validators.extend(other.validators);
        self
    }

    pub(super) fn validator<T: ?Sized + 'static>(&self) -> Option<&For<T>> {
        self.validators
            .iter()
            .find_map(|(_, validator)| validator.downcast_ref())
    }
}

impl From<Typed> for Test {
    fn from(typed: Typed) -> Self {
        Self::Typed(typed)
    }
}

pub(super) struct For<T: ?Sized>(Arc<dyn ConstraintValidator<T> + Send + Sync>);

forward_constraint!(impl[T: ?Sized] For<T>, |erased| erased.0);

#[diagnostic::do_not_recommend]
impl<T: ?Sized> ConstraintValidator<T> for For<T> {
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

    fn params(&self, params: &mut Params) {
        self.ask(|lent| lent.params(params));
    }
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
