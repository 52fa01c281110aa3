//! Contracts on traits, and `#[validated]` on an `impl`.

use std::sync::Arc;

use validate_core::prelude::*;

use super::{User, refused, user};
use crate::support::NOTHING;

/// The rules name things that are private to this module.
mod api {
    use validate_core::prelude::*;

    const LIMIT: u32 = 10;

    fn is_even(number: &u32) -> bool {
        number.is_multiple_of(2)
    }

    #[validated]
    pub trait Shelf {
        #[validated(check(from <= to), returns(size(max = 3)), parameters_fn = check_page, descriptor_fn = page_rules)]
        fn page(
            &self,
            #[custom(is_even)] from: u32,
            #[max(LIMIT)] to: u32,
        ) -> Result<Vec<u32>, Violations>;

        #[validated(returns(max(2)))]
        fn count(&self, #[min(1)] mut to: u32, (step, _): (u32, ())) -> Result<usize, Violations> {
            to *= step;
            Ok(self.page(0, to)?.len())
        }

        fn label(&self) -> &str {
            "shelf"
        }

        fn with_capacity(#[positive] capacity: u32) -> Result<Self, Violations>
        where
            Self: Sized;

        #[cfg(false)]
        fn gone(&self, #[min(1)] n: Missing) -> Result<(), Violations>;
    }
}

use api::Shelf;

struct Plain;

#[validated]
impl api::Shelf for Plain {
    fn page(&self, start: u32, end: u32) -> Result<Vec<u32>, Violations> {
        Ok((start..end).collect())
    }

    fn with_capacity(_: u32) -> Result<Self, Violations> {
        Ok(Self)
    }
}

struct Strict;

#[validated]
impl Shelf for Strict {
    #[validated(returns(not_empty))]
    fn page(&self, from: u32, to: u32) -> Result<Vec<u32>, Violations> {
        Ok((from..to).collect())
    }

    fn count(&self, to: u32, _: (u32, ())) -> Result<usize, Violations> {
        Ok(to as usize)
    }

    fn label(&self) -> &str {
        "strict"
    }

    fn with_capacity(_: u32) -> Result<Self, Violations> {
        Ok(Self)
    }
}

#[test]
fn the_rules_hold_for_every_implementation_with_the_names_of_the_trait() {
    fn generic(shelf: &(impl Shelf + ?Sized)) -> Vec<String> {
        refused(shelf.page(13, 11))
    }
    let all = [
        "page.from custom",
        "page.to max",
        "page.<cross-parameter> check",
    ];
    assert_eq!(refused(Plain.page(13, 11)), all);
    assert_eq!(generic(&Strict), all);
    let shelves: [Arc<dyn Shelf>; 2] = [Arc::new(Plain), Arc::new(Strict)];
    for shelf in &shelves {
        assert_eq!(shelf.page(0, 2).unwrap(), [0, 1]);
        assert_eq!(generic(&**shelf), all);
        assert_eq!(refused(shelf.check_page(&13, &11)), all);
        assert_eq!(refused(shelf.page(0, 4)), ["page.<return value> size"]);
    }
    assert_eq!(
        shelves.each_ref().map(|shelf| shelf.label()),
        ["shelf", "strict"]
    );
    assert_eq!(Plain::page_rules().fields().len(), 3);
}

#[test]
fn a_default_method_keeps_its_rules_when_it_is_overridden() {
    for shelf in [&Plain as &dyn Shelf, &Strict] {
        assert_eq!(shelf.count(2, (1, ())), Ok(2));
        assert_eq!(refused(shelf.count(0, (1, ()))), ["count.to min"]);
        assert_eq!(
            refused(shelf.count(3, (1, ()))),
            ["count.<return value> max"]
        );
    }
}

#[test]
fn an_associated_function_has_its_rules() {
    assert_eq!(refused(Plain::with_capacity(1)), NOTHING);
    assert_eq!(
        refused(Plain::with_capacity(0)),
        ["with_capacity.capacity positive"]
    );
}

#[test]
fn an_implementation_may_promise_more() {
    assert_eq!(refused(Plain.page(0, 0)), NOTHING);
    let violations = Strict.page(0, 0).unwrap_err();
    assert_eq!(
        violations.to_string(),
        "page.<return value>: must not be empty"
    );
    assert!(violations.is_return_value());
}

#[test]
fn traits_may_be_generic_and_take_self_in_any_way() {
    #[validated]
    trait Store<T>: Validate {
        type Id;
        const CAPACITY: usize;

        fn new() -> Self;

        #[validated(invariant)]
        fn put(&mut self, #[valid] item: T) -> Result<(), Violations>;

        fn get<const N: usize>(
            &self,
            #[max(Self::CAPACITY)] id: Self::Id,
        ) -> Result<impl Iterator<Item = &T>, Violations>
        where
            T: 'static;

        #[validated(panic, returns(not_empty))]
        fn into_items(self) -> Vec<T>;
    }

    #[derive(Validate)]
    struct Users(#[size(max = 1)] Vec<User>);

    #[validated]
    impl Store<User> for Users {
        type Id = usize;
        const CAPACITY: usize = 1;

        fn new() -> Self {
            Self(Vec::new())
        }

        fn put(&mut self, user: User) -> Result<(), Violations> {
            self.0.push(user);
            Ok(())
        }

        fn get<const N: usize>(
            &self,
            id: usize,
        ) -> Result<impl Iterator<Item = &User>, Violations> {
            Ok(self.0.iter().skip(id).take(N))
        }

        fn into_items(mut self) -> Vec<User> {
            self.0.split_off(1)
        }
    }

    let mut users = Users::new();
    assert_eq!(refused(users.put(user(""))), ["put.item.email email"]);
    assert_eq!(refused(users.put(user("a@b"))), NOTHING);
    assert_eq!(refused(users.put(user("c@d"))), ["put size"]);
    assert_eq!(users.get::<1>(0).unwrap().count(), 1);
    assert_eq!(refused(users.get::<1>(2)), ["get.id max"]);
    assert_eq!(users.into_items(), [user("c@d")]);
}

#[test]
fn a_supertrait_keeps_its_contract() {
    #[validated]
    trait Base {
        fn base(&self, #[min(1)] n: u8) -> Result<u8, Violations> {
            Ok(n)
        }
    }
    #[validated]
    trait Derived: Base {
        fn derived(&self, #[max(1)] n: u8) -> Result<u8, Violations> {
            self.base(n)
        }
    }
    #[validated]
    impl Base for str {}
    #[validated]
    impl Derived for str {}

    assert_eq!(refused("".derived(2)), ["derived.n max"]);
    assert_eq!(refused("".derived(0)), ["base.n min"]);
}

#[test]
fn an_inherent_impl_shares_its_options_and_generics_with_its_methods() {
    #[derive(Group)]
    struct Write;

    struct Slot<T>(Option<T>);

    #[validated(groups(Write))]
    impl<T> Slot<T> {
        fn set(&mut self, #[not_null(groups(Write))] value: T) -> Result<(), Violations> {
            self.0 = Some(value);
            Ok(())
        }

        fn is_set(&self) -> bool {
            self.0.is_some()
        }
    }

    let mut slot = Slot(None);
    assert_eq!(refused(slot.set(None::<u8>)), ["set.value not_null"]);
    assert!(!slot.is_set());
    assert_eq!(refused(slot.set(Some(1))), NOTHING);
}
