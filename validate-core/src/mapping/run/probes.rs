//! Finds the layer that a mapped rule sees, with the probes that attributes use. Each answers
//! whether the rule is of its kind and fits.

use std::fmt::Display;
use std::marker::PhantomData;
use std::path::Path;
use std::time::Duration;

use super::absent::Absent;
use super::ask::{Ask, Shape};
use super::families::{Family, Presence, Test, Typed};
use super::rule::{Action, Descent, Mapped};
use crate::api::Validate;
use crate::engine::{ConstraintValidator, Traverse, Walk};
use crate::layer::{Collection, Container, Map};
use crate::support::descents::{Cascade, Each, EachKey};
use crate::support::lens::{Here, Inside, Lens, Route};
use crate::support::probe::{Backward, Missed, Probe};
use crate::support::rules::{self, Rule};

/// The question `Q`, for which it is no compile error that no layer can answer.
pub struct Maybe<Q: ?Sized>(PhantomData<Q>);

/// Which layers does `T` have?
pub struct Layers<T: ?Sized>(PhantomData<T>);

/// Which layer of `T` is a [`StandardType`]?
pub struct Standard<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> Ask<'_, '_, '_, T> {
    pub fn family<F: Family>(&self) -> Probe<Maybe<Rule<F, T>>> {
        Probe::NEW
    }

    pub fn layers(&self) -> Backward<Layers<T>> {
        Backward::NEW
    }

    pub fn standard(&self) -> Probe<Maybe<Standard<T>>> {
        Probe::NEW
    }

    pub fn cascade(&self) -> Probe<Maybe<Cascade<T>>> {
        Probe::NEW
    }

    pub fn elements(&self) -> Probe<Descending<Each<T>>> {
        Probe::NEW
    }

    pub fn keys(&self) -> Probe<Descending<EachKey<T>>> {
        Probe::NEW
    }

    /// Runs `constraint`, if there is one, on the layer that `L` leads to.
    fn apply<C: ConstraintValidator<L::Target>, L: Lens<T>>(
        &mut self,
        constraint: Option<&C>,
    ) -> bool {
        let Some(constraint) = constraint else {
            return false;
        };
        self.check(|value, walk, site| {
            Probe::<Rule<C, T>, L>::NEW.check(constraint, value, walk, site)
        });
        true
    }

    fn apply_typed<L: Lens<T, Target: 'static>>(&mut self) -> bool {
        match self.test() {
            Some(Test::Typed(typed)) => self.apply::<_, L>(Typed::validator::<L::Target>(typed)),
            _ => false,
        }
    }
}

impl<Q: ?Sized> Missed<Maybe<Q>> {
    pub fn answer<T: ?Sized>(&self, _: &mut Ask<'_, '_, '_, T>) -> bool {
        false
    }
}

