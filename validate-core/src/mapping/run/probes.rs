//! Finds the layer that a mapped rule sees, with the probes that attributes use. Each answers
//! whether the rule is of its kind and fits.

use std::fmt::{Debug, Display};
use std::marker::PhantomData;
use std::path::Path;
use std::time::Duration;

use super::absent::Absent;
use super::ask::{Ask, Shape};
use super::rule::{Action, Descent, Mapped};
use crate::__private::probes::descents::{
    ForCascade, ForElements, ForKeys, each, each_key, follow,
};
use crate::__private::probes::ladder::{InnermostProbe, NoLayer, Probe};
use crate::__private::probes::lens::{Here, Inside, Lens};
use crate::__private::probes::route::Route;
use crate::__private::probes::rules::ForRule;
use crate::constraints::erased::{Family, Test, Typed};
use crate::engine::ConstraintValidator;
use crate::engine::walk::{ByDebug, ByDisplay, Traverse, Visit, Walk, mapped};
use crate::layer::{Collection, Container, Map};
use crate::rule::Site;

/// The question `Q`, for which it is no compile error that no layer can answer.
pub struct Maybe<Q: ?Sized>(PhantomData<Q>);

/// Which layers does `T` have?
pub struct Layers<T: ?Sized>(PhantomData<T>);

