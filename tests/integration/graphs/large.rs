//! Values that are large, dense or shared at every level. A walk that repeats work fails on its
//! count of visits, long before it would hang.

use std::collections::HashMap;
use std::iter;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use validate_core::prelude::*;

use crate::async_rules::registry::{Free, Registry, finish, verdict};
use crate::support::{NOTHING, found};

#[derive(Group)]
struct Late;
#[derive(Group)]
#[group(sequence(Default, Late))]
struct Ordered;

/// The visits that are left to a run.
struct Allowance(AtomicUsize);

fn allowance(visits: usize) -> Allowance {
    Allowance(visits.into())
}

/// Holds unless the node is bad.
fn visit(bad: &bool, ctx: &mut Context) -> bool {
    let left = ctx.state::<Allowance>().unwrap();
    assert_ne!(left.0.fetch_sub(1, Ordering::Relaxed), 0, "too many visits");
    !bad
}

fn within(visits: usize, value: &impl Validate) -> Result<(), Violations> {
    value.validation().state(&allowance(visits)).run()
}

#[test]
fn a_large_invalid_hash_map_reports_its_first_keys() {
    #[derive(Validate)]
    struct Stock(#[each(positive)] HashMap<String, u8>);

    let stock = Stock((0..100_000).map(|n| (format!("{n:06}"), 0)).collect());
    let expected: Vec<_> = (0..1000).map(|n| format!("[{n:06}] positive")).collect();
    assert_eq!(found(stock.validate()), expected);
}

#[derive(Validate)]
struct Node {
    #[custom(visit)]
    bad: bool,
    #[validate(via = OnceLock::get, valid)]
    edges: OnceLock<Vec<Arc<Node>>>,
}

/// Each node points to the `degree` nodes after it, around a ring.
fn ring(size: usize, degree: usize, bad: &[usize]) -> Vec<Arc<Node>> {
    let node = |index| {
        Arc::new(Node {
            bad: bad.contains(&index),
            edges: OnceLock::new(),
        })
    };
    let nodes: Vec<_> = (0..size).map(node).collect();
    for (index, node) in nodes.iter().enumerate() {
        let edges = (1..=degree).map(|step| Arc::clone(&nodes[(index + step) % size]));
        node.edges.get_or_init(|| edges.collect());
    }
    nodes
}

#[test]
fn each_of_many_shared_objects_is_walked_once() {
    let nodes = ring(100_000, 0, &[99_999]);
    assert_eq!(
        found(within(100_001, &[nodes.clone(), nodes])),
        ["[0][99999].bad custom", "[1][99999].bad custom"]
    );
}

#[test]
fn a_dense_valid_graph_is_walked_once() {
    assert_eq!(found(within(200, &ring(200, 199, &[])[0])), NOTHING);
}

#[test]
fn a_dense_graph_with_a_bad_node_ends_truncated() {
    for bad in [1, 100, 199] {
        let violations = within(20_000, &ring(200, 199, &[bad])[0]).unwrap_err();
        assert!(violations.is_truncated());
        assert!(
            violations
                .iter()
                .all(|violation| violation.code() == "custom")
        );
    }
}

#[test]
fn a_dense_graph_with_long_paths_is_too_deep() {
    for (bad, first) in [(&[][..], "too_deep"), (&[7], "custom")] {
        let violations = within(20_000, &ring(3000, 100, bad)[0]).unwrap_err();
        assert_eq!(
            (violations[0].code(), violations.is_truncated()),
            (first, true)
        );
    }
}

/// Each of 3,000 members points to all of 20 hubs, which point back to all of them.
#[test]
fn a_dense_graph_of_thousands_with_short_paths_is_judged() {
    for bad in [&[][..], &[1], &[3019]] {
        let node = |index| {
            Arc::new(Node {
                bad: bad.contains(&index),
                edges: OnceLock::new(),
            })
        };
        let nodes: Vec<_> = (0..3020).map(node).collect();
        let (hubs, members) = nodes.split_at(20);
        for (from, to) in [(hubs, members), (members, hubs)] {
            from.iter().for_each(|node| _ = node.edges.set(to.to_vec()));
        }
        assert_eq!(within(100_000, &nodes[0]).is_ok(), bad.is_empty());
    }
}

/// A test of 60 levels of a type, each of which has the next one twice.
macro_rules! ladder {
    ($test:ident, $visits:literal, $(#[$on_type:meta])? { #[$rule:meta] $pointer:ty = $share:expr }) => {
        #[test]
        fn $test() {
            #[derive(Validate)]
            $(#[$on_type])?
            struct Level {
                #[custom(visit, groups(Default, Late))]
                bad: bool,
                #[$rule]
                left: Option<$pointer>,
                #[$rule]
                right: Option<$pointer>,
            }

            // Only some of the rules use these.
            #[derive(Constraint)]
            #[constraint(target(Level), all(valid))]
            struct _Sound;
            #[derive(Constraint)]
            #[constraint(target(Level), any(null, valid))]
            struct _SoundOrAbsent;

            let ladder = |bad| {
                (1..60).fold(Level { bad, left: None, right: None }, |below, _| {
                    let below = Some($share(below));
                    Level { bad: false, left: below.clone(), right: below }
                })
            };
            let (valid, invalid) = (ladder(false), ladder(true));
            assert_eq!(found(within($visits, &valid)), NOTHING);
            assert!(within(20_000, &invalid).is_err());
            let visits = allowance(20_000);
            assert!(valid.validation().group::<Ordered>().state(&visits).run().is_ok());
            assert!(invalid.validation().group::<Late>().group::<Ordered>().state(&visits).run().is_err());
            assert!(finish(valid.validation().state(&visits).run_async()).is_ok());
        }
    };
}

ladder!(shared_levels_under_a_cascade, 60, { #[valid] Arc<Level> = Arc::new });
ladder!(shared_levels_under_a_redefined_default, 120, #[validate(group_sequence(Self, Late))] {
    #[valid] Arc<Level> = Arc::new
});
ladder!(shared_levels_under_a_conversion_to_a_sequence, 240, {
    #[valid(convert(Default => Ordered))] Arc<Level> = Arc::new
});
ladder!(shared_levels_under_a_composed_constraint, 180, {
    #[constraint(_Sound, groups(Default, Late))] Arc<Level> = Arc::new
});
ladder!(shared_levels_under_alternatives, 180, {
    #[constraint(_SoundOrAbsent, groups(Default, Late))] Arc<Level> = Arc::new
});
ladder!(shared_lists_under_each, 180, {
    #[each(not_null, valid)] Arc<Vec<Level>> = |level| Arc::new(vec![level])
});

#[test]
fn a_shared_list_is_checked_again_by_rules_that_differ() {
    #[derive(Validate)]
    struct Item(#[positive] u8);
    #[derive(Validate)]
    struct Owner {
        strict: bool,
        #[each(valid(when = self.strict))]
        items: Arc<Vec<Item>>,
    }
    #[derive(Validate)]
    enum Either {
        Only {
            strict: bool,
            #[each(valid(when = *strict))]
            items: Arc<Vec<Item>>,
        },
    }
    #[derive(Validate)]
    #[validate(group_sequence(Self, Late))]
    struct Twice(
        #[each(valid)] Arc<[Option<Item>]>,
        #[each(not_null, valid)] Arc<[Option<Item>]>,
    );

    let items = Arc::new(vec![Item(0)]);
    let owners = [false, true].map(|strict| Owner {
        strict,
        items: Arc::clone(&items),
    });
    assert_eq!(found(owners.validate()), ["[1].items[0] positive"]);
    let variants = [false, true].map(|strict| Either::Only {
        strict,
        items: Arc::clone(&items),
    });
    assert_eq!(found(variants.validate()), ["[1].items[0] positive"]);
    let gaps: Arc<[_]> = Arc::new([None]);
    assert_eq!(
        found(Twice(Arc::clone(&gaps), gaps).validate()),
        ["1[0] not_null"]
    );
}

#[test]
fn shared_levels_with_an_async_rule_ask_once_each() {
    #[derive(Validate)]
    struct Level {
        #[async_constraint(Free)]
        name: &'static str,
        #[valid(convert(Default => Ordered))]
        below: Vec<Arc<Level>>,
    }

    for (name, violations) in [("free", 0), ("taken", 1000)] {
        let top = (1..60).fold(
            Level {
                name,
                below: Vec::new(),
            },
            |below, _| Level {
                name: "free",
                below: iter::repeat_n(Arc::new(below), 2).collect(),
            },
        );
        let registry = Registry::default();
        let outcome = finish(top.validation().state(&registry).run_async());
        assert_eq!(
            (verdict(outcome).len(), registry.asked().len()),
            (violations, 60)
        );
    }
}
