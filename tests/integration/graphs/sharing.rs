//! A shared object is walked once if it is valid, and that changes no result.

use std::rc::Rc;

use validate_core::prelude::*;
use validate_core::{Opened, TraversableResolver, Traversal, Wrapper};

use super::{Late, Link, Node, graph};
use crate::support::{NOTHING, found};

fn ladder(levels: usize, last_is_bad: bool) -> Vec<Link> {
    let bad: Vec<_> = (0..levels)
        .map(|level| last_is_bad && level == levels - 1)
        .collect();
    graph(
        &bad,
        &(1..levels)
            .flat_map(|level| [(level - 1, level); 2])
            .collect::<Vec<_>>(),
    )
}

#[test]
fn a_shared_valid_object_is_walked_once() {
    let nodes = ladder(60, false);
    nodes[59].borrow_mut().edges.push(Rc::clone(&nodes[0]));
    assert_eq!(found(nodes[0].validate()), NOTHING);
    assert!(nodes.iter().all(|node| node.borrow().visits.get() == 1));
}

#[test]
fn a_shared_invalid_object_is_reported_at_each_path() {
    assert_eq!(
        found(ladder(2, true)[0].validate()),
        ["edges[0].bad check", "edges[1].bad check"]
    );
    assert!(ladder(60, true)[0].validate().unwrap_err().is_truncated());
}

#[test]
fn a_shared_object_is_walked_again_for_other_groups() {
    #[derive(Validate)]
    struct Item(#[positive(groups(Late))] u8);
    #[derive(Validate)]
    struct Both(
        #[valid] Rc<Item>,
        #[valid(convert(Default => Late))] Rc<Item>,
    );

    let item = Rc::new(Item(0));
    assert_eq!(
        found(Both(Rc::clone(&item), item).validate()),
        ["1 positive"]
    );
}

#[test]
fn the_address_of_a_temporary_is_not_mistaken_for_an_earlier_one() {
    #[derive(Validate)]
    struct Item(#[positive] u8);

    #[derive(Validate)]
    struct Maker(
        #[validate(via = |n| { let item = Rc::new(Item(*n)); [Rc::clone(&item), item] }, valid)] u8,
    );

    assert_eq!(
        found([Maker(1), Maker(0)].validate()),
        ["[1][0] positive", "[1][1] positive"]
    );
}

#[test]
fn a_verdict_that_skipped_nothing_outlasts_an_invalid_cycle_and_a_temporary() {
    #[derive(Validate)]
    struct Root(
        #[validate(via = |_| Node::default(), valid)] (),
        #[valid] Link,
    );

    let nodes = graph(&[false, true, false], &[(0, 1), (0, 2), (1, 1), (1, 2)]);
    assert_eq!(
        found(Root((), Rc::clone(&nodes[0])).validate()),
        ["1.edges[0].bad check"]
    );
    assert_eq!(nodes[2].borrow().visits.get(), 1);
}

/// Shares a value through a reference.
struct Alias<'a, T: ?Sized>(&'a T);

impl<T: ?Sized> Wrapper for Alias<'_, T> {
    type Inner = T;

    fn open(&self) -> Opened<'_, T> {
        Opened::Shared(self.0)
    }
}

/// Has the address and the size of its field.
#[derive(Validate)]
#[check(LEVEL < 2)]
struct Shell<T, const LEVEL: u8>(#[valid] T);

#[derive(Validate)]
struct Pearl(#[custom(|size: &u8| *size > 0)] u8);

#[test]
fn a_struct_and_its_first_field_have_a_verdict_each() {
    #[derive(Validate)]
    struct Views<'a>(
        #[valid] Alias<'a, Pearl>,
        #[valid] Alias<'a, Shell<Pearl, 1>>,
        #[valid] Alias<'a, Shell<Shell<Pearl, 1>, 2>>,
    );

    let outer = Shell(Shell(Pearl(1)));
    let views = Views(Alias(&outer.0.0), Alias(&outer.0), Alias(&outer));
    assert_eq!(found(views.validate()), ["2 check"]);
}

#[test]
fn trait_objects_at_one_address_have_a_verdict_each() {
    #[derive(Validate)]
    struct Views<'a>(#[valid] [Alias<'a, dyn Validate>; 3]);

    let outer: Shell<Shell<_, 1>, 2> = Shell(Shell(Pearl(1)));
    let views = Views([Alias(&outer.0.0), Alias(&outer.0), Alias(&outer)]);
    assert_eq!(found(views.validate()), ["[2] check"]);
}

#[test]
fn a_slice_and_its_beginning_have_a_verdict_each() {
    #[derive(Validate)]
    struct Views<'a>(#[valid] [Alias<'a, [Pearl]>; 2]);

    let pearls = [Pearl(1), Pearl(0)];
    let views = Views([Alias(&pearls[..1]), Alias(&pearls)]);
    assert_eq!(found(views.validate()), ["[1][1] custom"]);
}

#[derive(Validate)]
struct Level<T>(#[valid] T);

#[test]
fn a_verdict_that_hung_on_the_resolver_holds_only_at_its_depth() {
    struct ThreeLevels;

    impl TraversableResolver for ThreeLevels {
        fn is_reachable(&self, to: &Traversal) -> bool {
            to.depth() < 3
        }
    }

    let validator = Validator::builder()
        .traversable_resolver(ThreeLevels)
        .build();
    let shared = Rc::new(Level(Pearl(0)));
    let far_then_near = (Level(Rc::clone(&shared)), shared);
    assert_eq!(found(validator.validate(&far_then_near)), ["1 custom"]);
}

#[test]
fn a_shared_object_that_was_valid_can_still_lie_too_deep() {
    let validator = Validator::builder().max_depth(2).build();
    let shared = Rc::new(Level(Pearl(1)));
    let near_then_far = (Rc::clone(&shared), Level(shared));
    assert_eq!(found(validator.validate(&near_then_far)), ["1 too_deep"]);
}
