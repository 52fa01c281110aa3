//! Depth, the number of violations, cycles and shared objects. Test threads have 2 MB of stack.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex};

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Group)]
struct Late;
#[derive(Group)]
#[group(sequence(Default, Late))]
struct Ordered;

/// Builds a chain, checks it at and past the limit, and leaks it, since dropping would recurse.
fn check_depth<T: Validate>(link: impl Fn(Option<T>) -> T) {
    let chain = |length| {
        &*Box::leak(Box::new(
            (1..length).fold(link(None), |next, _| link(Some(next))),
        ))
    };
    assert_eq!(found(chain(512).validate()), NOTHING);
    assert_eq!(
        found(chain(512).validation().group::<Ordered>().run()),
        NOTHING
    );
    let violations = chain(100_000).validate().unwrap_err();
    assert_eq!((violations.len(), violations[0].code()), (1, "too_deep"));
    assert_eq!(
        violations[0].path().to_string().matches("next").count(),
        512
    );
    assert_eq!(
        violations[0].message(),
        "must not be nested more than 512 levels deep"
    );
}

#[derive(Validate)]
struct Chain {
    #[valid]
    next: Option<Box<Chain>>,
}

#[test]
fn a_chain_of_boxes_ends_at_the_limit() {
    check_depth(|next| Chain {
        next: next.map(Box::new),
    });
}

#[test]
fn a_chain_of_shared_locks_ends_at_the_limit() {
    #[derive(Validate)]
    struct Locked {
        #[validate(not_null, size(max = 5), pattern("a*"))]
        name: Option<String>,
        #[valid]
        next: Vec<Arc<Mutex<Locked>>>,
        _second_owner: Vec<Arc<Mutex<Locked>>>,
    }

    check_depth(|next| {
        let next: Vec<_> = next.map(Mutex::new).map(Arc::new).into_iter().collect();
        Locked {
            name: Some(String::new()),
            _second_owner: next.clone(),
            next,
        }
    });
}

#[test]
fn a_chain_of_maps_with_sequences_ends_at_the_limit() {
    #[derive(Validate)]
    #[validate(group_sequence(Self, Late))]
    struct Staged {
        #[valid]
        next: HashMap<u8, Staged>,
    }

    check_depth(|next| Staged {
        next: next.into_iter().map(|next| (0, next)).collect(),
    });
}

#[test]
fn a_chain_of_a_mappable_type_ends_at_the_limit() {
    #[derive(Validate)]
    #[validate(mappable)]
    struct Mapped {
        #[size(max = 5)]
        name: String,
        #[valid]
        next: Option<Box<Mapped>>,
    }

    check_depth(|next| Mapped {
        name: String::new(),
        next: next.map(Box::new),
    });
}

#[test]
fn a_chain_of_a_type_with_forty_rules_ends_at_the_limit() {
    macro_rules! wide {
        ($($field:ident)*) => {
            #[derive(Validate, Default)]
            struct Wide {
                limit: usize,
                $(
                    #[validate(size(max = self.limit), pattern("a*"), ascii, not_contains("b"), custom(str::is_empty))]
                    $field: String,
                )*
                #[valid]
                next: Option<Box<Wide>>,
            }
        };
    }
    wide!(a b c d e f g h);

    check_depth(|next| Wide {
        next: next.map(Box::new),
        ..Wide::default()
    });
}

#[test]
fn a_chain_whose_levels_need_too_much_stack_is_refused() {
    #[derive(Validate)]
    #[validate(group_sequence(Self, Late))]
    struct Heavy {
        #[validate(sensitive, stop_at_first, each(each(valid(convert(Default => Ordered)))))]
        next: Option<Mutex<HashMap<u8, RefCell<Vec<Heavy>>>>>,
    }

    let link = |next, _| Heavy {
        next: Some(Mutex::new([(0, RefCell::new(vec![next]))].into())),
    };
    let chain = Box::leak(Box::new((0..1000).fold(Heavy { next: None }, link)));
    assert_eq!(chain.validate().unwrap_err()[0].code(), "too_deep");
}

