//! Depth and the number of violations. Test threads have 2 MB of stack.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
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
fn a_list_that_repeated_faults_have_cut_short_says_so() {
    #[derive(Validate)]
    struct Busy {
        #[validate(min(1, groups(Default, Late)), max(9), multiple_of(2))]
        cell: RefCell<u8>,
        #[positive]
        other: u8,
    }

    let busy = Busy {
        cell: RefCell::new(2),
        other: 0,
    };
    let _writing = busy.cell.borrow_mut();
    let validator = Validator::builder().max_violations(3).build();
    let run = busy
        .validation()
        .using(&validator)
        .group::<Late>()
        .group::<Ordered>();
    let violations = run.run().unwrap_err();
    assert!(violations.is_truncated());
    assert_eq!(found(Err(violations)), ["cell inaccessible"]);
}