impl<F, T: ?Sized, L: Lens<T>> Probe<Maybe<Rule<F, T>>, L>
where
    F: Family + ConstraintValidator<L::Target>,
{
    pub fn answer(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool {
        ask.apply::<F, L>(ask.test().and_then(F::of))
    }
}

impl<T: ?Sized, L: Lens<T>> Backward<Layers<T>, L> {
    pub fn presence(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool {
        let Some(constraint) = ask.test().and_then(Presence::of) else {
            return false;
        };
        ask.check(|value, walk, site| {
            Backward::<rules::Presence<T>, L>::NEW.check(constraint, value, walk, site)
        });
        true
    }

    pub fn typed(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool
    where
        L: EveryLayer<T>,
    {
        L::apply_typed(ask)
    }
}

/// Tries a [`Typed`] constraint on each layer up to this one, the outermost first.
pub trait EveryLayer<T: ?Sized> {
    fn apply_typed(ask: &mut Ask<'_, '_, '_, T>) -> bool;
}

impl<T: ?Sized + 'static> EveryLayer<T> for Here {
    fn apply_typed(ask: &mut Ask<'_, '_, '_, T>) -> bool {
        ask.apply_typed::<Self>()
    }
}

impl<T: ?Sized, L: EveryLayer<T>> EveryLayer<T> for Inside<L>
where
    Self: Lens<T, Target: 'static>,
{
    fn apply_typed(ask: &mut Ask<'_, '_, '_, T>) -> bool {
        L::apply_typed(ask) || ask.apply_typed::<Self>()
    }
}

/// The types that a [`Typed`] constraint can see in a field that may borrow, and so has no `TypeId`.
pub trait StandardType: 'static {}

macro_rules! standard_types {
    ($($ty:ty)*) => {$(impl StandardType for $ty {})*};
}
standard_types!(str bool char Duration Path f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
#[cfg(feature = "url")]
standard_types!(url::Url);
#[cfg(feature = "uuid")]
standard_types!(uuid::Uuid);

impl<T: ?Sized, L: Lens<T, Target: StandardType>> Probe<Maybe<Standard<T>>, L> {
    pub fn answer(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool {
        ask.apply_typed::<L>()
    }
}

impl<T: ?Sized, L: Route<T, Target: Validate>> Probe<Maybe<Cascade<T>>, L> {
    pub fn answer(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool {
        let Action::Valid(conversions) = &ask.rule.action else {
            return false;
        };
        if let Some((value, walk)) = &mut ask.run {
            let (cascade, value, site) = (Probe::<Cascade<T>, L>::NEW, *value, ask.rule.site);
            if conversions.is_empty() {
                cascade.descend(value, walk, site);
            } else {
                walk.converting_by(conversions, &mut |walk| cascade.descend(value, walk, site));
            }
        }
        true
    }
}

/// Like [`Maybe`], for a question whose answer leads to further rules.
pub struct Descending<Q: ?Sized>(PhantomData<Q>);

impl<Q: ?Sized> Missed<Descending<Q>> {
    pub fn descend<T: ?Sized>(&self, _: &mut Ask<'_, '_, '_, T>, _: fn(Absent) -> bool) -> bool {
        false
    }
}

impl<T: ?Sized, C, L> Probe<Descending<Each<T>>, L>
where
    C: Container<Layout: Collection + Traverse<C>> + ?Sized,
    L: Lens<T, Target = C>,
{
    pub fn descend(
        &self,
        ask: &mut Ask<'_, '_, '_, T>,
        shape: impl Fn(&mut Ask<'_, '_, '_, C::Element>) -> bool,
    ) -> bool {
        let Action::Within(Descent::Each, rules) = &ask.rule.action else {
            return false;
        };
        let Some((value, walk)) = &mut ask.run else {
            return rules.iter().all(|rule| rule.fits(&shape));
        };
        Probe::<Each<T>, L>::NEW.descend(value, walk, ask.rule.site, |element, walk| {
            run_all(rules, element, walk, &shape)
        });
        true
    }
}

impl<T: ?Sized, M: Map<Key: Display> + ?Sized, L: Lens<T, Target = M>>
    Probe<Descending<EachKey<T>>, L>
{
    pub fn descend(
        &self,
        ask: &mut Ask<'_, '_, '_, T>,
        shape: impl Fn(&mut Ask<'_, '_, '_, M::Key>) -> bool,
    ) -> bool {
        let Action::Within(Descent::Keys, rules) = &ask.rule.action else {
            return false;
        };
        let Some((value, walk)) = &mut ask.run else {
            return rules.iter().all(|rule| rule.fits(&shape));
        };
        Probe::<EachKey<T>, L>::NEW.descend(value, walk, ask.rule.site, |key, walk| {
            run_all(rules, key, walk, &shape)
        });
        true
    }
}

fn run_all<'v, T: ?Sized>(
    rules: &[Mapped],
    value: &'v T,
    walk: &mut Walk<'_, 'v>,
    shape: &impl Shape<T>,
) {
    for rule in rules {
        rule.run(value, walk, shape);
    }
}
