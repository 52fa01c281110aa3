//! Turns the fields of a derived constraint into parameters, as far as their types allow.

use std::fmt::Display;
use std::marker::PhantomData;
use std::ops::Deref;

use super::ladder::{NoLayer, Probe};
use super::lens::Lens;
use crate::layer::{Collection, Container, Opened};
use crate::rule::Params;
use crate::value::{ToValue, Value};

/// Which layer of `T` has a value of its own kind?
pub struct Param<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized> Param<T> {
    #[inline]
    pub fn of(_: &T) -> Probe<Self> {
        Probe::NEW
    }
}

/// If none has: which can be displayed?
pub struct ForDisplay<T: ?Sized>(PhantomData<T>);

/// If none can: which is a list of values?
pub struct ForList<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized, L: Lens<T, Target: ToValue>> Probe<Param<T>, L> {
    pub fn add(&self, name: &'static str, field: &T, params: &mut Params) {
        add(name, L::open(field), params, ToValue::to_value);
    }
}

impl<T: ?Sized> Deref for NoLayer<Param<T>> {
    type Target = Probe<ForDisplay<T>>;

    fn deref(&self) -> &Self::Target {
        &Probe::NEW
    }
}

impl<T: ?Sized, L: Lens<T, Target: Display>> Probe<ForDisplay<T>, L> {
    pub fn add(&self, name: &'static str, field: &T, params: &mut Params) {
        add(name, L::open(field), params, |shown| {
            shown.to_string().into()
        });
    }
}

impl<T: ?Sized> Deref for NoLayer<ForDisplay<T>> {
    type Target = Probe<ForList<T>>;

    fn deref(&self) -> &Self::Target {
        &Probe::NEW
    }
}

impl<T: ?Sized, L: Lens<T, Target: Container<Layout: Collection, Element: ToValue>>>
    Probe<ForList<T>, L>
{
    pub fn add(&self, name: &'static str, field: &T, params: &mut Params) {
        add(name, L::open(field), params, |list| {
            list.elements().collect()
        });
    }
}

impl<T: ?Sized> NoLayer<ForList<T>> {
    pub fn add(&self, _: &'static str, _: &T, _: &mut Params) {}
}

fn add<T: ?Sized>(
    name: &'static str,
    field: Opened<'_, T>,
    params: &mut Params,
    convert: fn(&T) -> Value,
) {
    if let Opened::Value(value) | Opened::Shared(value) = field {
        params.add(name, convert(value));
    }
}
