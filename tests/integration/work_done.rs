//! What a run calls, and how often.

use std::cell::Cell;
use std::sync::{Arc, Mutex};

use validate_core::prelude::*;
use validate_core::{Snapshot, TraversableResolver, Traversal};

use crate::support::{NOTHING, found};

/// Counts a call, and holds.
fn count(calls: &Cell<usize>) -> bool {
    calls.update(|calls| calls + 1);
    true
}

#[test]
fn fail_fast_calls_no_rule_after_the_first_violation() {
    #[derive(Validate)]
    struct Form {
        #[validate(sensitive, positive)]
        secret: u8,
        #[positive]
        open: u8,
        #[check(count(&self.calls))]
        calls: Cell<usize>,
    }

    for (open, secret, first) in [(0, 1, "open positive"), (1, 0, "secret positive")] {
        let form = Form {
            secret,
            open,
            calls: Cell::new(0),
        };
        assert_eq!(found(form.validation().fail_fast().run()), [first]);
        assert_eq!(form.calls.get(), 0);
    }
}

#[test]
fn steps_that_are_converted_to_one_group_call_its_rules_once() {
    #[derive(Group)]
    struct Late;
    #[derive(Group)]
    struct Stored;
    #[derive(Group)]
    #[group(sequence(Default, Late))]
    struct Ordered;

    #[derive(Validate)]
    struct Inner(#[check(count(&self.0), groups(Stored))] Cell<usize>);
    #[derive(Validate)]
    struct Outer(#[valid(convert(Default => Stored, Late => Stored))] Inner);

    let outer = Outer(Inner(Cell::new(0)));
    assert_eq!(found(outer.validation().group::<Ordered>().run()), NOTHING);
    assert_eq!(outer.0.0.get(), 1);
}

#[test]
fn no_snapshot_is_taken_of_a_sensitive_value() {
    #[derive(Constraint)]
    #[constraint(message = "is weak")]
    struct Strong;

    impl ConstraintValidator<str> for Strong {
        fn is_valid(&self, _: &str, _: &mut Context) -> bool {
            false
        }

        fn snapshot(&self, secret: &str) -> Snapshot {
            panic!("asked to keep {secret}")
        }
    }

    #[derive(Validate)]
    struct Password(#[validate(sensitive, constraint(Strong))] &'static str);

    assert_eq!(found(Password("abc").validate()), ["strong"]);
}

#[test]
fn a_resolver_is_asked_at_each_depth_of_a_valid_value() {
    struct Watch(Arc<Mutex<Vec<String>>>);

    impl TraversableResolver for Watch {
        fn is_reachable(&self, to: &Traversal) -> bool {
            let question = format!("{}.{} {}", to.type_name(), to.field(), to.depth());
            self.0.lock().unwrap().push(question);
            true
        }
    }

    #[derive(Validate)]
    struct Room {
        #[positive]
        beds: u8,
    }
    #[derive(Validate)]
    struct House {
        #[valid]
        room: Room,
    }

    let asked = Arc::default();
    let validator = Validator::builder()
        .traversable_resolver(Watch(Arc::clone(&asked)))
        .build();
    let room = Room { beds: 1 };
    assert_eq!(found(validator.validate(&room)), NOTHING);
    assert_eq!(found(validator.validate(&House { room })), NOTHING);
    assert_eq!(
        *asked.lock().unwrap(),
        ["Room.beds 1", "House.room 1", "Room.beds 2"]
    );
}
