//! A cascade ends where it meets an object that is being validated.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use validate_core::prelude::*;
use validate_core::{TraversableResolver, Traversal};

use super::{Late, graph};
use crate::support::{NOTHING, found};

#[test]
fn an_object_met_again_in_a_cycle_is_skipped() {
    let nodes = graph(&[true, true], &[(0, 1), (1, 0), (1, 1)]);
    assert_eq!(
        found(nodes[0].validate()),
        ["edges[0].bad check", "bad check"]
    );
}

#[test]
fn a_weak_pointer_is_not_followed() {
    let nodes = graph(&[false, true], &[]);
    nodes[0].borrow_mut().parent = Rc::downgrade(&nodes[1]);
    assert_eq!(found(nodes[0].validate()), NOTHING);
}

#[test]
fn a_verdict_that_skipped_an_ancestor_falls_with_it() {
    let nodes = graph(&[false, true, false], &[(0, 1), (0, 2), (1, 2), (2, 1)]);
    assert_eq!(
        found(nodes[0].validate()),
        ["edges[0].bad check", "edges[1].edges[0].bad check"]
    );
}

#[test]
fn a_verdict_that_rests_on_a_fallen_one_falls_too() {
    let edges = [(0, 1), (0, 3), (1, 2), (1, 3), (2, 1), (3, 2)];
    assert_eq!(
        found(graph(&[false, true, false, false], &edges)[0].validate()),
        ["edges[0].bad check", "edges[1].edges[0].edges[0].bad check"]
    );
}

/// Every path to a bad node that meets no node twice, in the order of the walk.
fn simple_paths(
    bad: &[bool],
    edges: &[(usize, usize)],
    trail: &mut Vec<usize>,
    prefix: &str,
) -> Vec<String> {
    let node = trail[trail.len() - 1];
    let mut paths = Vec::new();
    for (index, &(_, to)) in edges.iter().filter(|(from, _)| *from == node).enumerate() {
        if !trail.contains(&to) {
            trail.push(to);
            paths.extend(simple_paths(
                bad,
                edges,
                trail,
                &format!("{prefix}edges[{index}]."),
            ));
            trail.pop();
        }
    }
    paths.extend(bad[node].then(|| format!("{prefix}bad check")));
    paths
}

#[test]
fn remembering_verdicts_never_changes_the_result() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..2000 {
        let bad: Vec<_> = (0..6).map(|_| random.u8(..5) == 0).collect();
        let edges: Vec<_> = (0..random.usize(..12))
            .map(|_| (random.usize(..6), random.usize(..6)))
            .collect();
        assert_eq!(
            found(graph(&bad, &edges)[0].validate()),
            simple_paths(&bad, &edges, &mut vec![0], ""),
            "{bad:?} {edges:?}"
        );
    }
}

#[test]
fn a_verdict_that_skipped_an_ancestor_under_other_groups_is_not_reused() {
    #[derive(Validate)]
    struct Author {
        #[positive(groups(Late))]
        age: u8,
        #[valid(convert(Default => Late))]
        book: RefCell<Option<Rc<Book>>>,
    }
    #[derive(Validate)]
    struct Book {
        #[valid]
        author: Rc<Author>,
    }
    #[derive(Validate)]
    struct Shelf(
        #[valid] Rc<Author>,
        #[valid(convert(Default => Late))] Rc<Book>,
    );

    let author = Rc::new(Author {
        age: 0,
        book: RefCell::default(),
    });
    let book = Rc::new(Book {
        author: Rc::clone(&author),
    });
    author.book.replace(Some(Rc::clone(&book)));
    assert_eq!(
        found(Shelf(author, book).validate()),
        ["1.author.age positive"]
    );
}

#[test]
fn only_a_cascade_is_skipped_on_a_pointer_that_leads_back() {
    #[derive(Validate)]
    struct Guest {
        #[validate(size(max = 0), each(null, valid), custom(<[Guest]>::is_empty))]
        party: Rc<RefCell<Vec<Guest>>>,
    }

    let party = Rc::<RefCell<Vec<Guest>>>::default();
    party.borrow_mut().push(Guest {
        party: Rc::clone(&party),
    });
    assert_eq!(
        found(party.validate()),
        ["[0].party size", "[0].party[0] null", "[0].party custom"]
    );
}

#[test]
fn a_pointer_with_one_owner_and_a_weak_one_ends_a_cycle() {
    #[derive(Validate)]
    struct Selfish {
        #[validate(via = Weak::upgrade, valid)]
        me: Weak<Selfish>,
        #[positive]
        n: u8,
    }

    let selfish = Rc::new_cyclic(|me| Selfish {
        me: me.clone(),
        n: 0,
    });
    assert_eq!(found(selfish.validate()), ["n positive"]);
}

#[test]
fn an_ancestor_does_not_speak_for_the_rules_that_it_left_to_an_earlier_step() {
    #[derive(Group)]
    #[group(extends(Default))]
    struct Print;
    #[derive(Group)]
    #[group(sequence(Default, Print))]
    struct Widening;
    #[derive(Constraint)]
    #[constraint(target(Rc<Book>), all(valid))]
    struct Sound;

    #[derive(Validate)]
    struct Author {
        #[positive]
        age: u8,
        #[constraint(Sound, groups(Print))]
        book: RefCell<Option<Rc<Book>>>,
    }
    #[derive(Validate)]
    struct Book(#[valid] Rc<Author>);
    #[derive(Validate)]
    struct Shelf(
        #[valid] Rc<Author>,
        #[constraint(Sound, groups(Print))] Rc<Book>,
    );

    struct NoAgeNearTheRoot;

    impl TraversableResolver for NoAgeNearTheRoot {
        fn is_reachable(&self, to: &Traversal) -> bool {
            to.field() != "age" || to.depth() > 2
        }
    }

    let author = Rc::new(Author {
        age: 0,
        book: RefCell::default(),
    });
    let book = Rc::new(Book(Rc::clone(&author)));
    author.book.replace(Some(Rc::clone(&book)));
    let validator = Validator::builder()
        .traversable_resolver(NoAgeNearTheRoot)
        .build();
    let shelf = Shelf(author, book);
    let run = shelf.validation().using(&validator).group::<Widening>();
    assert_eq!(found(run.run()), ["1.age positive"]);
}
