//! The types that the engine validates. `tables` repeats their rules for the interpreter.

use std::collections::{BTreeSet, HashMap};
use std::convert::Infallible;
use std::hash::{BuildHasherDefault, DefaultHasher};
use std::sync::{Arc, Mutex};

use validate_core::GroupSequence;
use validate_core::prelude::*;

use crate::case::{Call, Node, Switch};
use crate::wrappers::{AnyObject, Key, Link, Slot, Vault};

#[derive(Group)]
pub struct Basic;
#[derive(Group)]
pub struct Late;
#[derive(Group)]
#[group(extends(Default, Basic))]
pub struct Full;
#[derive(Group)]
#[group(sequence(Default, Late))]
pub struct Ordered;
#[derive(Group)]
#[group(sequence(Default, Full))]
pub struct Widening;
#[derive(Group)]
#[group(sequence(Basic, Ordered, Full))]
pub struct Nesting;

/// Calls a method that is generic over a group.
macro_rules! with_group {
    ($receiver:ident.$method:ident($group:expr)) => {{
        use $crate::{case::Group, subjects};
        match $group {
            Group::Default => $receiver.$method::<validate_core::DefaultGroup>(),
            Group::Basic => $receiver.$method::<subjects::Basic>(),
            Group::Late => $receiver.$method::<subjects::Late>(),
            Group::Full => $receiver.$method::<subjects::Full>(),
            Group::Ordered => $receiver.$method::<subjects::Ordered>(),
            Group::Widening => $receiver.$method::<subjects::Widening>(),
            Group::Nesting => $receiver.$method::<subjects::Nesting>(),
        }
    }};
}
pub(crate) use with_group;

pub type Calls = Mutex<BTreeSet<Call>>;

/// Reads the switches of a node, and notes each piece of user code that runs.
#[derive(Clone, Copy)]
pub struct Spy<'g> {
    pub index: usize,
    pub node: &'g Node,
    pub calls: &'g Calls,
}

impl Spy<'_> {
    fn note(self, call: &'static str) {
        self.calls.lock().unwrap().insert((self.index, call));
    }

    fn is(self, switch: Switch) -> bool {
        self.note(switch);
        self.node.is(switch)
    }
}

#[derive(Constraint)]
#[constraint(target(AnyObject<'_>, Plain<'_>), all(valid))]
struct Sound;

#[derive(Constraint)]
#[constraint(target(AnyObject<'_>), all(not_null, valid), single_violation)]
struct Single;

#[derive(Constraint)]
#[constraint(target(AnyObject<'_>), any(valid(when = !self.shallow), not_null(when = self.lenient)))]
struct Either {
    shallow: bool,
    lenient: bool,
}

#[derive(Constraint)]
#[constraint(target(AnyObject<'_>), any(null, valid))]
struct Optional;

#[derive(Constraint)]
#[constraint(target(AnyObject<'_>), none(valid))]
struct Unsound;

#[derive(Constraint)]
#[constraint(target(Vault), none(assert_false))]
struct NotFalse;

#[derive(Constraint)]
#[constraint(target(Vault), any(assert_true, not_null(when = self.lenient)))]
struct TrueOrExcused {
    lenient: bool,
}

/// Holds for `true`, and for an object that is not closed.
#[derive(Constraint)]
struct Remote(Call);

impl Remote {
    fn answer(&self, holds: bool, ctx: &Context<'_>) -> Result<bool, Infallible> {
        ctx.state::<Calls>().unwrap().lock().unwrap().insert(self.0);
        Ok(holds)
    }
}

impl AsyncConstraintValidator<bool> for Remote {
    type Error = Infallible;

    async fn is_valid(&self, value: &bool, ctx: &mut Context<'_>) -> Result<bool, Infallible> {
        self.answer(*value, ctx)
    }
}

/// The order of its entries is arbitrary, but the same for the same seed.
pub type Map<'g> = HashMap<Key<'g>, Option<Link<'g>>, BuildHasherDefault<DefaultHasher>>;