#[test]
fn the_root_is_the_first_level() {
    #[derive(Validate)]
    struct Leaf;
    #[derive(Validate)]
    struct Parent {
        #[valid]
        leaf: Leaf,
    }

    let to_depth = |depth| Validator::builder().max_depth(depth).build();
    assert_eq!(
        found(to_depth(1).validate(&Parent { leaf: Leaf })),
        ["leaf too_deep"]
    );
    assert_eq!(found(to_depth(2).validate(&Parent { leaf: Leaf })), NOTHING);
}

#[test]
fn a_million_invalid_elements_stop_the_run_at_the_limit() {
    #[derive(Validate)]
    struct Many {
        calls: Cell<usize>,
        #[each(custom(|_: &u8| { self.calls.update(|calls| calls + 1); false }))]
        #[size(max = 1)]
        items: Vec<u8>,
    }

    let many = Many {
        calls: Cell::new(0),
        items: vec![0; 1_000_000],
    };
    let violations = many.validate().unwrap_err();
    assert_eq!(
        (
            violations.len(),
            violations.is_truncated(),
            many.calls.get()
        ),
        (1000, true, 1000)
    );
    assert_eq!(violations[999].path().to_string(), "items[999]");
}

#[derive(Default, Validate)]
struct Node {
    visits: Cell<usize>,
    #[valid]
    edges: Vec<Link>,
    #[check({ self.visits.update(|visits| visits + 1); !self.bad })]
    bad: bool,
    #[valid]
    parent: Weak<RefCell<Node>>,
}

type Link = Rc<RefCell<Node>>;

fn graph(bad: &[bool], edges: &[(usize, usize)]) -> Vec<Link> {
    let nodes: Vec<Link> = bad
        .iter()
        .map(|&bad| {
            Rc::new(RefCell::new(Node {
                bad,
                ..Node::default()
            }))
        })
        .collect();
    for &(from, to) in edges {
        nodes[from].borrow_mut().edges.push(Rc::clone(&nodes[to]));
    }
    nodes
}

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
fn a_cycle_of_mutexes_does_not_deadlock_on_any_rule() {
    #[derive(Validate)]
    struct Ring {
        #[validate(not_null, valid, custom(|_: &Ring| true))]
        next: Option<Arc<Mutex<Ring>>>,
        #[validate(size(max = 1), each(valid))]
        peers: Arc<Mutex<Vec<Ring>>>,
    }

    let peers = Arc::<Mutex<Vec<Ring>>>::default();
    let ring = Arc::new(Mutex::new(Ring {
        next: None,
        peers: Arc::clone(&peers),
    }));
    ring.lock().unwrap().next = Some(Arc::clone(&ring));
    peers.lock().unwrap().push(Ring {
        next: None,
        peers: Arc::clone(&peers),
    });
    assert_eq!(found(ring.validate()), ["peers[0].next not_null"]);
}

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
fn a_verdict_that_skipped_an_ancestor_falls_with_it() {
    let nodes = graph(&[false, true, false], &[(0, 1), (0, 2), (1, 2), (2, 1)]);
    assert_eq!(
        found(nodes[0].validate()),
        ["edges[0].bad check", "edges[1].edges[0].bad check"]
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
fn siblings_lie_at_the_same_depth() {
    let pair = || Chain {
        next: Some(Box::new(Chain { next: None })),
    };
    let validator = Validator::builder().max_depth(2).build();
    assert_eq!(
        found(validator.validate(&[pair(), pair(), pair()])),
        NOTHING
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

#[test]
fn a_verdict_that_skipped_nothing_outlasts_an_invalid_cycle_and_a_temporary() {
    #[derive(Validate)]
    struct Root(
        #[validate(via = |_| Chain { next: None }, valid)] (),
        #[valid] Link,
    );

    let nodes = graph(&[false, true, false], &[(0, 1), (0, 2), (1, 1), (1, 2)]);
    assert_eq!(
        found(Root((), Rc::clone(&nodes[0])).validate()),
        ["1.edges[0].bad check"]
    );
    assert_eq!(nodes[2].borrow().visits.get(), 1);
}
