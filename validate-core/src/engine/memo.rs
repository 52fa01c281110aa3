//! The shared values that a run has found valid.

use std::collections::HashMap;

use smallvec::SmallVec;

use crate::group::Scope;

/// An address, and the number of the scope that it was validated in.
type Key = (usize, usize);

/// How many shared values a run remembers before it allocates.
const INLINE: usize = 16;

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

/// Where things stood when the walk entered a shared value.
pub(super) struct Entered {
    key: Key,
    assumptions: usize,
    revocable: usize,
}

impl Memo {
    /// Notes that the walk has skipped a value which it is inside.
    pub(super) fn assume(&mut self) {
        self.assumptions += 1;
    }

    /// `None` if the value is known to be valid for `scope`.
    pub(super) fn enter(&mut self, address: usize, scope: &Scope) -> Option<Entered> {
        let key = (address, self.number_of(scope));
        let among_few = self
            .few
            .iter()
            .find_map(|(known, basis)| (*known == key).then_some(basis));
        let basis = among_few.or_else(|| self.many.get(&key)).copied();
        self.assumptions += usize::from(basis == Some(Basis::Assumption));
        basis.is_none().then_some(Entered {
            key,
            assumptions: self.assumptions,
            revocable: self.revocable.len(),
        })
    }

    /// Takes the verdict on a value. If it is invalid, what was assumed on the way falls too.
    pub(super) fn leave(&mut self, entered: &Entered, valid: bool) {
        match (valid, self.assumptions != entered.assumptions) {
            (true, false) => self.remember(entered.key, Basis::Proof),
            (true, true) => self.remember(entered.key, Basis::Assumption),
            (false, true) => self.forget_since(entered.revocable),
            (false, false) => {}
        }
    }

    /// Returns what to give to [`Self::leave_temporary`].
    pub(super) fn enter_temporary(&mut self) -> usize {
        self.temporaries += 1;
        self.revocable.len()
    }

    pub(super) fn leave_temporary(&mut self, entered: usize) {
        self.temporaries -= 1;
        self.forget_since(entered);
    }

    fn number_of(&mut self, scope: &Scope) -> usize {
        let known = self.scopes.iter().position(|known| known == scope);
        known.unwrap_or_else(|| {
            self.scopes.push(scope.clone());
            self.scopes.len() - 1
        })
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
