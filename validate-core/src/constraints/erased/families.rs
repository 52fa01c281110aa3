//! Constraints, grouped by what they ask of a value.

use super::forward::forward_constraint;
use super::typed::Typed;
use crate::constraints::equality::distinct::{Distinct, are_distinct};
use crate::constraints::sizes::measurable::Measurable;
use crate::engine::{ConstraintValidator, Context};
use crate::notation::{Arguments, Result};
use crate::number::{Number, Numeric};
use crate::rule::Constraint;
use crate::time::{Temporal, When};
use crate::value::{Snapshot, ToValue, Value};

/// A built-in constraint that a mapping can ask for.
pub trait FromArguments {
    fn from_arguments(arguments: &mut Arguments) -> Result<Test>;
}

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
    /// A constraint for the one type `T`.
    pub(crate) fn on<T: ?Sized + 'static>(
        constraint: impl ConstraintValidator<T> + Send + Sync + 'static,
    ) -> Self {
        Self::Typed(Typed::new(constraint))
    }

    /// A constraint that holds if a collection's elements are distinct.
    pub(crate) fn on_distinct(constraint: impl Constraint + Send + Sync + 'static) -> Self {
        Self::Distinct(OnDistinct(Box::new(constraint)))
    }

    pub(crate) fn constraint(&self) -> &dyn Constraint {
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
    pub(crate) fn subjects(&self) -> String {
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

impl From<Typed> for Test {
    fn from(typed: Typed) -> Self {
        Self::Typed(typed)
    }
}

/// The built-in constraints that apply to all types with one trait.
pub trait Family {
    fn of(test: &Test) -> Option<&Self>;
}

macro_rules! family {
    ($family:ident in $variant:ident) => {
        impl Family for $family {
            fn of(test: &Test) -> Option<&Self> {
                match test {
                    Test::$variant(family) => Some(family),
                    _ => None,
                }
            }
        }

        forward_constraint!(impl[] $family, |family| family.0);
    };
    // Its members see every value as one type.
    ($family:ident in $variant:ident, $constructor:ident, for<$a:lifetime> $seen:ty $(, T: $bound:path)?, |$value:pat_param| $view:expr) => {
        pub struct $family(Box<dyn for<$a> ConstraintValidator<$seen> + Send + Sync>);

        family!($family in $variant);

        impl Test {
            pub(crate) fn $constructor(member: impl for<$a> ConstraintValidator<$seen> + Send + Sync + 'static) -> Self {
                Self::$variant($family(Box::new(member)))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: ?Sized $(+ $bound)?> ConstraintValidator<T> for $family {
            fn is_valid(&self, $value: &T, ctx: &mut Context<'_>) -> bool {
                self.0.is_valid(&$view, ctx)
            }

            fn is_null_valid(&self, ctx: &mut Context<'_>) -> bool {
                self.0.is_null_valid(ctx)
            }

            fn snapshot(&self, $value: &T) -> Snapshot {
                self.0.snapshot(&$view)
            }
        }
    };
}

family!(Presence in Presence, on_presence, for<'a> &'a (), |_| &());
family!(OnSizes in Sizes, on_sizes, for<'a> dyn Measurable + 'a, T: Measurable, |value| ValueView(value));
family!(OnNumbers in Numbers, on_numbers, for<'a> dyn Numeric + 'a, T: Numeric, |value| ValueView(value));
family!(OnTimes in Times, on_times, for<'a> dyn Temporal + 'a, T: Temporal, |value| ValueView(value));

/// Elements of any type cannot be compared behind one `dyn`, so this only lends its words.
pub struct OnDistinct(Box<dyn Constraint + Send + Sync>);

family!(OnDistinct in Distinct);

#[diagnostic::do_not_recommend]
impl<C: Distinct + ?Sized> ConstraintValidator<C> for OnDistinct {
    fn is_valid(&self, value: &C, _ctx: &mut Context<'_>) -> bool {
        are_distinct(value)
    }

    fn snapshot(&self, value: &C) -> Snapshot {
        Snapshot::collection(value.size())
    }
}

/// Lets a value become a `dyn` even if it is not `Sized`.
struct ValueView<'a, T: ?Sized>(&'a T);

#[diagnostic::do_not_recommend]
impl<T: Measurable + ?Sized> Measurable for ValueView<'_, T> {
    fn measure(&self) -> usize {
        self.0.measure()
    }

    fn measures_within(&self, bounds: std::ops::RangeInclusive<usize>) -> bool {
        self.0.measures_within(bounds)
    }

    fn size_snapshot(&self) -> Snapshot {
        self.0.size_snapshot()
    }
}

#[diagnostic::do_not_recommend]
impl<T: ToValue + ?Sized> ToValue for ValueView<'_, T> {
    fn to_value(&self) -> Value {
        self.0.to_value()
    }

    fn to_snapshot(&self) -> Snapshot {
        self.0.to_snapshot()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Numeric + ?Sized> Numeric for ValueView<'_, T> {
    fn to_number(&self) -> Number<'_> {
        self.0.to_number()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Temporal + ?Sized> Temporal for ValueView<'_, T> {
    fn when(&self) -> When {
        self.0.when()
    }
}
