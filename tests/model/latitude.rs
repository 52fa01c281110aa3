//! The few situations in which the engine may give either of two true results. A case that comes
//! to one of them is not compared.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use crate::case::{Call, Run};
use crate::finding::Finding;

#[derive(Default)]
pub struct Latitude {
    found: Cell<bool>,
    /// The node of each `Mutex`, as often as it has been locked.
    locked: RefCell<Vec<usize>>,
    called_off: RefCell<BTreeSet<Call>>,
    /// How many async rules have been awaited.
    pub awaited: Cell<usize>,
}

impl Latitude {
    pub fn note_locks(&self, nodes: &[usize]) {
        self.locked.borrow_mut().extend(nodes);
    }

    /// An object that was found valid while a `Mutex` was free may count as valid while it is held.
    pub fn note_refusal(&self, mutexes_held: &[usize]) {
        let locked = self.locked.borrow();
        let was_free = |node: &usize| locked.iter().filter(|it| *it == node).count() > 1;
        self.allow(mutexes_held.iter().any(was_free));
    }

    /// A fault that several rules share is reported once, but may count against the limit for each.
    pub fn note_field(&self, found: &[Finding], run: &Run) {
        let repeats = |pair: &[Finding]| pair[1].is_fault() && pair[1].repeats(&pair[0]);
        self.allow(run.max_violations.is_some() && found.windows(2).any(repeats));
    }

    /// An async rule may be awaited although another has failed below a cascade beside it.
    pub fn note_gate(&self, found: &[Finding]) {
        let any_pending = found.iter().any(|it| it.pending.is_some());
        self.allow(any_pending && found.iter().any(|it| it.awaited));
    }

    /// An async rule that has failed in one pass may be reported in another that calls it off.
    pub fn note_called_off(&self, failing_rule: Call) {
        self.called_off.borrow_mut().insert(failing_rule);
    }

    /// An async rule past the last violation to report is not awaited. The steps of a type's sequence
    /// that wait for it are then left out, though their violations might have come first.
    pub fn note_late_step(&self, beside: &[Finding], step: &[Finding], run: &Run) {
        let has_limit = run.fail_fast || run.max_violations.is_some();
        self.allow(has_limit && !beside.is_empty() && !step.is_empty());
    }

    pub fn exists(&self, calls: &BTreeSet<Call>) -> bool {
        self.found.get() || !self.called_off.borrow().is_disjoint(calls)
    }

    fn allow(&self, condition: bool) {
        self.found.set(self.found.get() || condition);
    }
}