/// A type with every kind of rule. Its switches and edges decide which of them have work to do.
macro_rules! subject {
    ($(#[$option:meta])* $name:ident) => {
        #[derive(Validate)]
        $(#[$option])*
        #[getter(shares, each(assert_true(code = "share")), groups(Late))]
        #[getter(lent, valid)]
        #[getter(fresh, valid)]
        #[async_constraint(self.remote("await whole"), when = self.spy.is("ask whole"))]
        #[check(!self.spy.is("whole"), code = "whole")]
        pub struct $name<'g> {
            pub spy: Spy<'g>,
            #[assert_true]
            pub plain: bool,
            #[valid]
            pub next: Vec<Link<'g>>,
            #[check(!self.spy.is("late"), code = "late", groups(Late))]
            #[check(!self.spy.is("basic"), code = "basic", groups(Basic))]
            #[check(!self.spy.is("full"), code = "full", groups(Full))]
            #[min(u8::from(self.spy.is("bound")), groups(Default, Late), when = !self.spy.is("unbounded"))]
            pub count: u8,
            #[validate(stop_at_first)]
            #[check(!self.spy.is("first late"), code = "first_late", groups(Late))]
            #[check(!self.spy.is("first"), code = "first")]
            #[check(!self.spy.is("first basic"), code = "first_basic", groups(Basic))]
            pub first: u8,
            #[each(assert_true(code = "flag_basic", groups(Basic)), assert_true(code = "flag"))]
            #[size(max = 2, groups(Late))]
            pub flags: Vec<bool>,

            #[async_constraint(self.remote("await name"), groups(Default, Late), when = !self.spy.is("unasked"))]
            #[async_constraint(self.remote("await again"), code = "again", groups(Default, Late))]
            #[check(!self.spy.is("gate"), code = "gate")]
            pub name: Option<bool>,
            #[size(max = 2)]
            #[each(async_constraint(self.remote("await names"), groups(Default, Basic)), assert_true(groups(Basic)))]
            pub names: Vec<bool>,
            #[assert_true(groups(Basic))]
            #[constraint(NotFalse)]
            #[constraint(TrueOrExcused { lenient: self.spy.is("excused") }, groups(Default, Late))]
            pub vault: Option<Vault>,

            #[valid(convert(Default => Basic, Basic => Late))]
            pub shifted: Vec<Link<'g>>,
            #[valid(convert(Late => Default, Basic => Full))]
            pub widened: Vec<Link<'g>>,
            #[valid(convert(Default => Ordered))]
            pub ordered: Vec<Link<'g>>,
            #[validate(stop_at_first, size(max = 1, groups(Default, Late)), valid)]
            pub one: Vec<Link<'g>>,
            #[each(null(when = self.spy.is("unwanted")), valid(when = !self.spy.is("unvisited")))]
            pub each: Vec<Link<'g>>,

            #[each(constraint(Sound, groups(Default, Late)))]
            pub sound: Vec<Link<'g>>,
            #[constraint(Sound, groups(Full))]
            pub complete: Option<Link<'g>>,
            #[each(constraint(Single, groups(Default, Basic)))]
            pub single: Vec<Link<'g>>,
            #[each(constraint(Either { shallow: self.spy.is("shallow"), lenient: self.spy.is("lenient") }))]
            pub either: Vec<Link<'g>>,
            #[constraint(Optional, groups(Default, Late))]
            pub optional: Option<Link<'g>>,
            #[each(constraint(Unsound))]
            pub unsound: Vec<Link<'g>>,

            #[custom(Plain::is_open)]
            #[constraint(Sound, groups(Default, Basic))]
            pub peer: Option<Slot<'g, Arc<Plain<'g>>>>,
            #[custom(Plain::is_open, when = self.spy.is("look"))]
            #[valid]
            pub locked: Option<Slot<'g, Arc<Mutex<Plain<'g>>>>>,
            #[validate(via = |parent| self.upgrade(parent))]
            #[not_null(groups(Late), when = self.spy.is("needs parent"))]
            #[valid(when = !self.spy.is("stay"))]
            pub parent: Option<Slot<'g, Arc<Mutex<Plain<'g>>>>>,
            #[size(max = 1, groups(Basic))]
            #[each(valid)]
            pub list: Option<Slot<'g, Arc<Vec<Link<'g>>>>>,
            #[valid]
            pub whole_list: Option<Slot<'g, Arc<Vec<Link<'g>>>>>,
            #[size(max = 1, when = self.spy.is("look"))]
            #[each(valid)]
            pub locked_list: Option<Slot<'g, Arc<Mutex<Vec<Link<'g>>>>>>,
            #[keys(valid)]
            #[valid]
            pub map: Option<Slot<'g, Arc<Map<'g>>>>,

            /// Has only the rules that a mapping adds.
            #[allow(dead_code, reason = "only `Mapped` reads it")]
            pub spare: Vec<Link<'g>>,
            pub to_lend: Vec<Link<'g>>,
        }

        impl<'g> $name<'g> {
            fn remote(&self, call: &'static str) -> Remote {
                Remote((self.spy.index, call))
            }

            fn upgrade<T: Clone>(&self, slot: &Option<Slot<'g, T>>) -> Option<T> {
                self.spy.note("parent");
                slot.as_ref()?.0.get().cloned()
            }

            fn shares(&self) -> Vec<bool> {
                self.spy.note("shares");
                self.spy.node.flags_if("has shares")
            }

            fn lent(&self) -> &Vec<Link<'g>> {
                self.spy.note("lent");
                &self.to_lend
            }

            /// A shared object that is freed at once, so that the next one gets its address.
            fn fresh(&self) -> Vec<Arc<Leaf>> {
                self.spy.note("fresh");
                let owners = if self.spy.node.is("has fresh") { 2 } else { 0 };
                vec![Arc::new(Leaf::of(self.spy.node)); owners]
            }
        }

        impl AsyncConstraintValidator<$name<'_>> for Remote {
            type Error = Infallible;

            async fn is_valid(&self, it: &$name<'_>, ctx: &mut Context<'_>) -> Result<bool, Infallible> {
                self.answer(!it.spy.node.is("closed"), ctx)
            }
        }
    };
}

subject!(Plain);
subject!(
    #[validate(group_sequence_with = Self::steps)]
    Chosen
);
subject!(
    #[validate(mappable, group_sequence(Basic, Self, Late))]
    Mapped
);

impl Plain<'_> {
    fn is_open(&self) -> bool {
        !self.spy.is("closed")
    }
}

impl Chosen<'_> {
    fn steps(&self, sequence: &mut GroupSequence) {
        for step in &self.spy.node.steps {
            with_group!(sequence.then(step));
        }
    }
}

/// Has only built-in rules, for which the engine has a path of its own.
#[derive(Validate)]
pub struct Leaf {
    #[assert_true]
    plain: bool,
    #[assert_true(groups(Late))]
    late: bool,
    #[assert_true(groups(Basic))]
    basic: bool,
}

impl Leaf {
    pub fn of(node: &Node) -> Self {
        let [plain, late, basic] = ["plain", "late", "basic"].map(|switch| !node.is(switch));
        Self { plain, late, basic }
    }
}

/// Has the address of its first field.
#[derive(Validate)]
#[repr(C)]
pub struct Tagged<T> {
    #[validate(not_null, valid)]
    pub inner: T,
    #[assert_true]
    pub tag: bool,
}
