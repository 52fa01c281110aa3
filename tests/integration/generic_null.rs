//! `not_null` on a generic type sees a `None` inside it, or the compiler warns that it cannot.

#![deny(deprecated, unfulfilled_lint_expectations)]

use std::cell::RefCell;

use validate_core::prelude::*;
use validate_core::{Opened, Wrapper};

use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Item;

struct Tracked<T>(T);

impl<T> Wrapper for Tracked<T> {
    type Inner = T;

    fn open(&self) -> Opened<'_, T> {
        Opened::Value(&self.0)
    }
}

#[test]
fn a_parameter_that_is_validate_is_opened_inside_any_wrapper() {
    #[derive(Validate)]
    #[validate(bound = "T: Validate")]
    #[getter(first, not_null)]
    struct Change<T> {
        #[validate(not_null, valid)]
        old: Tracked<T>,
        #[not_null]
        new: Option<Tracked<RefCell<T>>>,
    }

    impl<T> Change<T> {
        fn first(&self) -> &Tracked<T> {
            &self.old
        }
    }

    let change = |item: fn() -> Option<Item>| Change {
        old: Tracked(item()),
        new: Some(Tracked(RefCell::new(item()))),
    };
    assert_eq!(found(change(|| Some(Item)).validate()), NOTHING);
    assert_eq!(
        found(change(|| None).validate()),
        ["old not_null", "new not_null", "first not_null"]
    );
}

#[test]
fn an_option_that_is_spelled_out_or_a_bound_gives_no_warning() {
    #[derive(Validate)]
    #[expect(clippy::duplicated_attributes, reason = "two getters")]
    #[getter(first, not_null)]
    #[getter(rest, not_null)]
    struct List<T, U>(Vec<T>, #[not_null] U);

    impl<T, U> List<T, U> {
        fn first(&self) -> Option<&T> {
            self.0.first()
        }

        fn rest(&self) -> &U {
            &self.1
        }
    }

    #[validated(returns(not_null))]
    fn last<T>(#[each(not_null)] mut all: Vec<T>, otherwise: T) -> Result<T, Violations> {
        Ok(all.pop().unwrap_or(otherwise))
    }

    assert_eq!(
        found(List(Vec::<Item>::new(), None::<u8>).validate()),
        ["1 not_null", "first not_null", "rest not_null"]
    );
    assert!(last(vec![None::<u8>], Some(1)).is_err());
    assert!(last(vec![], None::<u8>).is_err());
}

/// Each module fails to compile unless it has the warning.
macro_rules! warns {
    ($($case:ident { $($item:item)* })*) => {$(
        #[expect(deprecated)]
        #[allow(dead_code)]
        mod $case {
            use super::*;
            $($item)*
        }
    )*};
}

warns! {
    a_getter_that_lends_a_parameter {
        #[derive(Validate)]
        #[getter(get, not_null)]
        struct Slot<T>(T);
        impl<T> Slot<T> { fn get(&self) -> &T { &self.0 } }
    }
    a_getter_that_lends_one_in_a_cell {
        #[derive(Validate)]
        #[getter(get, each(null))]
        struct Slots<T>(Vec<RefCell<T>>);
        impl<T> Slots<T> { fn get(&self) -> &[RefCell<T>] { &self.0 } }
    }
    a_wrapper_whose_bounds_are_replaced {
        #[derive(Validate)]
        #[validate(bound = "")]
        struct Slot<T>(#[not_null] Tracked<T>);
    }
    a_list_of_impl_trait {
        #[validated(panic)]
        fn store(#[each(not_null)] all: Vec<impl Sized>) { drop(all) }
    }
    a_wrapper_of_impl_trait {
        #[validated(panic)]
        fn store(#[not_null] one: Tracked<impl Sized>) { drop(one) }
    }
    a_list_of_a_parameter_of_the_impl {
        struct Slots<T>(Vec<T>);
        impl<T> Slots<T> {
            #[validated(panic)]
            fn set(&mut self, #[each(not_null)] all: Vec<T>) { self.0 = all }
        }
    }
    a_result_that_is_a_parameter_of_the_impl {
        struct Slot<T>(T);
        impl<T> Slot<T> {
            #[validated(panic, returns(not_null))]
            fn get(&self) -> &T { &self.0 }
        }
    }
}