/// Which layer of `T` is a [`StandardType`]?
pub struct Standard<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> Ask<'_, '_, '_, T> {
    pub fn family<F: Family>(&self) -> Probe<Maybe<ForRule<F, T>>> {
        Probe::NEW
    }

    pub fn layers(&self) -> InnermostProbe<Layers<T>> {
        InnermostProbe::NEW
    }

    pub fn standard(&self) -> Probe<Maybe<Standard<T>>> {
        Probe::NEW
    }

    pub fn cascade(&self) -> Probe<Maybe<ForCascade<T, true>>> {
        Probe::NEW
    }

    /// Not `elements`, which `Container` would answer wherever the user has it in scope.
    pub fn each(&self) -> Probe<Descending<ForElements<T>>> {
        Probe::NEW
    }

    pub fn keys(&self) -> Probe<Descending<ForKeys<T>>> {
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
            Probe::<ForRule<C, T>, L>::NEW.check(constraint, value, walk, site)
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

impl<Q: ?Sized> NoLayer<Maybe<Q>> {
    pub fn answer<T: ?Sized>(&self, _: &mut Ask<'_, '_, '_, T>) -> bool {
        false
    }
}

impl<F, T: ?Sized, L: Lens<T>> Probe<Maybe<ForRule<F, T>>, L>
where
    F: Family + ConstraintValidator<L::Target>,
{
    pub fn answer(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool {
        ask.apply::<F, L>(ask.test().and_then(F::of))
    }
}

impl<T: ?Sized, L: Lens<T>> InnermostProbe<Layers<T>, L> {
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

impl<T: ?Sized, L: Route<T>> Probe<Maybe<ForCascade<T, true>>, L> {
    pub fn answer(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool {
        cascade::<T, L, ByDisplay>(ask)
    }
}

/// As for attributes, a trait has the methods for maps whose keys have no `Display`.
pub trait AnswerByDebug<T: ?Sized> {
    fn answer(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool;
}

impl<T: ?Sized, L: Route<T, ByDebug>> AnswerByDebug<T> for Probe<Maybe<ForCascade<T, true>>, L> {
    fn answer(&self, ask: &mut Ask<'_, '_, '_, T>) -> bool {
        cascade::<T, L, ByDebug>(ask)
    }
}

fn cascade<T: ?Sized, L: Route<T, N>, N>(ask: &mut Ask<'_, '_, '_, T>) -> bool {
    let Action::Valid(conversions) = &ask.rule.action else {
        return false;
    };
    if let Some((value, walk)) = &mut ask.run {
        let (value, site) = (*value, ask.rule.site);
        mapped::converting(walk, conversions, &mut |walk| {
            follow::<T, L, N, true>(value, walk, site)
        });
    }
    true
}

/// Like [`Maybe`], for a question whose answer leads to further rules.
pub struct Descending<Q: ?Sized>(PhantomData<Q>);

impl<Q: ?Sized> NoLayer<Descending<Q>> {
    pub fn descend<T: ?Sized>(&self, _: &mut Ask<'_, '_, '_, T>, _: fn(Absent) -> bool) -> bool {
        false
    }
}

impl<T: ?Sized, C, L> Probe<Descending<ForElements<T>>, L>
where
    C: Container<Layout: Collection + Traverse<C>> + ?Sized,
    L: Lens<T, Target = C>,
{
    pub fn descend(
        &self,
        ask: &mut Ask<'_, '_, '_, T>,
        shape: impl Fn(&mut Ask<'_, '_, '_, C::Element>) -> bool,
    ) -> bool {
        within(ask, Descent::Each, &shape, each::<T, L, ByDisplay>)
    }
}

impl<T: ?Sized, M: Map<Key: Display> + ?Sized, L: Lens<T, Target = M>>
    Probe<Descending<ForKeys<T>>, L>
{
    pub fn descend(
        &self,
        ask: &mut Ask<'_, '_, '_, T>,
        shape: impl Fn(&mut Ask<'_, '_, '_, M::Key>) -> bool,
    ) -> bool {
        within(ask, Descent::Keys, &shape, each_key::<T, M, L, ByDisplay>)
    }
}

pub trait DescendByDebug<T: ?Sized> {
    type Seen: ?Sized;

    fn descend(
        &self,
        ask: &mut Ask<'_, '_, '_, T>,
        shape: impl Fn(&mut Ask<'_, '_, '_, Self::Seen>) -> bool,
    ) -> bool;
}

impl<T: ?Sized, M: Map<Key: Debug> + ?Sized, L: Lens<T, Target = M>> DescendByDebug<T>
    for Probe<Descending<ForElements<T>>, L>
{
    type Seen = M::Element;

    fn descend(
        &self,
        ask: &mut Ask<'_, '_, '_, T>,
        shape: impl Fn(&mut Ask<'_, '_, '_, M::Element>) -> bool,
    ) -> bool {
        within(ask, Descent::Each, &shape, each::<T, L, ByDebug>)
    }
}

impl<T: ?Sized, M: Map<Key: Debug> + ?Sized, L: Lens<T, Target = M>> DescendByDebug<T>
    for Probe<Descending<ForKeys<T>>, L>
{
    type Seen = M::Key;

    fn descend(
        &self,
        ask: &mut Ask<'_, '_, '_, T>,
        shape: impl Fn(&mut Ask<'_, '_, '_, M::Key>) -> bool,
    ) -> bool {
        within(ask, Descent::Keys, &shape, each_key::<T, M, L, ByDebug>)
    }
}

/// Runs the rules inside an `each` or `keys` through `descend`, or tells whether they fit.
fn within<T: ?Sized, E: ?Sized>(
    ask: &mut Ask<'_, '_, '_, T>,
    descent: Descent,
    shape: &impl Shape<E>,
    descend: for<'v> fn(&'v T, &mut Walk<'_, 'v>, &'static Site, Visit<'_, E>),
) -> bool {
    let rules: &[Mapped] = match &ask.rule.action {
        Action::Within(asked, rules) if *asked == descent => rules,
        _ => return false,
    };
    let Some((value, walk)) = &mut ask.run else {
        return rules.iter().all(|rule| rule.fits(shape));
    };
    descend(value, walk, ask.rule.site, &mut |element, walk| {
        for (nth, rule) in rules.iter().enumerate() {
            let mark = walk.mark();
            rule.run(element, walk, shape);
            mapped::order_before(walk, mark, 0, nth);
        }
    });
    true
}
