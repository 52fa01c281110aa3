//! A shared object is walked once if it is valid, and that changes no result.

use std::rc::Rc;

use validate_core::prelude::*;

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
