//! Values behind `Rc` and `Arc`: ends cycles, and walks a valid value only once.

use std::collections::HashMap;

use smallvec::SmallVec;

use super::env::{Frame, Held};
use super::traverse::Purpose;
use super::walk::Walk;
use crate::group::Scope;

/// An address, and the number of the scope that it was validated in.
type Key = (usize, usize);

/// How many shared values a run remembers before it allocates.
const INLINE: usize = 16;

/// The shared values that were found valid.
#[derive(Default)]
pub(super) struct Memo {
    scopes: SmallVec<[Scope; 2]>,
    few: SmallVec<[(Key, Basis); INLINE]>,
    many: HashMap<Key, Basis>,
    /// The keys that may have to be forgotten again, oldest first.
    revocable: SmallVec<[Key; INLINE]>,
    /// How often the walk has assumed a value to be valid.
    assumptions: usize,
    /// How many temporary values the walk is inside. Their addresses are reused once they are gone.
    temporaries: usize,
}

/// What a verdict rests on.
#[derive(Clone, Copy, PartialEq)]
enum Basis {
    Proof,
    /// A value that was skipped since the walk was inside it.
    Assumption,
}

impl Memo {
    fn key(&mut self, address: usize, scope: &Scope) -> Key {
        let known = self.scopes.iter().position(|known| known == scope);
        let number = known.unwrap_or_else(|| {
            self.scopes.push(scope.clone());
            self.scopes.len() - 1
        });
        (address, number)
    }

    fn recall(&mut self, key: Key) -> bool {
        let among_few = self
            .few
            .iter()
            .find_map(|(known, basis)| (*known == key).then_some(basis));
        let basis = among_few.or_else(|| self.many.get(&key)).copied();
        self.assumptions += usize::from(basis == Some(Basis::Assumption));
        basis.is_some()
    }

    fn remember(&mut self, key: Key, basis: Basis) {
        if self.few.len() < INLINE {
            self.few.push((key, basis));
        } else {
            self.many.insert(key, basis);
        }
        if basis == Basis::Assumption || self.temporaries > 0 {
            self.revocable.push(key);
        }
    }

    fn forget_since(&mut self, revocable: usize) {
        for key in self.revocable.drain(revocable..) {
            self.few.retain(|(known, _)| *known != key);
            self.many.remove(&key);
        }
    }
}

/// Where things stood when the walk entered a shared value.
struct Entered {
    key: Key,
    found: usize,
    assumptions: usize,
    revocable: usize,
}

impl<'v> Walk<'_, 'v> {
    /// Runs `body` on the shared value at `address`, unless there is no need.
    pub(super) fn shared(
        &mut self,
        address: usize,
        purpose: Purpose,
        body: &mut dyn FnMut(&mut Walk<'_, 'v>),
    ) {
        if self.frame.holds(address) {
            self.memo().assumptions += 1;
            return;
        }
        let held = Held {
            address,
            outer: self.frame.held,
        };
        let frame = Frame {
            held: Some(&held),
            ..self.frame
        };
        if purpose == Purpose::Rules {
            self.within(frame, body);
        } else if let Some(entered) = self.enter_shared(address) {
            self.within(frame, body);
            self.leave_shared(&entered);
        }
    }

    fn enter_shared(&mut self, address: usize) -> Option<Entered> {
        let (scope, found) = (self.frame.scope, self.log.found());
        let memo = self.memo();
        let key = memo.key(address, scope);
        if memo.recall(key) {
            // Its async rules may fail yet, and must then be reported at this path too.
            self.later.walk_again_on_failure();
            return None;
        }
        Some(Entered {
            key,
            found,
            assumptions: memo.assumptions,
            revocable: memo.revocable.len(),
        })
    }

    fn leave_shared(&mut self, entered: &Entered) {
        let valid = self.log.found() == entered.found && !self.log.is_full();
        let memo = self.memo();
        match (valid, memo.assumptions != entered.assumptions) {
            (true, false) => memo.remember(entered.key, Basis::Proof),
            (true, true) => memo.remember(entered.key, Basis::Assumption),
            (false, true) => memo.forget_since(entered.revocable),
            (false, false) => {}
        }
    }

    /// Goes on with a value that is dropped right after, such as what a getter returned.
    pub(crate) fn temporary<'x>(&mut self, body: &mut dyn FnMut(&mut Walk<'_, 'x>)) {
        let memo = self.memo();
        let revocable = memo.revocable.len();
        memo.temporaries += 1;
        self.detached(body);
        let memo = self.memo();
        memo.temporaries -= 1;
        memo.forget_since(revocable);
    }

    fn memo(&mut self) -> &mut Memo {
        self.log.memo.get_or_insert_default()
    }
}
