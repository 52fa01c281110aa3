//! A run never waits for a lock that it holds itself.

use std::sync::mpsc;
use std::sync::{Arc, Mutex, RwLock, Weak};
use std::thread;
use std::time::Duration;

use validate_core::prelude::*;

use crate::support::found;

/// What a run finds. It has a thread of its own, so that a deadlock fails the test.
fn found_in_time(value: impl Validate + Send + 'static) -> Vec<String> {
    let (done, outcome) = mpsc::channel();
    thread::spawn(move || done.send(found(value.validate())));
    outcome
        .recv_timeout(Duration::from_secs(60))
        .expect("the run never ends")
}

#[test]
fn a_cycle_of_mutexes_ends_and_each_object_in_it_is_judged() {
    #[derive(Validate)]
    struct Ring {
        #[positive]
        id: u8,
        #[validate(not_null, valid)]
        next: Option<Arc<Mutex<Ring>>>,
        #[each(valid)]
        peers: Arc<Mutex<Vec<Ring>>>,
    }

    let peers = Arc::<Mutex<Vec<Ring>>>::default();
    let ring = || Ring {
        id: 0,
        next: None,
        peers: Arc::clone(&peers),
    };
    let root = Arc::new(Mutex::new(ring()));
    root.lock().unwrap().next = Some(Arc::clone(&root));
    peers.lock().unwrap().push(ring());
    assert_eq!(
        found_in_time(root),
        [
            "id positive",
            "peers[0].id positive",
            "peers[0].next not_null"
        ]
    );
}

#[test]
fn a_child_may_require_the_parent_whose_mutex_the_run_holds() {
    #[derive(Validate)]
    struct Folder(#[valid] Vec<File>);
    #[derive(Validate)]
    struct File(#[validate(via = Weak::upgrade, not_null, valid)] Weak<Mutex<Folder>>);

    let folder =
        Arc::new_cyclic(|me| Mutex::new(Folder(vec![File(me.clone()), File(Weak::new())])));
    assert_eq!(found_in_time(folder), ["[1] not_null"]);
}

#[test]
fn a_rule_that_needs_a_mutex_which_the_run_holds_is_inaccessible() {
    #[derive(Validate)]
    struct Guest(#[size(max = 5)] Arc<Mutex<Vec<Guest>>>);

    let party = Arc::<Mutex<Vec<Guest>>>::default();
    party.lock().unwrap().push(Guest(Arc::clone(&party)));
    assert_eq!(found_in_time(party), ["[0] inaccessible"]);
}

#[test]
fn a_rule_reads_an_rw_lock_which_the_run_holds() {
    #[derive(Validate)]
    struct Guest(#[size(max = 0)] Arc<RwLock<Vec<Guest>>>);

    let party = Arc::<RwLock<Vec<Guest>>>::default();
    party.write().unwrap().push(Guest(Arc::clone(&party)));
    assert_eq!(found_in_time(party), ["[0] size"]);
}
