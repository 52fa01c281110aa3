//! A run never waits for a lock that it holds itself.

use std::sync::mpsc;
use std::sync::{Arc, Mutex};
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
